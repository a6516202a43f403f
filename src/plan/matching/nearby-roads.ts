import { distanceOn, lineLength, roadLine } from '../../network/geometry';
import { buildGraph, type Graph } from '../../network/graph';
import { tagsAt, type Network, type Point } from '../../network/network';
import { roadClassOf, type RoadClass } from '../../network/road-class';
import { projectOntoRoad, roadsNear } from '../../network/road-index';
import { directionsOf } from '../../roads/road-references';

/** A place on an arc of the nearby graph where the truck may have been at one point of its track. */
export interface Candidate {
  arc: number;
  share: number;
  /** From the point, in kilometres. */
  distance: number;
}

const MOST_ROADS = 24;
const MARGIN = 0.5;
/** Between two points a truck keeps to main roads, rather than take the shortest way through back streets. */
const RELUCTANCE: Record<RoadClass, number> = {
  motorway: 1,
  trunk: 1,
  primary: 1.05,
  secondary: 1.1,
  tertiary: 1.15,
  unclassified: 1.3,
  residential: 1.4,
  living_street: 1.8,
  service: 1.8,
};
export const MOST_RELUCTANCE = Math.max(...Object.values(RELUCTANCE));

/** The roads round a track as a small graph, whatever their restrictions: a driver may have ignored them. */
export class NearbyRoads {
  readonly graph: Graph;
  /** Per arc of the graph: its network arc, its road, that road's name and its kilometres. */
  readonly arcOf: Int32Array;
  readonly roadOf: Int32Array;
  readonly nameOf: Int32Array;
  readonly lengths: Float64Array;
  /** Its kilometres, counted for more the lesser the road. */
  readonly efforts: Float64Array;
  private readonly numbered = new Map<number, number>();

  constructor(
    private readonly network: Network,
    points: readonly Point[],
  ) {
    const roads = new Set<number>();
    points.forEach((point, at) => {
      const stride = distanceOn(network, point, points[at + 1] ?? point);
      for (const road of roadsNear(network, point, MARGIN + 1.5 * stride)) roads.add(road);
    });
    const arcs = [...roads].sort((a, b) => a - b).flatMap((road) => directionsOf(network, road));
    const nodes = new Map<number, number>();
    const renumber = (node: number): number => nodes.get(node) ?? nodes.set(node, nodes.size).size - 1;
    const [tails, heads] = [network.tail, network.head].map((ends) => Int32Array.from(arcs, (a) => renumber(ends[a])));
    const { graph, order } = buildGraph(nodes.size, tails, heads);
    this.graph = graph;
    this.arcOf = order.map((position) => arcs[position]);
    this.roadOf = this.arcOf.map((arc) => network.arcRoad[arc]);
    this.nameOf = this.roadOf.map((road) => network.roadName[road]);
    this.lengths = Float64Array.from(this.roadOf, (road) => lineLength(network, roadLine(network, road)));
    this.efforts = this.lengths.map((length, arc) => length * reluctanceOn(network, this.roadOf[arc]));
    this.arcOf.forEach((networkArc, arc) => this.numbered.set(networkArc, arc));
  }

  candidatesFor(point: Point, reach: number): Candidate[] {
    const { network } = this;
    return roadsNear(network, point, reach)
      .map((road) => projectOntoRoad(network, road, point))
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance || a.road - b.road)
      .slice(0, MOST_ROADS)
      .flatMap(({ road, share, distance }) =>
        directionsOf(network, road).map((arc) => ({
          arc: this.numbered.get(arc)!,
          share: network.arcReversed[arc] ? 1 - share : share,
          distance,
        })),
      );
  }
}

function reluctanceOn({ map }: Network, road: number): number {
  const roadClass = map && roadClassOf(tagsAt(map, map.roadTags[road]));
  return roadClass ? RELUCTANCE[roadClass] : 1;
}
