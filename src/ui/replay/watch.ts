import { movesOf } from '../../core/history.js';
import { mole } from '../../core/mole/mole.js';
import { popstar } from '../../core/popstar/popstar.js';
import type { SharedGame } from '../../core/share/share-code.js';
import type { Screen, Shell } from '../app/screen.js';
import { openMole } from '../mole/mole-screen.js';
import { moleTimeline } from '../mole/timeline.js';
import { openPractice } from '../popstar/popstar-screen.js';
import { popstarTimeline } from '../popstar/timeline.js';
import { replayScreen } from './replay-screen.js';

/** Plays a shared game back, and offers its seed to try. */
export function watch(shared: SharedGame, shell: Shell): Screen {
  if (shared.game === 'mole') {
    const { setup } = shared.history.state;
    const timeline = moleTimeline(setup, movesOf(mole, shared.history));
    return replayScreen(timeline, shell.ui.now, () => shell.home(openMole(shell, setup.mode, setup.seed)));
  }
  const { setup } = shared.history.state;
  const timeline = popstarTimeline('REPLAY', popstar.start(setup), movesOf(popstar, shared.history));
  // As practice, so that trying a friend's game does not end the player's own run.
  return replayScreen(timeline, shell.ui.now, () => shell.home(openPractice(shell, setup)));
}
