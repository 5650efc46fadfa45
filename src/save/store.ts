/** Where the app keeps what outlives it. */
export interface Store<Data> {
  /** The newest data, unwritten changes included. */
  readonly data: Data;
  /**
   * Applies a change in memory. It must be pure: it is applied again to whatever is on disk when it is
   * written, which is how two programs keep each other's data.
   */
  update(change: (data: Data) => Data): void;
  /** Writes the pending changes, if any. Never throws. */
  flush(): void;
  /** The last flush, which may wait a little for another program to finish writing. */
  close(): void;
  /** What the player should be told about the save. Each notice is handed out once. */
  takeNotices(): string[];
}
