import { randomUUID } from 'node:crypto';
import { access, constants, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileError } from './file-error';

const TEMPORARY_NAME = /^\.hedgeway-[\da-f-]{36}\.tmp$/;
const LONGEST_WAIT_MS = 1000;
const ABANDONED_MS = 3_600_000;

/** Replaces a file in one step: whatever goes wrong, `path` holds either all of the old content or all of the new. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array | Iterable<Uint8Array>,
): Promise<void> {
  // An existing file keeps its permissions, and a link goes on pointing at it.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.hedgeway-${randomUUID()}.tmp`);
  try {
    // Renaming would put a file in the place of a device or a pipe, such as /dev/stdout.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    if (existing) await access(target, constants.W_OK);
    const file = await open(temporary, 'wx', existing?.mode);
    try {
      // Opening applies the umask, which would take a shared file away from its group. Some disks have no permissions.
      if (existing) await file.chmod(existing.mode).catch(() => {});
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await replace(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw fileError(error, path, 'written');
  }
  await clearLeftovers(dirname(target)).catch(() => {});
}

/** On Windows a virus scanner or a sync client holds a new file for a moment, and the rename fails until it lets go. */
async function replace(temporary: string, target: string, waitMs = 20): Promise<void> {
  try {
    await rename(temporary, target);
  } catch (error) {
    const mayPass = ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '');
    if (!mayPass || waitMs > LONGEST_WAIT_MS) throw error;
    await setTimeout(waitMs);
    await replace(temporary, target, 2 * waitMs);
  }
}

/** A save that was killed leaves its temporary file, which may be large and is hidden. */
async function clearLeftovers(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const file = TEMPORARY_NAME.test(name) && join(folder, name);
    if (file && Date.now() - (await stat(file)).mtimeMs > ABANDONED_MS) await rm(file);
  }
}
