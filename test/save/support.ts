import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

/** Spawn options for a user whom permissions bind, which root is not. */
export const OTHER_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** A folder that anyone may read, removed when the test ends. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'popmole-'));
  chmodSync(folder, 0o755);
  onTestFinished(() => {
    chmodSync(folder, 0o755);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Builds a program that plain Node can run, and returns its path. */
export function bundle(entry: URL, folder: string): string {
  const outfile = join(folder, 'program.cjs');
  buildSync({ entryPoints: [fileURLToPath(entry)], outfile, bundle: true, minify: true, platform: 'node' });
  return outfile;
}
