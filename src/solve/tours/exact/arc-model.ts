// The flow model that both methods of Agra et al. (2013) start from. Like vehicles share their variables.
import { LinearProgram, type Term } from '../../linear/linear-program';
import { type Goal, scaleOf } from '../goal';
import type { TypeModel } from '../model';
import { TOLERANCE, type Tour } from '../problem';
import type { Workshop } from '../workshop';
import { flowBound } from './flow-bound';
import { isUsable } from './usable-legs';

export interface Arc {
  type: TypeModel;
  from: number;
  to: number;
  variable: number;
}

/** It keeps loads, and knows nothing of time. */
export class ArcModel {
  readonly program: LinearProgram;
  readonly scale: number;
  /** By point. */
  readonly leaving: Arc[][];
  readonly entering: Arc[][];
  /** Variables by stop: 1 if it is unserved, and the lateness of the tour that ends with it. */
  readonly unserved: number[];
  readonly lateness: number[];
  readonly stops: number[];

  constructor(
    readonly shop: Workshop,
    readonly goal: Goal,
  ) {
    const { model, linear, best } = shop;
    const { weights, mostUnserved, mostLateness } = goal;
    const program = (this.program = new LinearProgram(linear));
    const scale = (this.scale = scaleOf(goal, best.plan));
    const stops = (this.stops = [...Array(model.stopCount).keys()]);
    [this.leaving, this.entering] = [0, 1].map(() => Array.from({ length: model.pointCount }, (): Arc[] => []));
    for (const type of model.types) {
      for (const from of [type.start, ...stops]) {
        for (const to of from === type.start ? stops : [...stops, type.end]) {
          if (!isUsable(model, type, from, to)) continue;
          const cost = type.cost[from * model.pointCount + to] + (from === type.start ? type.fixedCost : 0);
          const variable = program.addVariable({ cost: scale * weights.cost * cost, max: 1, isInteger: true });
          this.leaving[from].push({ type, from, to, variable });
          this.entering[to].push({ type, from, to, variable });
        }
      }
    }
    this.unserved = stops.map(() => program.addVariable({ cost: scale * weights.unserved, max: 1, isInteger: true }));
    this.lateness = stops.map(() => program.addVariable({ cost: scale * weights.lateness }));
    program.addRow(
      this.unserved.map((variable) => [variable, 1]),
      { max: mostUnserved },
    );
    program.addRow(
      this.lateness.map((variable) => [variable, 1]),
      { max: mostLateness },
    );

    for (const stop of stops) {
      program.addRow([...termsOf(this.entering[stop], () => 1), [this.unserved[stop], 1]], { min: 1, max: 1 });
    }
    for (const type of model.types) {
      const own = (sign: number) => (arc: Arc) => (arc.type === type ? sign : 0);
      program.addRow(termsOf(this.leaving[type.start], own(1)), { max: type.count });
      for (const stop of stops) {
        program.addRow([...termsOf(this.entering[stop], own(1)), ...termsOf(this.leaving[stop], own(-1))], {
          min: 0,
          max: 0,
        });
      }
    }
    // A count of stops, carried like a load, forbids cycles.
    this.addLoad(new Float64Array(stops.length).fill(1), () => Infinity);
    model.demands.forEach((demand, measure) => this.addLoad(demand, ({ capacities }) => capacities[measure]));
    // Those rows alone make a weak relaxation.
    for (const { members, tours } of flowBound(shop).binding) {
      const within = [...members].flatMap((stop) => termsOf(this.leaving[stop], ({ to }) => Number(members.has(to))));
      program.addRow(within, { max: members.size - tours });
    }
  }

  between(from: number, to: number, type?: TypeModel): Arc[] {
    return this.leaving[from].filter((arc) => arc.to === to && (!type || arc.type === type));
  }

  /** The value of every integer variable in a plan. */
  valuesOf(tours: readonly Tour[]): Map<number, number> {
    const values = new Map(this.leaving.flat().map(({ variable }) => [variable, 0]));
    for (const variable of this.unserved) values.set(variable, 1);
    for (const tour of tours) {
      for (const { variable } of this.arcsOf(tour)) values.set(variable, 1);
      for (const stop of tour.stops) values.set(this.unserved[stop], 0);
    }
    return values;
  }

  arcsOf({ type: index, stops }: Tour): Arc[] {
    const type = this.shop.model.types[index];
    return [type.start, ...stops].flatMap((from, at) => this.between(from, stops[at] ?? type.end, type));
  }

  toursOf(values: Float64Array): Tour[] {
    const isDriven = ({ variable }: Arc): boolean => values[variable] > 0.5;
    const firstArcs = this.leaving.slice(this.stops.length).flat().filter(isDriven);
    return firstArcs.map(({ type, to }) => {
      const stops = [];
      for (let stop = to; stop !== type.end; stop = this.leaving[stop].find(isDriven)!.to) stops.push(stop);
      return { type: type.index, stops };
    });
  }

  /** Miller, Tucker and Zemlin's (1960) rows, lifted as by Desrochers and Laporte (1991). */
  private addLoad(demand: Float64Array, capacityOf: (type: TypeModel) => number): void {
    const { program, stops } = this;
    const total = demand.reduce((sum, value) => sum + value);
    const room = (type: TypeModel): number => Math.min(total, capacityOf(type) + TOLERANCE);
    const most = Math.max(...this.shop.model.types.map(room));
    const loads = stops.map((stop) => program.addVariable({ min: Math.min(most, demand[stop]), max: most }));
    for (const to of stops) {
      program.addRow([[loads[to], 1], ...termsOf(this.entering[to], ({ type }) => most - room(type))], { max: most });
      for (const from of stops) {
        const onward = termsOf(this.between(from, to), () => most);
        const back = termsOf(this.between(to, from), () => Math.max(0, most - demand[from] - demand[to]));
        if (onward.length > 0)
          program.addRow([[loads[from], 1], [loads[to], -1], ...onward, ...back], { max: most - demand[to] });
      }
    }
    const sent = termsOf(this.leaving.slice(stops.length).flat(), ({ type }) => room(type));
    program.addRow([...sent, ...stops.map((stop): Term => [this.unserved[stop], demand[stop]])], { min: total });
  }
}

export function termsOf(arcs: readonly Arc[], coefficientOf: (arc: Arc) => number): Term[] {
  return arcs.map((arc): Term => [arc.variable, coefficientOf(arc)]).filter(([, coefficient]) => coefficient !== 0);
}
