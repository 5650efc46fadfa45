import { DIFFICULTIES } from '../../core/mole/classic.js';
import { bestScore } from '../../save/records.js';
import { cycle } from '../components/menu.js';
import { capitalised } from '../components/text.js';
import type { GameEntry } from '../game-entry.js';
import { openMole } from './mole-screen.js';
import { moleRules, paintPoster } from './rules.js';

export const moleEntry: GameEntry = {
  id: 'mole',
  title: 'Whack-a-mole',
  tables: DIFFICULTIES,
  rules: moleRules,
  items({ save }) {
    const mode = save.settings.moleMode;
    return [
      {
        label: 'Whack-a-mole',
        value: capitalised(mode),
        detail: `best ${bestScore(save, 'mole', mode)}`,
        note: 'Nine holes, one hammer, sixty seconds. ←→ sets the difficulty.',
        poster: paintPoster,
        adjust: (shell, step) => shell.changeSettings({ moleMode: cycle(DIFFICULTIES, mode, step) }),
        choose: (shell) => shell.home(openMole(shell, mode)),
      },
    ];
  },
};
