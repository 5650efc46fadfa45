import { isIllegal, type Illegal } from '../core/game.js';
import { replay, type History } from '../core/history.js';
import { popstar, type PopStarMove, type PopStarSetup, type PopStarState } from '../core/popstar/popstar.js';

/** A run's moves as the save holds them: encoded, and separated by spaces. */
export const packCodes = (codes: readonly number[]): string => codes.join(' ');

export const packMoves = (moves: readonly PopStarMove[]): string =>
  packCodes(moves.map((move) => popstar.encode(move)));

const unpackCodes = (moves: string) => moves.match(/\d+/g)?.map(Number) ?? [];

export const unpackMoves = (moves: string): PopStarMove[] =>
  unpackCodes(moves)
    .map((code) => popstar.decode(code))
    .filter((move): move is PopStarMove => !isIllegal(move));

/** Brings a saved run back by playing its moves again. */
export function restoreHistory(
  run: PopStarSetup & { moves: string; undone: string },
): History<PopStarState, PopStarMove> | Illegal {
  const history = replay(popstar, { seed: run.seed, puzzle: run.puzzle }, unpackCodes(run.moves));
  return isIllegal(history) ? history : { ...history, undone: unpackMoves(run.undone) };
}
