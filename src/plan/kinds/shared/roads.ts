// The network as the solver sees it for one vehicle and load.
import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { Measure } from '../../../solve/problem';
import type { Roads, Use } from '../../../solve/shared-capacity/problem';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { findColumn, requireNotNegative, sumColumns, type Column } from '../../compile/quantities';
import { measureOf, onTrip } from '../../problem/measures';
import type { Quantity } from '../../schema';
import type { EntryGraph } from './entries';
import type { FleetClock } from './fleet-clock';
import { quantityOf } from './kind';
import type { SharedCapacity } from './schema';
import type { Zone } from './zones';

/** One of the plan's capacities, bound to the network. Without a zone it counts everywhere. */
export interface Counter {
  readonly capacity: SharedCapacity;
  readonly field: string;
  readonly countsTrucks: boolean;
  readonly zone?: Zone;
}

export function roadsOf(whole: CompiledPlan, laid: EntryGraph, counters: readonly Counter[], clock: FleetClock): Roads {
  const entries = [...laid.entries];
  const uses = counters.map(({ capacity, field, countsTrucks, zone }, index): Use => {
    if (countsTrucks) {
      const arcs = Int32Array.from(entries.shift()!);
      return { capacity: index, arcs, amounts: new Float64Array(arcs.length).fill(1) };
    }
    const everywhere = fleetMeasure(whole, laid, quantityOf(capacity), field);
    const measure = zone ? within(zone, laid, everywhere) : everywhere;
    const arcs = Int32Array.from(laid.arcOf.keys()).filter((arc) => measure.nominal[arc] > 0);
    const amounts = Float64Array.from(arcs, (arc) => measure.nominal[arc]);
    return { capacity: index, arcs, amounts, worst: measure.kind === 'sum' ? undefined : measure };
  });
  const cost = fleetMeasure(whole, laid, whole.plan.minimize as Quantity, 'minimize', whole.preference);

  const periodic = counters.find(({ capacity }) => capacity.period);
  const isClosedAtTimes = clock.first !== undefined && laid.closures.size > 0;
  if (!periodic && !isClosedAtTimes) return { graph: laid.graph, cost, uses };
  const time = timeColumn(whole);
  if (!time) {
    throw new InputError(`${periodic!.field}.period: ${whole.network.about.file} has no "time" column in minutes.`);
  }
  const onClock = ({ start, end }: { start: number; end: number }) => ({
    start: start + clock.first!.time,
    end: end + clock.first!.time,
  });
  const closures = isClosedAtTimes
    ? new Map([...laid.closures].map(([arc, all]) => [arc, all.map(onClock)]))
    : undefined;
  return { graph: laid.graph, cost, uses, duration: onTrip(whole.trip, time), closures };
}

/** The driving times by which trucks are placed in periods, if the network has them in minutes. */
export function timeColumn(compiled: CompiledPlan): Column | undefined {
  const { model } = compiled;
  if (!matchName(model.columnNames, 'time') || !['', 'min'].includes(model.unit('time'))) return undefined;
  const column = findColumn(compiled, 'time', 'trips');
  requireNotNegative(compiled, column, 'trips', 'a driving time');
  return column;
}

function fleetMeasure(
  whole: CompiledPlan,
  { graph, starts, nodeOf }: EntryGraph,
  quantity: Quantity,
  field: string,
  preference?: CompiledPlan['preference'],
): Measure {
  const measure = measureOf(whole, quantity, field, preference);
  if (!('of' in quantity)) return measure;
  const { nominal: column, atNodes } = sumColumns(whole, quantity, field);
  requireNotNegative(whole, column, `${field}.of`, 'a sum over a fleet');
  if (!atNodes) return measure;
  if (atNodes.some((amount) => amount < 0)) {
    throw new InputError(`${field}.of: "${column.name}" is negative at a node, and a sum over a fleet cannot be.`);
  }
  const nominal = measure.nominal.slice();
  for (const start of new Set(starts)) {
    for (let arc = graph.firstOut[start]; arc < graph.firstOut[start + 1]; arc++)
      nominal[arc] += atNodes[nodeOf[start]] ?? 0;
  }
  return { ...measure, nominal };
}

function within(zone: Zone, { arcOf, parts }: EntryGraph, measure: Measure): Measure {
  const shares = Float64Array.from(arcOf, (networkArc, arc) => {
    const part = parts.get(arc);
    return zone.shareOf(networkArc, part?.start ?? 0, part?.end ?? 1);
  });
  const cut = (values: Float64Array): Float64Array => values.map((value, arc) => value * shares[arc]);
  const nominal = cut(measure.nominal);
  if (measure.kind !== 'budgeted') return { kind: 'sum', nominal };
  return { ...measure, nominal, deviation: cut(measure.deviation), size: measure.size && cut(measure.size) };
}
