/** Prints one row. `target` and `met` are left out for a figure that is only there for comparison. */
export function report(measure, figure, target, met) {
  const verdict = target === undefined ? '' : `${target.padEnd(16)} ${met ? 'met' : 'MISSED'}`;
  console.log(`  ${measure.padEnd(42)} ${figure.padEnd(32)} ${verdict}`.trimEnd());
}

/** By nearest rank, so the result is always one of the samples. */
export const percentile = (samples, rank) =>
  samples.toSorted((a, b) => a - b)[Math.ceil((samples.length * rank) / 100) - 1];

export const median = (samples) => percentile(samples, 50);

export const ms = (value) => `${value.toFixed(1)} ms`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
export const times = (ratio) => `${ratio.toFixed(2)}×`;
