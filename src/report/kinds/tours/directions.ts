import { arcLine } from '../../../network/geometry';
import type { ScoredTour } from '../../../plan/result';
import { roadModel } from '../../../roads/model/road-model';
import { directionsTable, directionsTo, type Direction } from '../../model/directions';
import { Streets } from '../../model/streets';
import type { Table } from '../../table';
import type { ToursView } from './view';

/** With a table for each leg. Undefined without a network, or where the legs have no geometry. */
export function tourDirections(
  view: ToursView,
  { legs, calls }: ScoredTour,
): { directions: Direction[]; tables(): Table[] } | undefined {
  const { network, plan, units, distance } = view;
  if (!network || !legs.every(({ steps }) => steps)) return undefined;
  const streets = new Streets(network, plan.roads);
  const steps = legs.flatMap((leg, index) => leg.steps!.map((step) => ({ ...step, leg: index })));
  const course = {
    steps,
    arcs: steps.map(({ arc }) => arc),
    geometry: steps.map(({ arc, start, end }) => arcLine(network, arc, start, end)),
  };
  const ends = calls.slice(1, legs.length + 1).map((call, leg) => ({
    name: call.kind === 'stop' ? `stop ${leg + 1}, ${call.label}` : 'the depot',
    address: view.address(call),
    point: call.point,
  }));
  const directions = directionsTo(streets, course, ends);
  const tables = (): Table[] => {
    const column = distance && roadModel(network, { edits: plan.roads }).column(distance.column);
    const unit = distance?.unit ?? '';
    const lengths = column && steps.map(({ arc, start, end }) => units.value(column[arc] * (end - start), unit));
    const whole = directionsTable(streets, course, directions, lengths, (label) => units.heading(label, unit));
    // Only an arrival covers no step.
    const cuts = directions.flatMap(({ range: [from, to] }, index) => (from === to ? index + 1 : []));
    return cuts.map((cut, leg) => ({ ...whole, rows: whole.rows.slice(cuts[leg - 1] ?? 0, cut) }));
  };
  return { directions, tables };
}
