import { statSync } from 'node:fs';
import { errorCode } from '../text/error-code.js';
import { readLimited } from '../text/read-file.js';
import { MAX_SAVE_BYTES, MAX_SAVE_MB } from './save-files.js';

/** What is at a save's path, before any meaning is given to it. */
export type SaveFile =
  | { readonly kind: 'missing' }
  | { readonly kind: 'read'; readonly bytes: Uint8Array }
  | { readonly kind: 'refused'; readonly problem: string };

/** Throws only for failures that may pass, such as an I/O error, which say nothing about the file itself. */
export function readSave(path: string): SaveFile {
  try {
    const stats = statSync(path);
    // Opening a named pipe would block for ever.
    if (!stats.isFile()) return { kind: 'refused', problem: 'is not a file' };
    if (stats.size > MAX_SAVE_BYTES) return { kind: 'refused', problem: `is larger than ${MAX_SAVE_MB} MB` };
    return { kind: 'read', bytes: readLimited(path, MAX_SAVE_BYTES) };
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    const code = errorCode(cause);
    if (code === 'ENOENT' || code === 'ENOTDIR') return { kind: 'missing' };
    if (code === 'EACCES' || code === 'ELOOP') return { kind: 'refused', problem: 'cannot be opened' };
    throw cause;
  }
}

/** Compares contents: two quick writes can leave the same size, time stamp and even inode. */
export function isSameFile(a: SaveFile, b: SaveFile): boolean {
  if (a.kind === 'read' && b.kind === 'read') return Buffer.compare(a.bytes, b.bytes) === 0;
  return a.kind === b.kind;
}
