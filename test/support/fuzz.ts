import * as fc from 'fast-check';
import { Refusal } from '@/domain/refusal';

const TOKENS = [
  ';',
  ',',
  '"',
  '\n',
  '\0',
  '<',
  '>',
  '&',
  '-',
  '1e999',
  '99999999999',
  'NaN',
  '€',
  '{',
  ']',
  '/',
  ' ',
];

const edit = fc.record({
  at: fc.nat(10_000),
  cut: fc.oneof(fc.nat(3), fc.nat(200)),
  put: fc.oneof(
    fc.constantFrom(...TOKENS).map((token) => new TextEncoder().encode(token)),
    fc.nat(9999).map((number) => new TextEncoder().encode(String(number))),
    fc.uint8Array({ maxLength: 6 }),
  ),
});

function damage(sample, edits) {
  return edits.reduce((bytes, { at, cut, put }) => {
    const start = Math.floor((at / 10_000) * bytes.length);
    return Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]);
  }, Buffer.from(sample));
}

/**
 * Damages the samples (text or bytes) at random, and fails unless `read` gives a result or a refusal for each.
 * LUCERNA_FUZZ sets the number of rounds, and LUCERNA_SEED the seed.
 */
export async function fuzz(samples, read) {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(edit, { minLength: 1, maxLength: 6 }),
      async (sample, edits) => {
        try {
          await read({ name: 'fuzzed', bytes: new Uint8Array(damage(sample, edits)) });
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      },
    ),
    { seed: Number(process.env.LUCERNA_SEED ?? 1), numRuns: Number(process.env.LUCERNA_FUZZ ?? 150) },
  );
}
