import { nodePoint } from '../../network/geometry';
import { InputError } from '../../network/input-error';
import type { Network, Point } from '../../network/network';
import { nearestNode } from '../../network/road-index';
import { indexOfText } from '../../network/texts';
import type { Place, SnappedPlace } from '../trip';

export const FAR_SNAP_METRES = 200;
export const MAX_SNAP_METRES = 50_000;

/** The node with this id, or the node nearest to this position. */
export function nodeAtPlace(network: Network, place: Place, field: string): number {
  return placeAtNode(network, place, field).node;
}

export function placeAtNode(network: Network, place: Place, field: string): SnappedPlace {
  if (typeof place === 'string') {
    const node = indexOfText(network.nodeId, place);
    if (node < 0) {
      const advice = network.map && /\p{L}{3}/u.test(place) ? ' Give a street or an address by its coordinates.' : '';
      throw new InputError(`${field}: ${network.about.file} has no node "${place}".${advice}`);
    }
    return { point: nodePoint(network, node), node, roadName: '', snapMetres: 0 };
  }
  checkPosition(network, place, field);
  const found = nearestNode(network, place);
  if (!found || 1000 * found.distance > MAX_SNAP_METRES) throw offTheNetwork(network, place, field);
  return { point: nodePoint(network, found.node), node: found.node, roadName: '', snapMetres: 1000 * found.distance };
}

/** For a table, where a position goes to the nearest node. */
export function farFromNodeWarning({ snapMetres }: SnappedPlace, field: string): string | undefined {
  if (snapMetres <= FAR_SNAP_METRES) return undefined;
  return `"${field}" is far from the network, and was moved ${distanceInWords(snapMetres)} to the nearest node.`;
}

export function checkPosition({ about }: Network, [longitude, latitude]: Point, field: string): void {
  if (!about.geographic) {
    throw new InputError(`${field}: ${about.file} has no longitudes and latitudes, so give a node id, not a position.`);
  }
  if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
    throw new InputError(
      `${field}: [${longitude}, ${latitude}] is not a position. Write [longitude, latitude] in degrees.`,
    );
  }
}

export function offTheNetwork({ about }: Network, [longitude, latitude]: Point, field: string): InputError {
  return new InputError(
    `${field}: [${longitude}, ${latitude}] is too far from the roads of ${about.file}: ` +
      `more than ${distanceInWords(MAX_SNAP_METRES)}. Positions are written [longitude, latitude].`,
  );
}

export function distanceInWords(metres: number): string {
  return metres < 999.5 ? `${Math.round(metres)} m` : `${Number((metres / 1000).toFixed(1))} km`;
}
