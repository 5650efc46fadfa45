import { isIllegal, type Illegal } from '../core/game.js';
import { replay, type History } from '../core/history.js';
import { popstar, type PopStarMove, type PopStarState } from '../core/popstar/popstar.js';

/** A run's moves as the save holds them: encoded, and separated by spaces. */
export const packMoves = (moves: readonly PopStarMove[]): string =>
  moves.map((move) => popstar.encode(move)).join(' ');

const unpack = (moves: string) => moves.match(/\d+/g)?.map(Number) ?? [];

/** Brings a saved run back by playing its moves again. */
export function restoreHistory(run: {
  seed: string;
  moves: string;
  undone: string;
}): History<PopStarState, PopStarMove> | Illegal {
  const history = replay(popstar, { seed: run.seed }, unpack(run.moves));
  if (isIllegal(history)) return history;
  const undone = unpack(run.undone).map((code) => popstar.decode(code));
  return { ...history, undone: undone.filter((move): move is PopStarMove => !isIllegal(move)) };
}
