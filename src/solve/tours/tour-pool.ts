import { seededRandom } from '../random';
import { isBetter } from './best-tours';
import type { ToursModel } from './model';
import type { Tour } from './problem';
import type { Vehicle } from './vehicle';

export interface PricedTour extends Tour {
  cost: number;
  lateness: number;
}

const NONE: number[] = [];

/** The best order met for each type and set of stops. Sets are told apart by a hash: a clash only loses a tour. */
export class TourPool {
  private readonly byKey = new Map<number, PricedTour>();
  private readonly keys: Float64Array;

  constructor(private readonly model: ToursModel) {
    const random = seededRandom(1);
    const key = (): number => random() * 2 ** 40 + Math.floor(random() * 2 ** 8);
    this.keys = Float64Array.from({ length: model.stopCount + model.types.length }, key);
  }

  get tours(): PricedTour[] {
    return [...this.byKey.values()];
  }

  get size(): number {
    return this.byKey.size;
  }

  add(tour: PricedTour): void {
    const key = tour.stops.reduce((sum, stop) => sum + this.keys[stop], this.keys[this.model.stopCount + tour.type]);
    if (this.isNews(key, tour)) this.byKey.set(key, tour);
  }

  addTourOf(vehicle: Vehicle): void {
    const { points, length, type, cost, lateness } = vehicle;
    if (length === 0) return;
    let key = this.keys[this.model.stopCount + type.index];
    for (let position = 1; position <= length; position++) key += this.keys[points[position]];
    if (this.isNews(key, vehicle)) this.byKey.set(key, { type: type.index, stops: vehicle.stops, cost, lateness });
  }

  private isNews(key: number, { cost, lateness }: Pick<PricedTour, 'cost' | 'lateness'>): boolean {
    const known = this.byKey.get(key);
    if (!known) return true;
    const score = { unserved: NONE, cost: known.cost, lateness: known.lateness };
    return isBetter(this.model, { unserved: NONE, cost, lateness }, score);
  }
}
