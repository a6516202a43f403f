// A helper thread of one search for tours.
import { type MessagePort, workerData } from 'node:worker_threads';
import { Annealer } from '../../solve/tours/heuristic/annealing';
import { ToursModel } from '../../solve/tours/model';
import type { TourSet, ToursProblem } from '../../solve/tours/problem';
import { type CrewReport, type CrewRound, IS_OVER, NEXT_RUN, PULSES } from './tours-round';

const REPORT_EVERY_MS = 200;

const { problem, port } = workerData as { problem: ToursProblem; port: MessagePort };
const annealer = new Annealer(new ToursModel(problem));
const report = (message: CrewReport): void => port.postMessage(message);

port.on('message', ({ id, runs, state }: CrewRound) => {
  const isOver = (): boolean => Atomics.load(state, IS_OVER) === 1;
  let [told, toldAt]: [TourSet | undefined, number] = [undefined, performance.now()];
  for (let at: number; !isOver() && (at = Atomics.add(state, NEXT_RUN, 1)) < runs.length;) {
    const outcome = annealer.run(runs[at], (plan) => {
      Atomics.add(state, PULSES + at, 1);
      if (plan !== told && performance.now() > toldAt + REPORT_EVERY_MS) {
        [told, toldAt] = [plan, performance.now()];
        report({ plan });
      }
      return isOver();
    });
    report({ id, at, outcome });
    Atomics.notify(state, NEXT_RUN);
  }
});
