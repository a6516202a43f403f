import type { ToursModel } from './model';
import type { Tour, TourSet } from './problem';
import { Vehicle } from './vehicle';

/** The plan that a local search works on. Every tour in it keeps every rule, and changes can be undone. */
export class Fleet {
  /** Each vehicle is made when it is first needed. */
  readonly vehicles: Vehicle[] = [];
  /** By stop: an index into `vehicles`, or -1. */
  readonly vehicleOf: Int32Array;
  unserved: number[];
  /** The vehicles that have changed since the last `commit`. */
  changed: number[] = [];
  private readonly ofType: number[][];
  private readonly saved: { stops: Int32Array; length: number }[] = [];
  private savedUnserved: number[];

  constructor(
    readonly model: ToursModel,
    tours: readonly Tour[] = [],
  ) {
    this.vehicleOf = new Int32Array(model.stopCount).fill(-1);
    this.ofType = model.types.map(() => []);
    this.unserved = this.savedUnserved = [];
    const taken = new Set<number>();
    for (const { type, stops } of tours) {
      const vehicle = this.spare(type);
      const fresh = stops.filter((stop) => !taken.has(stop) && taken.add(stop));
      if (vehicle >= 0) this.assign(vehicle, fresh);
    }
    this.unserved = [...this.vehicleOf.keys()].filter((stop) => this.vehicleOf[stop] < 0);
    this.commit();
  }

  get cost(): number {
    let sum = 0;
    for (const vehicle of this.vehicles) sum += vehicle.cost;
    return sum;
  }

  get lateness(): number {
    let sum = 0;
    if (this.model.isSoft) for (const vehicle of this.vehicles) sum += vehicle.lateness;
    return sum;
  }

  /** A vehicle of the type that has no tour, or -1. */
  spare(type: number): number {
    const { model, vehicles } = this;
    const indices = this.ofType[type];
    for (let at = indices.length - 1; at >= 0; at--) if (vehicles[indices[at]].length === 0) return indices[at];
    if (indices.length >= model.types[type].count) return -1;
    indices.push(vehicles.length);
    this.saved.push({ stops: new Int32Array(model.stopCount), length: -1 });
    return vehicles.push(new Vehicle(model, model.types[type])) - 1;
  }

  /** Gives a vehicle a new tour. Stops that do not fit become unserved; those of its old tour are the caller's to place. */
  assign(index: number, stops: readonly number[]): void {
    const vehicle = this.save(index);
    if (vehicle.assign(stops, stops.length)) {
      for (const stop of stops) this.vehicleOf[stop] = index;
      return;
    }
    vehicle.assign(stops, 0);
    const { cost, costInto, end } = vehicle.type;
    for (const stop of stops) {
      const [row, after] = [stop * this.model.pointCount, vehicle.length];
      const isOpen = costInto[row + vehicle.points[after]] + cost[row + end] < Infinity;
      if (isOpen && vehicle.canCarry(stop) && vehicle.isInTime(stop, after)) this.insert(index, stop, after);
      else this.drop(stop);
    }
  }

  insert(index: number, stop: number, after: number): void {
    this.save(index).insert(stop, after);
    this.vehicleOf[stop] = index;
  }

  drop(stop: number): void {
    this.vehicleOf[stop] = -1;
    this.unserved.push(stop);
  }

  commit(): void {
    for (const index of this.changed) this.saved[index].length = -1;
    this.changed = [];
    this.savedUnserved = this.unserved.slice();
  }

  undo(): void {
    for (const index of this.changed) {
      const { stops, length } = this.saved[index];
      this.vehicles[index].assign(stops, length);
      for (let at = 0; at < length; at++) this.vehicleOf[stops[at]] = index;
    }
    this.unserved = this.savedUnserved;
    for (const stop of this.unserved) this.vehicleOf[stop] = -1;
    this.commit();
  }

  toTourSet(): TourSet {
    const used = this.vehicles.filter(({ length }) => length > 0);
    const tours = used.map(({ type, stops }) => ({ type: type.index, stops }));
    tours.sort((a, b) => a.type - b.type || a.stops[0] - b.stops[0]);
    return { tours, unserved: this.unserved.toSorted((a, b) => a - b), cost: this.cost, lateness: this.lateness };
  }

  private save(index: number): Vehicle {
    const vehicle = this.vehicles[index];
    const saved = this.saved[index];
    if (saved.length >= 0) return vehicle;
    saved.length = vehicle.length;
    for (let at = 0; at < vehicle.length; at++) saved.stops[at] = vehicle.points[at + 1];
    this.changed.push(index);
    return vehicle;
  }
}
