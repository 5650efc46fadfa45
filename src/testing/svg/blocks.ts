import { CELL, groupBy, merge, type Rectangle } from './geometry.js';
import { blend, type Tile } from './tiles.js';

interface Patch extends Rectangle {
  readonly color: string;
}

// A character's place in each of these is how many eighths, or quarters, it inks, less one.
const FROM_BELOW = '▁▂▃▄▅▆▇█'.split('');
const FROM_LEFT = '▏▎▍▌▋▊▉'.split('');
const SHADES = '░▒▓'.split('');

const BLOCKS = new Set([...FROM_BELOW, ...FROM_LEFT, ...SHADES, '▀', '▐']);

export const isBlock = (char: string): boolean => BLOCKS.has(char);

/** Covers the cell exactly once, so that the order of drawing does not matter. */
function patchesOf(tile: Tile): Patch[] {
  const { char, x, y, ink, paper } = tile;
  const { width, height } = CELL;
  const stacked = (top: string, at: number, bottom: string) => [
    { x, y, width, height: height * at, color: top },
    { x, y: y + height * at, width, height: height * (1 - at), color: bottom },
  ];
  const sideBySide = (left: string, at: number, right: string) => [
    { x, y, width: width * at, height, color: left },
    { x: x + width * at, y, width: width * (1 - at), height, color: right },
  ];
  // In halves, so that it merges with the half blocks beside it.
  const solid = (color: string) => stacked(color, 1 / 2, color);

  if (char === '█') return solid(ink);
  if (char === '▀') return stacked(ink, 1 / 2, paper);
  if (char === '▐') return sideBySide(paper, 1 / 2, ink);
  if (FROM_BELOW.includes(char)) return stacked(paper, 1 - (FROM_BELOW.indexOf(char) + 1) / 8, ink);
  if (FROM_LEFT.includes(char)) return sideBySide(ink, (FROM_LEFT.indexOf(char) + 1) / 8, paper);
  return solid(SHADES.includes(char) ? blend(tile, (SHADES.indexOf(char) + 1) / 4) : paper);
}

const outline = ({ x, y, width, height }: Rectangle) => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Backgrounds and block elements, as one path a colour. A font would leave seams between the rows. */
export function drawBlocks(tiles: readonly Tile[], backdrop: string): string[] {
  const patches = tiles.flatMap(patchesOf).filter(({ color }) => color !== backdrop);
  return groupBy(patches, ({ color }) => color).map(
    ([color, group]) => `<path fill="${color}" d="${merge(group).map(outline).join('')}"/>`,
  );
}
