import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { draftsIn, summary } from './summary';

// Invented mails. Each is "=== title", its text, "--- supplier", and the `summary` of each offer in it.
const FOLDER = join(import.meta.dirname, 'mails');

describe.each(readdirSync(FOLDER))('the mails of %s', (file) => {
  const cases = readFileSync(join(FOLDER, file), 'utf8').split(/^=== /m).slice(1);
  it.each(cases.map((one) => [one.split('\n', 1)[0], one]))('reads %s', async (_, one) => {
    const [text = '', answer = ''] = one.slice(one.indexOf('\n') + 1).split(/^---(?: |$)/m);
    const [supplier, ...offers] = answer.trimEnd().split('\n');
    const drafts = await draftsIn(text);
    expect([drafts[0]?.supplier ?? '', ...drafts.map(summary)].join('\n')).toBe(
      [supplier, ...offers].join('\n'),
    );
  });
});
