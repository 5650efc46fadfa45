import { dailySeed } from '../../core/daily.js';
import { begin } from '../../core/history.js';
import type { Board } from '../../core/popstar/board.js';
import { isPuzzle, popstar, type PopStarSetup } from '../../core/popstar/popstar.js';
import { LAST_PUZZLE } from '../../core/popstar/puzzle.js';
import type { SavedRun } from '../../save/save-data.js';
import { defineScreen, type Screen, type Shell } from '../app/screen.js';
import type { Ui } from '../app/ui-context.js';
import { POPSTAR_CONTROLS, type PopStarAction } from './controls.js';
import { gameMenu } from './game-menu.js';
import { inspectPlay } from './inspect-game.js';
import { PlayView } from './play-view.js';
import { showRun, type Play } from './play.js';
import { effectMs, popAge } from './pop-effect.js';
import { reviewScreen } from './review/review-screen.js';
import { POPSTAR_SUMMARY, PUZZLE_SUMMARY } from './rules.js';
import { newRun, resumeRun, savedRun, startRun, type Run } from './run.js';
import { updatePlay, type Exits } from './update-play.js';

export interface PopStarOptions {
  readonly mode?: SavedRun['mode'];
  readonly seed?: string;
  /** Makes the run practice, with this as its first board. */
  readonly board?: Board;
  readonly puzzle?: number;
  /** Starts anew even if a run is saved. */
  readonly fresh?: boolean;
}

/** `restart` makes the screen that starts this game again. */
function playScreen(run: Run, restart: (shell: Shell) => Screen): Screen {
  const exits: Exits = {
    again({ mode, history: { state } }, shell) {
      const solved = mode === 'puzzle' && state.phase === 'passed';
      shell.replace(
        solved ? openPopStar(shell, { puzzle: Math.min(LAST_PUZZLE, state.level + 1) }) : restart(shell),
      );
    },
    review: ({ history }, shell) =>
      shell.open(reviewScreen(history, (from) => practiceScreen(from, shell, true))),
    menu: (play, shell) => shell.open(gameMenu(play, restart)),
  };
  return defineScreen<Play, PopStarAction>({
    name: 'popstar',
    scenes: ['popstar'],
    View: PlayView,
    music: () => ({ track: 'popstar' }),
    controls: () => POPSTAR_CONTROLS,
    update: (state, event, shell) => updatePlay(state, event, shell, exits),
    question: ({ question }) => question,
    isMoving: ({ pop, history }, ui) => popAge(pop, ui) < effectMs(history.state),
    help: ({ history }) => (isPuzzle(history.state) ? PUZZLE_SUMMARY : POPSTAR_SUMMARY),
    inspect: inspectPlay,
  })(showRun(run));
}

function practiceScreen(from: Run['history'], shell: Shell, fromReview = false): Screen {
  const run = { ...newRun('practice', from, shell), assisted: fromReview, fromReview };
  return playScreen(run, () => practiceScreen(from, shell, fromReview));
}

export const openPractice = (shell: Shell, setup: PopStarSetup): Screen =>
  practiceScreen(begin(popstar.start(setup)), shell);

function runScreen(run: Run, mode: SavedRun['mode']): Screen {
  return playScreen(run, (shell) =>
    openPopStar(shell, { mode, puzzle: run.history.state.setup.puzzle, fresh: true }),
  );
}

export const resumePopStar = (shell: Shell, saved: SavedRun): Screen =>
  runScreen(resumeRun(saved, shell), saved.mode);

/** The day and the puzzle's number leave no room for a seed. */
function fixedSetup(
  mode: SavedRun['mode'],
  puzzle: number | undefined,
  { today, save }: Ui,
): PopStarSetup | undefined {
  if (mode === 'daily') return { seed: dailySeed(today) };
  return mode === 'puzzle' ? { seed: '', puzzle: puzzle ?? save.puzzles.current } : undefined;
}

export function openPopStar(shell: Shell, options: PopStarOptions = {}): Screen {
  const { seed, board, puzzle, fresh, mode = puzzle === undefined ? 'classic' : 'puzzle' } = options;
  if (board) return openPractice(shell, { seed: seed ?? shell.newSeed(), board });
  const fixed = fixedSetup(mode, puzzle, shell.ui);
  const saved = savedRun(shell.ui.save, mode);
  const isThatGame = !fixed || (fixed.seed === saved?.seed && fixed.puzzle === saved.puzzle);
  if (saved && isThatGame && !fresh && seed === undefined) return resumePopStar(shell, saved);
  return runScreen(startRun(mode, fixed ?? { seed: seed ?? shell.newSeed() }, shell), mode);
}
