import { openStore, type Store } from './store';

/** Reads one consistent state through a connection of its own, as a worker or the command line does beside the app. */
export function readStore<Result>(file: string, read: (store: Store) => Result): Result {
  const store = openStore(file);
  try {
    return store.transaction(() => read(store));
  } finally {
    store.close();
  }
}
