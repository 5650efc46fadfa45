// node bench/solver/tune.js GOAL SECONDS WORK
// Improves a goal's weights on generated boards, and prints them for src/solver/weights.ts.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { kernelPlugin } from '../../.config/kernel-plugin.js';

const INTERNALS = [
  'solver/budget',
  'solver/kernel',
  'solver/search',
  'solver/weights',
  'core/random',
  'core/popstar/board',
];
const { outputFiles } = await build({
  stdin: {
    contents: INTERNALS.map((name) => `export * from './${name}.ts';`).join(''),
    resolveDir: fileURLToPath(new URL('../../src', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
  plugins: [kernelPlugin],
});
const { Budget, NICHE_ROWS, Search, WEIGHTS, randomBoard, randomFor, withKernel } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

/** `step` is how far a weight is moved to try it, and `spread` how much two tries typically differ. */
const GOALS = {
  popstar: { size: 10, colors: 5, step: 8, squareStep: 0.35, spread: 400 },
  samegame: { size: 15, colors: 5, step: 3.5, squareStep: 0.07, spread: 500 },
  clear: { size: 10, colors: 6, step: 8, squareStep: 0.35, spread: 3 },
};
const RATE = 0.03;

const [goal, seconds, work] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
if (!Object.hasOwn(GOALS, goal) || !(seconds > 0 && work > 0)) {
  console.error(`Usage: node bench/solver/tune.js ${Object.keys(GOALS).join('|')} SECONDS WORK`);
  process.exit(2);
}
const { size, colors, step, squareStep, spread } = GOALS[goal];
const random = randomFor(String(Date.now()));
const RARE = /color|lastStar|island|stranded/i;
const stepOf = (name) => (name.endsWith('Square') ? squareStep : RARE.test(name) ? 3 * step : step);

function merit(board, weights) {
  const limits = { width: work / 100, bytes: Infinity };
  return withKernel((kernel) => {
    const search = new Search(board, { kernel, goal, budget: new Budget(work, Infinity), limits });
    const style = { ranking: search.colors, weights, nicheRows: NICHE_ROWS[goal] };
    // The first pass measures the speed.
    return Math.max(search.pass(style, 0), search.pass(style, 1, { scout: true }));
  });
}

const combine = (change) =>
  Object.fromEntries(
    Object.keys(WEIGHTS[goal]).map((name) => [name, [0, 1].map((end) => change(name, end))]),
  );
const moved = (weights, by, times) => combine((name, end) => weights[name][end] + by[name][end] * times);

// Simultaneous perturbation: try a random direction both ways on one board, and lean towards the better.
let weights = WEIGHTS[goal];
let mean = weights;
let averaged = 0;
const merits = [];
const start = performance.now();
for (let done = 0; done < 1; done = (performance.now() - start) / (seconds * 1000)) {
  const board = randomBoard(random, size, size, colors);
  const direction = combine((name) => random.pick([-1, 1]) * stepOf(name));
  const [ahead, behind] = [1, -1].map((sign) => merit(board, moved(weights, direction, sign)));
  weights = moved(
    weights,
    direction,
    RATE * (1 - 0.8 * done) * Math.tanh((ahead - behind) / (2 * spread)) * 2,
  );
  merits.push(ahead, behind);
  // The mean over the last third is steadier than the last step.
  if (done > 2 / 3) mean = moved(mean, moved(weights, mean, -1), 1 / ++averaged);
}

const fifth = Math.floor(merits.length / 5);
const trend = [0, 1, 2, 3, 4].map(
  (part) => merits.slice(part * fifth, (part + 1) * fifth).reduce((a, b) => a + b, 0) / fifth,
);
console.error(
  `${merits.length} searches; mean merit by fifths: ${trend.map((each) => each.toFixed(1)).join(' ')}`,
);
const rounded = (value) => Number(value.toFixed(Math.abs(value) < 10 ? 2 : 0));
console.log(JSON.stringify(combine((name, end) => rounded(mean[name][end]))));
