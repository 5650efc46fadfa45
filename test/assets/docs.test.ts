import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith } from './support.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const run = promisify(execFile);
const page = readFileSync(join(root, 'docs/assets.md'), 'utf8');
const examples = Array.from(page.matchAll(/^```js\n(.*?)^```/gms), ([, code = '']) => code);

/** A project that has the built package installed, and no other. */
function projectWith(files: Record<string, string>): string {
  const folder = folderWith(files);
  for (const entry of ['package.json', 'dist']) {
    cpSync(join(root, entry), join(folder, 'node_modules/popmole', entry), { recursive: true });
  }
  return folder;
}

test('every block of code on the page is an example', () => {
  expect(examples.length).toBeGreaterThan(0);
  expect(page.match(/^```/gm)).toHaveLength(examples.length * 2);
});

test.each(examples.map((code, index) => [index + 1, code] as const))('example %i runs', async (_, code) => {
  const { stderr } = await run(process.execPath, ['example.mjs'], {
    cwd: projectWith({ 'example.mjs': code }),
  });
  expect(stderr).toBe('');
});

test('the build loads the parsers that it leaves out at start', async () => {
  const code = `
    import { AssetManager } from 'popmole/assets';
    const png = Buffer.from('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAACklEQVR4AWMAAQAABQABNtCI3QAAAABJRU5ErkJggg==', 'base64');
    const read = (path) => (path === 'a.png' ? png : '11');
    const bundle = new AssetManager().addBundle({ name: 'p', assets: ['a.png', 'b.board'] }, { read });
    console.log((await bundle.loadDir('')).map(({ value }) => value.width).join());`;
  const { stdout } = await run(process.execPath, ['main.mjs'], { cwd: projectWith({ 'main.mjs': code }) });
  expect(stdout).toBe('1,2\n');
});
