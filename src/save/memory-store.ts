import type { Store } from './store.js';

export function memoryStore<Data>(initial: Data): Store<Data> {
  let data = initial;
  return {
    get data() {
      return data;
    },
    update(change) {
      data = change(data);
    },
    flush() {},
    close() {},
    takeNotices: () => [],
  };
}
