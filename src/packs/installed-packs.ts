import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../text/input-error.js';
import { plainText } from '../text/plain-text.js';
import { packId, packNameProblem } from './pack-format.js';

export const packsFolder = (home: string): string => join(home, 'packs');

/** Sorted and in lower case. A folder that cannot be read holds no packs. */
export function installedPackNames(home: string): string[] {
  try {
    return readdirSync(packsFolder(home), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || entry.isSymbolicLink())
      .map(({ name }) => name)
      .filter((name) => !packNameProblem(name) && name === packId(name))
      .sort();
  } catch {
    return [];
  }
}

/** Where a pack is, or would be, installed. Throws on what is not a pack's name, such as a path. */
export function packFolder(home: string, name: string): string {
  const problem = packNameProblem(name);
  if (problem) throw new InputError(`The pack name "${plainText(name, 60)}" ${problem}.`);
  return join(packsFolder(home), packId(name));
}
