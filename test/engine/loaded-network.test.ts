// The ways of a large and a huge map, tried on small ones.
import { expect, onTestFinished, test } from 'vitest';
import { LoadedNetwork } from '../../src/engine/session/loaded-network';
import { loadNetwork } from '../../src/import/load';
import { scratchFolder } from '../support/scratch';
import { endlessPlan, gridTable } from './session';

const { write } = scratchFolder();
const { signal } = new AbortController();

const file = write(
  'town.osm',
  `<osm version="0.6">
    <node id="1" lon="8.00" lat="49.00"/><node id="2" lon="8.01" lat="49.01"/><node id="3" lon="8.02" lat="49.00"/>
    <way id="10"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="maxspeed" v="brisk"/></way>
    <way id="11"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
  </osm>`,
);
const minimize = { of: 'risk', deviation: 'riskDeviation', budget: 1 };
const plan = { network: { file }, from: '1', to: '3', load: { preset: 'petrol' }, minimize };

async function open(file: string, size: 'small' | 'large' | 'huge') {
  const loaded = new LoadedNetwork(await loadNetwork({ file }), '', '', size);
  onTestFinished(() => loaded.close());
  loaded.warmUp();
  return loaded;
}

async function answers(loaded: LoadedNetwork, asked: typeof plan) {
  const solved = await loaded.solve(asked, signal, (thread) => thread.run('solve', asked));
  const aside = await loaded.searchAside('goals', asked, signal, (thread) => thread.run('solve', asked));
  const inspector = await loaded.inspectorWith(asked, 'all');
  const road = await inspector.run('describeRoad', { context: asked, point: [8.005, 49.005] });
  return [{ ...solved, solveMs: 0 }, { ...aside, solveMs: 0 }, road];
}

test.each(['large', 'huge'] as const)(
  'threads that share a %s model answer as those with their own do',
  async (size) => {
    const [small, sharing] = [await open(file, 'small'), await open(file, size)];
    for (const asked of [plan, { ...plan, load: { preset: 'chlorine' } }]) {
      const expected = await answers(small, asked);
      expect(expected[0]).toMatchObject({
        estimates: expect.arrayContaining([expect.stringContaining('People within')]),
      });
      expect(await answers(sharing, asked)).toEqual(expected);
    }
  },
);

test('a fault in the truck is reported by the solve, and not by its warm-up', async () => {
  const faulty = { ...plan, load: { preset: 'ink' } };
  const solving = (await open(file, 'large')).solve(faulty, signal, (thread) => thread.run('solve', faulty));
  await expect(solving).rejects.toThrow('load.preset: there is no preset "ink"');
});

test("a search in the solver's thread stops for a solve, and starts again after it", async () => {
  const endless = endlessPlan(write('grid.csv', gridTable()));
  const quick = { ...endless, to: '82', method: 'auto' as const };
  const loaded = await open(endless.network.file, 'huge');
  const events: string[] = [];
  const search = loaded.searchAside('goals', endless, signal, (thread, options) => {
    events.push('search');
    return thread.run('solve', events.length === 1 ? endless : quick, {
      ...options,
      onProgress: () => (isRunning = true),
    });
  });
  let isRunning = false;
  await expect.poll(() => isRunning).toBe(true);
  const { status } = await loaded.solve(quick, signal, (thread) =>
    thread.run('solve', quick).finally(() => events.push('solve')),
  );
  expect([status, (await search).status]).toEqual(['optimal', 'optimal']);
  expect(events).toEqual(['search', 'solve', 'search']);
});
