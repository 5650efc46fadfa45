import { boardRows, type Board } from '../../core/popstar/board.js';
import { defineScreen, type Screen, type Shell } from '../app/screen.js';
import { bookScreen } from '../components/book.js';
import { menuScreen } from '../components/menu.js';
import { POPSTAR_CONTROLS, type PopStarAction } from './controls.js';
import { PlayView } from './play-view.js';
import { updatePlay, type Exits, type Play } from './play.js';
import { effectMs, popAge } from './pop-effect.js';
import { POPSTAR_SUMMARY, popstarRules } from './rules.js';
import { resumeRun, savedRun, startRun } from './run.js';

export interface PopStarOptions {
  readonly seed?: string;
  /** Makes the run practice, with this as its first board. */
  readonly board?: Board;
  /** Starts anew even if a run is saved. */
  readonly fresh?: boolean;
}

const exits: Exits = {
  again({ mode, history }, shell) {
    shell.home(openPopStar(shell, mode === 'practice' ? history.state.setup : { fresh: true }));
  },
  menu(play, shell) {
    const kept = play.mode === 'practice' ? 'Practice is not saved.' : 'Your run is saved.';
    shell.open(
      menuScreen('menu', 'PopStar', () => [
        { label: 'Resume', note: 'Back to the board.', choose: () => shell.back() },
        {
          label: 'Start again',
          note: 'Ends this run and begins another.',
          choose: () => exits.again(play, shell),
        },
        { label: 'Rules', choose: () => shell.open(bookScreen('rules', popstarRules)) },
        { label: 'Back to the hall', note: kept, choose: () => shell.home() },
        { label: 'Quit', note: kept, choose: () => shell.quit() },
      ]),
    );
  },
};

const playScreen = defineScreen<Play, PopStarAction>({
  name: 'popstar',
  scenes: ['popstar'],
  music: () => ({ track: 'popstar' }),
  View: PlayView,
  controls: () => POPSTAR_CONTROLS,
  update: (state, event, shell) => updatePlay(state, event, shell, exits),
  isMoving: ({ pop, history }, ui) => popAge(pop, ui) < effectMs(history.state),
  help: () => POPSTAR_SUMMARY,
  inspect({ history, cursor, mode, assisted }) {
    const { board, score, level, target, phase, bonus, setup } = history.state;
    return {
      board: boardRows(board),
      cursor,
      score,
      level,
      target,
      phase,
      bonus,
      mode,
      seed: setup.seed,
      assisted,
    };
  },
});

export function openPopStar(shell: Shell, { seed, board, fresh }: PopStarOptions = {}): Screen {
  const mode = board ? 'practice' : 'classic';
  const saved = fresh || seed !== undefined ? undefined : savedRun(shell.ui.save, mode);
  return playScreen(
    saved ? resumeRun(saved, shell) : startRun(mode, { seed: seed ?? shell.newSeed(), board }, shell),
  );
}
