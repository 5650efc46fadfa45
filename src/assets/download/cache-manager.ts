import type { DiskCache } from './disk-cache.js';

const DEFAULT_LIMIT_BYTES = 64 * 2 ** 20;

/** Remote files on disk, by URL. Without a folder it holds nothing. A disk that fails acts as a miss. */
export class CacheManager {
  readonly folder: string | undefined;
  /** Enforced whenever a file is added. */
  limitBytes: number;
  #disk: DiskCache | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(folder?: string, limitBytes = DEFAULT_LIMIT_BYTES) {
    this.folder = folder;
    this.limitBytes = limitBytes;
  }

  get isEnabled(): boolean {
    return this.folder !== undefined;
  }

  has(url: string): Promise<boolean> {
    return this.#use(false, (disk) => disk.has(url));
  }

  /** Counts as a use. A file above `maxBytes` is left unread. */
  get(url: string, maxBytes = Infinity): Promise<Uint8Array | undefined> {
    return this.#use(undefined, (disk) => disk.get(url, maxBytes));
  }

  /** Evicts the least recently used files to make room. Tells whether the file was kept. */
  put(url: string, bytes: Uint8Array): Promise<boolean> {
    return this.#use(false, (disk) => disk.put(url, bytes, this.limitBytes));
  }

  remove(url: string): Promise<boolean> {
    return this.#use(false, (disk) => disk.remove(url));
  }

  clear(): Promise<void> {
    return this.#use(undefined, (disk) => disk.clear());
  }

  /** In bytes. */
  size(): Promise<number> {
    return this.#use(0, (disk) => disk.size);
  }

  /** One operation at a time, so that eviction never races a write. */
  #use<T>(fallback: T, operation: (disk: DiskCache) => T | Promise<T>): Promise<T> {
    const { folder } = this;
    if (folder === undefined) return Promise.resolve(fallback);
    const result = this.#last
      .then(async () => {
        this.#disk ??= await (await import('./disk-cache.js')).DiskCache.open(folder);
        return operation(this.#disk);
      })
      .catch(() => fallback);
    this.#last = result;
    return result;
  }
}
