// What a report calls columns and places.
import type { Network, Point } from '../../network/network';
import { capitalised } from '../../plan/display/wording';

const MAP_LABELS = new Map([
  ['length', 'Distance'],
  ['time', 'Driving time'],
  ['probability', 'Chance of a release'],
]);

/** A table's columns keep the names that the planner gave them. */
export function columnLabel(network: Network | undefined, column: string): string {
  return (network?.map && MAP_LABELS.get(column)) || capitalised(column.replaceAll('_', ' '));
}

export function distanceColumn(columns: readonly string[]): string | undefined {
  return columns.find((name) => /(^|[ _])(length|distance)($|[ _])/i.test(name));
}

export function nodeName(id: string): string {
  return /^\d+$/.test(id) ? `Node ${id}` : id;
}

/** Latitude first, as people write it. */
export function positionText([longitude, latitude]: Point): string {
  return `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
}
