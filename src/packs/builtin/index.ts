import { readFile } from 'node:fs/promises';
import type { Manifest, RawContent } from '../../assets/index.js';
import { animals } from './animals.js';
import { fontFrames, fontSheet } from './font.js';
import { lettering } from './lettering.js';
import { scenery } from './scenery.js';
import { smallAnimals } from './small-animals.js';
import { themes } from './themes.js';

const EFFECTS = ['click', 'tick', 'begin', 'hit', 'hurt', 'score', 'pop', 'praise', 'pass', 'lose'];
const SOUNDS = [...EFFECTS, 'music-hall', 'music-popstar', 'music-mole'];

const sprites = { ...animals, ...smallAnimals, ...scenery, ...lettering };

const spritesLike = (pattern: RegExp) =>
  Object.keys(sprites)
    .filter((name) => pattern.test(name))
    .map((name) => `sprites/${name}`);

const clip = (pattern: RegExp, ms: number, loop: boolean) => ({
  loop,
  frames: spritesLike(pattern).map((sprite) => ({ sprite, ms })),
});

const files = new Map<string, object>([
  ...Object.entries(themes).map(([name, theme]) => [`themes/${name}.theme.json`, theme] as const),
  ...Object.entries(sprites).map(([name, art]) => [`sprites/${name}.pixels.json`, art] as const),
  ['clips/burst.clip.json', clip(/^burst/, 70, false)],
  ['clips/dizzy.clip.json', clip(/^dizzy/, 160, true)],
  ['fonts/pixel-sheet.pixels.json', fontSheet],
  ['fonts/pixel.atlas.json', { image: 'fonts/pixel-sheet', frames: fontFrames }],
]);

export const BUILTIN_MANIFEST = {
  name: 'builtin',
  assets: [...files.keys(), ...SOUNDS.map((name) => `sounds/${name}.wav`)],
  scenes: {
    hall: spritesLike(/^(logo|logo-small|mole|bandit|hole|hammer|trophy)$/),
    gallery: spritesLike(/^(mole|bandit|lucky|friend|rabbit)(-small)?$/),
    popstar: ['fonts/pixel', 'clips/burst', ...spritesLike(/^(burst|shape)/)],
    mole: [
      'fonts/pixel',
      'clips/dizzy',
      ...spritesLike(/^(mole|bandit|lucky|friend|rabbit|hole|hammer|dizzy|count|trophy)/),
    ],
  },
} satisfies Manifest;

/** Pictures and themes are part of the program. The build synthesises the sounds into a folder beside it. */
export const readBuiltin = (path: string): RawContent | Promise<RawContent> =>
  files.get(path) ?? readFile(new URL(path, import.meta.url));
