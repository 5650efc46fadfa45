// Loading must grow linearly: ten times the files may cost about ten times the time and memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { AssetManager } from 'popmole/assets';
import { median, megabytes, ms, report, times } from './report.js';

const SMALL = 1000;
const LARGE = 10_000;
const ROUNDS = 5;
/** Linear growth gives 10, and quadratic growth 100. */
const MAX_RATIO = 15;
const script = fileURLToPath(import.meta.url);

function writeBundle(count) {
  const folder = mkdtempSync(join(tmpdir(), 'popmole-bench-'));
  const assets = Array.from({ length: count }, (_, id) => `${id}.json`);
  assets.forEach((path, id) =>
    writeFileSync(join(folder, path), JSON.stringify({ id, text: 'x'.repeat(80) })),
  );
  writeFileSync(join(folder, 'pack.json'), JSON.stringify({ name: 'bench', assets }));
  return folder;
}

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function loadAll(folder, onProgress) {
  const manager = new AssetManager();
  // The cap makes time linear whatever the code does, so it would hide what is being measured.
  manager.downloader.maxRequestsPerFrame = Infinity;
  await (await manager.loadBundle(folder)).loadDir('', 'json', { onProgress });
  return manager;
}

async function timeToLoad(folder) {
  const start = performance.now();
  await loadAll(folder);
  return performance.now() - start;
}

/** Runs in a process of its own, with the collector exposed. */
async function measure(warmUp, folder) {
  await timeToLoad(warmUp);
  const time = await timeToLoad(folder);
  // Until the next turn of the event loop, the last manager is still reachable.
  await setImmediate();

  const before = heapInUse();
  let loading;
  const manager = await loadAll(folder, (done) => {
    if (done === 1) loading = heapInUse() - before;
  });
  const loaded = heapInUse() - before;
  return { time, loading, loaded, count: manager.assets.length };
}

function sample(warmUp, folder, count) {
  const result = JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, warmUp, folder]));
  if (result.count !== count) throw new Error(`Loaded ${result.count} of ${count} assets`);
  return result;
}

export function run() {
  const [small, large] = [writeBundle(SMALL), writeBundle(LARGE)];
  try {
    const rounds = Array.from({ length: ROUNDS }, () => [
      sample(small, small, SMALL),
      sample(small, large, LARGE),
    ]);
    for (const { key, label, format } of [
      { key: 'time', label: 'time', format: ms },
      { key: 'loading', label: 'heap, all queued', format: megabytes },
      { key: 'loaded', label: 'heap, all loaded', format: megabytes },
    ]) {
      const [few, many] = [0, 1].map((size) => median(rounds.map((round) => round[size][key])));
      const figure = `${format(few)}, ${format(many)}: ${times(many / few)}`;
      report(`1,000 and 10,000 files: ${label}`, figure, `≤ ${MAX_RATIO}×`, many / few <= MAX_RATIO);
    }
  } finally {
    for (const folder of [small, large]) rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === script) console.log(JSON.stringify(await measure(process.argv[2], process.argv[3])));
