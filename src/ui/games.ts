import type { GameEntry } from './game-entry.js';
import { moleEntry } from './mole/entry.js';
import { popstarEntry } from './popstar/entry.js';

export const GAMES: readonly GameEntry[] = [popstarEntry, moleEntry];
