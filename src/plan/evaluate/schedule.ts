import { arcLine, nodePoint } from '../../network/geometry';
import { roadNameOf, type Point } from '../../network/network';
import type { Closure, Step } from '../../roads/trip';
import { TOLERANCE, withTolerance, type Window } from '../../solve/problem';
import { BREAK_RULES } from '../compile/break-rules';
import type { CompiledPlan } from '../compile/compiled-plan';
import { nodeLabel, stopLabel } from '../compile/windows';
import { amountInWords, capitalised } from '../display/wording';
import type { Violation, Visit } from '../result';
import type { Sum } from '../schema';
import { ArrivalSpan, Spell } from './arrival-span';
import { stepValues, type StepValues } from './outcome';

export interface Schedule {
  visits: Visit[];
  violations: Violation[];
  /** The waits after the departure, when nothing goes badly. */
  waited: number;
}

/** `closures` holds the timed bans on each step. */
export function scheduleOf(
  compiled: CompiledPlan,
  clock: Sum,
  steps: readonly Step[],
  closures: readonly (readonly Closure[] | undefined)[],
): Schedule {
  const { network, trip, windows } = compiled;
  const day = new WorkingDay(compiled, stepValues(compiled, clock, steps));
  day.visitStop(0);
  let next = 0;
  for (let leg = 0; leg < trip.places.length - 1; leg++) {
    for (; steps[next]?.leg === leg; next++) {
      day.enter(steps[next], closures[next]);
      day.drive(steps[next], next);
      const node = network.head[steps[next].arc];
      if (steps[next + 1]?.leg === leg && windows.atNodes.has(node)) day.pass(node);
    }
    day.visitStop(leg + 1);
  }
  return day;
}

class WorkingDay implements Schedule {
  readonly visits: Visit[] = [];
  readonly violations: Violation[] = [];
  waited = 0;
  private readonly span: ArrivalSpan;
  private readonly breaks;
  private driving: Spell;
  private hasHadFirstPart = false;

  constructor(
    private readonly compiled: CompiledPlan,
    private readonly values: StepValues,
  ) {
    this.span = new ArrivalSpan(values, compiled.timeline.depart);
    this.driving = new Spell(values, 0);
    this.breaks = compiled.plan.breaks && BREAK_RULES[compiled.plan.breaks];
  }

  visitStop(stop: number): void {
    const { plan, trip, windows } = this.compiled;
    const kind = stop === 0 ? 'origin' : stop === trip.places.length - 1 ? 'destination' : 'stop';
    const point: Point = [...trip.places[stop].point];
    const place = { kind, label: stopLabel(plan, stop), point } as const;
    this.visit(place, windows.atStops[stop], plan.via?.[stop - 1]?.service ?? 0);
  }

  pass(node: number): void {
    const { network, windows } = this.compiled;
    this.visit(
      { kind: 'window', label: nodeLabel(network, node), point: nodePoint(network, node) },
      windows.atNodes.get(node),
      0,
    );
  }

  enter(step: Step, closures: readonly Closure[] = []): void {
    if (closures.length === 0) return;
    const { earliest, latest } = this.span;
    const ban = closures.find(({ start, end }) => start <= latest && earliest < end);
    if (!ban) return;
    const message = `could reach ${this.roadName(step)} while it is closed (${ban.restriction})`;
    if (this.violations.at(-1)?.message !== message) this.violations.push({ kind: 'closure', message });
  }

  drive(step: Step, index: number): void {
    const { span, breaks } = this;
    span.drive(index);
    if (!breaks) return;
    this.driving.add(index);
    // The break is planned where the worst case reaches the limit, which is `beyond` before the end of this road.
    for (let driven = this.driving.worst(span.budget); driven > withTolerance(breaks.driving);) {
      const beyond = (driven -= breaks.driving);
      const share = Math.max(0, 1 - beyond / (this.values.nominal[index] + this.values.deviations[index]));
      const point = arcLine(
        this.compiled.network,
        step.arc,
        step.start,
        step.start + share * (step.end - step.start),
      ).at(-1)!;
      const earliest = span.earliest - Math.min(beyond, this.values.nominal[index]);
      const duration = this.restDue();
      const label = `driver break on ${this.roadName(step)}`;
      this.record({ kind: 'break', label, point, earliest, latest: span.latest - beyond, wait: 0, duration });
      span.pause(duration);
      this.startDriving(beyond);
    }
  }

  private visit(
    { kind, label, point }: Pick<Visit, 'kind' | 'label' | 'point'>,
    windows: readonly Window[] | undefined,
    service: number,
  ): void {
    const { span, breaks } = this;
    const { earliest, latest } = span;
    const meets = (time: number) => (window: Window) => time <= withTolerance(window.close);
    const window = windows && (windows.find(meets(latest)) ?? windows.at(-1));
    const { open = -Infinity, close = Infinity } = window ?? {};
    const isLate = latest > withTolerance(close);
    const visit: Visit = {
      kind,
      label,
      point,
      earliest,
      latest,
      wait: Math.max(0, open - earliest),
      duration: service,
    };
    if (open > -Infinity) visit.open = open;
    if (close < Infinity) Object.assign(visit, { close, slack: isLate ? close - latest : Math.max(0, close - latest) });
    this.record(visit);
    if (isLate) {
      const when = earliest < latest ? ' in the worst case' : '';
      this.missWindow(latest - close, (amount) => `would miss its window at ${label} by ${amount}${when}`);
    }
    if (kind !== 'origin' && open > withTolerance(earliest)) this.wait(label, open - earliest);
    span.waitUntil(open);
    span.pause(service);
    if (!breaks) return;
    const rest = (Math.max(0, open - latest) + (breaks.serviceIsRest ? service : 0)) * (1 + TOLERANCE);
    if (rest >= this.restDue()) this.startDriving(0);
    else if (rest >= (breaks.firstPart ?? Infinity)) this.hasHadFirstPart = true;
  }

  private wait(label: string, by: number): void {
    this.waited += by;
    if (this.compiled.plan.waiting !== 'forbidden') return;
    this.missWindow(by, (amount) => `would reach ${label} too early by ${amount}, and may not wait`);
  }

  private missWindow(by: number, inWords: (amount: string) => string): void {
    const amount = amountInWords(by, this.compiled.model.unit(this.values.name), 2);
    this.violations.push({ kind: 'window', by, message: inWords(amount) });
  }

  private restDue(): number {
    return this.breaks!.rest - (this.hasHadFirstPart ? this.breaks!.firstPart! : 0);
  }

  private startDriving(already: number): void {
    this.driving = new Spell(this.values, already);
    this.hasHadFirstPart = false;
  }

  private roadName({ arc }: Step): string {
    const { network } = this.compiled;
    return roadNameOf(network, network.arcRoad[arc]) || `the road to ${nodeLabel(network, network.head[arc])}`;
  }

  private record(visit: Visit): void {
    const { timeline } = this.compiled;
    visit.label = capitalised(visit.label.replace(/^the /, ''));
    this.visits.push(visit);
    if (!timeline.isDated) return;
    const localTime = (time?: number): string | undefined => (time === undefined ? undefined : timeline.local(time));
    visit.local = {
      earliest: timeline.local(visit.earliest),
      latest: timeline.local(visit.latest),
      open: localTime(visit.open),
      close: localTime(visit.close),
    };
  }
}
