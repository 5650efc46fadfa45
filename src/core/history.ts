import { illegal, isIllegal, type Game, type Illegal, type Standing } from './game.js';

/** A game in progress, with the moves that led to it. */
export interface History<State, Move> {
  readonly state: State;
  /** Moves out of undo's reach: encoded, and without their states, so that a long run stays small. */
  readonly settled: readonly number[];
  readonly steps: readonly { readonly before: State; readonly move: Move }[];
  /** Undone moves, the next to be redone first. */
  readonly undone: readonly Move[];
}

export const begin = <State, Move>(state: State): History<State, Move> => ({
  state,
  settled: [],
  steps: [],
  undone: [],
});

/** Every move so far, encoded. */
export const codesOf = <Move>(game: Game<never, Standing, Move>, history: History<unknown, Move>): number[] =>
  history.settled.concat(history.steps.map(({ move }) => game.encode(move)));

/** Every move so far. Those that were played decode without fail. */
export const movesOf = <Move>(game: Game<never, Standing, Move>, history: History<unknown, Move>): Move[] =>
  codesOf(game, history).map((code) => game.decode(code) as Move);

export function play<State extends Standing, Move>(
  game: Game<never, State, Move>,
  history: History<State, Move>,
  move: Move,
): History<State, Move> | Illegal {
  const state = game.apply(history.state, move);
  if (isIllegal(state)) return state;
  return game.canUndo(move)
    ? { ...history, state, steps: [...history.steps, { before: history.state, move }], undone: [] }
    : { ...begin(state), settled: [...codesOf(game, history), game.encode(move)] };
}

export function undo<State, Move>(history: History<State, Move>): History<State, Move> | Illegal {
  const last = history.steps.at(-1);
  if (!last) return illegal('nothing to undo');
  const steps = history.steps.slice(0, -1);
  return { ...history, state: last.before, steps, undone: [last.move, ...history.undone] };
}

export function redo<State extends Standing, Move>(
  game: Game<never, State, Move>,
  history: History<State, Move>,
): History<State, Move> | Illegal {
  const [move, ...undone] = history.undone;
  if (move === undefined) return illegal('nothing to redo');
  const next = play(game, history, move);
  return isIllegal(next) ? next : { ...next, undone };
}

/** Plays encoded moves from the start. Nothing that was stored is trusted: every move is checked. */
export function replay<Setup, State extends Standing, Move extends object>(
  game: Game<Setup, State, Move>,
  setup: Setup,
  codes: readonly number[],
): History<State, Move> | Illegal {
  let state = game.start(setup);
  let steps: { before: State; move: Move }[] = [];
  for (const [index, code] of codes.entries()) {
    const refuse = (reason: Illegal) => illegal(`move ${index + 1}: ${reason.illegal}`);
    const move = game.decode(code);
    if (isIllegal(move)) return refuse(move);
    const next = game.apply(state, move);
    if (isIllegal(next)) return refuse(next);
    if (game.canUndo(move)) steps.push({ before: state, move });
    else steps = [];
    state = next;
  }
  return { state, settled: codes.slice(0, codes.length - steps.length), steps, undone: [] };
}

/** The state at the start and after each move, for moves that are known to be legal. */
export function statesAlong<State extends Standing, Move>(
  game: Game<never, State, Move>,
  start: State,
  moves: readonly Move[],
): State[] {
  const states = [start];
  for (const move of moves) {
    const next = game.apply(states.at(-1)!, move);
    if (isIllegal(next)) throw new RangeError(`move ${states.length}: ${next.illegal}`);
    states.push(next);
  }
  return states;
}
