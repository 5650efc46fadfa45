import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { report } from '../report.js';
import { DOWN, MOLE, PAUSE, POPSTAR, RIGHT } from './keys.js';

const SETTLE_MS = 1000;
const WATCH_MS = 3000;

/** How often the main thread has gone to sleep, which shows even the timers that Node does not list. */
function sleeps(pid) {
  if (process.platform !== 'linux') return undefined;
  return Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
}

async function watch(popmole, args, key) {
  const session = await popmole(args, { probe: true });
  await session.press(key);
  await sleep(SETTLE_MS);
  const before = { bytes: session.bytes, sleeps: sleeps(session.pid) };
  await sleep(WATCH_MS);
  const bytes = session.bytes - before.bytes;
  const wakeUps = before.sleeps && sleeps(session.pid) - before.sleeps;
  const { timers } = await session.probe();
  await session.close();
  return { bytes, timers, wakeUps };
}

export async function idle({ popmole }) {
  const places = [
    ['in a menu', [], DOWN],
    ['on a board', POPSTAR, RIGHT],
    ['paused', MOLE, PAUSE],
  ];
  const results = await Promise.all(places.map(([, args, key]) => watch(popmole, args, key)));
  for (const [index, { bytes, timers, wakeUps }] of results.entries()) {
    const figure = `${bytes} bytes, ${timers} timers, ${wakeUps ?? '?'} wake-ups`;
    report(`Idle ${places[index][0]}`, figure, 'none', !bytes && !timers && !wakeUps);
  }
}
