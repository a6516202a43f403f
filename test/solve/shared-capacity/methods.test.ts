import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { buildGraph } from '../../../src/network/graph';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { allPaths, wholeGraph } from '../../../src/solve/search/corridor';
import { Effort } from '../../../src/solve/search/effort';
import { solveShared } from '../../../src/solve/shared-capacity/methods';

let linear;
beforeAll(async () => void (linear = await loadLinearSolver()));
const solve = (problem, method, effort = new Effort()) => solveShared(problem, { effort, linear }, method);

/** Arcs are { from, to, cost, delay, uses, time, closed }. With `budget`, one arc a truck is at its worst. */
function roadsOf(nodeCount, list, { uncertainCost = false, uncertainUse = false, isTimed = false } = {}) {
  const ends = ['from', 'to'].map((end) => Int32Array.from(list, (arc) => arc[end]));
  const { graph, order } = buildGraph(nodeCount, ends[0], ends[1]);
  const arcs = Array.from(order, (index) => list[index]);
  const column = (valueOn) => Float64Array.from(arcs, valueOn);
  const uncertain = (nominal) => ({ kind: 'budgeted', nominal, deviation: column(({ delay }) => delay), budget: 1 });
  const nominal = column(({ cost }) => cost);
  const uses = [0, 1].map((capacity) => {
    const used = Int32Array.from(arcs.keys()).filter((arc) => arcs[arc].uses[capacity] > 0);
    const amounts = Float64Array.from(used, (arc) => arcs[arc].uses[capacity]);
    const worst = uncertainUse && capacity === 0 ? uncertain(column((arc) => arc.uses[0])) : undefined;
    return { capacity, arcs: used, amounts, worst };
  });
  const closures = new Map(arcs.flatMap(({ closed }, arc) => (closed ? [[arc, [{ start: 2, end: 5 }]]] : [])));
  const cost = uncertainCost ? uncertain(nominal) : { kind: 'sum', nominal };
  return { graph, arcs, cost, uses, ...(isTimed && { duration: column(({ time }) => time), closures }) };
}

/** The cost of some trucks' paths, or infinity if they break a capacity or a closure. */
function score({ trips, capacities }, trucks) {
  const load = {};
  let total = 0;
  for (const { trip, start, path } of trucks) {
    const { roads, starts } = trips[trip];
    const arcs = path.map((arc) => roads.arcs[arc]);
    const worst = Math.max(0, ...arcs.map(({ delay }) => delay));
    let { time } = starts[start];
    total += starts[start].cost + (roads.cost.kind === 'sum' ? 0 : worst);
    if (roads.uses[0].worst) load['0'] = (load['0'] ?? 0) + worst;
    for (const arc of arcs) {
      if (roads.closures && arc.closed && time >= 2 && time < 5) return Infinity;
      capacities.forEach(({ period }, index) => {
        const key = period ? `${index} ${Math.floor(time / period)}` : `${index}`;
        load[key] = (load[key] ?? 0) + arc.uses[index];
      });
      total += arc.cost;
      time += arc.time;
    }
  }
  return Object.entries(load).every(([key, used]) => used <= capacities[parseInt(key)].max) ? total : Infinity;
}

function bruteForce(problem) {
  const choices = problem.trips.flatMap(({ roads: { graph }, source, target, starts, count }, trip) => {
    const paths = allPaths(wholeGraph({ graph, source, target }));
    return Array(count).fill(paths.flatMap((path) => starts.map((_, start) => ({ trip, start, path }))));
  });
  const least = (trucks) => {
    const value = score(problem, trucks);
    if (value === Infinity || trucks.length === choices.length) return value;
    return Math.min(...choices[trucks.length].map((choice) => least([...trucks, choice])));
  };
  return least([]);
}

const node = fc.nat(4);
const arc = {
  cost: fc.nat(9),
  delay: fc.nat(3),
  uses: fc.tuple(fc.constantFrom(0, 0, 1, 3), fc.constantFrom(0, 0, 1)),
  time: fc.nat(3),
  closed: fc.constantFrom(false, false, false, true),
};
const chain = fc.array(fc.record(arc), { minLength: 4, maxLength: 4 });
const problemsWith = (features) =>
  fc
    .record({
      chain,
      others: fc.array(fc.record({ from: node, to: node, ...arc }), { minLength: 5, maxLength: 9 }),
      trips: fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 2, max: 4 }), fc.nat(1), fc.nat(3)), {
        minLength: 1,
        maxLength: 3,
      }),
      max: fc.tuple(fc.nat(features.uncertainUse ? 20 : 9), fc.nat(3)),
    })
    .map(({ chain, others, trips, max }) => {
      const roads = roadsOf(5, [...chain.map((each, from) => ({ ...each, from, to: from + 1 })), ...others], features);
      const later = (time) => (features.isTimed ? [{ time: time + 2, cost: 2 }] : []);
      return {
        capacities: [{ max: max[0] }, { max: max[1], period: features.hasPeriod ? 4 : undefined }],
        trips: trips.map(([source, target, more, time], index) => {
          const starts = [{ time, cost: 0 }, ...later(time)];
          return { roads, source, target, count: index === 0 ? 1 + more : 1, starts };
        }),
      };
    });

describe('routes that share capacity', () => {
  const tunnel = {
    capacities: [{ max: 1 }, { max: 1 }],
    trips: [
      [4, 6, 9],
      [5, 6, 13],
      [3, 7, 10],
    ].map((costs) => {
      const arcs = costs.map((cost, slot) => ({ from: 0, to: 1, cost, uses: [+(slot === 0), +(slot === 1)] }));
      return { roads: roadsOf(2, arcs), source: 0, target: 1, count: 1, starts: [{ time: 0, cost: 0 }] };
    }),
  };

  it.each(['auto', 'exact', 'matheuristic'])('shares two tunnel slots among three trucks by %s', (method) => {
    const { best, nominal, bound, proven } = solve(tunnel, method);
    expect(best.map(({ cost }) => cost)).toEqual([9, 6, 3]);
    expect(nominal.map(({ cost }) => cost)).toEqual([4, 5, 3]);
    expect({ bound, proven }).toEqual({ bound: 18, proven: true });
  });

  it.each([
    ['plain sums', {}],
    ['an uncertain cost', { uncertainCost: true }],
    ['an uncertain use', { uncertainUse: true }],
    ['closures and later starts', { isTimed: true }],
    ['periods, closures and later starts', { isTimed: true, hasPeriod: true }],
    ['all of these', { uncertainCost: true, uncertainUse: true, isTimed: true, hasPeriod: true }],
  ])('agrees with brute force on %s', (_, features) => {
    const agrees = (problem) => {
      const least = bruteForce(problem);
      const exact = solve(problem, 'auto');
      expect(exact.proven).toBe(true);
      expect([exact.best ? score(problem, exact.best) : Infinity, exact.bound]).toEqual([least, least]);
      const { best, bound } = solve(problem, 'matheuristic');
      expect(bound).toBeLessThanOrEqual(least + 1e-7);
      if (best) expect(score(problem, best)).toBeLessThan(Infinity);
    };
    fc.assert(fc.property(problemsWith(features), agrees), { seed: 8, numRuns: 80 });
  });

  it('claims nothing that it has not shown, wherever it is cancelled', () => {
    for (let asked = 0; asked < 40; asked++) {
      let left = asked;
      const { best, bound, proven } = solve(tunnel, 'auto', new Effort({ cancelled: () => left-- <= 0 }));
      expect(bound).toBeLessThanOrEqual(18 + 1e-9);
      if (proven) expect(best.map(({ cost }) => cost)).toEqual([9, 6, 3]);
    }
  });
});
