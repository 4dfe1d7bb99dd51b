import { call } from './call';
import type { Undo } from './clients';

export const exampleCalls = {
  'examples.present': call('open').returns<boolean>(),
  'examples.hasPractice': call('open').returns<boolean>(),
  /** Adds the example practice, unless it is there. */
  'examples.load': call('closed').returns(),
  /** The clients that `examples.remove` would delete. */
  'examples.names': call('closed').returns<string[]>(),
  'examples.remove': call('closed').returns<Undo>(),
};
