import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

const data = join(import.meta.dirname, '../../../shared/data');
const present = existsSync(data);

if (!present && process.env.LUCERNA_REQUIRE_SHARED) throw new Error(`The reference data is missing: ${data}`);

/** A path inside the reference data, which lies beside the checkout and is never committed. */
export const sharedPath = (...parts) => join(data, ...parts);

/** A suite that reads the reference data. Where that is absent, its body does not run and the report says why. */
export function describeWithShared(name, body) {
  if (present) describe(name, body);
  else describe(name, (test) => test.skip('skipped: ../shared is absent', () => {}));
}
