/** Game time that can stand still. It is read from a clock's time, never counted in frames. */
export interface Stopwatch {
  readonly banked: number;
  /** The clock's time at the last start, or null while stopped. */
  readonly since: number | null;
}

export const startStopwatch = (now: number): Stopwatch => ({ banked: 0, since: now });

export const isRunning = (watch: Stopwatch): boolean => watch.since !== null;

/** Whole milliseconds, so that a recorded game replays exactly. */
export const elapsed = (watch: Stopwatch, now: number): number =>
  Math.floor(watch.banked + (watch.since === null ? 0 : now - watch.since));

export const pauseStopwatch = (watch: Stopwatch, now: number): Stopwatch => ({
  banked: elapsed(watch, now),
  since: null,
});

export const resumeStopwatch = (watch: Stopwatch, now: number): Stopwatch =>
  isRunning(watch) ? watch : { ...watch, since: now };

/** The part of a span that has passed at `time`, from 0 to 1. */
export const progress = (time: number, start: number, duration: number): number =>
  Math.min(1, Math.max(0, (time - start) / duration));
