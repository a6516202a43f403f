// Shares the runs of a search for tours among threads. The solve never yields, so all is done through shared memory and polled ports.
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { sharedArray } from '../../network/shared-arrays';
import type { Annealer, Run, RunOutcome } from '../../solve/tours/heuristic/annealing';
import { type Crew, soloCrew, type Watcher } from '../../solve/tours/heuristic/crew';
import type { TourSet, ToursProblem } from '../../solve/tours/problem';
import { packagePath } from '../package-path';
import { type CrewReport, type CrewRound, IS_OVER, NEXT_RUN, PULSES } from './tours-round';

/** Each thread has its own copy of the matrices, and all copies together stay within this. */
const MOST_BYTES = 2 ** 30;
const BYTES_PER_LEG = 7 * 8;
/** A run whose thread is silent for this long is made again by the caller. */
const SILENCE_MS = 2000;
/** How long a stopped solve waits for what the other threads have found. */
const GRACE_MS = 100;

export function hireCrew(
  problem: ToursProblem,
  threads = availableParallelism(),
  script = packagePath('out/main/tours-worker.js'),
): Crew {
  const bytes = BYTES_PER_LEG * problem.pointCount ** 2 * new Set(problem.types.map(({ legs }) => legs)).size;
  const helpers: Helper[] = [];
  try {
    while (helpers.length < Math.min(threads - 1, Math.floor(MOST_BYTES / bytes)))
      helpers.push(startHelper(script, problem));
  } catch {
    // No more threads are to be had, and the search needs none.
  }
  return helpers.length > 0 ? new ThreadCrew(helpers) : soloCrew;
}

interface Helper {
  worker: Worker;
  port: MessagePort;
}

function startHelper(script: string, problem: ToursProblem): Helper {
  const { port1, port2 } = new MessageChannel();
  // The caller's own flags, such as --input-type, may not suit a thread.
  const worker = new Worker(script, { workerData: { problem, port: port2 }, transferList: [port2], execArgv: [] });
  // The caller takes over the runs of a thread that fails.
  worker.on('error', () => {}).unref();
  return { worker, port: port1 };
}

class ThreadCrew implements Crew {
  readonly size: number;
  private roundCount = 0;

  constructor(private readonly helpers: readonly Helper[]) {
    this.size = helpers.length + 1;
  }

  runAll(runs: readonly Run[], annealer: Annealer, watcher: Watcher): RunOutcome[] {
    const round: CrewRound = { id: this.roundCount++, runs, state: sharedArray(Int32Array, PULSES + runs.length) };
    const { state } = round;
    const outcomes = runs.map((): RunOutcome | undefined => undefined);
    const shouldStop = (): boolean => {
      this.receive(round.id, outcomes, watcher);
      if (watcher.shouldStop()) Atomics.store(state, IS_OVER, 1);
      return state[IS_OVER] === 1;
    };
    const runHere = (at: number): void => {
      const outcome = annealer.run(runs[at], (best: TourSet) => (watcher.onPlan(best), shouldStop()));
      outcomes[at] ??= outcome;
    };

    for (const { port } of this.helpers) port.postMessage(round);
    for (let at; !shouldStop() && (at = Atomics.add(state, NEXT_RUN, 1)) < runs.length;) runHere(at);

    const claimed = Math.min(runs.length, Atomics.load(state, NEXT_RUN));
    let giveUpAt = Infinity;
    for (let at = 0; at < claimed; at++) {
      for (let pulse = 0, heardAt = performance.now(); !outcomes[at] && performance.now() < giveUpAt;) {
        Atomics.wait(state, NEXT_RUN, Atomics.load(state, NEXT_RUN), 5);
        const now = performance.now();
        if (shouldStop()) giveUpAt = Math.min(giveUpAt, now + GRACE_MS);
        else if (Atomics.load(state, PULSES + at) !== pulse) [pulse, heardAt] = [state[PULSES + at], now];
        else if (!outcomes[at] && now > heardAt + SILENCE_MS) runHere(at);
      }
    }
    Atomics.store(state, IS_OVER, 1);
    return outcomes.filter((outcome) => outcome !== undefined);
  }

  dismiss(): void {
    for (const { worker, port } of this.helpers) {
      port.close();
      void worker.terminate();
    }
  }

  private receive(id: number, outcomes: (RunOutcome | undefined)[], watcher: Watcher): void {
    for (const { port } of this.helpers) {
      for (let received; (received = receiveMessageOnPort(port));) {
        const report: CrewReport = received.message;
        if ('plan' in report) watcher.onPlan(report.plan);
        else if (report.id === id) outcomes[report.at] = report.outcome;
      }
    }
  }
}
