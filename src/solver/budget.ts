/** What a search may spend: boards evaluated, milliseconds, or whichever runs out first. */
export class Budget {
  /** Boards evaluated so far. */
  done = 0;
  readonly #start = performance.now();
  #stopped = false;

  constructor(
    private readonly work: number,
    private readonly timeMs: number,
    private readonly shouldStop?: () => boolean,
  ) {}

  /** The share that is spent; 1 or more means stop. Without a time limit, the clock has no effect on it. */
  spent(): number {
    this.#stopped ||= this.shouldStop?.() ?? false;
    if (this.#stopped || this.work <= 0 || this.timeMs <= 0) return 1;
    return Math.max(this.done / this.work, (performance.now() - this.#start) / this.timeMs);
  }
}
