import type { Cell } from '../../terminal/cells.js';
import { toHex, toRgb } from '../../terminal/palette.js';
import { CELL } from './geometry.js';

export interface Colors {
  readonly ink: string;
  readonly paper: string;
}

/** A cell with its place in the picture and the colours that a terminal would give it. */
export interface Tile extends Colors {
  readonly char: string;
  readonly x: number;
  readonly y: number;
  /** The glyph takes the next cell too. */
  readonly wide: boolean;
  readonly bold: boolean;
  readonly underline: boolean;
}

const DIM = 0.6;

/** So much ink, from 0 to 1, on the paper. */
export function blend({ ink, paper }: Colors, share: number): string {
  const [over, under] = [toRgb(ink), toRgb(paper)];
  const channel = (index: 0 | 1 | 2) => Math.round(over[index] * share + under[index] * (1 - share));
  return toHex([channel(0), channel(1), channel(2)]);
}

export const toTiles = (cells: readonly (readonly Cell[])[], defaults: Colors): Tile[] =>
  cells.flatMap((line, row) =>
    line.map(({ char, style }, column) => {
      const { foreground = defaults.ink, background = defaults.paper, inverse, dim, bold, underline } = style;
      const [ink, paper] = inverse ? [background, foreground] : [foreground, background];
      return {
        char,
        x: column * CELL.width,
        y: row * CELL.height,
        wide: line[column + 1]?.char === '',
        ink: dim ? blend({ ink, paper }, DIM) : ink,
        paper,
        bold,
        underline,
      };
    }),
  );
