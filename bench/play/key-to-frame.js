import { setTimeout as sleep } from 'node:timers/promises';
import { median, ms, percentile, report, times } from '../report.js';
import { winningLines } from '../strong-player.js';
import { ENTER, POPSTAR, RIGHT, routes, SEED, UP } from './keys.js';

/** Wider than Ink's throttle of 30 frames a second, so that no key waits for it. */
const GAP_MS = 40;
/** Longer than the time between two frames of an animation. */
const STILL_MS = 250;
const POPS = 20;

/** Visits every cell, and ends where it began. */
const TOUR = Array.from({ length: 100 }, (_, step) => (step % 10 === 9 ? UP : RIGHT));

async function stillness(session) {
  do await sleep(STILL_MS);
  while (performance.now() - session.frames.at(-1).at < STILL_MS);
}

function compare(name, [ours, stock]) {
  const [mine, theirs] = [ours, stock].map((presses) => presses.map((press) => press.ms));
  const ratio = median(mine) / median(theirs);
  const slow = percentile(mine, 95);
  report(`${name}: stock Ink`, `median ${ms(median(theirs))}, p95 ${ms(percentile(theirs, 95))}`);
  report(`${name}: median`, `${ms(median(mine))}, ${times(ratio)} stock`, '≤ 0.5× stock', ratio <= 0.5);
  report(`${name}: p95`, ms(slow), '≤ 16 ms', slow <= 16);
}

export async function keyToFrame({ popmole, stockInk }) {
  const sessions = [await popmole(POPSTAR), await stockInk(POPSTAR)];
  const moves = [[], []];
  const pops = [[], []];

  for (const key of TOUR) {
    for (const [index, session] of sessions.entries()) {
      await sleep(GAP_MS);
      moves[index].push(await session.press(key));
    }
  }
  for (const route of routes(winningLines(SEED, 1)[0]).slice(0, POPS)) {
    for (const [index, session] of sessions.entries()) {
      if (route) await session.press(route);
      await sleep(GAP_MS);
      pops[index].push(await session.press(ENTER));
      await stillness(session);
    }
  }
  for (const session of sessions) await session.close();

  compare('Cursor move to frame', moves);
  compare('Pop and save to frame', pops);
  const [bytes, stockBytes] = moves.map((presses) => median(presses.map((press) => press.bytes)));
  report('Bytes a cursor move, median', `${bytes} (stock Ink ${stockBytes})`, '≤ 600', bytes <= 600);
}
