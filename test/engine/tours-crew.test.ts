import { existsSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { hireCrew } from '../../src/engine/threads/tours-crew';
import { loadLinearSolver } from '../../src/plan/solving/linear-solver';
import type { LinearSolver } from '../../src/solve/linear/linear-program';
import { Effort } from '../../src/solve/search/effort';
import { Annealer } from '../../src/solve/tours/heuristic/annealing';
import { soloCrew } from '../../src/solve/tours/heuristic/crew';
import { ToursModel } from '../../src/solve/tours/model';
import { solveTours } from '../../src/solve/tours/solve-tours';
import { scratchFolder } from '../support/scratch';
import { scatteredTours } from '../support/tours';

const { path, write } = scratchFolder();
const problem = scatteredTours(18);
const annealer = new Annealer(new ToursModel(problem));
const runs = [1, 2, 3].map((seed) => ({ seed, start: [], heat: 1, iterations: 500 }));
const patient = { shouldStop: () => false, onPlan() {} };
let linear: LinearSolver;
beforeAll(async () => void (linear = await loadLinearSolver()));

/** Holds the calling thread back in its first run, until `isReady`. */
function heldBack(isReady: () => boolean) {
  const own: number[] = [];
  const run: Annealer['run'] = (given, interrupt) => {
    own.push(given.seed);
    while (own.length === 1 && !isReady()) interrupt({ tours: [], unserved: [], cost: -1, lateness: 0 });
    return annealer.run(given, interrupt);
  };
  return { own, annealer: { run } as Annealer };
}

it('gives the same answer on any number of threads, and where none can start', () => {
  const crews = [undefined, () => hireCrew(problem, 3), () => hireCrew(problem, 2, path('missing.js'))];
  const [alone, ...others] = crews.map((hireCrew) =>
    solveTours(problem, { effort: new Effort(), linear, method: 'local-search', hireCrew }),
  );
  for (const other of others) expect(other).toEqual(alone);
});

it('shows what another thread finds, and stops its endless run on cancel', () => {
  let isFound = false;
  const watcher = { shouldStop: () => isFound, onPlan: ({ cost }: { cost: number }) => void (isFound ||= cost > 0) };
  const caller = heldBack(() => isFound);
  const crew = hireCrew(problem, 2);
  crew.runAll(
    runs.map((run) => ({ ...run, iterations: Infinity })),
    caller.annealer,
    watcher,
  );
  expect(caller.own).toHaveLength(1);
  crew.dismiss();
});

it('takes over the run of a thread that dies in it', () => {
  const script = write(
    'dying.mjs',
    `import { writeFileSync } from 'node:fs';
    import { workerData } from 'node:worker_threads';
    workerData.port.on('message', ({ state }) => {
      Atomics.add(state, 0, 1);
      writeFileSync(${JSON.stringify(path('claimed'))}, '');
      throw new Error('Out of luck');
    });`,
  );
  const crew = hireCrew(problem, 2, script);
  const caller = heldBack(() => existsSync(path('claimed')));
  expect(crew.runAll(runs, caller.annealer, patient)).toEqual(soloCrew.runAll(runs, annealer, patient));
  crew.dismiss();
});
