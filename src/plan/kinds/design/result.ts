import type { Point } from '../../../network/network';
import type { CommonResult } from '../common';

/** One shipment's way to a site. */
export interface DesignRoute {
  /** Its part of the design's worst risk. */
  value: number;
  nodes: string[];
  arcs: number[];
  /** On maps: the ids of the ways driven, in order. */
  ways?: string[];
  /** A position in the plan's `sites`. */
  site: number;
  /** For one truck: nominal risk, the carrier's cost, and the part of that cost that is due to the bans. */
  risk: number;
  carrierCost: number;
  detour: number;
  /** Its trucks in the worst case. */
  worstTrucks: number;
  /** On request. */
  line?: Point[];
}

/** One direction of a road. */
export interface DesignRoad {
  arc: number;
  /** The road's id, its name or "", and what to call it in a list. */
  id: string;
  name: string;
  label: string;
  /** Where a sign would stand: a little way along it. */
  point: Point;
  /** Node ids. */
  from: string;
  to: string;
  /** On geographic networks: such as "northbound". */
  heading?: string;
  /** The name of a road that crosses at each end, or "". */
  crossings: [string, string];
  /** On request. */
  line?: Point[];
}

/** A carrier that has another route as cheap as the planned one. */
export interface DesignTie {
  shipment: number;
  /** The most harmful such route, and what it adds to the design's value if this carrier alone takes it. */
  route: Pick<DesignRoute, 'nodes' | 'arcs' | 'site' | 'line'>;
  extra: number;
}

/** One choice of sites and bans, scored under the plan's uncertainty. */
export interface Design {
  /** `siteCost` plus `riskPrice` times the worst risk. */
  value: number | null;
  /** The node ids of the open sites, and the banned arcs. */
  open: string[];
  bans: number[];
  /** In the order of the plan's shipments. */
  routes: DesignRoute[];
  siteCost: number;
  /** Of all trucks. */
  risk: { nominal: number; worst: number };
  /** Of all trucks, without the extra ones. */
  carrierCost: number;
  /** In order of their names, as a traffic order would list them. */
  bannedRoads: DesignRoad[];
  /** The roads that the worst case raises, and the risk that each adds; the most first. */
  setbacks: (DesignRoad & { extra: number })[];
  ties: DesignTie[];
  /** The value if all carriers break their ties as badly as they can. */
  valueWithBadTies: number | null;
  /** On request: stretches that the same shipments drive, with their trucks. */
  flows?: { trucks: number; shipments: number[]; line: Point[] }[];
}

export interface DesignPlace {
  name: string;
  /** The junction that stands for it. Absent if the truck can reach none. */
  node?: string;
  point: Point;
}

export interface DesignResult extends CommonResult, Design {
  kind: 'design';
  /** In the plan's order. */
  shipments: DesignPlace[];
  sites: DesignPlace[];
  /** Empty where the network does not say. */
  units: { risk: string; carrierCost: string };
  /** The best design if nothing were uncertain. */
  nominal: Design | null;
  /** The best sites when no road may be banned. */
  unbanned: Design | null;
}
