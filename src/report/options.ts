// What a planner can ask of a report. The window reads these lists through the protocol.
import { z } from 'zod';
import type { KindName } from '../plan/schema';

/** `paged` formats have a layout and a paper size. `geographic` ones need a network with real coordinates. */
export const REPORT_FORMATS = [
  { key: 'pdf', label: 'PDF document', extensions: ['pdf'], paged: true, geographic: false },
  { key: 'html', label: 'Web page', extensions: ['html', 'htm'], paged: true, geographic: false },
  { key: 'xlsx', label: 'Excel workbook', extensions: ['xlsx'], paged: false, geographic: false },
  { key: 'csv', label: 'CSV table', extensions: ['csv'], paged: false, geographic: false },
  { key: 'geojson', label: 'GeoJSON for GIS', extensions: ['geojson'], paged: false, geographic: true },
  { key: 'gpx', label: 'GPX for navigation', extensions: ['gpx'], paged: false, geographic: true },
  { key: 'kml', label: 'KML for Google Earth', extensions: ['kml'], paged: false, geographic: true },
] as const;

export const REPORT_LAYOUTS = [
  { key: 'full', label: 'Route report' },
  { key: 'driver', label: 'Driver’s sheet' },
] as const;

export const REPORT_PAPERS = [
  { key: 'a4', label: 'A4' },
  { key: 'letter', label: 'Letter' },
] as const;

/** In the order of a workbook's sheets. */
export const REPORT_TABLES = [
  'summary',
  'comparison',
  'routes',
  'references',
  'schedule',
  'directions',
  'people',
  'sites',
  'stretches',
  'designation',
  'tunnels',
  'restrictions',
  'overrides',
  'warnings',
  'assumptions',
  'plan',
] as const;

/** The tables of the other kinds of plan, besides the summary, the warnings and the plan. The first is the default. */
export const KIND_TABLES = {
  tours: ['stops', 'tours', 'unserved', 'lateness', 'comparison'],
  shared: ['trips', 'capacities', 'comparison'],
  profile: ['stretches', 'comparison'],
  design: ['bans', 'sites', 'shipments', 'ties', 'setbacks', 'comparison'],
  stock: ['deliveries', 'comparison'],
} as const satisfies Record<KindName, readonly string[]>;

const REPORT_UNITS = ['metric', 'us'] as const;

export const reportOptionsSchema = z.strictObject({
  /** By default, the file's extension decides. */
  format: z.enum(REPORT_FORMATS.map(({ key }) => key)).optional(),
  layout: z.enum(REPORT_LAYOUTS.map(({ key }) => key)).optional(),
  paper: z.enum(REPORT_PAPERS.map(({ key }) => key)).optional(),
  units: z.enum(REPORT_UNITS).optional(),
  /** The one table that a CSV file holds. */
  table: z.enum([...REPORT_TABLES, ...Object.values(KIND_TABLES).flat()]).optional(),
  /** Among alternatives or the routes of a trade-off: the one to report on, from 1. */
  route: z.int().min(1).optional(),
});

export type ReportOptions = z.infer<typeof reportOptionsSchema>;
export type ReportRequest = ReportOptions & Required<Pick<ReportOptions, 'format'>>;
export type TableName = (typeof REPORT_TABLES)[number];

export interface WrittenReport {
  /** What the file itself could not hold, such as letters that the font lacks. The plan's warnings are in the file. */
  warnings: string[];
}
