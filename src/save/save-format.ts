import type * as v from 'valibot';

export interface SaveFormat<Data> {
  /** Stored beside the data as `version`. A file with a higher one is never overwritten. */
  readonly version: number;
  /** Must accept `{}` as the empty save, the data of every older version, and its own output. */
  readonly schema: v.GenericSchema<unknown, Data>;
}
