import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../assets/index.js';

/** A pack.json may have been saved into a folder as large as a home folder. */
const MAX_WARNINGS = 20;
const LITTER = /^(\..*|thumbs\.db|desktop\.ini)$/i;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Follows no links. */
function* filesIn(root: string, prefix = ''): Generator<string> {
  for (const entry of entriesOf(join(root, prefix))) {
    if (LITTER.test(entry.name)) continue;
    if (entry.isDirectory()) yield* filesIn(root, `${prefix}${entry.name}/`);
    else yield prefix + entry.name;
  }
}

export function unlistedFiles(folder: string, manifestFile: string, listed: readonly string[]): Problem[] {
  const known = new Set([manifestFile, ...listed].map((path) => path.normalize()));
  const warnings: Problem[] = [];
  for (const file of filesIn(folder)) {
    if (known.has(file.normalize())) continue;
    if (warnings.length === MAX_WARNINGS) {
      return [...warnings, { file: manifestFile, field: 'assets', message: 'leaves out yet more files' }];
    }
    warnings.push({ file, message: `${manifestFile} does not list it, so it will not be installed` });
  }
  return warnings;
}
