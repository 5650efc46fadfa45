import type { Art, Sprite } from './art.js';
import { animals } from './builtin/animals.js';
import { FONT_STRIPS } from './builtin/font.js';
import { lettering } from './builtin/lettering.js';
import type { PixelArt } from './builtin/pixel-art.js';
import { scenery } from './builtin/scenery.js';
import { smallAnimals } from './builtin/small-animals.js';

const toSprite = ({ palette, rows, ascii }: PixelArt): Sprite => ({
  width: rows[0]?.length ?? 0,
  height: rows.length,
  pixels: rows.flatMap((row) => Array.from(row, (key) => palette[key] ?? null)),
  ascii,
});

const letters = Object.entries(FONT_STRIPS).flatMap(([characters, strip]) =>
  Array.from(characters, (character, index): [string, PixelArt] => [
    character,
    { palette: { '#': '#ffffff' }, rows: strip.map((row) => row.split(' ')[index] ?? '') },
  ]),
);
const sprites = new Map(
  [...Object.entries({ ...animals, ...smallAnimals, ...scenery, ...lettering }), ...letters].map(
    ([name, art]) => [name, toSprite(art)],
  ),
);

export const builtinArt: Art = {
  theme: {
    stars: [
      { color: '#ef4b4b', glyph: '★', ascii: '*' },
      { color: '#ffc82e', glyph: '▲', ascii: 'A' },
      { color: '#2fbf71', glyph: '●', ascii: 'o' },
      { color: '#3f87f5', glyph: '◆', ascii: 'x' },
      { color: '#b061e8', glyph: '■', ascii: '#' },
    ],
    accent: '#dd8500',
    good: '#1fa35c',
    bad: '#e5484d',
    muted: '#7d8590',
    border: '#6674a8',
  },
  sprite: (name) => sprites.get(name)!,
  letter: (character) => sprites.get(character),
  clip: (name, ms) =>
    sprites.get(
      name === 'burst' ? `burst-${Math.floor(ms / 70) + 1}` : `dizzy-${(Math.floor(ms / 160) % 2) + 1}`,
    ),
};
