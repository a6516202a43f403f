// Ruin and recreate under simulated annealing (Christiaens and Vanden Berghe 2020).
import { seededRandom } from '../../random';
import { isBetter } from '../best-tours';
import { Fleet } from '../fleet';
import { Geography } from '../geography';
import type { ToursModel } from '../model';
import type { Tour, TourSet } from '../problem';
import { type PricedTour, TourPool } from '../tour-pool';
import { Recreator } from './recreate';
import { changeVehicle, exchangeTails, removeStrings } from './ruin';

/** One cooling, from start to end. Without `until`, its outcome depends on nothing else. */
export interface Run {
  seed: number;
  start: readonly Tour[];
  /** The first temperature, as a share of the cost of a short leg. */
  heat: number;
  iterations: number;
  /** The `Date.now()` by which it must have cooled. */
  until?: number;
}

export interface RunOutcome {
  best: TourSet;
  /** Tours of the good plans that it passed. */
  tours: PricedTour[];
  iterations: number;
}

/** Asked every few steps, with the run's best plan. True ends the run. */
export type Interrupt = (best: TourSet) => boolean;

const LAST_HEAT = 0.06;
const STEPS_PER_CHECK = 32;
const TAIL_RATE = 0.15;
const VEHICLE_RATE = 0.03;
/** Of the stops that were left over, about this many are tried again in a step. */
const RETRIED = 8;
/** While stops are left over, this share of a run is spent on fitting them in, whatever it costs. */
const FITTING_SHARE = 0.4;
/** Plans within this many short legs of the best give their tours to the pool. */
const POOL_MARGIN = 1;
const POOL_HEAT = 0.5;
const POOL_LIMIT = 5000;
/** With lateness first, its weight grows by this factor during a run, so that early on the search can cross late plans. */
const WEIGHT_GROWTH = 1e4;

export class Annealer {
  constructor(
    private readonly model: ToursModel,
    private readonly geography = new Geography(model),
  ) {}

  run({ seed, start, heat, iterations, until }: Run, interrupt: Interrupt): RunOutcome {
    const { model, geography } = this;
    const random = seededRandom(seed);
    let fleet = new Fleet(model, start);
    let recreator = new Recreator(fleet, geography, random);
    let best = fleet.toTourSet();
    recreator.latenessWeight = this.weightAt(0);
    recreator.insertAll(fleet.unserved.splice(0));
    fleet.commit();
    if (isBetter(model, fleet, best)) best = fleet.toTourSet();

    const pool = new TourPool(model);
    const absences = new Float64Array(model.stopCount);
    const absenceOf = (): number => fleet.unserved.reduce((sum, stop) => sum + absences[stop], 0);
    const began = Date.now();
    const hasHope = (): boolean => best.unserved.some((stop) => geography.fitsAlone[stop]);
    let isFitting = hasHope();
    let temperature = 0;
    let step = 0;
    for (; ; step++) {
      if (step % STEPS_PER_CHECK === 0) {
        const progress = Math.max(step / iterations, until ? (Date.now() - began) / Math.max(1, until - began) : 0);
        if (progress >= 1 || interrupt(best)) break;
        if (isFitting && (progress > FITTING_SHARE || !hasHope())) {
          isFitting = false;
          fleet = new Fleet(model, best.tours);
          recreator = new Recreator(fleet, geography, random);
        }
        recreator.latenessWeight = this.weightAt(progress);
        const scale = Math.max(
          geography.costScale,
          best.lateness > 0 && !model.latenessFirst ? geography.latenessScale : 0,
        );
        temperature = scale * heat * ((LAST_HEAT * geography.costScale) / (scale * heat)) ** progress;
      }

      const weight = recreator.latenessWeight;
      const unserved = fleet.unserved.length;
      const absence = isFitting ? absenceOf() : 0;
      const threshold = fleet.cost + weight * fleet.lateness - temperature * Math.log(1 - random());
      const loose = this.ruin(fleet, random);
      const allowance = unserved > 0 ? Infinity : threshold - fleet.cost - weight * fleet.lateness;
      const isWhole = recreator.insertAll(loose, isFitting ? Infinity : unserved, allowance);
      const value = fleet.cost + weight * fleet.lateness;
      const servesMore = fleet.unserved.length < unserved || (isFitting && absenceOf() < absence);
      const servesAsMany = fleet.unserved.length === unserved && (!isFitting || absenceOf() === absence);

      if (isWhole && isBetter(model, fleet, best)) best = fleet.toTourSet();
      if (isWhole && (servesMore || (servesAsMany && value <= threshold))) {
        const isGood = value < best.cost + weight * best.lateness + POOL_MARGIN * geography.costScale;
        if (isGood && temperature < POOL_HEAT * geography.costScale && pool.size < POOL_LIMIT) {
          for (const index of fleet.changed) pool.addTourOf(fleet.vehicles[index]);
        }
        fleet.commit();
      } else fleet.undo();
      if (isFitting) for (const stop of fleet.unserved) absences[stop]++;
    }
    for (const vehicle of new Fleet(model, best.tours).vehicles) pool.addTourOf(vehicle);
    return { best, tours: pool.tours, iterations: step };
  }

  private weightAt(progress: number): number {
    const { costScale, latenessScale } = this.geography;
    return this.model.latenessFirst ? (costScale / latenessScale) * WEIGHT_GROWTH ** (progress * progress) : 1;
  }

  /** Breaks up the plan around a stop, and takes from the fleet the stops that are to be placed again. */
  private ruin(fleet: Fleet, random: () => number): number[] {
    const { stopCount, types } = this.model;
    const leftOver = fleet.unserved.length;
    const isAimed = leftOver > 0 && random() < 0.3;
    const centre = isAimed ? fleet.unserved[Math.floor(random() * leftOver)] : Math.floor(random() * stopCount);
    const near = this.geography.neighbours[centre];

    const draw = random();
    if (draw < TAIL_RATE) exchangeTails(fleet, near, random);
    else if (draw < TAIL_RATE + VEHICLE_RATE * Math.min(3, types.length)) changeVehicle(fleet, centre, random);
    removeStrings(fleet, near, random);

    if (leftOver <= RETRIED) return fleet.unserved.splice(0);
    const loose = fleet.unserved.splice(leftOver);
    const nearest = near.subarray(0, RETRIED);
    fleet.unserved = fleet.unserved.filter((stop) => {
      const isRetried = nearest.includes(stop) || random() * leftOver < RETRIED / 2;
      if (isRetried) loose.push(stop);
      return !isRetried;
    });
    return loose;
  }
}
