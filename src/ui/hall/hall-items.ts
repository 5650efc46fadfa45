import type { Ui } from '../app/ui-context.js';
import type { HallItem } from '../game-entry.js';
import { GAMES } from '../games.js';
import { aboutScreen } from './about-screen.js';
import { looksScreen } from './looks-screen.js';
import { paintTrophy } from './posters.js';
import { rulesScreen } from './rules-screen.js';
import { scoresScreen } from './scores-screen.js';

export const hallItems = (ui: Ui): HallItem[] => [
  ...GAMES.flatMap((game) => game.resume?.(ui) ?? []),
  ...GAMES.flatMap((game) => game.items(ui)),
  ...GAMES.flatMap((game) => game.extras?.(ui) ?? []),
  {
    label: 'Rules',
    note: 'How both games are played and scored.',
    choose: (shell) => shell.open(rulesScreen()),
  },
  {
    label: 'Scores',
    note: 'Your ten best of every mode.',
    poster: paintTrophy,
    choose: (shell) => shell.open(scoresScreen()),
  },
  {
    label: 'Looks',
    detail: ui.art.themeName,
    note: 'Themes and packs, with a preview.',
    choose: (shell) => shell.open(looksScreen()),
  },
  {
    label: 'Sound',
    value: ui.settings.sound ? 'On' : 'Off',
    note: 'Music and effects.',
    adjust: (shell) => shell.changeSettings({ sound: !ui.settings.sound }),
  },
  {
    label: 'About',
    note: 'What this is, and what it is made with.',
    choose: (shell) => shell.open(aboutScreen()),
  },
  { label: 'Quit', note: 'Everything is saved.', choose: (shell) => shell.quit() },
];
