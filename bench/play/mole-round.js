import { setTimeout as sleep } from 'node:timers/promises';
import { megabytes, report } from '../report.js';
import { MOLE } from './keys.js';

const COUNTDOWN_MS = 3200;
const HOLES = 'qweasdzxc';
const WHACKS = 45;
const WHACK_EVERY_MS = 333;

/** A frame that equals the one before writes nothing, so a longer gap means that nothing moved. */
const STILL_FROM_MS = 55;

async function play(open) {
  const session = await open(MOLE, { probe: true });
  await sleep(COUNTDOWN_MS);
  const before = await session.probe();
  const start = performance.now();
  const pressed = [];
  for (let whack = 0; whack < WHACKS; whack++) {
    pressed.push(performance.now());
    session.type(HOLES[whack % HOLES.length]);
    await sleep(WHACK_EVERY_MS);
  }
  const { cpuMs, peakRss } = await session.probe();
  const duration = performance.now() - start;
  await session.close();

  // A key draws a frame of its own, between two of the animation's.
  const moments = session.frames.map(({ at }) => at).filter((at) => at > start);
  const gaps = moments
    .slice(1)
    .map((end, index) => [moments[index], end])
    .filter(([from, to]) => !pressed.some((at) => at > from - STILL_FROM_MS && at < to))
    .map(([from, to]) => to - from);
  const moving = gaps.filter((gap) => gap < STILL_FROM_MS);
  return {
    rate: (1000 * moving.length) / moving.reduce((sum, gap) => sum + gap, 0),
    overall: (1000 * moments.length) / duration,
    cpu: (100 * (cpuMs - before.cpuMs)) / duration,
    peakRss,
  };
}

export async function moleRound({ popmole, stockInk }) {
  const { rate, overall, cpu, peakRss } = await play(popmole);
  const stock = await play(stockInk);
  report('Mole: frames a second while moving', rate.toFixed(1), '30', Math.round(rate) >= 30);
  report('Mole: frames a second overall', `${overall.toFixed(1)} (stock Ink ${stock.overall.toFixed(1)})`);
  report(
    'Mole: share of a core',
    `${cpu.toFixed(0)}% (stock Ink ${stock.cpu.toFixed(0)}%)`,
    '≤ 25%',
    cpu <= 25,
  );
  report(
    'Mole: peak RSS',
    `${megabytes(peakRss)} (stock Ink ${megabytes(stock.peakRss)})`,
    '≤ 100 MB',
    peakRss <= 100e6,
  );
}
