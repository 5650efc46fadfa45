import { STATUS_REQUEST } from './modes.js';

export interface Sink {
  readonly writableLength: number;
  write(text: string, done: () => void): unknown;
}

const REQUEST_EVERY_CHARACTERS = 1024;
const MAX_UNANSWERED = 3;
const ANSWER_WAIT_MS = 2000;
const FIRST_ANSWER_WAIT_MS = 150;

/**
 * Writes to a terminal and knows whether it is keeping up. The stream's own back-pressure comes only once
 * the kernel's and ssh's buffers hold seconds of frames, so the output is also marked with status requests,
 * and counts as behind while several are unanswered.
 */
export class PacedOutput {
  readonly #sink: Sink;
  readonly #onReady: () => void;
  /** A terminal that has never answered is paced by the stream alone. */
  #answers = false;
  #unanswered = 0;
  #sinceRequest = Number.POSITIVE_INFINITY;
  #giveUp: NodeJS.Timeout | undefined;
  #onDrained: (() => void) | undefined;

  constructor(sink: Sink, onReady: () => void) {
    this.#sink = sink;
    this.#onReady = onReady;
  }

  get ready(): boolean {
    return this.#sink.writableLength === 0 && this.#unanswered < MAX_UNANSWERED;
  }

  write(text: string): void {
    this.#sinceRequest += text.length;
    const mayAsk = this.#answers || this.#unanswered === 0;
    if (!mayAsk || this.#sinceRequest < REQUEST_EVERY_CHARACTERS)
      return void this.#sink.write(text, this.#onReady);
    this.#writeAndAsk(text);
    if (this.#unanswered >= MAX_UNANSWERED) this.#waitForAnswers();
  }

  /** Writes `text`, and settles when the terminal has dealt with it, or seems unlikely to say so. */
  drain(text: string): Promise<void> {
    this.#writeAndAsk(text);
    this.#waitForAnswers();
    return new Promise((resolve) => (this.#onDrained = resolve));
  }

  acknowledge(): void {
    this.#answers = true;
    this.#setUnanswered(Math.max(0, this.#unanswered - 1));
  }

  #writeAndAsk(text: string): void {
    this.#sinceRequest = 0;
    this.#unanswered++;
    this.#sink.write(text + STATUS_REQUEST, this.#onReady);
  }

  /** An answer can get lost, which must not freeze the screen. */
  #waitForAnswers(): void {
    clearTimeout(this.#giveUp);
    this.#giveUp = setTimeout(
      () => this.#setUnanswered(0),
      this.#answers ? ANSWER_WAIT_MS : FIRST_ANSWER_WAIT_MS,
    );
  }

  #setUnanswered(count: number): void {
    this.#unanswered = count;
    if (this.#onDrained && count > 0) return this.#waitForAnswers();
    clearTimeout(this.#giveUp);
    this.#onDrained?.();
    this.#onDrained = undefined;
    this.#onReady();
  }
}
