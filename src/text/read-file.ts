import { closeSync, openSync, readSync } from 'node:fs';
import { errorCode } from './error-code.js';
import { InputError } from './input-error.js';
import { plainText } from './plain-text.js';
import { sleepSync } from './sleep-sync.js';
import { describeSize } from './words.js';

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 64 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'it is a link that leads in a circle',
  ENAMETOOLONG: 'the name is too long',
};

/** Reads a whole file, or standard input for `-`. Gives up one byte past the limit, so endless input is safe. */
export function readLimited(path: string, maxBytes: number): Uint8Array {
  const refuse = (reason: string, cause?: unknown) =>
    new InputError(`Cannot read ${path === '-' ? 'standard input' : plainText(path, 200)}: ${reason}.`, {
      cause,
    });

  let bytes: Uint8Array;
  try {
    bytes = path === '-' ? readUpTo(STANDARD_INPUT, maxBytes + 1) : readFileUpTo(path, maxBytes + 1);
  } catch (error) {
    const code = errorCode(error) ?? 'unknown error';
    throw refuse(CAUSES[code] ?? code, error);
  }
  if (bytes.length > maxBytes) throw refuse(`it is larger than the limit of ${describeSize(maxBytes)}`);
  return bytes;
}

function readFileUpTo(path: string, count: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    return readUpTo(descriptor, count);
  } finally {
    closeSync(descriptor);
  }
}

function readUpTo(descriptor: number, count: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let left = count; left > 0;) {
    const length = readSome(descriptor, buffer.subarray(0, left));
    if (length === 0) break;
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    left -= length;
  }
  return Buffer.concat(chunks);
}

function readSome(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error, and a non-blocking pipe may just be slow.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleepSync(10);
    }
  }
}
