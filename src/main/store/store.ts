import { connect, type Database } from './database';
import { migrate } from './migrate';
import { REPOSITORIES } from './repositories';

type Repositories = {
  readonly [Name in keyof typeof REPOSITORIES]: InstanceType<(typeof REPOSITORIES)[Name]>;
};

export interface Store extends Repositories {
  readonly file: string;
  /** All of `work` is stored, or none. It may be nested, and may not await. */
  transaction<Result>(work: () => Result): Result;
  close(): void;
}

export function storeOn(db: Database): Store {
  const repositories = Object.entries(REPOSITORIES).map(([name, Repository]) => [name, new Repository(db)]);
  return {
    ...(Object.fromEntries(repositories) as Repositories),
    file: db.name,
    transaction: (work) => db.transaction(work)(),
    close: () => void db.close(),
  };
}

/** Opens or creates the store in `file`, with its schema up to date. */
export function openStore(file: string): Store {
  const db = connect(file);
  migrate(db);
  return storeOn(db);
}
