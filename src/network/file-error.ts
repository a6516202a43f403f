import { InputError } from './input-error';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is larger than this disk allows',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'it is a link that leads in a circle',
  ERR_INVALID_ARG_VALUE: 'its name is not a valid path',
};

/** Words a refusal by the file system for the user. Any other error is returned as it is. */
export function fileError(error: unknown, path: string, action: 'read' | 'written'): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? (syscall && `the system reports ${code}`);
  return cause ? new InputError(`${path} cannot be ${action}: ${cause}.`) : error;
}
