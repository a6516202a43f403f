import { writeAtomically } from '../../network/write-atomically';

export function writeJson(file: string, value: object): Promise<void> {
  return writeAtomically(file, `${JSON.stringify(value, null, 2)}\n`);
}
