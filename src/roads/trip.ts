import type { Graph } from '../network/graph';
import type { Point } from '../network/network';
import type { RoadEdits } from './edits';
import type { LayerCopy } from './trip/layer-copy';
import type { Spot } from './trip/spot';
import type { Load, Vehicle } from './truck';

/** A node id, or a position that is snapped to a road. */
export type Place = string | Point;

export interface TripRequest {
  /** The origin, the stops in order, and the destination. */
  places: Place[];
  /** The plan field of each place, for messages: "from", "via[0].at", "to". */
  fields: string[];
  vehicle?: Vehicle;
  /** Empty when nothing dangerous is carried. */
  loads: Load[];
  edits?: RoadEdits;
  /** Without a dated departure, timed restrictions hold at all hours. */
  departure?: { epochMilliseconds: number; timeZone: string };
  /** Minutes after the departure. A timed restriction that holds at any moment of them counts as permanent. */
  throughout?: number;
  /** Start with a connector, so that the origin's node amounts have an arc to sit on. */
  leadingConnector?: boolean;
  /** On a table, let a leg pass its stop and come back to it. */
  revisits?: boolean;
}

/** What the truck rules depend on. */
export type RuleContext = Readonly<Pick<TripRequest, 'vehicle' | 'loads' | 'edits' | 'departure' | 'throughout'>>;

export interface SnappedPlace {
  point: Point;
  /** The network node, or -1 in the middle of a road. */
  node: number;
  roadName: string;
  /** From the position asked for; 0 for a node id. */
  snapMetres: number;
}

/**
 * A span of minutes after departure in which an arc may not be entered: from `start` up to, not including, `end`.
 * One that still holds 14 days after departure ends at Infinity.
 */
export interface Closure {
  start: number;
  end: number;
  restriction: string;
}

/**
 * One trip as a plain directed graph: one layer of *states* per leg, with closed roads left out, extra states where
 * turns are restricted and part-arcs at points snapped mid-road. *Connectors* are arcs that stand for no road.
 */
export interface TripGraph {
  readonly graph: Graph;
  /**
   * For each place, the one state in which the truck arrives there; the first is the source and the last the target.
   * The only arc out of a stop in between is a connector to the next leg, which carries its service time.
   */
  readonly stops: number[];
  readonly places: SnappedPlace[];
  /** Where the places are on a map. */
  readonly spots?: readonly Spot[];
  /** Per state: its network node, or -1 in the middle of a road. */
  readonly nodeOf: Int32Array;
  /** Per arc: its network arc, or -1 for a connector. */
  readonly arcOf: Int32Array;
  /** Per arc: the leg, from 0. The connector out of stop `i` belongs to leg `i`. */
  readonly legOf: Int32Array;
  /** For arcs that cover only part of their network arc: the shares of its length at which they start and end. */
  readonly parts: ReadonlyMap<number, { start: number; end: number }>;
  /** By arc, in order of time. */
  readonly closures: ReadonlyMap<number, Closure[]>;
  readonly warnings: string[];
  /** The arrays that it has taken over from earlier trips, if any. It has the first arcs in common with those trips. */
  readonly copy?: LayerCopy;
}

/** A piece of a finished route, in the network's own terms. */
export interface Step {
  arc: number;
  start: number;
  end: number;
  leg: number;
}

/** A rule that keeps this truck off a road, a junction or a turn. */
export interface Obstacle {
  /** In plain words, such as "height limit of 3.5 m". */
  restriction: string;
  roadId: string;
  roadName: string;
  arc: number;
  point: Point;
}
