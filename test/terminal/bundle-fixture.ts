import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll } from 'vitest';
import { bundleOptions } from '../../.config/bundle-options.js';

/** Bundles a file of fixtures/ as the game is bundled, into a folder that lasts for this test file. */
export async function bundleFixture(file: string, { tuned = true } = {}): Promise<string> {
  const outdir = mkdtempSync(join(tmpdir(), 'popmole-fixture-'));
  afterAll(() => rmSync(outdir, { recursive: true, force: true }));
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  await build(bundleOptions({ entryPoints: { main: `test/terminal/fixtures/${file}` }, outdir, tuned }));
  return join(outdir, 'main.js');
}
