import type { StepValues } from './outcome';
import { SteepestSteps } from './steepest-steps';

/** The steps since some moment, whose worst total the whole budget may be spent on. */
export class Spell {
  private readonly steepest: SteepestSteps;
  private deviations = 0;

  constructor(
    private readonly values: StepValues,
    public nominal: number,
  ) {
    this.steepest = new SteepestSteps(values.budgetAt(values.nominal.length));
  }

  /** When every step goes badly. */
  get most(): number {
    return this.nominal + this.deviations;
  }

  add(step: number): void {
    const { nominal, deviations, sizes } = this.values;
    const deviation = deviations[step];
    const size = sizes?.[step] ?? 1;
    this.nominal += nominal[step] + (size === 0 ? deviation : 0);
    if (size === 0 || deviation === 0) return;
    this.deviations += deviation;
    this.steepest.add(step, deviation, size);
  }

  worst(budget: number): number {
    let [worst, left] = [this.nominal, budget];
    for (const { deviation, size } of this.steepest.inOrder()) {
      if (left <= 0) break;
      worst += deviation * Math.min(1, left / size);
      left -= size;
    }
    return worst;
  }
}

/** The earliest and the latest time along a route. The latest counts from the departure or from an opening waited for. */
export class ArrivalSpan {
  private spells: Spell[];
  private stepCount = 0;

  constructor(
    private readonly values: StepValues,
    public earliest: number,
  ) {
    this.spells = [new Spell(values, earliest)];
  }

  get budget(): number {
    return this.values.budgetAt(this.stepCount);
  }

  get latest(): number {
    const { budget } = this;
    return this.spells.reduce((latest, spell) => Math.max(latest, spell.worst(budget)), -Infinity);
  }

  drive(step: number): void {
    this.stepCount++;
    this.earliest += this.values.nominal[step];
    for (const spell of this.spells) spell.add(step);
  }

  pause(length: number): void {
    this.earliest += length;
    for (const spell of this.spells) spell.nominal += length;
  }

  waitUntil(open: number): void {
    if (open <= this.earliest) return;
    this.earliest = open;
    this.spells = [...this.spells.filter((spell) => spell.most > open), new Spell(this.values, open)];
  }
}
