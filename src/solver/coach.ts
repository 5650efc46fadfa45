import type { ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Question } from './analysis.js';
import type { Solution } from './types.js';

/** `done` gets nothing if the search could not be run. */
export interface Coach {
  /** Returns a function that withdraws the question. */
  ask(question: Question, done: (lines: Solution[] | undefined) => void): () => void;
}

function startSearch(question: Question, done: (lines?: Solution[]) => void): ChildProcess {
  // Not imported, so that a game with no question never loads it.
  const { execFile } = process.getBuiltinModule('node:child_process');
  const script = fileURLToPath(new URL('coach-main.cjs', import.meta.url));
  // The search needs nothing from the environment, and some of Node's variables slow its start.
  const options = { env: { SystemRoot: process.env.SystemRoot }, windowsHide: true };
  const child = execFile(process.execPath, [script], options, (error, output) =>
    done(error ? undefined : (JSON.parse(output) as Solution[])),
  );
  child.stdin?.on('error', () => {}).end(JSON.stringify(question));
  try {
    // Keys come first where cores are few.
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or the game itself runs lower still.
  }
  return child;
}

/**
 * Answers each question in a process of its own, which takes its memory along when it ends. A worker thread
 * starts sooner, but leaves the game some 30 MB larger for good.
 */
export const coachProcess: Coach = {
  ask(question, done) {
    let child: ChildProcess | undefined;
    let wanted = true;
    // The frame that says "thinking" goes first.
    setImmediate(() => {
      try {
        if (wanted) child = startSearch(question, (lines) => wanted && done(lines));
      } catch {
        done(undefined);
      }
    });
    return () => {
      wanted = false;
      child?.kill();
    };
  },
};
