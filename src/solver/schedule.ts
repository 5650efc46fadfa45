import type { Random } from '../core/random.js';
import type { Search, Style } from './search.js';
import { mapFeatures, type Weights } from './weights.js';

/** Shares of a round. */
const SCOUTS = 0.15;
const FINALISTS = [0.35, 0.2];
const TAILS = 0.3;
/** Where the best line is searched again from, as shares of its length. */
const TAIL_STARTS = [0.1, 0.2, 0.3, 0.45];
const SCOUTED_COLORS = 5;
/** The most by which a weight is varied, as a share of it. */
const JITTER = 0.2;

const keeping = (color: number, ranking: readonly number[]) => [
  color,
  ...ranking.filter((each) => each !== color),
];

function vary(weights: Weights, random: Random): Weights {
  return mapFeatures(weights, ([full, empty]) => {
    const factor = 1 + (JITTER * (random.below(201) - 100)) / 100;
    return [full * factor, empty * factor] as const;
  });
}

/**
 * Divides the budget among passes. A round scouts for the colour to keep for last, searches widely with the
 * best two, and then searches ever shorter tails of the best line again. Rounds repeat until the search is over.
 */
export function runSchedule(
  search: Search,
  weights: Weights,
  random: Random,
  round: number,
  varied: boolean,
): void {
  const { colors } = search;
  // A first line at once, which also measures the speed.
  search.pass({ ranking: colors, weights }, 0);
  for (; !search.over; varied = true) {
    const own = varied ? vary(weights, random) : weights;
    const others = varied ? random.shuffle(colors) : colors;
    const kept = colors.slice(0, SCOUTED_COLORS);
    const scouted = kept
      .map((color): Style => ({ ranking: keeping(color, others), weights: own }))
      .map((style) => ({ style, merit: search.pass(style, (round * SCOUTS) / kept.length, { scout: true }) }))
      .sort((a, b) => b.merit - a.merit);

    let leader = scouted[0]!.style;
    for (const [rank, { style }] of scouted.slice(0, FINALISTS.length).entries()) {
      const { merit } = search;
      if (search.pass(style, round * FINALISTS[rank]!) > merit) leader = style;
    }
    for (const start of TAIL_STARTS) {
      const style = {
        ranking: keeping(leader.ranking[0]!, random.shuffle(colors)),
        weights: vary(weights, random),
      };
      search.pass(style, (round * TAILS) / TAIL_STARTS.length, {
        from: Math.floor(start * search.line.length),
      });
    }
  }
}
