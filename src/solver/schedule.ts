import type { Random } from '../core/random.js';
import type { Search, Style } from './search.js';
import { varied } from './weigh.js';
import type { Weights } from './weights.js';

export interface Plan {
  readonly weights: Weights;
  readonly nicheRows: number;
  readonly random: Random;
  /** Whether even the first round varies the weights, so as not to repeat another thread's. */
  readonly vary: boolean;
  /** About how wide one pass with the whole budget would be. */
  readonly width: number;
  /** The share of the budget that a round takes. */
  readonly round: number;
}

/** A scout that is narrower than this cannot tell one colour from another. */
const WIDTH_PER_COLOR = 500;
const MOST_SCOUTED = 5;

/** Shares of a round. Tails take the rest. */
const SCOUTS = 0.3;
const FINALIST = 0.25;
const TAIL = 0.05;
/** Where the best line is searched again from, as shares of its length. */
const TAIL_STARTS = [0.04, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.55, 0.65];

const keeping = (color: number, ranking: readonly number[]) => [
  color,
  ...ranking.filter((each) => each !== color),
];

/** Divides the budget among passes, in rounds, until the search is over. */
export function runSchedule(search: Search, plan: Plan): void {
  const { nicheRows } = plan;
  const scouted = Math.min(MOST_SCOUTED, Math.floor(plan.width / WIDTH_PER_COLOR));
  // A first line at once, which also measures the speed.
  search.pass({ ranking: search.colors, weights: plan.weights, nicheRows }, 0);
  for (let { vary } = plan; !search.over; vary = true) {
    const ranking = vary ? plan.random.shuffle(search.colors) : search.colors;
    const weights = vary ? varied(plan.weights, plan.random) : plan.weights;
    const styles = search.colors.map((color) => ({ ranking: keeping(color, ranking), weights, nicheRows }));
    if (scouted < 2) shortRound(search, styles);
    else fullRound(search, styles.slice(0, scouted), plan);
  }
}

function shortRound(search: Search, [commonest, next]: readonly Style[]): void {
  search.pass(next ?? commonest!, 0.45);
  search.pass(commonest!, 1);
}

/** Scouts for the colour to keep, searches widely with the best, then redoes ever shorter tails of the line. */
function fullRound(search: Search, styles: readonly Style[], plan: Plan): void {
  const { weights, nicheRows, random, round } = plan;
  const end = search.spent + round;
  const merits = styles.map((style) => search.pass(style, (round * SCOUTS) / styles.length, { scout: true }));
  search.pass(styles[merits.indexOf(Math.max(...merits))]!, round * FINALIST);
  for (let tail = 0; !search.over && search.spent < end; tail++) {
    const style = {
      ranking: keeping(search.kept, random.shuffle(search.colors)),
      weights: varied(weights, random),
      nicheRows: nicheRows + random.pick([-1, 0, 1]),
    };
    const from = Math.floor(TAIL_STARTS[tail % TAIL_STARTS.length]! * search.line.length);
    search.pass(style, round * TAIL, { from });
  }
}
