import { groupAt, samePosition, type Board, type Position } from '../core/popstar/board.js';
import { popPoints } from '../core/popstar/scoring.js';
import { solve, WORK_PER_TENTH_SECOND } from './solve.js';
import type { Solution } from './types.js';

/** Asks for the best line from each of a level's successive boards. A hint or a par asks about one. */
export interface Question {
  readonly goal: 'popstar' | 'clear';
  readonly boards: readonly Board[];
  /** The pop that led from each board to the next; null for any other move. */
  readonly played?: readonly (Position | null)[];
  /** A line from the first board that the answer must not fall below. */
  readonly known?: readonly Position[];
  /** For the first board, in amounts of work that each take about a tenth of a second. */
  readonly effort: number;
}

/** Of the first board's effort. */
const LATER_SHARE = 0.1;

const isBetter = (goal: Question['goal'], a: Solution, b: Solution) =>
  (goal === 'clear' ? b.left - a.left || a.score - b.score : a.score - b.score) > 0;

/**
 * The same question always gets the same answer. The lines are shared between neighbouring boards, so what
 * is reachable never rises after a pop, and never falls after the pop that the best line begins with.
 */
export function analyse(question: Question): Solution[] {
  const { goal, boards, played = [], effort } = question;
  const lines: Solution[] = [];
  let { known } = question;
  for (const [index, board] of boards.entries()) {
    const work = Math.round(WORK_PER_TENTH_SECOND * effort * (index === 0 ? 1 : LATER_SHARE));
    const line = solve(board, { goal, work, known });
    lines.push(line);
    const [move, best] = [played[index], line.moves[0]];
    const followed = move && best && groupAt(board, move).some((star) => samePosition(star, best));
    known = followed ? line.moves.slice(1) : undefined;
  }
  for (let index = boards.length - 2; index >= 0; index--) {
    const [move, here, next] = [played[index], lines[index]!, lines[index + 1]!];
    if (!move) continue;
    const score = popPoints(groupAt(boards[index]!, move).length) + next.score;
    const actual = { score, left: next.left, moves: [move, ...next.moves], proven: here.proven };
    if (!isBetter(goal, here, actual)) lines[index] = actual;
  }
  return lines;
}
