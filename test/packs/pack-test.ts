import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test as base } from '../support/popmole.js';
import { FORMAT_1, SamplePack } from './sample-pack.js';

/** `pack` is a pack to change. `installed` is the folder of packs, in which the fixture is `meadow`. */
export const test = base.extend<{ pack: SamplePack; installed: string }>({
  pack: ({ popmole }, provide) => provide(new SamplePack(popmole.folder)),
  installed({ popmole }, provide) {
    const packs = join(popmole.home, 'packs');
    cpSync(FORMAT_1, join(packs, 'meadow'), { recursive: true });
    return provide(packs);
  },
});
