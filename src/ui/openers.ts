import type { Difficulty } from '../core/mole/classic.js';
import type { Opener } from './app/screen.js';
import { openMole } from './mole/mole-screen.js';
import { openPopStar, type PopStarOptions } from './popstar/popstar-screen.js';

/** Where the app starts, as plain data. */
export type Start =
  | { readonly screen: 'hall' }
  | ({ readonly screen: 'popstar' } & PopStarOptions)
  | { readonly screen: 'mole'; readonly seed?: string; readonly difficulty?: Difficulty };

export function openerFor(start: Start): Opener | undefined {
  switch (start.screen) {
    case 'hall':
      return undefined;
    case 'popstar':
      return (shell) => openPopStar(shell, start);
    case 'mole':
      return (shell) => openMole(shell, start.difficulty ?? 'easy', start.seed);
  }
}
