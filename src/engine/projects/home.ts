// The one folder in which the app keeps things of its own: recent projects, unsaved work and copies of uploads.
import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileError } from '../../network/file-error';
import { writeJson } from '../files/write-json';

export function homeFolder(): string {
  const { HEDGEWAY_HOME, LOCALAPPDATA, XDG_STATE_HOME } = process.env;
  if (HEDGEWAY_HOME) return resolve(HEDGEWAY_HOME);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Hedgeway');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Hedgeway');
  return join(XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'hedgeway');
}

export async function makeFolderFor(file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 }).catch((error) => {
    throw fileError(error, file, 'written');
  });
}

export async function writeRecord(file: string, value: object): Promise<void> {
  await makeFolderFor(file);
  await writeJson(file, value);
}

/** Undefined if the record is absent or damaged, neither of which may keep the app from starting. */
export function readRecord(file: string): Promise<unknown> {
  return readFile(file, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
}
