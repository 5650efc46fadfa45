import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  colorCounts,
  groupsOf,
  leftoverBonus,
  popPoints,
  popstar,
  removeStars,
  starCount,
} from '../dist/index.js';

const CACHE = new URL('../node_modules/.cache/popmole-bench/', import.meta.url);
/** Points a level, a little above what the first 100 levels ask for on average. */
const PACE = 4550;

/** Prefers boards that keep the commonest colour for one large pop, and that have few lone stars. */
function beamSearch(start, width) {
  const counts = colorCounts(start);
  const kept = counts.indexOf(Math.max(...counts));
  const node = (board, score, line) => {
    const groups = groupsOf(board);
    let outlook = score + popPoints(colorCounts(board)[kept]) * 0.75;
    let lone = starCount(board);
    for (const group of groups) {
      outlook += popPoints(group.length) / 2;
      lone -= group.length;
    }
    return { board, score, line, groups, outlook: outlook - 60 * lone };
  };

  let best = { score: -1 };
  for (let beam = [node(start, 0, [])]; beam.length > 0;) {
    const children = new Map();
    for (const { board, score, line, groups } of beam) {
      const final = score + leftoverBonus(starCount(board));
      if (groups.length === 0 && final > best.score) best = { score: final, line };
      for (const group of groups) {
        const next = removeStars(board, group);
        const key = next.columns.join('/');
        const points = score + popPoints(group.length);
        if (points > (children.get(key)?.score ?? 0))
          children.set(key, node(next, points, [...line, group[0]]));
      }
    }
    beam = [...children.values()].sort((a, b) => b.outlook - a.outlook).slice(0, width);
  }
  return best;
}

/** The further the run is behind, the wider the search. */
function bestLine({ board, score, level }) {
  const shortfall = Math.max(0, PACE * (level - 1) - score);
  return beamSearch(board, 40 + Math.round(shortfall / 30)).line;
}

/** Plays a run, taking each level's line from `known` while that lasts. */
function playRun(seed, levels, known) {
  let state = popstar.start({ seed });
  return Array.from({ length: levels }, (_, index) => {
    const line = known[index] ?? bestLine(state);
    for (const at of line) if (state.board) state = popstar.apply(state, { type: 'pop', at });
    if (state.phase !== 'passed') throw new Error(`The player failed level ${index + 1} of seed ${seed}`);
    state = popstar.apply(state, { type: 'next' });
    return line;
  });
}

/** For each of a run's first `levels` levels, the stars to pop in order to pass it. */
export function winningLines(seed, levels) {
  const file = new URL(`lines-${seed}.json`, CACHE);
  try {
    const cached = JSON.parse(readFileSync(file, 'utf8'));
    if (cached.length >= levels) return playRun(seed, levels, cached);
  } catch {
    // Not cached yet, or cached under other rules.
  }
  const lines = playRun(seed, levels, []);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, JSON.stringify(lines));
  return lines;
}
