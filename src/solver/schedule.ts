import type { Random } from '../core/random.js';
import type { Search, Style } from './search.js';
import { varied } from './weigh.js';
import type { Weights } from './weights.js';

export interface Plan {
  readonly weights: Weights;
  readonly random: Random;
  /** Whether even the first round varies the weights, so as not to repeat another thread's. */
  readonly vary: boolean;
  /** About how wide one pass with the whole budget would be. */
  readonly width: number;
  /** The share of the budget that a round takes. */
  readonly round: number;
}

/** With less width to share out, scouts are too narrow to tell one colour from another. */
const SCOUTING_WIDTH = 1500;
const SCOUTED_COLORS = 5;

/** Shares of a round. */
const SCOUTS = 0.15;
const FINALISTS = [0.3, 0.15];
const TAILS = 0.4;
/** Where the best line is searched again from, as shares of its length. */
const TAIL_STARTS = [0.05, 0.1, 0.2, 0.3, 0.4, 0.55];

const keeping = (color: number, ranking: readonly number[]) => [
  color,
  ...ranking.filter((each) => each !== color),
];

/** Divides the budget among passes, in rounds, until the search is over. */
export function runSchedule(search: Search, plan: Plan): void {
  // A first line at once, which also measures the speed.
  search.pass({ ranking: search.colors, weights: plan.weights }, 0);
  for (let { vary } = plan; !search.over; vary = true) {
    const ranking = vary ? plan.random.shuffle(search.colors) : search.colors;
    const weights = vary ? varied(plan.weights, plan.random) : plan.weights;
    const styles = search.colors
      .slice(0, SCOUTED_COLORS)
      .map((color) => ({ ranking: keeping(color, ranking), weights }));
    if (plan.width < SCOUTING_WIDTH) shortRound(search, styles);
    else fullRound(search, styles, plan);
  }
}

/** The commonest colour goes second: in a fresh process, the first pass runs before the code is optimised. */
function shortRound(search: Search, [commonest, next]: readonly Style[]): void {
  search.pass(next ?? commonest!, 0.45);
  search.pass(commonest!, 1);
}

/** Scouts for the colour to keep, searches widely with the best two, then redoes ever shorter tails of the line. */
function fullRound(search: Search, styles: readonly Style[], { weights, random, round }: Plan): void {
  const scouted = styles
    .map((style) => ({ style, merit: search.pass(style, (round * SCOUTS) / styles.length, { scout: true }) }))
    .sort((a, b) => b.merit - a.merit);
  for (const [rank, { style }] of scouted.slice(0, FINALISTS.length).entries())
    search.pass(style, round * FINALISTS[rank]!);
  for (const start of TAIL_STARTS) {
    const style = {
      ranking: keeping(search.kept, random.shuffle(search.colors)),
      weights: varied(weights, random),
    };
    search.pass(style, (round * TAILS) / TAIL_STARTS.length, {
      from: Math.floor(start * search.line.length),
    });
  }
}
