import { chmodSync, readdirSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Conf from 'conf';
import { removeQuietly } from './lock.js';
import type { SaveFile } from './read-save.js';
import { LAST_GOOD_FILE, MAX_SAVE_BYTES, MAX_SAVE_MB, SAVE_FILE, TEMP_PREFIX } from './save-files.js';

// conf's exit hook dies of the signal that comes with a write past `ulimit -f`, unless someone else listens.
process.on('SIGXFSZ', () => {});

/** A complete save on disk under a temporary name, one rename away from being the save. */
export interface StagedSave {
  /** Replaces the save, and refreshes the last good copy. */
  commit(): SaveFile;
  /** Cleans up. Harmless after `commit`. */
  discard(): void;
}

/**
 * Has conf write the document beside the save. Call it with the lock held.
 *
 * conf is not pointed at the save itself: it takes a write that a full disk cut short for a success, and
 * inside a Snap it writes in place. Either would destroy a good save.
 */
export function stageSave(folder: string, current: SaveFile, document: Record<string, unknown>): StagedSave {
  const text = `${JSON.stringify(document)}\n`;
  const bytes = Buffer.from(text);
  if (bytes.length > MAX_SAVE_BYTES) throw new Error(`the save would be larger than ${MAX_SAVE_MB} MB`);

  // A save that is a link, say into a synced folder, stays one.
  const target = current.kind === 'read' ? realpathSync(join(folder, SAVE_FILE)) : join(folder, SAVE_FILE);
  const mode = current.kind === 'read' ? statSync(target).mode : undefined;
  const temp = join(dirname(target), `${TEMP_PREFIX}${process.pid}`);
  const discard = () => removeQuietly(temp);

  sweep(dirname(target));
  try {
    const conf = new Conf({
      cwd: dirname(temp),
      configName: basename(temp),
      fileExtension: '',
      serialize: () => text,
    });
    conf.store = document;
    if (statSync(temp).size !== bytes.length) throw new Error('the disk is full');
    copyMode(temp, mode);
  } catch (error) {
    discard();
    throw error;
  }

  return {
    discard,
    commit() {
      renameSync(temp, target);
      refreshLastGood(folder, bytes, mode);
      return { kind: 'read', bytes };
    },
  };
}

/** Only the lock's holder makes temporary files, so any that it finds were left by a killed program. */
function sweep(folder: string): void {
  for (const name of readdirSync(folder)) if (name.startsWith(TEMP_PREFIX)) removeQuietly(join(folder, name));
}

function copyMode(path: string, mode: number | undefined): void {
  try {
    if (mode !== undefined) chmodSync(path, mode);
  } catch {
    // Some file systems have no modes.
  }
}

/** Not synced, since the save itself just was; and if this fails, the older copy is still a good one. */
function refreshLastGood(folder: string, bytes: Uint8Array, mode: number | undefined): void {
  const temp = join(folder, `${TEMP_PREFIX}${process.pid}-copy`);
  try {
    writeFileSync(temp, bytes, { mode });
    renameSync(temp, join(folder, LAST_GOOD_FILE));
  } catch {
    removeQuietly(temp);
  }
}
