import { InputError } from '../../shared/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the name.',
  ENOTDIR: 'a part of its path is not a folder. Check the name.',
  ENAMETOOLONG: 'its name is too long.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Change its permissions or choose another place.',
  EPERM: 'permission is denied. Change its permissions or choose another place.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space or choose another place.',
  EDQUOT: 'the disk quota is used up. Free some space or choose another place.',
  EFBIG: 'it is larger than this disk allows. Choose another place.',
  EBUSY: 'another program has it open. Close it there.',
};

/** Turns what the file system refused into a message for the user. Any other error comes back as it is. */
export function diskError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? `the system reports ${code}.`}`);
}
