import type { Point } from '../../../network/network';
import type { CommonResult } from '../common';

/** One schedule of deliveries, scored. Every list follows the plan's `demands`. */
export interface StockSchedule {
  deliveries: number[];
  /** The demands that cost it most. */
  worstScenario: number[];
  /** Stock at the end of each period: as forecast, in the worst scenario, and the range over all. A backlog is negative. */
  levels: { nominal: number; worst: number; lowest: number; highest: number }[];
  /** `nominal` and `worst` include `delivery`. */
  costs: { delivery: number; nominal: number; worst: number };
}

export interface StockSite {
  name: string;
  point?: Point;
  /** Its positions in `demands`, and the name of each one's period. */
  rows: number[];
  periods: string[];
}

export interface StockResult extends CommonResult, StockSchedule {
  kind: 'stock';
  sites: StockSite[];
  /** The best schedule if every demand is as forecast. */
  nominal: StockSchedule | null;
  /** The plan's `planned` deliveries, if it has any. */
  planned: StockSchedule | null;
}
