import { isAbsolute } from 'node:path';
import { pathFrom } from '../../plan/files/project-file';

export function isWithin(folder: string | undefined, path: string): boolean {
  const way = folder && pathFrom(folder, path);
  return !!way && !isAbsolute(way) && way.split('/')[0] !== '..';
}
