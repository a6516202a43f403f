// Unsaved work, one record for each window. A record that no living window holds is offered for recovery.
import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { projectFrom, storedProject, type Project } from '../../plan/files/project-file';
import { placeSchema } from '../arguments';
import { readRecord, writeRecord } from './home';
import type { ProjectPlace, Recovery } from './protocol';

/** A window touches its record this often, because a process id alone may have passed to another program. */
const HEARTBEAT_MS = 20_000;

const record = z.object({ pid: z.int().positive(), savedAt: z.number(), place: placeSchema, project: z.unknown() });

type Autosave = Omit<Recovery, 'project'> & { project: Project; abandoned: boolean };

/** The records of the windows that this process serves. */
const held = new Set<string>();

export class Autosaves {
  private readonly folder: string;
  private readonly heartbeats = new Map<string, NodeJS.Timeout>();

  constructor(home: string) {
    this.folder = join(home, 'unsaved');
  }

  async write(id: string, project: Project, place: ProjectPlace): Promise<void> {
    const file = this.fileOf(id);
    const touch = (): void => void utimes(file, new Date(), new Date()).catch(() => {});
    if (!this.heartbeats.has(id)) this.heartbeats.set(id, setInterval(touch, HEARTBEAT_MS).unref());
    held.add(id);
    await writeRecord(file, { pid: process.pid, savedAt: Date.now(), place, project: storedProject(project, String) });
  }

  discard(id: string): Promise<void> {
    return rm(this.fileOf(id), { force: true });
  }

  /** The latest first. A record that cannot be read, as one from a newer version, is left where it is. */
  async list(): Promise<Autosave[]> {
    const names = await readdir(this.folder).catch(() => []);
    const ids = names.flatMap((name) => /^([\da-f-]{36})\.json$/.exec(name)?.[1] ?? []);
    const records = await Promise.all(ids.map((id) => this.read(id).catch(() => [])));
    return records.flat().sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The window has gone, so whatever it left can be recovered. */
  close(): void {
    for (const [id, heartbeat] of this.heartbeats) {
      clearInterval(heartbeat);
      held.delete(id);
    }
  }

  private async read(id: string): Promise<Autosave> {
    const file = this.fileOf(id);
    const { pid, project, ...rest } = record.parse(await readRecord(file));
    const isBeating = Date.now() - (await stat(file)).mtimeMs < 3 * HEARTBEAT_MS;
    const isHeld = pid === process.pid ? held.has(id) : isBeating && (await isRunning(pid));
    return { id, ...rest, project: projectFrom(project, file), abandoned: !isHeld };
  }

  private fileOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}

async function isRunning(pid: number): Promise<boolean> {
  // On Linux, an engine that died with its host keeps its id until some other process collects it.
  if (/^State:\s*Z/m.test(await readFile(`/proc/${pid}/status`, 'utf8').catch(() => ''))) return false;
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
