import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { popstar, solve, WORK_PER_TENTH_SECOND } from '../dist/index.js';

const CACHE = new URL('../node_modules/.cache/popmole-bench/', import.meta.url);

/** Plays a run, taking each level's line from `known` while that lasts. */
function playRun(seed, levels, known) {
  let state = popstar.start({ seed });
  return Array.from({ length: levels }, (_, index) => {
    const line = known[index] ?? solve(state.board, { work: WORK_PER_TENTH_SECOND }).moves;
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
