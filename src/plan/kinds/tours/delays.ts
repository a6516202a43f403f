// What late legs do to one tour: the recursion of Agra et al. (2013) for arrivals, and that of Agra, Santos, Nace and
// Poss (2016) for lateness, on states of the delays spent and the start of service.

/** A leg, and the call at its end. */
export interface Stage {
  time: number;
  deviation: number;
  open: number;
  close: number;
  service: number;
}

/** A leg that runs late, by this share of its deviation. */
export interface Delay {
  leg: number;
  share: number;
}

/** One way the day can have gone, up to some call. */
interface Day {
  clock: number;
  penalty: number;
  delays: Delay[];
}

/** The arrival at each call, when leg `i` takes `shareOf(i)` of its deviation. A truck that is late drives on. */
export function arrivals(stages: readonly Stage[], leave: number, shareOf: (leg: number) => number): number[] {
  let clock = leave;
  return stages.map(({ time, deviation, open, service }, leg) => {
    const arrival = clock + time + shareOf(leg) * deviation;
    clock = Math.max(arrival, open) + service;
    return arrival;
  });
}

/** For each call: its latest arrival, and the delays that cause it. */
export function latestArrivals(
  stages: readonly Stage[],
  leave: number,
  budget: number,
): { arrival: number; delays: Delay[] }[] {
  return worstDays(stages, leave, budget, () => 0).map((days) => {
    const { clock, delays } = days.reduce((worst, day) => (day.clock > worst.clock ? day : worst));
    return { arrival: clock, delays };
  });
}

/** The worst sum of each call's lateness times its rate, and the delays that cause it. */
export function worstLateness(
  stages: readonly Stage[],
  leave: number,
  budget: number,
  rateOf: (call: number) => number,
): { penalty: number; delays: Delay[] } {
  const days = worstDays(stages, leave, budget, rateOf).at(-1)!;
  const { penalty, delays } = days.reduce((worst, day) => (day.penalty > worst.penalty ? day : worst));
  return { penalty, delays };
}

/**
 * For each call, the days on arrival there, those with fewer delays first. Both sums are convex in the delays, so in
 * the worst case whole legs run late, and at most one more by the budget's fraction.
 */
function worstDays(stages: readonly Stage[], leave: number, budget: number, rateOf: (call: number) => number): Day[][] {
  const whole = Math.min(Math.floor(budget), stages.length);
  const fraction = whole < stages.length ? budget - whole : 0;
  // A state is twice the whole delays spent, plus one once the fraction is spent.
  let states: Day[][] = Array.from({ length: 2 * whole + 2 }, () => []);
  states[0].push({ clock: leave, penalty: 0, delays: [] });
  return stages.map(({ time, deviation, open, close, service }, leg) => {
    const drive = (days: Day[] | undefined, share: number): Day[] =>
      (days ?? []).map(({ clock, penalty, delays }) => {
        const arrival = clock + time + share * deviation;
        return {
          clock: arrival,
          penalty: penalty + rateOf(leg) * Math.max(0, arrival - close),
          delays: share > 0 ? [...delays, { leg, share }] : delays,
        };
      });
    const arrived = states.map((days, state) =>
      undominated([
        ...drive(days, 0),
        ...drive(states[state - 2], 1),
        ...(state % 2 === 1 && fraction > 0 ? drive(states[state - 1], fraction) : []),
      ]),
    );
    states = arrived.map((days) => days.map((day) => ({ ...day, clock: Math.max(day.clock, open) + service })));
    return arrived.flat();
  });
}

/** A day that is earlier than another, and no dearer so far, cannot become the worst. */
function undominated(days: Day[]): Day[] {
  const kept: Day[] = [];
  for (const day of days.sort((a, b) => b.clock - a.clock || b.penalty - a.penalty)) {
    if (day.penalty > (kept.at(-1)?.penalty ?? -1)) kept.push(day);
  }
  return kept;
}
