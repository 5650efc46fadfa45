import { CELL, groupBy } from './geometry.js';
import type { Tile } from './tiles.js';

type Run = [Tile, ...Tile[]];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const NOT_IN_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const escapeXml = (text: string) =>
  text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>]/g, (char) => ENTITIES[char] ?? char);

const isAscii = ({ char }: Tile) => /^[!-~]$/.test(char);

/** ASCII stays together over single spaces, which XML keeps, so that the picture's text can be searched. */
function toRuns(tiles: readonly Tile[]): Run[] {
  const runs: Run[] = [];
  for (const tile of tiles) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const step = last?.y === tile.y && isAscii(last) && isAscii(tile) ? (tile.x - last.x) / CELL.width : 0;
    if (step === 1) run?.push(tile);
    else if (step === 2) run?.push({ ...tile, char: ' ', x: tile.x - CELL.width }, tile);
    else runs.push([tile]);
  }
  return runs;
}

function drawRun(run: Run): string {
  const [first] = run;
  // Any other glyph may come from a fallback font, of any width, so it is centred on its cells.
  const place = isAscii(first)
    ? `x="${run.map(({ x }) => x).join(' ')}"`
    : `x="${first.x + CELL.width / (first.wide ? 1 : 2)}" text-anchor="middle"`;
  const text = escapeXml(run.map(({ char }) => char).join(''));
  return `<text ${place} y="${first.y + CELL.baseline}">${text}</text>`;
}

/** Every glyph has a position of its own, so the columns line up in any monospace font. */
export function drawGlyphs(tiles: readonly Tile[]): string[] {
  const visible = tiles.filter(({ char }) => char.trim() !== '');
  return groupBy(visible, ({ ink, bold }) => `fill="${ink}"${bold ? ' font-weight="bold"' : ''}`).flatMap(
    ([attributes, group]) => [`<g ${attributes}>`, ...toRuns(group).map(drawRun), '</g>'],
  );
}
