import { expect, test } from 'vitest';
import { elapsed, pauseStopwatch, progress, resumeStopwatch, startStopwatch } from '../../src/core/timer.js';

test('a stopwatch leaves out the time that it stood still', () => {
  const paused = pauseStopwatch(startStopwatch(100), 350);
  expect(elapsed(paused, 9000)).toBe(250);
  expect(elapsed(resumeStopwatch(paused, 9000), 9050.9)).toBe(300);
});

test('resuming a running stopwatch loses no time', () => {
  expect(elapsed(resumeStopwatch(startStopwatch(0), 500), 600)).toBe(600);
});

test('progress stays between 0 and 1', () => {
  expect([0, 150, 900].map((time) => progress(time, 100, 200))).toEqual([0, 0.25, 1]);
});
