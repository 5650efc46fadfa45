import { parentPort, workerData } from 'node:worker_threads';
import { analyse, type Question } from './analysis.js';

/** Holds the number of the one question that is still wanted. */
const wanted = workerData as Int32Array;

parentPort?.on('message', ({ id, question }: { id: number; question: Question }) => {
  parentPort?.postMessage({ id, lines: analyse(question, () => Atomics.load(wanted, 0) !== id) });
});
