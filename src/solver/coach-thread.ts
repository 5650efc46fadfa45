import type { Worker } from 'node:worker_threads';
import type { Question } from './analysis.js';
import type { Solution } from './types.js';

/** Answers one question at a time. `done` gets nothing if the search could not be run. */
export interface Coach {
  /** Returns a function that withdraws the question. */
  ask(question: Question, done: (lines: Solution[] | undefined) => void): () => void;
}

/** A coach in a thread of its own, which starts at the first question and sleeps between questions. */
export function coachThread(): Coach {
  const wanted = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  let worker: Worker | undefined;
  let answer: ((lines?: Solution[]) => void) | undefined;

  function start(): Worker {
    const threads = process.getBuiltinModule('node:worker_threads');
    const started = new threads.Worker(new URL('coach-worker.js', import.meta.url), {
      workerData: wanted,
      resourceLimits: { maxYoungGenerationSizeMb: 1 },
    });
    started.on('message', ({ id, lines }: { id: number; lines: Solution[] }) => {
      if (id === Atomics.load(wanted, 0)) answer?.(lines);
    });
    started.on('error', () => {
      worker = undefined;
      answer?.();
    });
    started.unref();
    return started;
  }

  return {
    ask(question, done) {
      answer = done;
      const id = Atomics.add(wanted, 0, 1) + 1;
      // Starting a thread takes a moment, so the frame that says "thinking" goes first.
      setImmediate(() => (worker ??= start()).postMessage({ id, question }));
      return () => {
        answer = undefined;
        Atomics.add(wanted, 0, 1);
      };
    },
  };
}
