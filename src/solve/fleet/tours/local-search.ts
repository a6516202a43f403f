// Rounds of independent coolings, whose tours are recombined by set partitioning (Rochat and Taillard 1995).
import { seededRandom } from '../../random';
import { Annealer, type Run, type RunOutcome } from './annealing';
import { type Crew, type HireCrew, soloCrew } from './crew';
import { goalOf } from './goal';
import { partition, type Workshop } from './partition';
import type { TourSet } from './problem';
import { BestTours } from './ranking';
import { type PricedTour, TourPool } from './tour-pool';

/** The same on every machine, so that the answer is too. */
const RUNS_PER_ROUND = 8;
const FIRST_STEPS_PER_STOP = 50;
const MOST_DOUBLINGS = 6;
/** The search ends after this many rounds in a row without a gain. */
const PATIENCE = 3;
const FRESH_HEAT = 2;
const REHEAT = 0.6;
const PARTITION_LIMITS = { tours: 1000, nodes: 50 };
const POOL_LIMIT = 50_000;
/** Fewer stops are done before a thread has started. */
const LEAST_STOPS_FOR_CREW = 16;

/**
 * Each round is twice as long as the last, and is counted in steps. Only when the next would not fit in the time left
 * does the clock take over, with one run on each thread that cools just in time.
 */
export class LocalSearch {
  iterations = 0;
  private round = 0;
  private idleRounds = 0;
  private secondsPerStep = 0;
  /** Whether the clock has had a say. From then on the answer is not repeatable, so all the time is used. */
  private isTimed = false;
  private pool: TourPool;
  private readonly annealer: Annealer;
  private readonly crew: Crew;
  private readonly random: () => number;

  constructor(
    private readonly shop: Workshop,
    seed: number,
    /** Takes every plan met, in the order in which threads happen to find them. It is only shown. */
    private readonly shown: BestTours,
    hire?: HireCrew,
  ) {
    const { model } = shop;
    this.crew = hire && model.stopCount >= LEAST_STOPS_FOR_CREW ? hire(model.problem) : soloCrew;
    this.annealer = new Annealer(model);
    this.pool = new TourPool(model);
    this.random = seededRandom(seed);
  }

  get isOver(): boolean {
    return this.shop.effort.shouldStop() || (!this.isTimed && this.idleRounds >= PATIENCE);
  }

  get tours(): PricedTour[] {
    return this.pool.tours;
  }

  /** Whether the last round found nothing better. */
  get isSettled(): boolean {
    return this.idleRounds > 0;
  }

  /** One greedy plan, so that there is an answer however soon the solve is stopped. */
  construct(): void {
    const { best } = this.shop;
    best.offer(this.annealer.run({ ...this.nextRun(best.plan, 0), iterations: 1e-9 }, () => true).best);
    this.show(best.plan);
  }

  playRound(): void {
    const { model, best, effort } = this.shop;
    const before = best.plan;
    const steps = FIRST_STEPS_PER_STOP * model.stopCount * 2 ** Math.min(this.round, MOST_DOUBLINGS);
    if (this.round === 0) this.measurePace();
    const seconds = this.secondsPerStep * steps * Math.ceil(RUNS_PER_ROUND / this.crew.size);
    const isLast = 2 * seconds > effort.secondsLeft;
    const runs = Array.from({ length: isLast ? this.crew.size : RUNS_PER_ROUND }, (_, at) => {
      const isFresh = !isLast && this.round > 0 ? at % 2 === 1 : this.round === 0 && at > 0;
      return this.nextRun(isFresh ? undefined : before, steps);
    });
    if (isLast) {
      this.isTimed = true;
      const until = Date.now() + 1000 * effort.secondsLeft * (effort.secondsLeft > 0.3 ? 0.88 : 1);
      for (const run of runs) Object.assign(run, { iterations: Infinity, until });
    }

    const began = performance.now();
    const outcomes = this.runAll(runs);
    if (!isLast)
      this.secondsPerStep = (performance.now() - began) / 1000 / steps / Math.ceil(runs.length / this.crew.size);
    if (this.pool.size > POOL_LIMIT) this.pool = new TourPool(model);
    for (const { tours } of outcomes) for (const tour of tours) this.pool.add(tour);
    this.recombine(isLast ? 0.8 : 0.15);
    this.round++;
    this.idleRounds = best.plan === before ? this.idleRounds + 1 : 0;
  }

  dismiss(): void {
    this.crew.dismiss();
  }

  private nextRun(from: TourSet | undefined, iterations: number): Run {
    const seed = Math.floor(this.random() * 2 ** 31);
    return { seed, start: from?.tours ?? [], heat: from && this.round > 0 ? REHEAT : FRESH_HEAT, iterations };
  }

  /** A short run on this thread, which tells whether even the first round fits in the time. */
  private measurePace(): void {
    const { model, best } = this.shop;
    const began = performance.now();
    const run = { ...this.nextRun(best.plan, Math.min(3000, 20 * model.stopCount)), heat: REHEAT };
    const [{ iterations }] = this.runAll([run], soloCrew);
    this.secondsPerStep = (performance.now() - began) / 1000 / Math.max(1, iterations) / 2;
  }

  private runAll(runs: readonly Run[], crew = this.crew): RunOutcome[] {
    const { best, effort } = this.shop;
    const watcher = { shouldStop: () => effort.shouldStop(), onPlan: (plan: TourSet) => this.show(plan) };
    const outcomes = crew.runAll(runs, this.annealer, watcher);
    for (const outcome of outcomes) {
      best.offer(outcome.best);
      this.iterations += outcome.iterations;
    }
    return outcomes;
  }

  private recombine(shareOfTime: number): void {
    const { model, best } = this.shop;
    const effort = this.shop.effort.share(shareOfTime);
    const aim = !model.latenessFirst ? 'sum' : best.plan.lateness > 0 ? 'lateness' : 'cost';
    for (const each of best.plan.unserved.length > 0 ? (['unserved', aim] as const) : ([aim] as const)) {
      if (!effort.shouldStop())
        partition({ ...this.shop, effort }, goalOf(each, best.plan), this.pool.tours, PARTITION_LIMITS);
    }
    this.isTimed ||= effort.stopped !== undefined;
    this.show(best.plan);
  }

  private show(plan: TourSet): void {
    this.shown.offer(plan);
    this.shown.tell();
  }
}
