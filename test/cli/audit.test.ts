import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { invoice, overcharge, POD } from '../support/audit';
import { folderWith, lucerna } from '../support/cli';
import { indexedOffer, pdrOf, podOf } from '../support/invoices';

const wrong = (month, more = {}) => invoice(month, { spread: 0.024, ...more }).bytes;
const audit = async (cwd, args) => JSON.parse((await lucerna(`audit ${args} --json`, { cwd })).stdout);

test('a folder with a zip, a copy, a gap, a double and a file that is no bill', async () => {
  const double = invoice('2026-04', { number: 'BIS', issuedOn: '2026-06-01' });
  const cwd = folderWith({
    'a.xml': wrong('2026-01'),
    'copy.xml': wrong('2026-01'),
    'more.zip': zipSync({
      'b.xml': invoice('2026-02').bytes,
      'c.xml': invoice('2026-04').bytes,
      'd.xml': double.bytes,
    }),
    'gas.xml': invoice('2026-01', { pod: pdrOf(1) }).bytes,
    'notes.txt': 'Not a bill',
  });
  const contract = join(folderWith({ 'offer.json': indexedOffer(0.014) }), 'offer.json');
  const result = await audit(cwd, `. --current ${contract} --xlsx audit.xlsx --letter letter.docx`);
  expect(result.bills.map(({ pod, from, verdict }) => `${pod} ${from} ${verdict}`)).toEqual([
    `${POD} 2026-01-01 overcharged`,
    `${POD} 2026-02-01 right`,
    `${POD} 2026-04-01 right`,
    `${POD} 2026-04-01 right`,
    `${pdrOf(1)} 2026-01-01 partly`,
  ]);
  expect(result).toMatchObject({
    gaps: [{ pod: POD, from: '2026-03-01', to: '2026-03-31' }],
    overlaps: [{ pod: POD, from: '2026-04-01', to: '2026-04-30' }],
    unread: [
      {
        file: expect.stringContaining('notes.txt'),
        reason: expect.stringContaining('not an electricity or gas bill'),
      },
    ],
  });
  expect(result.excess).toBeCloseTo(overcharge(1000), 1);
  expect(result.owed).toBeCloseTo(result.excess + double.total, 2);
  const { warnings: _warnings, ...alone } = JSON.parse(
    (await lucerna(`check-bill a.xml --current ${contract} --json`, { cwd })).stdout,
  );
  expect(result.bills[0]).toMatchObject(alone);
  expect(['audit.xlsx', 'letter.docx'].map((name) => existsSync(join(cwd, name)))).toEqual([true, true]);
});

test('--sites gives each supply point its contract, and names those that it lacks', async () => {
  const cwd = folderWith({
    'a.xml': wrong('2026-01', { offer: { ...indexedOffer(0), energy: { price: 0.16, losses: 'included' } } }),
    'b.xml': wrong('2026-01', { pod: podOf(2) }),
    'sites.csv': `Cliente;POD;Uso;Potenza (kW);Fornitore;Prezzo (€/kWh);Quota fissa (€/anno)\nBar di esempio;${POD};altri usi;15;Esempio Energia;0,15;150\n`,
  });
  const { bills, excess, warnings } = await audit(cwd, 'a.xml b.xml --sites sites.csv');
  expect(bills.map(({ verdict }) => verdict)).toEqual(['overcharged', 'partly']);
  expect(excess).toBeCloseTo(1000 * 0.01 * 1.22, 1);
  expect(warnings.join()).toContain(`${podOf(2)}: not in the list`);
});

test('no letter is written where nothing is owed, and a path that is not there is refused', async () => {
  const cwd = folderWith({ 'a.xml': invoice('2026-01').bytes });
  expect((await audit(cwd, 'a.xml --letter letter.docx')).warnings.join()).toContain('no letter was written');
  expect(existsSync(join(cwd, 'letter.docx'))).toBe(false);
  expect(await lucerna('audit nowhere', { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nowhere'),
  });
});
