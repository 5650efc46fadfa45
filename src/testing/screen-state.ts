import type { Animal } from '../core/mole/animals.js';
import type { Position } from '../core/popstar/board.js';

/** A screen's logical state. Each screen has only the fields that mean something there. */
export interface ScreenState {
  readonly score?: number;
  readonly level?: number;
  readonly target?: number;
  readonly phase?: 'countdown' | 'playing' | 'paused' | 'rescue' | 'passed' | 'over' | 'won' | 'lost';
  readonly seed?: string;
  /** The share code, once the game is finished. */
  readonly code?: string | null;
  /** PopStar's rows, as in a board file. */
  readonly board?: readonly string[];
  readonly cursor?: Position;
  /** In reading order: the animal that a whack would hit. */
  readonly holes?: readonly (Animal | null)[];
  readonly hammer?: number;
  readonly remainingMs?: number;
  /** A menu's labels, and the one that is selected. */
  readonly items?: readonly string[];
  readonly selected?: string;
  readonly [field: string]: unknown;
}
