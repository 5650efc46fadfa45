import type { Timers } from './protocol.js';

/** Timers that never keep a process alive. */
export const backgroundTimers: Timers = {
  now: () => performance.now(),
  after(ms, callback) {
    const timer = setTimeout(callback, ms).unref();
    return () => clearTimeout(timer);
  },
};
