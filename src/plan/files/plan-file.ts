import { dirname, resolve } from 'node:path';
import { readBytes } from '../../import/files';
import { MAX_PLAN_BYTES, MAX_PLAN_SIZE } from '../../import/limits';
import { withPaths } from '../../import/source';
import { decodeText } from '../../import/text/decode';
import { parseJson } from '../../import/text/json';
import { InputError } from '../../network/input-error';
import { checkAnyPlan } from '../format/check';
import type { AnyPlan, NetworkSource, Plan } from '../schema';
import { withPlanPaths } from './plan-paths';
import { isProjectFile, readProject } from './project-file';

/** A plan, or why it is not one. `place` names its file and, in a batch, its line. A project has a `checksum`. */
export type PlanEntry = { place: string } & ({ plan: AnyPlan; checksum?: string } | { error: string });

/** The plans of a project, a JSON file or a JSON Lines file with one plan a line. Their paths are made absolute. */
export async function readPlans(file: string): Promise<PlanEntry[]> {
  if (isProjectFile(file)) return [await projectEntry(file)];
  let text: string;
  try {
    ({ text } = decodeText(await readBytes(file, MAX_PLAN_BYTES), undefined, file));
  } catch (error) {
    return [{ place: file, error: inputMessage(error) }];
  }
  if (text.trim() === '') return [{ place: file, error: `${file}: the file is empty.` }];
  if (!/\.(jsonl|ndjson)(\.gz)?$/i.test(file)) return [readEntry(text, file, file, 1)];
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.trim() ? readEntry(line, file, `${file}, line ${index + 1}`, index + 1) : []));
}

function readEntry(text: string, file: string, place: string, firstLine: number): PlanEntry {
  let prefix = '';
  try {
    const value = parseJson(text, file, firstLine, MAX_PLAN_SIZE);
    prefix = `${place}: `;
    const folder = dirname(resolve(file));
    return { place, plan: withPlanPaths(checkAnyPlan(value), (path) => resolve(folder, path)) };
  } catch (error) {
    return { place, error: prefix + inputMessage(error) };
  }
}

async function projectEntry(place: string): Promise<PlanEntry> {
  let prefix = '';
  try {
    const { plan, checksum, missing } = await readProject(place);
    prefix = `${place}: `;
    if (missing.length === 0) return { place, plan: checkAnyPlan(plan), checksum };
    const advice = 'Put it beside the project, or open the project in the app to locate it.';
    return { place, error: `${prefix}${missing[0]} is missing. ${advice}` };
  } catch (error) {
    return { place, error: prefix + inputMessage(error) };
  }
}

function inputMessage(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

export function sourceOf({ network }: Pick<Plan, 'network'>): NetworkSource {
  return typeof network === 'string' ? { file: network } : network;
}

/** The source with each of its paths taken from `folder`. */
export function resolveSource(source: NetworkSource, folder: string): NetworkSource {
  return withPaths(source, (path) => resolve(folder, path));
}
