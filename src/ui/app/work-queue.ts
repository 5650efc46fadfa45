/** Runs jobs in order. While something loads they wait, so no key is lost and none reaches the wrong screen. */
export class WorkQueue {
  readonly #jobs: (() => void)[] = [];
  #waitingFor: Promise<void> | undefined;
  #running = false;

  get waiting(): boolean {
    return this.#waitingFor !== undefined;
  }

  run(job: () => void): void {
    this.#jobs.push(job);
    this.#drain();
  }

  /** Holds all jobs back until `promise` settles. Then `next` goes first. */
  waitFor<T>(promise: Promise<T>, next: (value: T) => void): void {
    this.#waitingFor = promise.then((value) => {
      this.#waitingFor = undefined;
      this.#jobs.unshift(() => next(value));
      this.#drain();
    });
  }

  async settled(): Promise<void> {
    while (this.#waitingFor) await this.#waitingFor;
  }

  #drain(): void {
    if (this.#running) return;
    this.#running = true;
    try {
      while (!this.waiting && this.#jobs.length > 0) this.#jobs.shift()?.();
    } finally {
      this.#running = false;
    }
  }
}
