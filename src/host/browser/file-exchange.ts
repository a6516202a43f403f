// A browser hands over a file's content but never its path, so files pass through a private folder.
import { createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, open, rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileError } from '../../network/file-error';
import { SECURITY_HEADERS } from '../renderer-files';
import { respond } from './respond';

const FILE_ADDRESS = /^\/files\/([\da-f-]{36})\/([^/]+)$/;
const PLAIN_NAME = /^(?!\.\.?$)[^\\/:\p{Cc}]+$/u;

export class FileExchange {
  private constructor(readonly folder: string) {}

  static async create(): Promise<FileExchange> {
    return new FileExchange(await mkdtemp(join(tmpdir(), 'hedgeway-')));
  }

  /** At /files/GROUP/NAME, PUT stores a file and POST makes room for one; both answer its path. GET downloads it. */
  async serve(urlPath: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = this.pathOf(urlPath);
    if (!path) return respond(response, 404, 'Not found.');
    if (request.method === 'GET') return download(path, response);
    if (request.method !== 'PUT' && request.method !== 'POST') return respond(response, 405, 'Not allowed.');
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      if (request.method === 'PUT') await store(request, path);
      respond(response, 200, path);
    } catch (error) {
      await rm(path, { force: true }).catch(() => {});
      const fault = fileError(error, `The temporary copy of ${basename(path)}`, 'written') as Error;
      respond(response, 507, fault.message);
    }
  }

  remove(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private pathOf(urlPath: string): string | undefined {
    const [, group, encodedName] = FILE_ADDRESS.exec(urlPath) ?? [];
    try {
      const name = decodeURIComponent(encodedName);
      return group && PLAIN_NAME.test(name) ? join(this.folder, group, name) : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Leaves the request open if the disk fails, so that the window can be told why. */
function store(request: IncomingMessage, path: string): Promise<void> {
  return pipeline(request.iterator({ destroyOnReturn: false }), createWriteStream(path));
}

async function download(path: string, response: ServerResponse): Promise<void> {
  const file = await open(path).catch(() => undefined);
  if (!file) return respond(response, 404, 'Not found.');
  response.writeHead(200, {
    ...SECURITY_HEADERS,
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': 'attachment',
  });
  await pipeline(file.createReadStream(), response);
}
