import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeQuietly } from './lock.js';
import { isSameFile, readSave, type SaveFile } from './read-save.js';
import { keptFile, SAVE_FILE, TEMP_PREFIX } from './save-files.js';

/** Keeps the save beside itself, byte for byte, and returns where. Throws if it cannot. */
export function keepOriginal(folder: string, file: SaveFile): string {
  // Slow to load, and seldom needed.
  const { createHash, randomBytes } = process.getBuiltinModule('node:crypto');
  if (file.kind !== 'read') {
    // Moving needs no permission to read, and takes no longer for a huge file.
    const path = join(folder, keptFile(randomBytes(4).toString('hex')));
    renameSync(join(folder, SAVE_FILE), path);
    return path;
  }

  // Named for its content, so the same damage is kept once however often it is met.
  const hash = createHash('sha256').update(file.bytes).digest('hex').slice(0, 8);
  const path = join(folder, keptFile(hash));
  if (isSameFile(file, readSave(path))) return path;
  const temp = join(folder, TEMP_PREFIX + hash);
  try {
    writeFileSync(temp, file.bytes, { flush: true, mode: 0o600 });
    renameSync(temp, path);
  } catch (error) {
    removeQuietly(temp);
    throw error;
  }
  return path;
}
