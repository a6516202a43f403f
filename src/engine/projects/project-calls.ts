import { basename, dirname, parse, resolve } from 'node:path';
import { MAX_PROJECT_BYTES } from '../../import/limits';
import { pathsIn, withPlanPaths } from '../../plan/files/plan-paths';
import {
  firstPresent,
  pathFrom,
  projectPlan,
  readProject,
  storedProject,
  type FoundProject,
  type Project,
} from '../../plan/files/project-file';
import { checked, checkedPath } from '../arguments';
import { failureOf, replyOf } from '../failure';
import { writeJson } from '../files/write-json';
import type { Link, Reply } from '../protocol';
import { Autosaves } from './autosaves';
import { homeFolder, makeFolderFor } from './home';
import { KeptCopies } from './kept-copies';
import type { ProjectCalls, ProjectPlace } from './protocol';
import { RecentProjects } from './recent-projects';
import { relinkFromKnown, relinkTo } from './relink';

/** One window's calls about projects. `uploads` is the browser host's temporary folder. */
export function projectCalls(link: Pick<Link, 'onClose'>, uploads?: string, home = homeFolder()): ProjectCalls {
  const recent = new RecentProjects(home);
  const autosaves = new Autosaves(home);
  const copies = new KeptCopies(home, uploads);
  let queue: Promise<unknown> = Promise.resolve();
  link.onClose(() => void queue.then(() => autosaves.close()));

  /** In order, so that a slow autosave cannot land after the save that made it needless. */
  function inTurn<T>(work: () => Promise<T>): Promise<Reply<T>> {
    const turn = queue.then(() => replyOf(work));
    queue = turn;
    return turn;
  }

  function placeOf(file: string): ProjectPlace {
    return { name: parse(file).name, file: copies.isPassing(file) ? undefined : file, download: copies.isCopy(file) };
  }

  async function knownProjects(): Promise<Project[]> {
    const saved = await Promise.all((await recent.list()).map(({ file }) => readProject(file).catch(() => [])));
    const present = saved.flat().filter(({ missing }) => missing.length === 0);
    return [...present, ...(await autosaves.list()).map(({ project }) => project)];
  }

  async function write(project: Project, file: string): Promise<void> {
    const named = (path: string): string => pathFrom(dirname(file), path);
    await writeJson(file, storedProject(await copies.keep(project), named), MAX_PROJECT_BYTES);
  }

  /** Nobody knows where a download will land, so copies go by name alone and other files by their whole path. */
  function writeDownload(project: Project, file: string): Promise<void> {
    const named = (path: string): string => (copies.isCopy(path) ? basename(path) : path);
    return writeJson(file, storedProject(project, named), MAX_PROJECT_BYTES);
  }

  async function save(project: Project, file: string, before: ProjectPlace) {
    const isDownload = copies.isPassing(file);
    await (isDownload ? writeDownload : write)(project, file);
    const lasting = isDownload ? copies.placeFor(file, before.file) : file;
    try {
      if (isDownload) await makeFolderFor(lasting).then(() => write(project, lasting));
      await recent.add(lasting);
    } catch (error) {
      return { place: placeOf(file), warning: `It is not among the recent projects. ${failureOf(error).message}` };
    }
    // Tidying up is no part of the save, and is tried again with the next.
    if (uploads) await copies.prune([project, ...(await knownProjects())]).catch(() => {});
    return { place: placeOf(lasting) };
  }

  return {
    openProject: (given) =>
      inTurn(async () => {
        const file = checkedPath(given);
        const read = await readProject(file);
        const project = read.missing.length > 0 ? await relinkFromKnown(read, await knownProjects()) : read;
        // A home folder that cannot be written must not keep a project from opening.
        if (!copies.isPassing(file)) await recent.add(file).catch(() => {});
        return { project, place: placeOf(file) };
      }),

    relinkProject: (project, wanted, chosen) =>
      inTurn(() => {
        const found = { ...checkedProject(project), missing: checked('files', project.missing) };
        return relinkTo(found, checked('file', wanted), checkedPath(chosen));
      }),

    saveProject: (project, file, before) =>
      inTurn(() => save(checkedProject(project), checkedPath(file), checked('place', before))),

    recentProjects: () =>
      inTurn(async () => (await recent.list()).map((entry) => ({ ...placeOf(entry.file), ...entry }))),

    forgetProject: (file) => inTurn(() => recent.remove(checked('file', file)).then(() => null)),

    autosave: (id, project, place) =>
      inTurn(async () => {
        await autosaves.write(checked('id', id), await copies.keep(checkedProject(project)), checked('place', place));
        return null;
      }),

    discardAutosave: (id) => inTurn(() => autosaves.discard(checked('id', id)).then(() => null)),

    recoveries: () =>
      inTurn(async () => {
        const left = (await autosaves.list()).filter(({ abandoned }) => abandoned);
        return Promise.all(left.map(async (work) => ({ ...work, project: await withMissing(work.project) })));
      }),
  };
}

function checkedProject(given: unknown): Project {
  const { plan, checksum } = checked('project', given);
  return { plan: withPlanPaths(projectPlan(plan), (path) => resolve(path)), checksum };
}

async function withMissing(project: Project): Promise<FoundProject> {
  const missing: string[] = [];
  for (const path of pathsIn(project.plan)) if (!(await firstPresent([path]))) missing.push(path);
  return { ...project, missing };
}
