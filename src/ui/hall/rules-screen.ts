import type { Screen } from '../app/screen.js';
import { bookScreen } from '../components/book.js';
import { GAMES } from '../games.js';

export const rulesScreen = (): Screen =>
  bookScreen('rules', (ui) => GAMES.flatMap((game) => game.rules(ui)), ['gallery']);
