import { illegal, type Game, type Illegal, type Standing } from '../game.js';
import { levelTarget } from '../levels.js';
import { BOARD_SIZE, groupAt, hasMove, levelBoard, removeStars, starCount } from './board.js';
import type { Board, Position } from './board.js';
import { puzzle } from './puzzle.js';
import { leftoverBonus, popPoints, POPSTAR_TARGETS } from './scoring.js';

export interface PopStarSetup {
  readonly seed: string;
  /** Replaces the first level's board. */
  readonly board?: Board;
  /** Makes the game this one puzzle, which only an empty board passes. */
  readonly puzzle?: number;
}

export interface PopStarState extends Standing {
  readonly setup: PopStarSetup;
  readonly board: Board;
  readonly starsAtStart: number;
  readonly phase: 'playing' | 'passed' | 'over';
  /** The leftover bonus, which the score includes once the level has ended. */
  readonly bonus: number;
}

export type PopStarMove = { readonly type: 'pop'; readonly at: Position } | { readonly type: 'next' };

const NEXT_CODE = BOARD_SIZE ** 2;

export const isPuzzle = (state: PopStarState): boolean => state.setup.puzzle !== undefined;

/** The level has been passed or lost. */
export const hasEnded = ({ phase }: PopStarState): boolean => phase === 'passed' || phase === 'over';

const isOver = (state: PopStarState) => (isPuzzle(state) ? hasEnded(state) : state.phase === 'over');

/** Ends the level if no group is left. */
function conclude(state: PopStarState): PopStarState {
  if (hasMove(state.board)) return state;
  const left = starCount(state.board);
  const bonus = leftoverBonus(left);
  const score = state.score + bonus;
  const passed = isPuzzle(state) ? left === 0 : score >= state.target;
  return { ...state, bonus, score, phase: passed ? 'passed' : 'over' };
}

function boardOf(setup: PopStarSetup, level: number): Board {
  if (setup.puzzle !== undefined) return puzzle(level).board;
  return (level === 1 && setup.board) || levelBoard(setup.seed, level);
}

function startLevel(setup: PopStarSetup, level: number, score: number): PopStarState {
  const board = boardOf(setup, level);
  const target = setup.puzzle === undefined ? levelTarget(POPSTAR_TARGETS, level) : 0;
  return conclude({
    setup,
    level,
    score,
    target,
    board,
    starsAtStart: starCount(board),
    phase: 'playing',
    bonus: 0,
  });
}

function pop(state: PopStarState, at: Position): PopStarState | Illegal {
  const group = groupAt(state.board, at);
  if (group.length === 0) return illegal(`no group at ${at.x},${at.y}`);
  return conclude({
    ...state,
    board: removeStars(state.board, group),
    score: state.score + popPoints(group.length),
  });
}

export const popstar: Game<PopStarSetup, PopStarState, PopStarMove> = {
  id: 'popstar',
  start: (setup) => startLevel(setup, setup.puzzle ?? 1, 0),
  apply(state, move) {
    if (isOver(state)) return illegal('the game is over');
    if (move.type === 'pop') return pop(state, move.at);
    if (state.phase !== 'passed') return illegal('the level is not passed');
    return startLevel(state.setup, state.level + 1, state.score);
  },
  isOver,
  canUndo: (move) => move.type !== 'next',
  encode: (move) => (move.type === 'pop' ? move.at.y * BOARD_SIZE + move.at.x : NEXT_CODE),
  decode(code) {
    if (code === NEXT_CODE) return { type: 'next' };
    return { type: 'pop', at: { x: code % BOARD_SIZE, y: Math.floor(code / BOARD_SIZE) } };
  },
};
