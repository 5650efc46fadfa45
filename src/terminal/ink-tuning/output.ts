import { BoundedCache } from '../bounded-cache.js';
import { BLANK, parseLine, type Cell, type Style } from '../cells.js';
import { createPen, DEFAULT_PEN, switchPen, type Pen } from '../pen.js';
import { PLAIN } from '../style.js';

interface Clip {
  readonly x1?: number;
  readonly x2?: number;
  readonly y1?: number;
  readonly y2?: number;
}

type Transformer = (line: string, index: number) => string;

const parsedLines = new BoundedCache<string, readonly Cell[]>(256);
const pens = new BoundedCache<Style, Pen>(1024);
const truecolorPen = (style: Style) => createPen(style, 'truecolor');

/** Most rows are the same from one frame to the next, so the last text of each is kept. */
const lastRows: { cells: readonly Cell[]; text: string }[] = [];

function serialize(cells: readonly Cell[]): string {
  let text = '';
  let style = PLAIN;
  let held = DEFAULT_PEN;
  for (const cell of cells) {
    if (cell.style !== style) {
      style = cell.style;
      const pen = pens.get(style, truecolorPen);
      text += switchPen(held, pen);
      held = pen;
    }
    text += cell.char;
  }
  return (text + switchPen(held, DEFAULT_PEN)).trimEnd();
}

function rowText(cells: readonly Cell[], y: number): string {
  const last = lastRows[y];
  if (last?.cells.length === cells.length && cells.every((cell, x) => cell === last.cells[x]))
    return last.text;
  const text = serialize(cells);
  lastRows[y] = { cells, text };
  return text;
}

/** Replaces Ink's compositor, which tokenises all text again and makes an object a cell on every frame. */
export default class Output {
  readonly #rows: Cell[][];
  readonly #clips: Clip[] = [];

  constructor({ width, height }: { width: number; height: number }) {
    const blankRow = Array<Cell>(width).fill(BLANK);
    this.#rows = Array.from({ length: height }, () => blankRow.slice());
  }

  clip(clip: Clip): void {
    this.#clips.push(clip);
  }

  unclip(): void {
    this.#clips.pop();
  }

  write(x: number, y: number, text: string, { transformers }: { transformers: Transformer[] }): void {
    // As in Ink, only the innermost clip applies.
    const { x1 = 0, x2 = Infinity, y1 = 0, y2 = Infinity } = this.#clips.at(-1) ?? {};
    const start = Math.max(0, x1 - x, -x);
    text.split('\n').forEach((line, index) => {
      const row = this.#rows[y + index];
      if (!row || y + index < y1 || y + index >= y2) return;
      const styled = transformers.reduce((result, transform) => transform(result, index), line);
      const cells = parsedLines.get(styled, parseLine);
      const end = Math.min(cells.length, x2 - x);
      if (start >= end) return;
      // Half of a wide character, left by an overlap or a clip, would shift the rest of the row.
      if (row[x + start]?.char === '') row[x + start - 1] = BLANK;
      for (let offset = start; offset < end; offset++) row[x + offset] = cells[offset] ?? BLANK;
      if (cells[start]?.char === '') row[x + start] = BLANK;
      if (cells[end]?.char === '') row[x + end - 1] = BLANK;
      if (row[x + end]?.char === '') row[x + end] = BLANK;
    });
  }

  get(): { output: string; height: number } {
    // Text beyond the right edge leaves holes in its row, which Ink closes up.
    const lines = this.#rows.map((row, y) => rowText(row.filter(Boolean), y));
    return { output: lines.join('\n'), height: lines.length };
  }
}
