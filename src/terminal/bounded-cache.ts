/**
 * A cache of at most twice `limit` entries. Entries are dropped a generation at a time, and one that is
 * still in use moves to the new generation, which is close to LRU without bookkeeping on every hit.
 */
export class BoundedCache<Key, Value extends NonNullable<unknown>> {
  #current = new Map<Key, Value>();
  #previous = new Map<Key, Value>();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    let value = this.#current.get(key);
    if (value !== undefined) return value;
    value = this.#previous.get(key) ?? compute(key);
    if (this.#current.size >= this.#limit) {
      this.#previous = this.#current;
      this.#current = new Map();
    }
    this.#current.set(key, value);
    return value;
  }
}
