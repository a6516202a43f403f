import type { Step } from '../../roads/trip';
import { TOLERANCE, withTolerance, type Window } from '../../solve/problem';
import { BREAK_RULES } from '../compile/break-rules';
import type { CompiledPlan } from '../compile/compiled-plan';

/** Drives a given route on a day whose travel times are known. A truck that is late drives on. */
export class SimulatedDay {
  /** At the destination, before any wait there. */
  arrival = 0;
  /** Whether it met every window and entered no road while that was closed. */
  isOnTime = true;
  private time = 0;
  private driving = 0;
  private hasHadFirstPart = false;
  private readonly breaks;

  constructor(
    private readonly compiled: CompiledPlan,
    private readonly steps: readonly Step[],
  ) {
    this.breaks = compiled.plan.breaks && BREAK_RULES[compiled.plan.breaks];
  }

  drive(times: Float64Array): void {
    const { steps } = this;
    const { network, plan, trip, timeline, windows } = this.compiled;
    [this.time, this.isOnTime] = [timeline.depart, true];
    this.startDriving(0);
    this.visit(windows.atStops[0], 0, true);
    for (let leg = 0, next = 0; leg < trip.places.length - 1; leg++) {
      for (; steps[next]?.leg === leg; next++) {
        for (const { start, end } of trip.closures.get(next) ?? []) {
          if (start <= this.time && this.time < end) this.isOnTime = false;
        }
        this.travel(times[next]);
        const passed = steps[next + 1]?.leg === leg && windows.atNodes.get(network.head[steps[next].arc]);
        if (passed) this.visit(passed, 0);
      }
      this.arrival = this.time;
      this.visit(windows.atStops[leg + 1], plan.via?.[leg]?.service ?? 0);
    }
  }

  private travel(time: number): void {
    const { breaks } = this;
    this.time += time;
    this.driving += time;
    while (breaks && this.driving > withTolerance(breaks.driving)) {
      this.time += this.restDue();
      this.startDriving(this.driving - breaks.driving);
    }
  }

  private visit(windows: readonly Window[] | undefined, service: number, isOrigin = false): void {
    const { breaks, time } = this;
    const window = windows?.find(({ close }) => time <= withTolerance(close));
    const wait = window && window.open > withTolerance(time) ? window.open - time : 0;
    if ((windows && !window) || (wait > 0 && !isOrigin && this.compiled.plan.waiting === 'forbidden')) {
      this.isOnTime = false;
    }
    this.time += wait + service;
    if (!breaks) return;
    const rest = (wait + (breaks.serviceIsRest ? service : 0)) * (1 + TOLERANCE);
    if (rest >= this.restDue()) this.startDriving(0);
    else if (rest >= (breaks.firstPart ?? Infinity)) this.hasHadFirstPart = true;
  }

  private restDue(): number {
    return this.breaks!.rest - (this.hasHadFirstPart ? this.breaks!.firstPart! : 0);
  }

  private startDriving(already: number): void {
    this.driving = already;
    this.hasHadFirstPart = false;
  }
}
