// A Monte Carlo test of given routes, with common random numbers.
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { stepsOf } from '../../roads/steps';
import type { Step } from '../../roads/trip';
import { withTolerance } from '../../solve/problem';
import { compilePlan, type CompiledPlan } from '../compile/compiled-plan';
import { isUncertain, sumsOf } from '../compile/quantities';
import { outcomeOf, stepValues } from '../evaluate/outcome';
import { scheduleOf } from '../evaluate/schedule';
import { givenRoute } from '../references/given-route';
import type { Reference } from '../references/schema';
import type { Objective, Plan, Quantity, Sum } from '../schema';
import { dailyValues, describeDraws } from './draws';
import type { ByDependence, Histogram, StressCheck, StressSettings, StressTest } from './findings';
import { SimulatedDay } from './simulated-day';
import { binsFor, rateOf, sampleOf } from './statistics';

interface Driven {
  compiled: CompiledPlan;
  steps: Step[];
}

type Findings = Pick<StressTest, 'checks' | 'histograms'>;

const DEFAULTS = { runs: 5000, seed: 1, chance: 0.25, correlation: 0.5 };

/** The first route's worst case is the promise that all are held to. Throws `InputError` if nothing deviates. */
export function stressTest(
  network: Network,
  plan: Plan,
  references: readonly Reference[],
  options: Partial<StressSettings> = {},
): StressTest {
  const compiled = compilePlan(network, plan);
  const { clock } = compiled;
  const objectives = [plan.minimize ?? [], plan.tradeOff ?? []].flat().filter(deviates);
  const limits = (plan.limits ?? []).filter(deviates);
  const sums = [...objectives, ...limits, ...(clock?.deviation ? [clock] : [])].flatMap(sumsOf);
  if (sums.length === 0) throw new InputError('Nothing in this plan has a deviation, so there is nothing to simulate.');

  const draws = sums.some(({ confidence }) => confidence) ? 'symmetric' : 'delays';
  const settings: StressSettings = { ...DEFAULTS, draws, ...options };
  const routes = references.map((reference): Driven => {
    const { trip, path } = givenRoute(compiled, reference);
    return { compiled: { ...compiled, trip }, steps: stepsOf(trip, path) };
  });
  const isClock = (quantity: Quantity): boolean =>
    'of' in quantity && quantity.of === clock?.of && quantity.deviation === clock.deviation;
  const findings = [
    ...(clock?.deviation ? [testSchedule(routes, clock, settings)] : []),
    ...[...objectives, ...limits].map((quantity) => {
      const { checks, histograms } = testQuantity(routes, quantity, settings);
      // The trip's own histogram tells the same story.
      return { checks, histograms: isClock(quantity) ? [] : histograms };
    }),
  ];
  return {
    settings,
    method: describeDraws(settings),
    routes: references.map(({ name }) => name),
    checks: findings.flatMap(({ checks }) => checks),
    histograms: findings.flatMap(({ histograms }) => histograms),
  };
}

function deviates<Any extends object>(quantity: Any): quantity is Any & Quantity {
  return ('of' in quantity || 'product' in quantity) && !('criterion' in quantity) && isUncertain(quantity as Quantity);
}

function testSchedule(routes: Driven[], clock: Sum, settings: StressSettings): Findings {
  const days = simulate(routes, settings, ({ compiled, steps }, drawn) => {
    const nextDay = dailyValues(stepValues(compiled, clock, steps), arcsOf(steps), drawn);
    const day = new SimulatedDay(compiled, steps);
    const [durations, onTime] = [new Float64Array(drawn.runs), new Float64Array(drawn.runs)];
    for (let run = 0; run < drawn.runs; run++) {
      day.drive(nextDay());
      [durations[run], onTime[run]] = [day.arrival - compiled.timeline.depart, Number(day.isOnTime)];
    }
    return { durations, onTime };
  });

  const [{ compiled, steps }] = routes;
  const { label, unit } = outcomeOf(compiled, clock, steps);
  const { latest, close } = scheduleOf(compiled, clock, steps, []).visits.at(-1)!;
  const hasDeadline = compiled.windows.entries.some((window) => window.close < Infinity);
  const promise = hasDeadline ? undefined : latest - compiled.timeline.depart;
  const rates = mapped(days, ({ durations, onTime }) => {
    const kept = onTime.map((met, run) => met * Number(durations[run] <= withTolerance(promise ?? Infinity)));
    return rateOf(kept, Boolean);
  });
  const max = close === undefined ? promise : close - compiled.timeline.depart;
  const durations = mapped(days, (day) => day.durations);
  return {
    checks: [{ kind: 'on-time', label, unit, max: promise, confidence: clock.confidence, ...rates }],
    histograms: [histogramOf({ kind: 'trip', label, unit, max }, durations)],
  };
}

function testQuantity(routes: Driven[], quantity: Quantity & { max?: number }, settings: StressSettings): Findings {
  const sums = sumsOf(quantity as Objective);
  const totals = simulate(routes, settings, ({ compiled, steps }, drawn) => {
    const factors = sums.map((sum) => stepValues(compiled, sum, steps, { withNodes: sums.length === 1 }));
    const [first, second] = factors.map((factor) => dailyValues(factor, arcsOf(steps), drawn));
    return Float64Array.from({ length: drawn.runs }, () => {
      const [values, others] = [first(), second?.()];
      let total = factors[0].start;
      for (let step = 0; step < values.length; step++) total += values[step] * (others ? others[step] : 1);
      return total;
    });
  });
  const { label, unit, worst } = outcomeOf(routes[0].compiled, quantity, routes[0].steps);
  const { max = worst } = quantity;
  const kind: StressCheck['kind'] = quantity.max === undefined ? 'promise' : 'limit';
  const rates = mapped(totals, (values) => rateOf(values, (value) => value <= withTolerance(max)));
  return {
    checks: [{ kind, label, unit, max, confidence: sums[0].confidence, ...rates }],
    histograms: [histogramOf({ kind: 'sum', label, unit, max }, totals)],
  };
}

function histogramOf(
  about: Pick<Histogram, 'kind' | 'label' | 'unit' | 'max'>,
  samples: ByDependence<Float64Array>,
): Histogram {
  const bins = binsFor([...samples.independent, ...samples.correlated]);
  return { ...about, ...bins, ...mapped(samples, (values) => sampleOf(values, bins)) };
}

function simulate<T>(
  routes: Driven[],
  settings: StressSettings,
  run: (route: Driven, drawn: StressSettings) => T,
): ByDependence<T> {
  return {
    independent: routes.map((route) => run(route, { ...settings, correlation: 0 })),
    correlated: routes.map((route) => run(route, settings)),
  };
}

function mapped<T, U>({ independent, correlated }: ByDependence<T>, change: (entry: T) => U): ByDependence<U> {
  return { independent: independent.map(change), correlated: correlated.map(change) };
}

function arcsOf(steps: readonly Step[]): number[] {
  return steps.map(({ arc }) => arc);
}
