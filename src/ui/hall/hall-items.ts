import { streakOn } from '../../core/daily.js';
import type { Screen } from '../app/screen.js';
import type { Ui } from '../app/ui-context.js';
import type { HallItem } from '../game-entry.js';
import { GAMES } from '../games.js';
import { looksScreen } from '../settings/looks-screen.js';
import { settingsScreen, switchItem } from '../settings/settings-screen.js';
import { aboutScreen } from './about-screen.js';
import { dailyScreen } from './daily-screen.js';
import { paintTrophy } from './posters.js';
import { rulesScreen } from './rules-screen.js';
import { scoresScreen } from './scores-screen.js';

const door = (label: string, note: string, screen: () => Screen): HallItem => ({
  label,
  note,
  choose: (shell) => shell.open(screen()),
});

export const hallItems = (ui: Ui): HallItem[] => [
  ...GAMES.flatMap((game) => game.resume?.(ui) ?? []),
  ...GAMES.flatMap((game) => game.items(ui)),
  {
    ...door('Daily challenge', 'The same games for everyone, and new ones at midnight UTC.', () =>
      dailyScreen(ui.today),
    ),
    detail: `streak ${streakOn(ui.save.daily.streak, ui.today)}`,
    poster: paintTrophy,
  },
  ...GAMES.flatMap((game) => game.extras?.(ui) ?? []),
  door('Rules', 'How both games are played and scored.', rulesScreen),
  {
    ...door('Scores', 'Your best games, to watch again, and your statistics.', scoresScreen),
    poster: paintTrophy,
  },
  { ...door('Looks', 'Themes and packs, with a preview.', looksScreen), detail: ui.art.themeName },
  door('Settings', 'Volume, animation, mouse, keyboard and keys.', settingsScreen),
  switchItem(ui, 'sound', 'Sound', 'Music and effects.'),
  door('About', 'What this is, and what it is made with.', aboutScreen),
  { label: 'Quit', note: 'Everything is saved.', choose: (shell) => shell.quit() },
];
