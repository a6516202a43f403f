import { lineAlong } from '../../../network/geometry';
import type { Network, Point } from '../../../network/network';
import { roadRules } from '../../../roads/rules/road-rules';
import { roadWarnings, ruleWarnings } from '../../../roads/rules/warnings';
import type { Obstacle } from '../../../roads/trip';
import type { Effort } from '../../../solve/search/effort';
import type { Legs } from '../../../solve/tours/problem';
import { obstaclesToTrip } from '../../explain/restrictions';
import type { Roads } from './fleet';
import { legTable, type LegColumn, type LegTable } from './leg-table';
import type { Leg } from './result';
import type { Truck } from './truck';

/** A network's roads between the plan's places, for one truck and load. */
export class TruckRoads implements Roads {
  private readonly table: LegTable;

  constructor(
    private readonly network: Network,
    private readonly truck: Truck,
  ) {
    this.table = legTable(network, truck.request, truck.columns, truck.assumptions);
  }

  allLegs(effort: Effort, onShare?: (share: number) => void): Legs | undefined {
    const { table, truck } = this;
    if (!table.fill(effort, () => onShare?.(table.done / truck.request.places.length))) return undefined;
    // Estimating a map's risk is slow. Left to the first plan shown, it would hold back those after it.
    for (const name of truck.model.totalNames) truck.model.column(name);
    const { lateShare } = truck;
    return lateShare ? { ...table.legs, deviation: table.legs.time.map((time) => lateShare * time) } : table.legs;
  }

  leg(from: number, to: number, geometry = false): Leg | undefined {
    const { network, table } = this;
    const { model, columns, lateShare = 0 } = this.truck;
    const steps = table.steps(from, to);
    if (!steps) return undefined;
    const sum = ({ values, atNodes }: Omit<LegColumn, 'name'>): number =>
      steps.reduce(
        (total, { arc, start, end }) =>
          total + values[arc] * (end - start) + (atNodes && end === 1 ? atNodes[network.head[arc]] : 0),
        0,
      );
    const totals = model.totalNames.map((name): [string, number] => {
      const atNodes = Object.hasOwn(network.nodeColumns, name) ? network.nodeColumns[name] : undefined;
      return [name, sum({ values: model.column(name), atNodes })];
    });
    const time = sum(columns.time);
    return {
      cost: sum(columns.cost),
      time,
      deviation: columns.deviation ? sum(columns.deviation) : lateShare * time,
      totals: Object.fromEntries(totals.filter(([, total]) => Number.isFinite(total))),
      arcs: steps.map(({ arc }) => arc),
      ...(geometry && { line: lineAlong(network, steps), steps }),
    };
  }

  place(point: number): { point: Point; road: string } {
    const place = this.table.graph.places[point];
    return { point: place.point, road: place.roadName };
  }

  obstacles(from: number, to: number): Obstacle[] {
    const { request } = this.truck;
    const ends = <T>(all: T[]): T[] => [all[from], all[to]];
    return obstaclesToTrip(this.network, { ...request, places: ends(request.places), fields: ends(request.fields) });
  }

  roadWarnings(legs: [number, number][]): string[] {
    const steps = legs.flatMap(([from, to], leg) => this.table.steps(from, to)!.map((step) => ({ ...step, leg })));
    return roadWarnings(this.network, this.truck.request, steps);
  }

  warnings(points: number[]): string[] {
    const { network, table, truck } = this;
    return [
      ...points.flatMap((point) => table.graph.places[point].warning ?? []),
      ...(network.map ? ruleWarnings(network, roadRules(network, truck.request)) : []),
    ];
  }
}
