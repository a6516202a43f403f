import { expect, test } from 'vitest';
import { hedgeway, jsonLines } from './run';

const solved = async (name: string) => {
  const { stdout, code } = await hedgeway('solve', `resources/examples/${name}.json`, '--json');
  expect(code).toBe(0);
  return jsonLines(stdout)[0];
};

test("the demo's robust route keeps the window that the nominal route would miss, on mostly other roads", async () => {
  const { status, routes, nominal } = await solved('gothenburg');
  const shared = routes[0].arcs.filter((arc: number) => nominal.arcs.includes(arc));
  expect([status, routes[0].violations]).toEqual(['optimal', []]);
  expect(nominal.violations).toContainEqual(expect.objectContaining({ kind: 'window' }));
  expect(shared.length / routes[0].arcs.length).toBeLessThan(0.5);
});

test.each(['gothenburg', 'gothenburg-stock'])(
  '%s shows the credit of its map, and that signs prevail',
  async (name) => {
    const { stdout } = await hedgeway('solve', `resources/examples/${name}.json`);
    expect(stdout).toMatch(/decision support.*signs.*prevail.*© OpenStreetMap/s);
  },
);

test('the table example leaves the motorway for the river road', async () => {
  const { value, routes, nominal } = await solved('valley');
  expect([value, routes[0].nodes]).toEqual([48, ['Depot', 'Ford', 'Mill', 'Market', 'Harbour']]);
  expect([nominal.value, nominal.nodes]).toEqual([59, ['Depot', 'Junction', 'Bridge', 'Harbour']]);
});

test('the example of tours takes one more tanker to keep the windows that the nominal plan would miss', async () => {
  const { tours, unserved, lateCalls, nominal } = await solved('gothenburg-tours');
  expect([tours.length, unserved, lateCalls]).toEqual([4, [], 0]);
  expect(nominal.lateCalls).toBeGreaterThan(0);
});
