import { plainText } from '../../text/plain-text.js';

/** A key that was already on its way must not dismiss a notice. */
const READING_MS = 1500;

/** Messages for the player, shown one at a time until a key is pressed. */
export class Notices {
  readonly #waiting: string[] = [];
  #shownAt = 0;

  get unread(): readonly string[] {
    return this.#waiting;
  }

  add(notice: string, now: number): void {
    const text = plainText(notice, 1000);
    if (this.#waiting.length === 0) this.#shownAt = now;
    if (!this.#waiting.includes(text)) this.#waiting.push(text);
  }

  /** Says whether a notice went. */
  dismiss(now: number): boolean {
    if (now - this.#shownAt < READING_MS || this.#waiting.shift() === undefined) return false;
    this.#shownAt = now;
    return true;
  }
}
