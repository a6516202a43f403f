// Roads and flows in a planner's terms.
import { arcLine, lineAlong, nodePoint, wrapLongitude } from '../../../network/geometry';
import { roadNameOf, type Network, type Point } from '../../../network/network';
import { textAt } from '../../../network/texts';
import { adjacency, arcsAt } from '../../../roads/trip/adjacency';
import { total } from '../../evaluate/outcome';
import type { Design, DesignRoad } from './result';

export function describeRoad(network: Network, arc: number, geometry: boolean | undefined): DesignRoad {
  const nameOf = (other: number): string => roadNameOf(network, network.arcRoad[other]);
  const [from, to] = [network.tail[arc], network.head[arc]];
  const id = textAt(network.roadId, network.arcRoad[arc]);
  const crossingAt = (node: number): string =>
    Object.values(adjacency(network))
      .flatMap((adjacent) => arcsAt(adjacent, node).map(nameOf))
      .find((name) => name && name !== nameOf(arc)) ?? '';
  return {
    arc,
    id,
    name: nameOf(arc),
    label: nameOf(arc) || (network.map ? 'Unnamed road' : `Road ${id}`),
    point: arcLine(network, arc, 0, 0.3).at(-1)!,
    from: textAt(network.nodeId, from),
    to: textAt(network.nodeId, to),
    ...(network.about.geographic && { heading: headingOf(nodePoint(network, from), nodePoint(network, to)) }),
    crossings: [crossingAt(from), crossingAt(to)],
    ...(geometry && { line: arcLine(network, arc) }),
  };
}

export function byName(a: DesignRoad, b: DesignRoad): number {
  return Number(!a.name) - Number(!b.name) || a.name.localeCompare(b.name, 'en');
}

function headingOf([x1, y1]: Point, [x2, y2]: Point): string {
  const [east, north] = [wrapLongitude(x2 - x1) * Math.cos((y1 * Math.PI) / 180), y2 - y1];
  if (Math.abs(east) > Math.abs(north)) return east > 0 ? 'eastbound' : 'westbound';
  return north > 0 ? 'northbound' : 'southbound';
}

export function lineOf(network: Network, arcs: readonly number[]): Point[] {
  return lineAlong(
    network,
    arcs.map((arc) => ({ arc })),
  );
}

/** Each road comes once, in a stretch along which the same shipments drive. */
export function flowsOf(network: Network, routes: readonly number[][], trucks: readonly number[]): Design['flows'] {
  const driversOn = new Map<number, number[]>();
  routes.forEach((arcs, shipment) =>
    new Set(arcs).forEach((arc) => driversOn.set(arc, [...(driversOn.get(arc) ?? []), shipment])),
  );
  const stretches: { shipments: number[]; arcs: number[] }[] = [];
  for (const [arc, shipments] of driversOn) {
    const last = stretches.at(-1);
    const continues = last && network.head[last.arcs.at(-1)!] === network.tail[arc];
    if (continues && last.shipments.join() === shipments.join()) last.arcs.push(arc);
    else stretches.push({ shipments, arcs: [arc] });
  }
  return stretches.map(({ shipments, arcs }) => ({
    trucks: total(shipments.map((shipment) => trucks[shipment])),
    shipments,
    line: lineOf(network, arcs),
  }));
}
