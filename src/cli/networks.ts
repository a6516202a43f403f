import { importNetwork, inspect } from '../engine/import-network';
import type { NetworkSummary } from '../engine/protocol';
import { bullets, figure, section, table } from './layout';
import { sourceFrom, type SourceFlags } from './source-flags';
import { print, showProgress } from './terminal';

type InspectOptions = SourceFlags & { json?: boolean };

export async function runInspect(file: string, { json, ...flags }: InspectOptions): Promise<void> {
  const summary = await inspect(sourceFrom(file, flags), showProgress);
  await print(json ? [JSON.stringify(summary)] : summaryText(summary));
}

export async function runImport(file: string, options: InspectOptions & { output: string }): Promise<void> {
  const { json, output, ...flags } = options;
  const summary = await importNetwork(sourceFrom(file, flags), output, showProgress);
  await print(json ? [JSON.stringify(summary)] : [...summaryText(summary), '', `Saved as ${output}`]);
}

function summaryText(summary: NetworkSummary): string[] {
  const { bounds, parts, units } = summary;
  const columns = summary.columns.map((name) => (Object.hasOwn(units, name) ? `${name} (${units[name]})` : name));
  const largest = `; the largest holds ${figure(Math.floor(1000 * parts.largestShare) / 10)}% of the nodes`;
  const sides = bounds?.map((degrees, side) => `${['west', 'south', 'east', 'north'][side]} ${degrees.toFixed(4)}`);
  const limits = summary.limits.map(({ of, min, max }) => `${of} from ${figure(min)} to ${figure(max)}`);
  const rows = [
    ['Nodes', figure(summary.nodes)],
    ['Arcs', figure(summary.arcs)],
    ['Parts', figure(parts.count) + (parts.count > 1 ? largest : '')],
    ['Bounds', sides?.join(', ') ?? 'none, so it is drawn as a schematic'],
    ['Columns', columns.join(', ') || 'none'],
    ['Text columns', summary.textColumns.join(', ')],
    ['Limits', limits.join('; ')],
    ['Credit', summary.credit ?? ''],
  ].filter(([, value]) => value !== '');
  return [`${summary.file} (${summary.format})`, ...table(rows, 2), ...section('Warnings', bullets(summary.warnings))];
}
