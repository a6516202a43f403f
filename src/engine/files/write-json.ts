import { MEGABYTE } from '../../import/limits';
import { InputError } from '../../network/input-error';
import { writeAtomically } from '../../network/write-atomically';

/** `limit` is the most bytes that the file's reader takes. A longer file would replace a good one, and never open. */
export async function writeJson(file: string, value: object, limit = Infinity): Promise<void> {
  const bytes = Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
  if (bytes.length <= limit) return writeAtomically(file, bytes);
  const advice = 'Remove a recorded route, or keep a long list in a table.';
  throw new InputError(`${file} cannot be written: it would pass the limit of ${limit / MEGABYTE} MB. ${advice}`);
}
