import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { logError, logFileIn } from '@/main/log';
import { scratchFolder } from '../support/context';

test('the log says what failed and where, and quotes no data', () => {
  const home = scratchFolder();
  logError(home, 'saving', new TypeError('Cannot price Esempio\n    at Esempio (Esempio.js:1:1)'));
  logError(home, 'reading', Object.assign(new Error('open /Esempio.csv'), { code: 'ENOENT' }));
  logError(
    home,
    'reading',
    new Refusal(msg('platform.invalidInput', { field: 'Esempio' }), { file: 'Esempio.csv' }),
  );
  logError(home, 'window', { name: 'Esempio', message: '', stack: 'Esempio' });
  logError(home, 'window', 'Esempio');

  const log = readFileSync(logFileIn(home), 'utf8');
  expect(log).toMatch(/saving: TypeError\n +at .*log\.test\.ts:\d+:\d+/);
  expect(log).toContain('reading: Error ENOENT');
  expect(log).toContain('reading: Refusal platform.invalidInput');
  expect(log).not.toContain('Esempio');
});
