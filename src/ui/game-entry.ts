import type { GameId, SaveData } from '../save/save-data.js';
import type { Control } from './app/controls.js';
import type { Opener } from './app/screen.js';
import type { Ui } from './app/ui-context.js';
import type { BookPage } from './components/book.js';
import type { MenuItem } from './components/menu.js';
import type { Canvas } from './paint/canvas.js';

export interface HallItem extends MenuItem {
  /** Paints the picture beside the menu while the item is selected. */
  readonly poster?: (canvas: Canvas, ui: Ui) => void;
}

/** What the hall needs to know of a game. */
export interface GameEntry {
  readonly id: GameId;
  /** The names of its score tables. */
  readonly tables: readonly string[];
  /** The controls that are in force together, by the name of that part of the game. */
  readonly controls: Readonly<Record<string, readonly Control[]>>;
  readonly daily: Opener;
  /** Its own lifetime figures by label, from the counts that its games added up. */
  statistics(counts: Readonly<Record<string, number>>, save: SaveData): Record<string, number | string>;
  /** Its item for an unfinished game, if there is one. */
  resume?(ui: Ui): HallItem | undefined;
  items(ui: Ui): HallItem[];
  /** Further items, listed after those of all games. */
  extras?(ui: Ui): HallItem[];
  rules(ui: Ui): BookPage[];
}
