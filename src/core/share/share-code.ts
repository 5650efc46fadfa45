import { illegal, isIllegal, type Illegal } from '../game.js';
import { codesOf, replay, type History } from '../history.js';
import { mole, MOLE_MODES, type MoleMove, type MoleSetup, type MoleState } from '../mole/mole.js';
import { BOARD_SIZE, COLOR_COUNT, type Board } from '../popstar/board.js';
import { popstar, type PopStarMove, type PopStarSetup, type PopStarState } from '../popstar/popstar.js';
import { LAST_PUZZLE } from '../popstar/puzzle.js';
import { shortSeed } from '../random.js';
import { packNumbers, unpackNumbers } from './numbers.js';

/** A game with all its moves. A code holds no score: that comes from playing the moves again. */
export type SharedGame = { readonly assisted: boolean } & (
  | { readonly game: 'popstar'; readonly history: History<PopStarState, PopStarMove> }
  | { readonly game: 'mole'; readonly history: History<MoleState, MoleMove> }
);

/** A code's first number is its place here. */
const KINDS = ['run', 'board', 'puzzle', ...MOLE_MODES] as const;

const withLength = (numbers: readonly number[]) => [numbers.length, ...numbers];

function setupNumbers({ board, puzzle }: PopStarSetup): [(typeof KINDS)[number], number[]] {
  if (puzzle !== undefined) return ['puzzle', [puzzle]];
  return board ? ['board', [board.width, board.height, ...board.columns.flatMap(withLength)]] : ['run', []];
}

export function shareCode(shared: SharedGame): string {
  const [kind, setup] =
    shared.game === 'mole' ? [shared.history.state.setup.mode, []] : setupNumbers(shared.history.state.setup);
  const moves = shared.game === 'mole' ? codesOf(mole, shared.history) : codesOf(popstar, shared.history);
  const seed = shortSeed(shared.history.state.setup.seed).split('');
  const head = [
    KINDS.indexOf(kind),
    Number(shared.assisted),
    ...withLength(seed.map((unit) => unit.charCodeAt(0))),
  ];
  return packNumbers([...head, ...setup, ...moves]);
}

const isWithin = (number: number | undefined, least: number, most: number): number is number =>
  number !== undefined && number >= least && number <= most;

/** Takes a list, and the length before it, off the front. */
const takeList = (numbers: number[]) => numbers.splice(0, numbers.shift() ?? 0);

function takeBoard(numbers: number[]): Board | undefined {
  const [width, height] = numbers.splice(0, 2);
  if (!isWithin(width, 1, BOARD_SIZE) || !isWithin(height, 1, BOARD_SIZE)) return undefined;
  const columns = Array.from({ length: width }, () => takeList(numbers));
  const isSound = (column: number[], x: number) =>
    column.length <= (columns[x - 1]?.length === 0 ? 0 : height) &&
    column.every((color) => color < COLOR_COUNT);
  return columns.every(isSound) ? { width, height, columns } : undefined;
}

function takeSetup(numbers: number[]): { assisted: boolean; setup: PopStarSetup | MoleSetup } | undefined {
  const [place = -1, flag] = numbers.splice(0, 2);
  const [kind, assisted] = [KINDS[place], flag === 1];
  const seed = takeList(numbers)
    .map((unit) => String.fromCharCode(unit))
    .join('');
  if (kind === 'board') {
    const board = takeBoard(numbers);
    return board && { assisted, setup: { seed, board } };
  }
  if (kind === 'puzzle') {
    const puzzle = numbers.shift();
    return isWithin(puzzle, 1, LAST_PUZZLE) ? { assisted, setup: { seed, puzzle } } : undefined;
  }
  return kind && { assisted, setup: kind === 'run' ? { seed } : { seed, mode: kind } };
}

/** Reads a code as it was pasted, wrapped or quoted, and checks every move in it. */
export function readShareCode(pasted: string): SharedGame | Illegal {
  const numbers = unpackNumbers(pasted);
  if (isIllegal(numbers)) return numbers;
  const { assisted = false, setup } = takeSetup(numbers) ?? {};
  if (!setup) return illegal('the code describes no game that this Popmole knows');
  const refuse = (reason: Illegal) => illegal(`the code holds an illegal ${reason.illegal}`);
  if ('mode' in setup) {
    const history = replay(mole, setup, numbers);
    return isIllegal(history) ? refuse(history) : { game: 'mole', history, assisted };
  }
  const history = replay(popstar, setup, numbers);
  return isIllegal(history) ? refuse(history) : { game: 'popstar', history, assisted };
}

export const isFinishedGame = (shared: SharedGame): boolean =>
  shared.game === 'mole' ? mole.isOver(shared.history.state) : popstar.isOver(shared.history.state);
