import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './bundle-options.js';

/** Synthesises the built-in sounds into `folder`. The synthesiser itself is not shipped. */
export async function buildSounds(folder) {
  // Node 20 cannot import TypeScript.
  const { outputFiles } = await build({
    entryPoints: [join(root, 'src/packs/builtin/sounds/sound-files.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { soundFiles } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of soundFiles()) writeFileSync(join(folder, name), bytes);
}
