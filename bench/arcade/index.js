// Arcade's balance, by simulated players. All is seeded, so every machine gives the same figures.
import * as core from 'popmole';
import { median, percentile, report } from '../report.js';
import { MASH_PATTERNS, MASH_RATES, masher } from './mashers.js';
import { levelsReached, shareWithin } from './play.js';
import { CASUAL, CASUAL_CURSOR, FAULTLESS, READINGS, SHARP, SHARP_CURSOR, watcher } from './players.js';

const RUNS = 200;
const RUNS_PER_READING = 20;

const percent = (share) => `${(share * 100).toFixed(1)}%`;
const range = (values) => `${Math.min(...values)}–${Math.max(...values)}`;
const summary = (levels) =>
  `level ${median(levels)} (p10 ${percentile(levels, 10)}, p90 ${percentile(levels, 90)})`;

function reportMashers(pattern) {
  const fails = MASH_RATES.map((rate) => shareWithin(levelsReached(core, masher(pattern, rate), RUNS), 1, 1));
  const worst = Math.min(...fails);
  report(`mashing ${pattern}, at its best rate`, `${percent(worst)} fail level 1`, '≥ 90%', worst >= 0.9);
}

function reportPlayer(skill, low, high) {
  const name = `${skill.reactionMs} ms, ${skill.mistakeRate * 100}% mistakes`;
  const levels = levelsReached(core, watcher(skill), RUNS);
  const share = shareWithin(levels, low, high);
  report(name, summary(levels));
  report(`  runs that end on level ${low}–${high}`, percent(share), '> 50%', share > 0.5);

  const samples = READINGS.map((reading) => levelsReached(core, watcher(skill, reading), RUNS_PER_READING));
  const worst = Math.min(...samples.map((each) => shareWithin(each, low, high)));
  report(`  in the worst of ${READINGS.length} readings`, percent(worst), '> 50%', worst > 0.5);
  report('  medians of the readings', `level ${range(samples.map(median))}`);
}

function reportCursor(skill) {
  const levels = levelsReached(core, watcher(skill), RUNS);
  const share = shareWithin(levels, 3, Infinity);
  report(`cursor keys, ${skill.reactionMs} ms + ${skill.arrowMs} ms an arrow`, summary(levels));
  report('  runs that pass level 1', percent(shareWithin(levels, 2, Infinity)));
  report('  runs that pass level 2', percent(share), '> 50%', share > 0.5);
}

export function run() {
  for (const pattern of MASH_PATTERNS) reportMashers(pattern);
  reportPlayer(CASUAL, 3, 5);
  reportPlayer(SHARP, 8, 12);
  reportCursor(CASUAL_CURSOR);
  reportCursor(SHARP_CURSOR);
  const levels = levelsReached(core, watcher(FAULTLESS), RUNS);
  report('faultless and instant', summary(levels));
  report('  all runs end on', `level ${range(levels)}`);
}
