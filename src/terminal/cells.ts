import stringWidth from 'string-width';
import { BoundedCache } from './bounded-cache.js';
import { isNarrow, unicodeSegments } from './graphemes.js';
import { applySgr, PLAIN, type Style } from './style.js';

export type { Style };

export interface Cell {
  /** One grapheme, or `''` in the second cell of a wide one. */
  readonly char: string;
  readonly style: Style;
}

export const BLANK: Cell = { char: ' ', style: PLAIN };

/** SGR (captured), any other CSI, a control string, a short escape, or a lone control character. */
const CONTROL =
  /\x1b\[([\d;]*)m|\x1b\[[0-?]*[ -/]*[@-~]|\x1b[\]PX^_][^\x07\x1b]*|\x1b[ -/]*[0-~]|[\0-\x1f\x7f-\x9f]/g;

const transitions = new BoundedCache<Style, BoundedCache<string, Style>>(512);
const newTransitions = () => new BoundedCache<string, Style>(128);

const restyle = (style: Style, parameters: string) =>
  transitions.get(style, newTransitions).get(parameters, () => applySgr(style, parameters));

function appendText(cells: Cell[], text: string, style: Style): void {
  if (isNarrow(text)) {
    for (let index = 0; index < text.length; index++) cells.push({ char: text.charAt(index), style });
    return;
  }
  for (const { segment: char } of unicodeSegments(text)) {
    const width = stringWidth(char);
    for (let part = 0; part < width; part++) cells.push({ char: part === 0 ? char : '', style });
  }
}

/** One cell a column. Every control but SGR is dropped, so no cell can act on a terminal. */
export function parseLine(line: string): Cell[] {
  const cells: Cell[] = [];
  let style = PLAIN;
  let position = 0;
  CONTROL.lastIndex = 0;
  for (let match = CONTROL.exec(line); match; match = CONTROL.exec(line)) {
    if (match.index > position) appendText(cells, line.slice(position, match.index), style);
    if (match[1] !== undefined) style = restyle(style, match[1]);
    position = CONTROL.lastIndex;
  }
  appendText(cells, line.slice(position), style);
  return cells;
}

/** Rows are as long as their text. Each starts unstyled, as Ink closes its styles at every line's end. */
export const parseFrame = (frame: string): Cell[][] => frame.split('\n').map(parseLine);
