// The project format: a plan that may be unfinished, and the checksum of the network that it was made on.
import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, parse, relative, resolve, sep, win32 } from 'node:path';
import { z } from 'zod';
import { readBytes } from '../../import/files';
import { MAX_PLAN_SIZE, MAX_PROJECT_BYTES } from '../../import/limits';
import { decodeText } from '../../import/text/decode';
import { parseJson } from '../../import/text/json';
import { checksumOf } from '../../network/checksum';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { checkDraft } from '../format/check';
import { isKindPlan, type AnyDraft, type Plan } from '../schema';
import { pathsIn, withPlanPaths } from './plan-paths';

export interface Project {
  plan: AnyDraft & Pick<Plan, 'network'>;
  checksum: string;
}

/** A project with absolute paths, and those of them that lead to no file. */
export interface FoundProject extends Project {
  missing: string[];
}

const FORMAT = 'hedgeway-project';
/** Version 2 may hold any kind of plan. A route is still saved as version 1, which every release opens. */
const VERSION = 2;

const header = z.looseObject({ format: z.literal(FORMAT), version: z.int().min(1) });
const body = z.strictObject({ ...header.shape, checksum: z.string().min(1), plan: z.unknown() });

export function isProjectFile(file: string): boolean {
  return /\.hedgeway$/i.test(file);
}

/** What a project file holds. `named` gives the name under which each path is stored. */
export function storedProject({ plan, checksum }: Project, named: (path: string) => string): object {
  return { format: FORMAT, version: isKindPlan(plan) ? VERSION : 1, checksum, plan: withPlanPaths(plan, named) };
}

/** The inverse of `storedProject`, with the paths left as they are stored. */
export function projectFrom(value: unknown, file: string): Project {
  const version = header.safeParse(value).data?.version;
  if (!version) throw new InputError(`${file} is not a Hedgeway project.`);
  if (version > VERSION) {
    const versions = `its format is version ${version}, and this one reads up to ${VERSION}`;
    throw new InputError(`${file} was saved by a newer Hedgeway: ${versions}. Update Hedgeway to open it.`);
  }
  const stored = body.safeParse(value);
  if (!stored.success) throw new InputError(`${file} is damaged: it must hold a checksum, a plan and nothing else.`);
  try {
    return { plan: projectPlan(stored.data.plan), checksum: stored.data.checksum };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

/** Every project is on a network, even where its plan has no use for one. */
export function projectPlan(value: unknown): Project['plan'] {
  const plan = checkDraft(value);
  if (!plan.network) throw new InputError('network: this field is missing.');
  return { ...plan, network: plan.network };
}

export async function readProject(file: string): Promise<FoundProject> {
  const { text } = decodeText(await readBytes(file, MAX_PROJECT_BYTES), undefined, file);
  return findFiles(projectFrom(parseJson(text, file, 1, MAX_PLAN_SIZE), file), dirname(resolve(file)));
}

/** What to say when a project is solved on another network than the one it was saved on. */
export function networkWarnings(network: Network | undefined, checksum: string | undefined): string[] {
  if (!network || !checksum || checksum === checksumOf(network)) return [];
  return [`${network.about.file} is not the network that this project was saved on, so the route may differ.`];
}

/** Each file is looked for where the project says, and then in the project's own folder. */
async function findFiles(project: Project, folder: string): Promise<FoundProject> {
  const found = new Map<string, string>();
  const missing: string[] = [];
  for (const stored of pathsIn(project.plan)) {
    const stated = resolve(folder, stored);
    const beside = join(folder, lastName(stored));
    const path = await firstPresent(isOnAnotherComputer(stated, folder) ? [beside] : [stated, beside]);
    found.set(stored, path ?? stated);
    if (!path) missing.push(stated);
  }
  return { ...project, plan: withPlanPaths(project.plan, (stored) => found.get(stored)!), missing };
}

/** Windows signs in to a server as soon as a path names it, which a stranger's project must not bring about. */
function isOnAnotherComputer(path: string, folder: string): boolean {
  return path.startsWith('\\\\') && parse(path).root !== parse(folder).root;
}

/** Devices and pipes do not count: reading one may never end. */
export async function firstPresent(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile() || stats?.isDirectory()) return path;
  }
  return undefined;
}

/** The name of a file, whichever system wrote its path. */
export function lastName(path: string): string {
  return win32.basename(path);
}

/** The way from `folder`, with forward slashes, which every system reads. A file on another drive has none. */
export function pathFrom(folder: string, path: string): string {
  const way = relative(folder, path);
  return isAbsolute(way) ? path : way.split(sep).join('/') || '.';
}
