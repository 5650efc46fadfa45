import { groupAt, starCount } from '../../core/popstar/board.js';
import { leftoverBonus, popPoints, praiseRank } from '../../core/popstar/scoring.js';
import { rankOf } from '../../save/records.js';
import type { Ui } from '../app/ui-context.js';
import { counted } from '../components/text.js';
import { starGlyph } from './paint-tile.js';
import type { Play } from './play.js';
import { countedStars, popAge } from './pop-effect.js';

const PRAISE = ['Nice', 'Great!', 'Superb!', 'Stellar!!'];

export interface Headline {
  readonly text: string;
  /** The letters take these in turn. */
  readonly colors: readonly string[];
}

export function praise({ pop }: Play, { theme }: Ui): Headline | undefined {
  const rank = pop ? praiseRank(pop.stars.length) : 0;
  const text = PRAISE[rank - 1];
  if (!text) return undefined;
  const rainbow = theme.stars.map(({ color }) => color);
  return { text, colors: [[theme.border], [theme.good], [theme.accent, theme.bad], rainbow][rank - 1]! };
}

/** What popping at the cursor would bring. */
export function preview({ history, cursor }: Play, ui: Ui): string | undefined {
  const { board } = history.state;
  const { length } = groupAt(board, cursor);
  if (length === 0) return undefined;
  return `${starGlyph(ui, board.columns[cursor.x]![cursor.y]!)} ${length} stars +${popPoints(length)}`;
}

export function verdict({ history: { state } }: Play, { theme }: Ui): Headline {
  return state.phase === 'passed'
    ? { text: `Level ${state.level} passed!`, colors: [theme.good] }
    : { text: 'Game over', colors: [theme.bad] };
}

/** The bonus, as far as it has been counted down. */
export function bonusLine({ history: { state }, pop }: Play, ui: Ui): string {
  const bonus = leftoverBonus(countedStars(state, popAge(pop, ui)));
  return `${counted(starCount(state.board), 'star')} left · Bonus ${bonus}`;
}

export function placeLine({ id, mode, history }: Play, { save }: Ui): string | undefined {
  const rank = history.state.phase === 'over' ? rankOf(save, 'popstar', mode, id) : 0;
  return rank === 0 ? undefined : rank === 1 ? 'Your best run yet!' : `Number ${rank} in your top ten`;
}
