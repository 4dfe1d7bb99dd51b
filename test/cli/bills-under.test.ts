import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { billsUnder } from '@/cli/bills/read';
import { scratchFolder } from '../support/context';
import { madeInvoice, podOf } from '../support/invoices';

test('a folder is walked through its zips and spreadsheets, and what cannot be read stops nothing', async () => {
  const folder = scratchFolder();
  const { bytes } = madeInvoice({ pod: podOf(1), month: '2026-01', kWh: 2000 });
  const zip = Buffer.from(
    zipSync({ 'a.xml': bytes, 'b.xml': bytes, 'c.xml': Buffer.from('<FileMetadati></FileMetadati>') }),
  );
  zip[100] ^= 0xff;
  writeFileSync(join(folder, 'fatture.zip'), zip);
  const rows = [
    'POD;Mese;kWh;Imponibile;IVA;Totale',
    `${podOf(2)};boh;1;1;1;2`,
    `${podOf(2)};02/2026;400;100;22;122`,
  ];
  writeFileSync(join(folder, 'righe.csv'), rows.join('\n'));
  const found = await Array.fromAsync(billsUnder([folder], {}));
  expect(found.map((one) => [basename(one.file), 'bill' in one && one.bill.kWh])).toEqual([
    ['a.xml', false],
    ['b.xml', 2000],
    ['righe.csv', false],
    ['righe.csv#3', 400],
  ]);
});
