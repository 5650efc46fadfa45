import { CLASSIC_TARGETS } from '../../core/mole/classic.js';
import { meanReactionMs, MOLE_MODES } from '../../core/mole/mole.js';
import { bestScore } from '../../save/records.js';
import { capitalised } from '../../text/words.js';
import { cycle } from '../components/menu.js';
import type { GameEntry } from '../game-entry.js';
import { PAUSED_CONTROLS, RESULT_CONTROLS, ROUND_CONTROLS } from './controls.js';
import { openMole } from './mole-screen.js';
import { moleRules, paintPoster } from './rules.js';

export const moleEntry: GameEntry = {
  id: 'mole',
  tables: [...MOLE_MODES, 'daily'],
  controls: { Mole: ROUND_CONTROLS, 'Mole, paused': PAUSED_CONTROLS, 'Mole result': RESULT_CONTROLS },
  rules: moleRules,
  daily: (shell) => openMole(shell, 'daily'),
  statistics({ hits = 0, misses = 0, reactionMs = 0 }) {
    const reaction = meanReactionMs({ hits, reactionMs });
    return { Hits: hits, Misses: misses, Reaction: reaction === null ? '-' : `${reaction} ms` };
  },
  items({ settings: { moleMode: mode }, save }) {
    return [
      {
        label: 'Whack-a-mole',
        value: capitalised(mode),
        detail: `best ${bestScore(save, 'mole', mode)}`,
        note:
          mode === 'arcade'
            ? 'Endless levels, ever faster. Misses cost, streaks pay.'
            : `Nine holes, one hammer, sixty seconds to beat ${CLASSIC_TARGETS[mode]}.`,
        poster: paintPoster,
        adjust: (shell, step) => shell.changeSettings({ moleMode: cycle(MOLE_MODES, mode, step) }),
        choose: (shell) => shell.home(openMole(shell, mode)),
      },
    ];
  },
};
