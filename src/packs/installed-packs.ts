import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../text/input-error.js';
import { plainText } from '../text/plain-text.js';
import { packId, packNameProblem } from './pack-format.js';

const PREVIOUS = '.previous';

export const packsFolder = (home: string): string => join(home, 'packs');

/** Sorted and in lower case. A folder that cannot be read holds no packs. */
export function installedPackNames(home: string): string[] {
  try {
    const names = readdirSync(packsFolder(home), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || entry.isSymbolicLink())
      .map(({ name }) => (name.endsWith(PREVIOUS) ? name.slice(0, -PREVIOUS.length) : name))
      .filter((name) => !packNameProblem(name) && name === packId(name));
    return [...new Set(names)].sort();
  } catch {
    return [];
  }
}

/**
 * No rename replaces a folder, so an installed pack steps aside to `previous` for its successor. If the
 * program dies just then, that copy still counts as installed. Throws on what is not a name, such as a path.
 */
export function packPlaces(home: string, name: string): { current: string; previous: string } {
  const problem = packNameProblem(name);
  if (problem) throw new InputError(`The pack name "${plainText(name, 60)}" ${problem}.`);
  const current = join(packsFolder(home), packId(name));
  return { current, previous: current + PREVIOUS };
}

/** Where a pack is, or would be, installed. Throws on what is not a name. */
export function packFolder(home: string, name: string): string {
  const { current, previous } = packPlaces(home, name);
  return !existsSync(current) && existsSync(previous) ? previous : current;
}
