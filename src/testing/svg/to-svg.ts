import type { Cell } from '../../terminal/cells.js';
import type { Size } from '../../terminal/types.js';
import { drawBlocks, isBlock } from './blocks.js';
import { CELL } from './geometry.js';
import { drawGlyphs } from './glyphs.js';
import { drawLines, isLine } from './lines.js';
import { toTiles, type Colors } from './tiles.js';

const TERMINALS = {
  dark: { ink: '#e6edf3', paper: '#161b22' },
  light: { ink: '#1f2328', paper: '#ffffff' },
} satisfies Record<string, Colors>;

const MARGIN = 12;
const FONTS = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/** A picture of the terminal, with no script, style sheet or reference to anything outside it. */
export function toSvg(
  cells: readonly (readonly Cell[])[],
  { columns, rows }: Size,
  background: keyof typeof TERMINALS,
): string {
  const colors = TERMINALS[background];
  const tiles = toTiles(cells, colors);
  const [width, height] = [columns * CELL.width + 2 * MARGIN, rows * CELL.height + 2 * MARGIN];
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">`,
    `<rect ${size} rx="8" fill="${colors.paper}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="${FONTS}" font-size="${CELL.fontSize}">`,
    '<g shape-rendering="crispEdges">',
    ...drawBlocks(tiles, colors.paper),
    '</g>',
    '<g fill="none">',
    ...drawLines(tiles),
    '</g>',
    ...drawGlyphs(tiles.filter(({ char }) => !isBlock(char) && !isLine(char))),
    '</g>',
    '</svg>',
  ].join('\n');
}
