import { settings } from './001-settings';

/** SQL by number. One that has been released is never edited: add the next. */
export const MIGRATIONS: Readonly<Record<number, string>> = {
  1: settings,
};
