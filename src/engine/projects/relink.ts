// Finds the files of a project that are not where it says.
import { dirname, join } from 'node:path';
import { sourceOf } from '../../plan/files/plan-file';
import { withPlanPaths } from '../../plan/files/plan-paths';
import { firstPresent, lastName, type FoundProject, type Project } from '../../plan/files/project-file';
import { pathsOf } from '../files/source-files';
import { packagePath } from '../package-path';

/** Looks where other projects on the same network have it, and among the examples, which move with the app. */
export function relinkFromKnown(project: FoundProject, others: readonly Project[]): Promise<FoundProject> {
  const known = others.filter(({ checksum }) => checksum === project.checksum);
  const paths = known.flatMap(({ plan }) => pathsOf(sourceOf(plan)));
  return relink(project, (path) => {
    const name = lastName(path);
    const example = /examples[\\/][^\\/]+$/.test(path) ? [packagePath(join('resources/examples', name))] : [];
    return [...paths.filter((other) => lastName(other) === name), ...example];
  });
}

/** Takes `chosen` for the missing file `wanted`, whatever its name, and looks beside it for the others. */
export function relinkTo(project: FoundProject, wanted: string, chosen: string): Promise<FoundProject> {
  return relink(project, (path) => [path === wanted ? chosen : join(dirname(chosen), lastName(path))]);
}

async function relink(project: FoundProject, candidates: (path: string) => string[]): Promise<FoundProject> {
  const found = new Map<string, string | undefined>();
  for (const path of project.missing) found.set(path, await firstPresent(candidates(path)));
  return {
    ...project,
    plan: withPlanPaths(project.plan, (path) => found.get(path) ?? path),
    missing: project.missing.filter((path) => !found.get(path)),
  };
}
