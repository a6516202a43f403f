import { InputError } from '../network/input-error';
import type { Network } from '../network/network';
import { answerPlan } from '../plan/answer-plan';
import { preparePlan } from '../plan/criteria/families';
import { solvedAs } from '../plan/kinds/solve-kind';
import type { AnyResult, KindResult, Result } from '../plan/result';
import { isKindPlan, type AnyPlan, type Plan } from '../plan/schema';
import type { SolveControls } from '../plan/solving/solve-plan';
import type { Contents } from './contents';
import { documentOf } from './document/document';
import { checkFormatFits } from './format';
import { kindContents } from './kinds/contents';
import { geographyOf } from './model/geography';
import { reportOf } from './model/report';
import { Subject } from './model/subject';
import { REPORT_TABLES, type ReportRequest, type WrittenReport } from './options';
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
  { answer, ...controls }: SolveControls & { answer?: AnyResult } = {},
): Promise<RenderedReport> {
  const { format, paper } = request;
  checkFormatFits(network, format);
  const result = answer ?? (await answerPlan(network, plan, { ...controls, geometry: true }));
  const contents = isKindPlan(plan)
    ? kindContents(await solvedAs(network, plan, result as KindResult), request)
    : await routeContents(network!, plan, result as Result, request);
  if (format !== 'pdf') return { content: await contentOf(contents, { ...request, format }), warnings: [] };

  const document = contents.document([]);
  const warnings = fontWarnings(document);
  return { content: await pdfOf(warnings.length > 0 ? contents.document(warnings) : document, paper), warnings };
}

async function routeContents(network: Network, plan: Plan, result: Result, request: Request): Promise<Contents> {
  await preparePlan(network, plan);
  const report = reportOf(new Subject(network, plan, result, request), request.version);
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
