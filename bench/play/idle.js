import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { report } from '../report.js';
import { DOWN, MOLE, PAUSE, POPSTAR, RIGHT } from './keys.js';

const SETTLE_MS = 1000;
const WATCH_MS = 3000;

const PLACES = [
  { name: 'in a menu', args: [], key: DOWN },
  { name: 'on a board', args: POPSTAR, key: RIGHT },
  { name: 'paused', args: MOLE, key: PAUSE },
];

/** How often the main thread has gone to sleep, which shows even the timers that Node does not list. */
function sleeps(pid) {
  if (process.platform !== 'linux') return undefined;
  return Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
}

async function watch(popmole, { name, args, key }) {
  const session = await popmole(args, { probe: true });
  await session.press(key);
  await sleep(SETTLE_MS);
  const before = { bytes: session.bytes, sleeps: sleeps(session.pid) };
  await sleep(WATCH_MS);
  const bytes = session.bytes - before.bytes;
  const wakeUps = before.sleeps && sleeps(session.pid) - before.sleeps;
  const { timers } = await session.probe();
  await session.close();
  return { name, bytes, timers, wakeUps };
}

export async function idle({ popmole }) {
  const results = await Promise.all(PLACES.map((place) => watch(popmole, place)));
  for (const { name, bytes, timers, wakeUps } of results) {
    const figure = `${bytes} bytes, ${timers} timers, ${wakeUps ?? '?'} wake-ups`;
    report(`Idle ${name}`, figure, 'none', !bytes && !timers && !wakeUps);
  }
}
