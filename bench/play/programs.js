import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleOptions, root } from '../../.config/bundle-options.js';
import { Session } from './session.js';

/** Installs the built program and its twin on stock Ink in `folder`. Every session gets an empty save. */
export async function preparePrograms(folder) {
  for (const part of ['package.json', 'bin', 'dist'])
    cpSync(join(root, part), join(folder, part), { recursive: true });
  await build(
    bundleOptions({ entryPoints: { stock: 'bench/play/stock-ink.js' }, outdir: folder, tuned: false }),
  );

  const open = (args, options) => Session.open(args, mkdtempSync(join(folder, 'home-')), options);
  return {
    bareNode: () => open(['-e', '0'], { framesAtExit: true }),
    popmole: (args, options) => open([join(folder, 'bin/popmole.js'), ...args], options),
    stockInk: (args, options) => open([join(folder, 'stock.js'), ...args], options),
    dropCodeCache: () => rmSync(join(folder, 'node_modules'), { recursive: true, force: true }),
  };
}
