// Plans on small networks, against a search of every plan and every way that its legs can run late.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latestArrivals, worstLateness } from '../../../../src/plan/kinds/tours/delays';
import { networkOf, smallGraphs } from '../../../oracle/networks';
import { planTours } from './plans';

/** Each leg's share of its deviation, at every corner of the budget. */
function scenarios(legs: number, budget: number): number[][] {
  if (legs === 0) return [[]];
  const shares = [...new Set([0, Math.min(1, budget), budget % 1])];
  return shares.flatMap((share) => scenarios(legs - 1, budget - share).map((rest) => [share, ...rest]));
}

function drive(stages, leave, shares) {
  return stages.map(({ time, deviation, open, service }, leg) => {
    const arrival = leave + time + shares[leg] * deviation;
    leave = Math.max(arrival, open) + service;
    return arrival;
  });
}

const penaltyOf = (stages, arrivals) =>
  stages.reduce((sum, { close, rate = 0 }, at) => sum + rate * Math.max(0, arrivals[at] - close), 0);

/** Floyd and Warshall, on [cost, time, delay] in that order of importance. Values are whole hundredths. */
function legsOf(nodes, rows) {
  const isLess = (a, b) => (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) < 0;
  const legs = nodes.map((from) => nodes.map((to) => (from === to ? [0, 0, 0] : [Infinity, 0, 0])));
  const offer = (from, to, leg) => leg[0] < Infinity && isLess(leg, legs[from][to]) && (legs[from][to] = leg);
  for (const { from, to, cost, time, delay } of rows)
    offer(
      from,
      to,
      [cost, time, delay].map((value) => Math.round(100 * value)),
    );
  for (const via of nodes)
    for (const from of nodes)
      for (const to of nodes)
        offer(
          from,
          to,
          legs[from][via].map((value, i) => value + legs[via][to][i]),
        );
  return (from, to) => legs[from][to].map((value) => value / 100);
}

function tourValue(legOf, vehicle, stops, budget) {
  if (stops.length === 0) return 0;
  if (stops.reduce((load, { demand }) => load + demand, 0) > vehicle.capacity) return Infinity;
  const home = { at: vehicle.returns ? vehicle.depot : stops.at(-1).at, close: vehicle.shiftEnd };
  const stages = [...stops, home].map(({ at, open = 0, close = Infinity, service = 0, lateCost }, i) => {
    const [cost, time, deviation] = legOf(stops[i - 1]?.at ?? vehicle.depot, at);
    return { cost, time, deviation, open, close, service, rate: lateCost };
  });
  const days = scenarios(stages.length, budget).map((shares) => drive(stages, vehicle.shiftStart, shares));
  if (days.some((day) => stages.some(({ close, rate }, at) => rate === undefined && day[at] > close + 1e-9)))
    return Infinity;
  return stages.reduce(
    (sum, { cost }) => sum + cost,
    vehicle.fixedCost + Math.max(...days.map((day) => penaltyOf(stages, day))),
  );
}

/** The most stops that can be served, and the least value at which they can. */
function bestPlan(legOf, vehicles, stops, budget) {
  const trucks = vehicles.flatMap((vehicle) => Array(vehicle.count).fill(vehicle));
  const place = (tours, [stop, ...rest]) => {
    if (!stop)
      return [
        [-tours.flat().length, tours.reduce((sum, tour, i) => sum + tourValue(legOf, trucks[i], tour, budget), 0)],
      ];
    const placed = tours.flatMap((tour, i) => [...tour, 0].map((_, at) => tours.with(i, tour.toSpliced(at, 0, stop))));
    return [tours, ...placed].flatMap((next) => place(next, rest));
  };
  const plans = place(
    trucks.map(() => []),
    stops,
  ).filter(([, value]) => value < Infinity);
  const [unserved, value] = plans.sort((a, b) => a[0] - b[0] || a[1] - b[1])[0];
  return { served: 0 - unserved, value };
}

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const budgets = fc.constantFrom(0, 1, 2, 0.5, 1.5, 9);

test('tours on small networks are the best that there are', async () => {
  const plans = smallGraphs({ mostNodes: 6 }).chain(({ nodes, rows }) => {
    const at = fc.noBias(fc.constantFrom(...nodes));
    const vehicle = fc.record({
      depot: at,
      count: whole(1, 2),
      capacity: whole(2, 8),
      fixedCost: whole(0, 2),
      shiftStart: whole(0, 1),
      shiftEnd: sometimes(whole(8, 25)),
      returns: fc.constantFrom(true, true, false),
    });
    const stop = fc.record({
      at,
      demand: whole(0, 3),
      service: whole(0, 2),
      open: whole(0, 4),
      close: sometimes(whole(4, 12), 4),
      lateCost: fc.constantFrom(undefined, undefined, undefined, 2),
    });
    const [vehicles, stops] = [
      fc.array(vehicle, { minLength: 1, maxLength: 2 }),
      fc.array(stop, { minLength: 2, maxLength: 4 }),
    ];
    return fc.record({ graph: fc.constant({ nodes, rows }), vehicles, stops, budget: budgets });
  });
  const agrees = async ({ graph: { nodes, rows }, vehicles, stops, budget }) => {
    const clock = { of: 'time', deviation: 'delay', budget };
    const result = await planTours(networkOf(rows, nodes), { vehicles, stops, minimize: { of: 'cost' }, clock });
    const { served, value } = bestPlan(legsOf(nodes, rows), vehicles, stops, budget);
    expect(result.tours.flatMap((tour) => tour.stops)).toHaveLength(served);
    expect(result.unserved).toHaveLength(stops.length - served);
    expect(result).toMatchObject(
      served ? { status: 'optimal', value: expect.closeTo(value, 6) } : { status: 'infeasible', value: null },
    );
    expect(result.nominal.unserved).toHaveLength(
      stops.length - bestPlan(legsOf(nodes, rows), vehicles, stops, 0).served,
    );
  };
  await fc.assert(fc.asyncProperty(plans, agrees), { seed: 7, numRuns: 80, endOnFailure: true });
});

test('worst arrivals and worst lateness are those of the worst day, which the late legs named bring about', () => {
  const stage = fc.record({
    time: whole(0, 4),
    deviation: whole(0, 4),
    open: whole(0, 12),
    close: whole(0, 20),
    service: whole(0, 2),
    rate: whole(0, 3),
  });
  const agrees = (stages, budget) => {
    const days = scenarios(stages.length, budget).map((shares) => drive(stages, 1, shares));
    const dayOf = (delays) =>
      drive(
        stages,
        1,
        stages.map((_, at) => delays.find(({ leg }) => leg === at)?.share ?? 0),
      );
    const { penalty, delays } = worstLateness(stages, 1, budget, (at) => stages[at].rate);
    expect(penalty).toBe(Math.max(...days.map((day) => penaltyOf(stages, day))));
    expect(penaltyOf(stages, dayOf(delays))).toBe(penalty);
    expect(delays.reduce((sum, { share }) => sum + share, 0)).toBeLessThanOrEqual(budget);
    latestArrivals(stages, 1, budget).forEach(({ arrival, delays }, at) => {
      expect(arrival).toBe(Math.max(...days.map((day) => day[at])));
      expect(dayOf(delays)[at]).toBe(arrival);
    });
  };
  fc.assert(fc.property(fc.array(stage, { minLength: 1, maxLength: 7 }), budgets, agrees), { seed: 7, numRuns: 400 });
});
