import { describe, expect, test } from 'vitest';
// The build, because a thread runs a script of its own.
import { levelBoard, scoreLine, solve, solveInThreads } from '../../dist/index.js';
import { boardOf } from '../support/boards.js';

const board = levelBoard('solver', 1);
const FOREVER = 1e9;

describe('solveInThreads', () => {
  test.for([1, 2, 1000])('returns the best line that %i threads report', async (threads) => {
    const scores: number[] = [];
    const onProgress = ({ score }) => scores.push(score);
    const { score, left, moves } = await solveInThreads(board, {
      goal: 'samegame',
      timeMs: 50,
      threads,
      onProgress,
    });
    expect(scoreLine(board, moves, 'samegame')).toEqual({ score, left, finished: true });
    expect(score).toBe(Math.max(...scores));
  });

  test('ends as soon as a line is proven', async () => {
    const small = boardOf('0120', '0112', '2201');
    const solution = await solveInThreads(small, { timeMs: FOREVER, threads: 2 });
    expect(solution).toMatchObject({ score: solve(small).score, proven: true });
  });

  test.for(['before', 'during'])('an abort %s the search gives a finished line', async (when) => {
    const controller = new AbortController();
    if (when === 'before') controller.abort();
    const options = {
      timeMs: FOREVER,
      threads: 2,
      signal: controller.signal,
      onProgress: () => controller.abort(),
    };
    const { score, moves } = await solveInThreads(board, options);
    expect(scoreLine(board, moves)).toMatchObject({ score, finished: true });
  });

  test("rejects a bad option, and with a listener's error", async () => {
    await expect(solveInThreads(board, { threads: 0 })).rejects.toThrow('threads');
    const onProgress = () => {
      throw new Error('listener');
    };
    await expect(solveInThreads(board, { timeMs: FOREVER, onProgress })).rejects.toThrow('listener');
  });
});
