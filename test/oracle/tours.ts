// Delivery tours by brute force: every scenario of every order of every split. It shares no code with the solvers.
import type { Tour, ToursProblem, TourSet } from '../../src/solve/tours/problem';
import { seededRandom } from '../../src/solve/random';

/** Every way to spend a budget on so many legs, with at most one of them partly late. */
export function scenariosOf(legs: number, budget: number): number[][] {
  if (legs === 0) return [[]];
  const shares = [0, ...(budget >= 1 ? [1] : []), ...(budget % 1 > 0 ? [budget % 1] : [])];
  return shares.flatMap((share) => scenariosOf(legs - 1, budget - share).map((rest) => [share, ...rest]));
}

/** The penalty of a tour under given delays, which is Infinity if it misses a hard deadline. */
export function penaltyUnder({ types, stops, pointCount }: ToursProblem, tour: Tour, delays: number[]) {
  const { legs, start, end, shiftStart, shiftEnd, overtimeRate } = types[tour.type];
  const charge = (late: number, rate = Infinity) => (late > 1e-6 ? rate * late : 0);
  const drive = (at: number) => {
    const leg = (tour.stops[at - 1] ?? start) * pointCount + (tour.stops[at] ?? end);
    return legs.time[leg] + delays[at] * legs.deviation[leg];
  };
  let [time, penalty] = [shiftStart, 0];
  tour.stops.forEach((stop, at) => {
    time = Math.max(stops.open[stop], time + drive(at));
    penalty += charge(time - stops.close[stop], stops.lateRate?.[stop]);
    time += stops.service[stop];
  });
  return penalty + charge(time + drive(tour.stops.length) - shiftEnd, overtimeRate);
}

/** Nothing if the tour breaks a rule. */
export function scoreTour(problem: ToursProblem, tour: Tour) {
  const { legs, start, end, fixedCost, capacities, serves } = problem.types[tour.type];
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const costs = [start, ...tour.stops].map(
    (from, at) => legs.cost[from * problem.pointCount + (tour.stops[at] ?? end)],
  );
  const isHeavy = problem.stops.demands.some(
    (demand, at) => sum(tour.stops.map((stop) => demand[stop])) > capacities[at] + 1e-6,
  );
  if (isHeavy || sum(costs) === Infinity || tour.stops.some((stop) => serves?.[stop] === 0)) return undefined;
  const penalties = scenariosOf(costs.length, problem.budget).map((delays) => penaltyUnder(problem, tour, delays));
  const lateness = Math.max(...penalties);
  return lateness < Infinity ? { cost: fixedCost + sum(costs), lateness } : undefined;
}

type Figures = { unserved: number; cost: number; lateness: number };

/** What is minimised, in order. */
export function aimsOf({ latenessFirst }: ToursProblem, { unserved, cost, lateness }: Figures) {
  return (latenessFirst ? [unserved, lateness, cost] : [unserved, cost + lateness]).map((value) => +value.toFixed(6));
}

/** Throws unless the plan keeps every rule and states its own figures rightly. */
export function checkedAims(problem: ToursProblem, plan: TourSet) {
  const listed = [...plan.tours.flatMap(({ stops }) => stops), ...plan.unserved].sort((a, b) => a - b);
  if (listed.join() !== [...Array(problem.stopCount).keys()].join()) throw new Error(`The stops listed are ${listed}.`);
  let [cost, lateness] = [0, 0];
  for (const tour of plan.tours) {
    const score = scoreTour(problem, tour);
    const isExtra = plan.tours.filter(({ type }) => type === tour.type).length > problem.types[tour.type].count;
    if (!score || isExtra || tour.stops.length === 0) throw new Error(`${JSON.stringify(tour)} breaks a rule.`);
    [cost, lateness] = [cost + score.cost, lateness + score.lateness];
  }
  if (!(Math.abs(cost - plan.cost) + Math.abs(lateness - plan.lateness) < 1e-6))
    throw new Error('The figures are wrong.');
  return aimsOf(problem, { unserved: plan.unserved.length, cost, lateness });
}

export function bestAims(problem: ToursProblem) {
  const { stopCount, types } = problem;
  const keep = (table: Map<number, Figures>, set: number, figures: Figures) => {
    const [ours, theirs] = [figures, table.get(set)].map((each) => each && aimsOf(problem, each));
    const differs = theirs ? ours!.findIndex((value, at) => value !== theirs[at]) : -1;
    if (!theirs || (differs >= 0 && ours![differs] < theirs[differs])) table.set(set, figures);
  };
  let plans = new Map([[0, { unserved: stopCount, cost: 0, lateness: 0 }]]);
  types.forEach(({ count }, type) => {
    const tours = new Map<number, Figures>();
    const grow = (stops: number[], set: number) => {
      const score = stops.length > 0 && scoreTour(problem, { type, stops });
      if (score) keep(tours, set, { unserved: -stops.length, ...score });
      for (let stop = 0; stop < stopCount; stop++) if (!stops.includes(stop)) grow([...stops, stop], set | (1 << stop));
    };
    grow([], 0);
    for (let vehicle = 0; vehicle < count; vehicle++) {
      const more = new Map(plans);
      for (const [served, a] of plans) {
        for (const [set, b] of tours) {
          const joined = {
            unserved: a.unserved + b.unserved,
            cost: a.cost + b.cost,
            lateness: a.lateness + b.lateness,
          };
          if (!(served & set)) keep(more, served | set, joined);
        }
      }
      plans = more;
    }
  });
  const best = new Map<number, Figures>();
  for (const figures of plans.values()) keep(best, 0, figures);
  return aimsOf(problem, best.get(0)!);
}

/** Mixed fleets and depots, with ties, zeros, closed legs and no triangle inequality. */
export function randomToursProblem(seed: number, stopCount: number, isSoft: boolean): ToursProblem {
  const random = seededRandom(seed);
  const whole = (below: number) => Math.floor(random() * below);
  const pick = <T>(...choices: T[]) => choices[whole(choices.length)];
  const pointCount = stopCount + 2;
  const [closedRate, unit] = [pick(0, 0, 0.2), pick(1, 1, 0.1)];
  const matrix = (most: number) => Float64Array.from({ length: pointCount ** 2 }, () => unit * whole(most));
  const newLegs = () => ({
    cost: matrix(pick(3, 20)).map((cost) => (random() < closedRate ? Infinity : cost)),
    time: matrix(8),
    deviation: matrix(7),
  });
  const column = (draw: (stop: number) => number) => Float64Array.from({ length: stopCount }, (_, stop) => draw(stop));
  const [shared, span] = [newLegs(), 4 * stopCount];
  const open = column(() => pick(-Infinity, unit * whole(span)));
  const demands = Array.from({ length: whole(3) }, () => column(() => whole(5)));
  return {
    stopCount,
    pointCount,
    stops: {
      demands,
      service: column(() => unit * whole(3)),
      open,
      close: column((stop) => Math.max(0, open[stop]) + unit * pick(Infinity, whole(8), whole(span), 5 + whole(span))),
      lateRate: isSoft ? column(() => pick(Infinity, 0, 0.5, 1, 1, 3)) : undefined,
    },
    types: Array.from({ length: 1 + whole(3) }, () => ({
      count: pick(0, 1, 1, 1, 2, stopCount),
      capacities: demands.map(() => pick(Infinity, 3 + whole(10))),
      start: stopCount + whole(2),
      end: stopCount + whole(2),
      shiftStart: unit * pick(0, 0, whole(6)),
      shiftEnd: pick(Infinity, unit * (span + whole(span))),
      overtimeRate: isSoft ? pick(undefined, 2) : undefined,
      fixedCost: pick(0, whole(15)),
      legs: pick(shared, newLegs()),
      serves: pick(undefined, Uint8Array.from(column(() => Number(random() < 0.8)))),
    })),
    budget: pick(0, 0.5, 1, 1, 1.25, 2, 2.5, 3, Infinity),
    latenessFirst: isSoft && random() < 0.5,
  };
}
