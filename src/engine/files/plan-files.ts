// Plan files for whatever takes one plan at a time.
import { basename } from 'node:path';
import { readStart } from '../../import/files';
import { InputError } from '../../network/input-error';
import { readPlans, type PlanEntry } from '../../plan/files/plan-file';
import { isProjectFile } from '../../plan/files/project-file';
import type { AnyPlan } from '../../plan/schema';
import type { StartingPoint } from '../protocol';

const START_BYTES = 8192;

/** `advice` follows the refusal of a file with several. */
export async function onlyPlanIn(file: string, advice: string): Promise<Extract<PlanEntry, { plan: unknown }>> {
  const entries = await readPlans(file);
  if (entries.length !== 1) throw new InputError(`${basename(file)} holds ${entries.length} plans. ${advice}`);
  if ('error' in entries[0]) throw new InputError(entries[0].error);
  return entries[0];
}

export async function readOnePlan(file: string): Promise<AnyPlan> {
  return (await onlyPlanIn(file, 'The app opens one plan at a time; "hedgeway solve" takes a batch.')).plan;
}

/** Plans and GeoJSON layers may both end in .json, so the start of the file decides. */
export async function planOrSource(file: string): Promise<StartingPoint> {
  if (isProjectFile(file)) return { project: file };
  if (!/\.jsonl?$/i.test(file)) return { source: { file } };
  const start = Buffer.from(await readStart(file, START_BYTES)).toString('latin1');
  const isLayer = /"(features|geometry|coordinates|FeatureCollection)"/.test(start.replaceAll('\0', ''));
  return isLayer ? { source: { file } } : { plan: await readOnePlan(file) };
}
