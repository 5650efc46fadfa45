import type { SharedGame } from '../core/share/share-code.js';
import type { Opener } from './app/screen.js';
import { aboutScreen } from './hall/about-screen.js';
import { dailyScreen } from './hall/daily-screen.js';
import { rulesScreen } from './hall/rules-screen.js';
import { scoresScreen } from './hall/scores-screen.js';
import { statsScreen } from './hall/stats-screen.js';
import { openMole } from './mole/mole-screen.js';
import type { MoleTable } from './mole/round.js';
import { openPopStar, type PopStarOptions } from './popstar/popstar-screen.js';
import { watch } from './replay/watch.js';
import { keysScreen } from './settings/keys-screen.js';
import { looksScreen } from './settings/looks-screen.js';
import { settingsScreen } from './settings/settings-screen.js';

/** The screens that need no options. */
const PAGES = {
  hall: undefined,
  daily: (shell) => dailyScreen(shell.ui.today),
  rules: rulesScreen,
  scores: scoresScreen,
  stats: statsScreen,
  looks: looksScreen,
  settings: settingsScreen,
  keys: keysScreen,
  about: aboutScreen,
} satisfies Record<string, Opener | undefined>;

export const isPage = (name: string): name is keyof typeof PAGES => Object.hasOwn(PAGES, name);

/** Where the app starts, as plain data. */
export type Start =
  | { readonly screen: keyof typeof PAGES }
  | ({ readonly screen: 'popstar' } & PopStarOptions)
  | { readonly screen: 'mole'; readonly table: MoleTable; readonly seed?: string }
  | { readonly screen: 'replay'; readonly shared: SharedGame };

export function openerFor(start: Start): Opener | undefined {
  switch (start.screen) {
    case 'popstar':
      return (shell) => openPopStar(shell, start);
    case 'mole':
      return (shell) => openMole(shell, start.table, start.seed);
    case 'replay':
      return (shell) => watch(start.shared, shell);
    default:
      return PAGES[start.screen];
  }
}
