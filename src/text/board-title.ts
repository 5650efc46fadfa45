import { isCell, isStar, type BoardLine } from './board-lines.js';

const MAX_TITLE_LINES = 3;
const USUAL_COLORS = 5;

/**
 * The lines below the title. Letters are stars too, so a line is a title only on good evidence: a title
 * taken for a row gets an error message, but a row taken for a title would silently change the board.
 */
export function withoutTitle(lines: readonly BoardLine[]): readonly BoardLine[] {
  let rest = lines;
  for (let count = 0; count < MAX_TITLE_LINES; count++) {
    const [first, ...below] = rest;
    const rows = below.filter((line) => line.cells.every(isCell));
    if (!first || rows.length === 0 || !isTitle(first, rows)) break;
    rest = below;
  }
  return rest;
}

function isTitle({ text, cells }: BoardLine, rows: readonly BoardLine[]): boolean {
  if (/^[-=_~]{3,}$/.test(text)) return true;

  // A row with a word in one cell, such as NaN, is still mostly cells.
  const words = cells.filter((cell) => !isCell(cell)).length;
  const singles = cells.filter((cell) => cell !== '' && isCell(cell)).length;
  const spansBoard = rows.some((row) => row.cells.length <= cells.length);
  if (text.includes(' ') && words > 0 && singles > words && spansBoard) return false;

  const stars = rows.flatMap((row) => row.cells.filter(isStar)).join('');
  const colors = new Set(stars.toLowerCase());
  const letters = text.toLowerCase().match(/\p{L}/gu) ?? [];
  // Letters that the board below never uses are what sets words apart from stars.
  const foreign = new Set(letters.filter((letter) => !colors.has(letter)));
  if (foreign.size < 2) return false;

  const otherScript = [...foreign].filter((letter) => !isStar(letter)).length >= 2;
  const phrase = text.includes(' ') && /\p{L}{3}/u.test(text);
  const mixedCaseBoard = /[a-z]/.test(stars) && /[A-Z]/.test(stars);
  const capitalised = /^\P{L}*\p{Lu}\p{Ll}{2}/u.test(text) && !mixedCaseBoard;
  if (otherScript || phrase || capitalised) return true;

  // What is left is one word in one case, which needs more evidence.
  if (foreign.size < 3) return false;
  if (/^\d+$/.test(stars)) return /^\P{L}?\p{L}{3}/u.test(text.replaceAll(' ', ''));
  const fitsBoard = rows.some((row) => row.cells.length === cells.length);
  const showsItsColors = stars.length >= 3 * colors.size;
  return !fitsBoard && showsItsColors && colors.size + foreign.size > USUAL_COLORS;
}
