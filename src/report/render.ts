import { InputError } from '../network/input-error';
import type { Network } from '../network/network';
import { preparePlan } from '../plan/criteria/families';
import { solvedAs, solveKind } from '../plan/kinds/solve-kind';
import type { KindResult } from '../plan/result';
import { isKindPlan, type AnyPlan, type Plan } from '../plan/schema';
import { solvePlan, type SolveControls } from '../plan/solve-plan';
import type { Contents } from './contents';
import { documentOf } from './document/document';
import { kindContents } from './kinds/contents';
import { geographyOf } from './model/geography';
import { reportOf } from './model/report';
import { Subject } from './model/subject';
import { REPORT_FORMATS, REPORT_TABLES, type ReportRequest, type WrittenReport } from './options';
import type { Table } from './table';
import { geoJsonOf } from './writers/geojson';
import { gpxOf } from './writers/gpx';
import { htmlOf } from './writers/html';
import { kmlOf } from './writers/kml';
import { fontWarnings, pdfOf } from './writers/pdf';
import { csvOf, workbookOf } from './writers/spreadsheet';

export interface RenderedReport extends WrittenReport {
  content: string | Uint8Array;
}

type Request = ReportRequest & { version: string };

/**
 * Solves a checked plan, unless its `answer` is given with geometry, and gives its report. Nothing else in it depends on
 * the time, the machine or the user.
 */
export async function renderReport(
  network: Network | undefined,
  plan: AnyPlan,
  request: Request,
  { answer, ...controls }: SolveControls & { answer?: KindResult } = {},
): Promise<RenderedReport> {
  const { format, paper } = request;
  if (REPORT_FORMATS.find(({ key }) => key === format)!.geographic && !network?.about.geographic) {
    throw new InputError(
      `${network?.about.file ?? 'This plan'} has no longitudes and latitudes, which a .${format} file needs.`,
    );
  }
  const drawn = { ...controls, geometry: true };
  const contents = isKindPlan(plan)
    ? kindContents(await (answer ? solvedAs(network, plan, answer) : solveKind(network, plan, drawn)), request)
    : await routeContents(network!, plan, request, drawn);
  if (format !== 'pdf') return { content: await contentOf(contents, { ...request, format }), warnings: [] };

  const document = contents.document([]);
  const warnings = fontWarnings(document);
  return { content: await pdfOf(warnings.length > 0 ? contents.document(warnings) : document, paper), warnings };
}

async function routeContents(
  network: Network,
  plan: Plan,
  request: Request,
  controls: SolveControls,
): Promise<Contents> {
  await preparePlan(network, plan);
  const report = reportOf(new Subject(network, plan, solvePlan(network, plan, controls), request), request.version);
  const { tables, warnings } = report;
  return {
    document: (more) =>
      documentOf({ ...report, warnings: { ...warnings, route: [...warnings.route, ...more] } }, request.layout),
    tables: new Map(REPORT_TABLES.flatMap((name) => (tables[name] ? [[name, tables[name]]] : []))),
    mainTable: tables.directions ?? tables.summary!,
    geography: () => geographyOf(report),
  };
}

function contentOf(
  contents: Contents,
  { format, paper, table }: ReportRequest & { format: Exclude<ReportRequest['format'], 'pdf'> },
): string | Promise<Uint8Array> {
  switch (format) {
    case 'html':
      return htmlOf(contents.document([]), paper);
    case 'xlsx':
      return workbookOf([...contents.tables.values()].filter(({ rows }) => rows.length > 0));
    case 'csv':
      return csvOf(chosenTable(contents, table));
    case 'geojson':
      return geoJsonOf(contents.geography());
    case 'gpx':
      return gpxOf(contents.geography());
    case 'kml':
      return kmlOf(contents.geography());
  }
}

function chosenTable({ tables, mainTable }: Contents, name: ReportRequest['table']): Table {
  const table = name ? tables.get(name) : mainTable;
  if (table) return table;
  throw new InputError(`table: this plan's report has no table "${name}". It has ${[...tables.keys()].join(', ')}.`);
}
