import { BoundedCache } from '../../terminal/bounded-cache.js';
import { toRgb } from '../../terminal/palette.js';

/** The terminal's own text colour, which shows on any background. */
export const INK = 'ink';

export interface TextStyle {
  readonly color?: string;
  readonly background?: string;
  readonly bold?: boolean;
  readonly inverse?: boolean;
}

/** Every cell has every field, so that V8 sees a single shape in the loop over all of them. */
interface Cell extends TextStyle {
  readonly character: string;
  readonly bold: boolean;
  readonly inverse: boolean;
}

const cellOf = (
  character: string,
  color?: string,
  background?: string,
  bold = false,
  inverse = false,
): Cell => ({ character, color, background, bold, inverse });

const BLANK = cellOf(' ');

function halfBlocks(top: string | undefined, bottom: string | undefined): Cell {
  if (top === undefined && bottom === undefined) return BLANK;
  // The background fills the seams that some fonts leave between rows of blocks.
  if (top === bottom) return cellOf('█', top, top === INK ? undefined : top);
  // Only a foreground can be the terminal's text colour, and only a background can be transparent.
  if (top === undefined || bottom === INK) return cellOf('▄', bottom, top);
  return cellOf('▀', top, bottom);
}

function colorSequences(layer: number): (color: string | undefined) => string {
  const cache = new BoundedCache<string, string>(512);
  const sequence = (color: string) => `\x1b[${layer};2;${toRgb(color).join(';')}m`;
  return (color) => (color && color !== INK ? cache.get(color, sequence) : '');
}

const foregroundSgr = colorSequences(38);
const backgroundSgr = colorSequences(48);

const sgr = ({ color, background, bold, inverse }: Cell) =>
  foregroundSgr(color) + backgroundSgr(background) + (bold ? '\x1b[1m' : '') + (inverse ? '\x1b[7m' : '');

const sameStyle = (a: Cell, b: Cell) =>
  a.color === b.color && a.background === b.background && a.bold === b.bold && a.inverse === b.inverse;

/** A surface of square pixels, two to a cell, with text on top. Whatever falls outside it is cut off. */
export class Canvas {
  readonly #pixels: (string | undefined)[];
  readonly #text: (Cell | undefined)[];

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    const cells = Math.max(0, Math.floor(columns * rows));
    this.#pixels = Array<string | undefined>(cells * 2).fill(undefined);
    this.#text = Array<Cell | undefined>(cells).fill(undefined);
  }

  /** Paints pixels, or with no colour clears them. Text in their cells is wiped. */
  fill(left: number, top: number, width: number, height: number, color: string | undefined): void {
    for (let y = Math.max(0, top); y < Math.min(top + height, this.rows * 2); y++) {
      for (let x = Math.max(0, left); x < Math.min(left + width, this.columns); x++) {
        this.#pixels[y * this.columns + x] = color;
        this.#text[(y >> 1) * this.columns + x] = undefined;
      }
    }
  }

  /** Every character of `text` must be one column wide. */
  write(column: number, row: number, text: string, style: TextStyle = {}): void {
    if (row < 0 || row >= this.rows) return;
    const { color, background, bold, inverse } = style;
    let x = column;
    for (const character of text) {
      if (x >= 0 && x < this.columns)
        this.#text[row * this.columns + x] = cellOf(character, color, background, bold, inverse);
      x++;
    }
  }

  writeCentred(centre: number, row: number, text: string, style?: TextStyle): void {
    const left = Math.min(Math.round(centre - text.length / 2), this.columns - text.length);
    this.write(Math.max(0, left), row, text, style);
  }

  /** The rows, styled with SGR sequences. */
  lines(): string[] {
    return Array.from({ length: this.rows }, (_, row) => {
      let line = '';
      let style = BLANK;
      for (let column = 0; column < this.columns; column++) {
        const top = row * 2 * this.columns + column;
        const cell =
          this.#text[row * this.columns + column] ??
          halfBlocks(this.#pixels[top], this.#pixels[top + this.columns]);
        if (!sameStyle(cell, style)) line += `\x1b[0m${sgr(cell)}`;
        style = cell;
        line += cell.character;
      }
      return style === BLANK ? line : `${line}\x1b[0m`;
    });
  }
}
