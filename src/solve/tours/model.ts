import { Levels } from './levels';
import type { Legs, ToursProblem, VehicleType } from './problem';

/** What a vehicle meets at each point. Among the depots only its own end has a deadline. */
export interface Windows {
  open: Float64Array;
  service: Float64Array;
  /** The deadline, hard or soft. */
  due: Float64Array;
  /** The deadline if it is hard, and otherwise Infinity. */
  close: Float64Array;
  /** The penalty rate if it is soft, and otherwise 0. */
  rate: Float64Array;
}

export interface TypeModel extends Legs, Windows {
  index: number;
  count: number;
  capacities: Float64Array;
  start: number;
  end: number;
  shiftStart: number;
  fixedCost: number;
  serves: Uint8Array;
  /** `cost` transposed, so that the legs into a stop lie side by side. */
  costInto: Float64Array;
}

/** A problem with its defaults filled in, in the form that every method works on. */
export class ToursModel {
  readonly stopCount: number;
  readonly pointCount: number;
  readonly demands: readonly Float64Array[];
  readonly levels: Levels;
  readonly types: TypeModel[];
  /** The least penalty rate of a soft deadline, or Infinity if there is none. */
  readonly leastRate: number;
  readonly isSoft: boolean;
  readonly latenessFirst: boolean;

  constructor(readonly problem: ToursProblem) {
    const { stopCount, pointCount, stops, types, budget } = problem;
    this.stopCount = stopCount;
    this.pointCount = pointCount;
    this.demands = stops.demands;

    const isAlwaysLate = budget >= stopCount + 1;
    const deviates = types.some(({ legs }) => legs.deviation.some((deviation) => deviation > 0));
    this.levels = new Levels(deviates && !isAlwaysLate ? budget : 0);

    const matrices = new Map<Legs, Legs & { costInto: Float64Array }>();
    this.types = types.map((type, index) => {
      if (!matrices.has(type.legs)) matrices.set(type.legs, prepareLegs(type.legs, pointCount, budget, isAlwaysLate));
      const { cost, time, deviation, costInto } = matrices.get(type.legs)!;
      const { open, service, due, close, rate } = windowsOf(problem, type);
      const { start, end, shiftStart, fixedCost } = type;
      const count = Math.min(type.count, stopCount);
      const capacities = Float64Array.from(stops.demands, (_, measure) => type.capacities[measure] ?? Infinity);
      const serves = type.serves ?? new Uint8Array(stopCount).fill(1);
      const vehicle = { index, count, capacities, start, end, shiftStart, fixedCost, serves };
      return Object.assign(vehicle, { cost, time, deviation, costInto, open, service, due, close, rate });
    });

    const leastOf = ({ rate }: Windows): number => Math.min(...rate.filter((value) => value > 0));
    this.leastRate = Math.min(...this.types.map(leastOf));
    this.isSoft = this.leastRate < Infinity;
    this.latenessFirst = this.isSoft && problem.latenessFirst === true;
  }
}

/** A closed leg gets an infinite cost and finite times, so that no difference of times is NaN. */
function prepareLegs(
  legs: Legs,
  size: number,
  budget: number,
  isAlwaysLate: boolean,
): Legs & { costInto: Float64Array } {
  const [cost, time, deviation, costInto] = Array.from({ length: 4 }, () => new Float64Array(size * size));
  for (let from = 0, leg = 0; from < size; from++) {
    for (let to = 0; to < size; to++, leg++) {
      const delay = budget > 0 ? legs.deviation[leg] : 0;
      const isOpen = legs.cost[leg] + legs.time[leg] + delay < Infinity;
      cost[leg] = costInto[to * size + from] = isOpen ? legs.cost[leg] : Infinity;
      if (!isOpen) continue;
      time[leg] = legs.time[leg] + (isAlwaysLate ? delay : 0);
      deviation[leg] = isAlwaysLate ? 0 : delay;
    }
  }
  return { cost, time, deviation, costInto };
}

function windowsOf({ stopCount, pointCount, stops }: ToursProblem, type: VehicleType): Windows {
  const filled = (value: number): Float64Array => new Float64Array(pointCount).fill(value);
  const [open, service, due, close, rate] = [-Infinity, 0, Infinity, Infinity, 0].map(filled);
  const setDeadline = (point: number, deadline: number, lateRate = Infinity): void => {
    if (lateRate === 0 || deadline === Infinity) return;
    due[point] = deadline;
    if (lateRate === Infinity) close[point] = deadline;
    else rate[point] = lateRate;
  };
  open.set(stops.open);
  service.set(stops.service);
  for (let stop = 0; stop < stopCount; stop++) setDeadline(stop, stops.close[stop], stops.lateRate?.[stop]);
  setDeadline(type.end, type.shiftEnd, type.overtimeRate);
  return { open, service, due, close, rate };
}
