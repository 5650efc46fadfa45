import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { coach } from './coach.js';
import { firstFrame } from './first-frame.js';
import { idle } from './idle.js';
import { keyToFrame } from './key-to-frame.js';
import { longRun } from './long-run.js';
import { moleRound } from './mole-round.js';
import { preparePrograms } from './programs.js';

export async function run() {
  const folder = mkdtempSync(join(tmpdir(), 'popmole-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const programs = await preparePrograms(folder);
  for (const measure of [firstFrame, keyToFrame, coach, idle, moleRound, longRun]) await measure(programs);
}
