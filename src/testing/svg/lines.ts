import { CELL, groupBy, merge, type Rectangle } from './geometry.js';
import type { Tile } from './tiles.js';

/** The edges that a character reaches: left, right, up and down. */
// prettier-ignore
const ARMS = new Map(Object.entries({
  '─': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ru', '┘': 'lu',
  '├': 'rud', '┤': 'lud', '┬': 'lrd', '┴': 'lru', '┼': 'lrud',
}));
// prettier-ignore
const ROUND_CORNERS = new Map(Object.entries({ '╭': 'rd', '╮': 'ld', '╰': 'ru', '╯': 'lu' }));

export const isLine = (char: string): boolean => ARMS.has(char) || ROUND_CORNERS.has(char);

/** On half pixels, so that a line one pixel thick is sharp. */
const centreOf = ({ x, y }: Tile) => [x + 4.5, y + 9.5] as const;

/** Straight lines, as rectangles without thickness. */
function segmentsOf(tile: Tile): Rectangle[] {
  const { char, x, y, underline } = tile;
  const [midX, midY] = centreOf(tile);
  const arms = ARMS.get(char) ?? '';
  return [
    arms.includes('l') && { x, y: midY, width: midX - x, height: 0 },
    arms.includes('r') && { x: midX, y: midY, width: x + CELL.width - midX, height: 0 },
    arms.includes('u') && { x: midX, y, width: 0, height: midY - y },
    arms.includes('d') && { x: midX, y: midY, width: 0, height: y + CELL.height - midY },
    underline && { x, y: y + CELL.baseline + 2.5, width: CELL.width, height: 0 },
  ].filter((segment) => segment !== false);
}

function curveOf(tile: Tile): string {
  const arms = ROUND_CORNERS.get(tile.char);
  if (!arms) return '';
  const [midX, midY] = centreOf(tile);
  const side = arms.includes('l') ? tile.x : tile.x + CELL.width;
  const end = arms.includes('u') ? tile.y : tile.y + CELL.height;
  return `M${side} ${midY}Q${midX} ${midY} ${midX} ${(midY + end) / 2}V${end}`;
}

const stroke = ({ x, y, width, height }: Rectangle) => `M${x} ${y}${width ? `h${width}` : `v${height}`}`;

/** Box drawing and underlines, as one path a colour, so that they join whatever the font. */
export function drawLines(tiles: readonly Tile[]): string[] {
  const lined = tiles.filter(({ char, underline }) => underline || isLine(char));
  return groupBy(lined, ({ ink }) => ink).map(([ink, group]) => {
    const parts = [...merge(group.flatMap(segmentsOf)).map(stroke), ...group.map(curveOf)];
    return `<path stroke="${ink}" d="${parts.join('')}"/>`;
  });
}
