// Rounds of independent coolings, whose tours are recombined by set partitioning (Rochat and Taillard 1995).
import { seededRandom } from '../../random';
import { type Aim, goalOf } from '../goal';
import { partition } from '../partition';
import type { TourSet } from '../problem';
import { type PricedTour, TourPool } from '../tour-pool';
import type { Workshop } from '../workshop';
import { Annealer, type Run } from './annealing';
import { type Crew, type HireCrew, soloCrew } from './crew';

/** The same on every machine, so that the answer is too. */
const RUNS_PER_ROUND = 8;
const FIRST_STEPS_PER_STOP = 50;
const MOST_DOUBLINGS = 6;
/** The search ends after this many rounds in a row without a gain. */
const PATIENCE = 3;
const FRESH_HEAT = 2;
const REHEAT = 0.7;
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
  /** What a round takes, for each step of one of its runs. */
  private secondsPerStep = 0;
  private isTimed = false;
  private pool: TourPool;
  private readonly annealer: Annealer;
  private readonly crew: Crew;
  private readonly random: () => number;

  constructor(
    private readonly shop: Workshop,
    seed: number,
    hire?: HireCrew,
  ) {
    const { model, geography } = shop;
    this.annealer = new Annealer(model, geography);
    this.pool = new TourPool(model);
    this.random = seededRandom(seed);
    this.crew = hire && model.stopCount >= LEAST_STOPS_FOR_CREW ? hire(model.problem) : soloCrew;
  }

  get isOver(): boolean {
    return this.shop.effort.shouldStop() || (!this.isTimed && this.idleRounds >= PATIENCE);
  }

  /** Whether the last round found nothing better. */
  get isSettled(): boolean {
    return this.idleRounds > 0;
  }

  /** Whether the next round will be the clock's. */
  get isNearEnd(): boolean {
    return 2 * this.secondsPerStep * this.steps > this.shop.effort.secondsLeft;
  }

  get tours(): PricedTour[] {
    return this.pool.tours;
  }

  private get steps(): number {
    return FIRST_STEPS_PER_STOP * this.shop.model.stopCount * 2 ** Math.min(this.round, MOST_DOUBLINGS);
  }

  /** A greedy plan, so that there is an answer however soon the solve is stopped. A short run then tells the pace. */
  construct(): void {
    const { model, best } = this.shop;
    best.offer(this.annealer.run(this.nextRun(best.plan, 1), () => true).best);
    const steps = Math.min(3000, 20 * model.stopCount);
    // The code is not yet optimised, and runs at about half its later speed.
    this.secondsPerStep =
      (this.runAll([this.nextRun(best.plan, steps)], soloCrew) * this.turns(RUNS_PER_ROUND)) / steps / 2;
  }

  playRound(): void {
    const { model, best, effort } = this.shop;
    const { steps, isNearEnd, round } = this;
    const before = best.plan;
    if (this.pool.size > POOL_LIMIT) this.pool = new TourPool(model);
    if (isNearEnd) {
      this.followClock();
      const until = Date.now() + 1000 * effort.secondsLeft * (effort.secondsLeft > 0.3 ? 0.9 : 1);
      this.runAll(Array.from({ length: this.crew.size }, () => ({ ...this.nextRun(before, Infinity), until })));
    } else {
      const isFresh = (at: number): boolean => (round === 0 ? at > 0 : at % 2 === 1);
      const runs = Array.from({ length: RUNS_PER_ROUND }, (_, at) =>
        this.nextRun(isFresh(at) ? undefined : before, steps),
      );
      this.secondsPerStep = this.runAll(runs) / steps;
      this.round++;
    }
    this.recombine(isNearEnd ? 0.8 : 0.15);
    this.idleRounds = best.plan === before ? this.idleRounds + 1 : 0;
  }

  /** Notes that the clock has cut something short. The answer is no longer repeatable, so all the time is used. */
  followClock(): void {
    this.isTimed = true;
  }

  dismiss(): void {
    this.crew.dismiss();
  }

  private turns(runCount: number): number {
    return Math.ceil(runCount / this.crew.size);
  }

  private nextRun(from: TourSet | undefined, iterations: number): Run {
    const seed = Math.floor(this.random() * 2 ** 31);
    return { seed, start: from?.tours ?? [], heat: from ? REHEAT : FRESH_HEAT, iterations };
  }

  /** Gives the seconds taken. */
  private runAll(runs: readonly Run[], crew = this.crew): number {
    const { best, effort } = this.shop;
    const began = performance.now();
    const watcher = { shouldStop: () => effort.shouldStop(), onPlan: (plan: TourSet) => best.glimpse(plan) };
    for (const outcome of crew.runAll(runs, this.annealer, watcher)) {
      best.offer(outcome.best);
      for (const tour of outcome.tours) this.pool.add(tour);
      this.iterations += outcome.iterations;
    }
    return (performance.now() - began) / 1000;
  }

  private recombine(shareOfTime: number): void {
    const { model, best } = this.shop;
    if (this.shop.effort.shouldStop()) return;
    const effort = this.shop.effort.share(shareOfTime);
    const combine = (aim: Aim): void => {
      if (!effort.shouldStop())
        partition({ ...this.shop, effort }, goalOf(aim, best.plan), this.tours, PARTITION_LIMITS);
    };
    if (best.plan.unserved.length > 0) combine('unserved');
    if (model.latenessFirst && best.plan.lateness > 0) combine('lateness');
    combine(model.latenessFirst ? 'cost' : 'sum');
    if (effort.stopped) this.followClock();
  }
}
