import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkedPlan } from '../../../src/engine/arguments';
import { savePlan } from '../../../src/engine/files/save-plan';
import { loadNetwork } from '../../../src/import/load';
import { solve, solveAll } from '../../../src/index';
import { preparePlan } from '../../../src/plan/criteria/families';
import { scenarioSet } from '../../../src/plan/criteria/scenarios/scenario-set';
import { checkPlan } from '../../../src/plan/format/check';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { roadModel } from '../../../src/roads/model/road-model';
import { scratchFolder } from '../../support/scratch';

const { folder, path, write } = scratchFolder();

describe('scenarios beside a table of roads', () => {
  write('roads.csv', 'id,from,to,time\nbridge,s,t,10\nring,s,t,14');
  write('days.csv', 'id,Mon,Tue,Wed,Thu\nbridge,10,10,12,28\nring,14,15,16,19');
  const plan = (rest: object) => ({ network: 'roads.csv', from: 's', to: 't', ...rest }) as never;
  const worst = (scenarios: unknown) => plan({ minimize: { scenarios, criterion: 'worst' } });

  it('are found beside a plan file, and saved with a path from it', async () => {
    for await (const result of solveAll([write('plan.json', worst('days.csv'))])) expect(result.value).toBe(19);
    await savePlan(checkedPlan(worst({ file: 'days.csv' }), folder), path('saved.json'));
    expect(JSON.parse(readFileSync(path('saved.json'), 'utf8')).minimize.scenarios).toEqual({ file: 'days.csv' });
  });

  it('are read again once their file changes', async () => {
    const network = await loadNetwork({ file: path('roads.csv') });
    for (const slowest of [20, 200]) {
      const checked = checkPlan(worst(write('changing.csv', `id,Mon\nbridge,${slowest}\nring,300`)));
      await preparePlan(network, checked);
      expect(solvePlan(network, checked).value).toBe(slowest);
    }
  });

  it('have their gaps filled from the time column, with a warning, or else are refused', async () => {
    write('gaps.csv', 'id,day,time\nbridge,Mon,\nbridge,Tue,30');
    const { value, warnings } = await solve(worst('gaps.csv'), { folder });
    expect(value).toBe(14);
    expect(warnings).toEqual([
      expect.stringContaining('leaves out 1 of 2 roads'),
      expect.stringContaining('lacks 1 value'),
    ]);
    write('bare.csv', 'id,from,to\nbridge,s,t\nring,s,t');
    const bare = { ...(worst('gaps.csv') as object), network: 'bare.csv' } as never;
    await expect(solve(bare, { folder })).rejects.toThrow('gaps.csv has no value for road "bridge" in scenario "Mon"');
  });

  it('are refused by size before they are stored', async () => {
    const small = { ...(worst('days.csv') as object), memoryLimit: 1e-4 } as never;
    await expect(solve(small, { folder })).rejects.toThrow('Use at most 2 scenarios');
  });

  it.each([
    ['mean', undefined, 15],
    ['min', undefined, 10],
    [0.75, undefined, 12],
    ['max', 'mean', 13],
    ['min', 'max', 0],
    ['standard-deviation', undefined, Math.sqrt(57)],
  ])('give a column of %s less %s', async (take, less, value) => {
    const derive = { made: { scenarios: 'days.csv', take, less } };
    const { routes, warnings } = await solve(plan({ derive, minimize: { of: 'time' } }), { folder });
    expect(routes[0].totals.made).toBeCloseTo(value);
    expect(warnings).toEqual([expect.stringContaining('drops the correlation')]);
  });

  it('give a sum its nominal value and its deviation', async () => {
    const derive = {
      usual: { scenarios: 'days.csv', take: 'mean' },
      excess: { scenarios: 'days.csv', take: 'max', less: 'mean' },
    };
    const result = await solve(plan({ derive, minimize: { of: 'usual', deviation: 'excess', budget: 1 } }), { folder });
    expect([result.value, result.nominal!.value]).toEqual([19, 28]);
    const clash = plan({ derive: { Time: derive.usual }, minimize: { of: 'time' } });
    await expect(solve(clash, { folder })).rejects.toThrow('already has a column "time"');
  });
});

describe('scenarios on a map', async () => {
  // Way 1 runs east through junctions at 1, 2 and 40 hundredths of a degree; way 2 is a detour round its first part.
  const nodes = [
    [0, 0],
    [0.01, 0],
    [0.02, 0],
    [0.4, 0],
    [0.41, 0],
    [0.005, 0.005],
    [0.02, 0.005],
    [0.4, 0.005],
  ];
  const ways = [
    [1, 2, 3, 4, 5],
    [1, 6, 2],
    [3, 7],
    [4, 8],
  ];
  const file = write(
    'town.osm',
    `<osm>${nodes.map(([lon, lat], i) => `<node id="${i + 1}" lon="${lon}" lat="${lat}"/>`).join('')}${ways
      .map(
        (way, i) =>
          `<way id="${i + 1}">${way.map((ref) => `<nd ref="${ref}"/>`).join('')}<tag k="highway" v="primary"/></way>`,
      )
      .join('')}</osm>`,
  );
  const network = await loadNetwork({ file });
  const model = roadModel(network);
  const [time, delay] = [model.column('time'), model.column('delay')];
  const planOf = (scenarios: unknown, rest = {}) =>
    checkPlan({ network: file, from: '1', to: '5', minimize: { scenarios, criterion: 'worst' }, ...rest });
  async function setOf(scenarios) {
    const plan = planOf(scenarios);
    await preparePlan(network, plan);
    return scenarioSet({ network, model, plan }, (plan.minimize as { scenarios: never }).scenarios, 'scenarios');
  }

  it('spread a way’s time over its roads, in minutes, and fill the others from the model', async () => {
    const { values, warnings } = await setOf({ file: write('ways.csv', 'way_id,Mon\n1,2460'), unit: 's' });
    expect([...values[0].slice(0, 5)]).toEqual([1, 1, 38, 1, time[4]].map((value) => expect.closeTo(value)));
    expect(warnings).toEqual([expect.stringContaining(`leaves out 3 of 7 roads. They take the map's "time"`)]);
    expect((await setOf(path('ways.csv'))).warnings.at(-1)).toContain('If they are not in min, set "unit"');
  });

  it('count only the part of a road that is driven', async () => {
    const plan = planOf({ file: path('ways.csv'), unit: 's' }, { from: '3', to: [0.12, 0] });
    await preparePlan(network, plan);
    expect(solvePlan(network, plan).value).toBeCloseTo(10, 3);
  });

  it('are simulated from a seed, with a bad day in twenty', async () => {
    const [days, fewer, others] = [
      await setOf({ generate: { count: 2000 } }),
      await setOf({ generate: { count: 2 } }),
      await setOf({ generate: { count: 2, seed: 2 } }),
    ];
    expect(fewer.values).toEqual(days.values.slice(0, 2));
    expect(others.values).not.toEqual(fewer.values);
    expect(days.values.filter((day) => day[0] > time[0] + delay[0]).length / 2000).toBeCloseTo(0.05, 1.5);
  });

  it('are slow together on near roads, and on far ones only by the day’s factor', async () => {
    const { values } = await setOf({ generate: { count: 2000, dayShare: 0.3, kilometres: 5 } });
    const level = (day: Float64Array, arc: number) => Math.log((day[arc] - time[arc]) / delay[arc]) / 0.8 + 1.645;
    const correlation = (a: number, b: number) =>
      values.reduce((sum, day) => sum + level(day, a) * level(day, b), 0) / 2000;
    expect(correlation(0, 1)).toBeGreaterThan(0.85);
    expect(correlation(0, 3)).toBeCloseTo(0.3, 0.8);
  });

  it('take the planner’s slow areas and closed roads', async () => {
    const area = [
      [0.405, -0.001],
      [0.406, -0.001],
      [0.406, 0.001],
    ];
    const drawn = [
      { name: 'market day', changes: [{ area, slower: 0.5 }] },
      { name: 'bridge closed', changes: [{ roads: [{ arc: 0 }], closedFor: 90 }] },
    ];
    const { names, values } = await setOf({ drawn });
    expect(names).toEqual(['a usual day', 'market day', 'bridge closed']);
    expect([values[1][3], values[1][2], values[2][0]]).toEqual([1.5 * time[3], time[2], time[0] + 90]);

    const plan = planOf(
      { drawn },
      { scoreBy: [{ scenarios: { drawn }, criterion: 'regret' }], minimize: { of: 'time' } },
    );
    const { rival } = solvePlan(network, plan, { geometry: true }).routes[0].scores![0];
    expect(rival).toMatchObject({ scenario: 'bridge closed', arcs: [4, 1, 2, 3], geometry: { length: 4 } });
  });

  it.each([
    [
      {
        area: [
          [9, 9],
          [9, 8],
          [8, 8],
        ],
        slower: 1,
      },
      'changes[0].area: no road lies in this area',
    ],
    [{ roads: ['77'], closedFor: 5 }, 'changes[0].roads[0]: town.osm has no road with the id "77"'],
    [{ roads: ['1'] }, 'give either slower or closedFor'],
  ])('refuse the change %j', async (change, message) => {
    await expect(setOf({ drawn: [{ name: 'x', changes: [change] }] })).rejects.toThrow(message);
  });
});
