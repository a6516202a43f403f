import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { NetworkSource } from '../../import/source';
import { InputError } from '../../network/input-error';

/** The kinds of file that a reader may pick up beside the one it is given. */
const COMPANION = /\.(shp|shx|dbf|prj|cpg|co|gr|tntp|csv|tsv|txt|xlsx|geojson)(\.gz|\.bz2)?$/i;
const NODE_FILE = /node|vertices|junctions|coord/i;
const GMNS_TABLE = /(link|node|config|geometry|movement|use_group|segment|_tod)\.csv(\.gz|\.bz2)?$/i;

/** Equal for sources that say the same, in whatever order. */
export function sourceKey(source: NetworkSource): string {
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(source, (_name, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byName)) : value,
  );
}

export function pathsOf({ file, nodes, population, attributes = [] }: NetworkSource): string[] {
  return [file, nodes, population, ...attributes].flatMap((part) =>
    typeof part === 'object' ? part.file : (part ?? []),
  );
}

/** Changes whenever a file of the source, or one that is read along with it, is changed, added or removed. */
export async function sourceStamp(source: NetworkSource): Promise<string> {
  const named = pathsOf(source);
  const files = [...named, ...(await Promise.all(named.map(companionsOf))).flat()];
  const stamps = files.map(async (file) => {
    const stats = await stat(file).catch(() => undefined);
    return stats?.isFile() ? [file, stats.size, stats.mtimeMs, stats.ino] : [];
  });
  return JSON.stringify(await Promise.all(stamps));
}

export async function companionsOf(path: string): Promise<string[]> {
  const inside = await readdir(path).catch(() => undefined);
  if (inside) return inside.filter((name) => COMPANION.test(name)).map((name) => join(path, name));
  if (!COMPANION.test(path)) return [];
  const stem = (name: string): string => name.toLowerCase().split(/[._-]/)[0];
  const beside = await readdir(dirname(path)).catch(() => []);
  const belongs = (name: string): boolean =>
    stem(name) === stem(basename(path)) || NODE_FILE.test(name) || (GMNS_TABLE.test(path) && GMNS_TABLE.test(name));
  return beside.filter((name) => COMPANION.test(name) && belongs(name)).map((name) => join(dirname(path), name));
}

/** Compares the files themselves, because a link or another letter case can name the same one. */
export async function refuseToOverwrite(paths: string[], output: string, fault: string): Promise<void> {
  const identity = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => undefined,
    );
  const [target, ...inputs] = await Promise.all([output, ...paths].map(identity));
  if (target && inputs.includes(target)) {
    throw new InputError(`${output} is ${fault}.`);
  }
}
