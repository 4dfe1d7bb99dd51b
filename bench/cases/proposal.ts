import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { marketWith } from '@/bundled/market';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { compare } from '@/domain/comparison/compare';
import type { ComparisonInput } from '@/domain/comparison/input';
import type { Offer } from '@/domain/offer/schema';
import { prepareOffers } from '@/domain/pricing/plan';
import { defaultSelection, freezeComparison } from '@/domain/proposal/freeze';
import { NO_PLACE, SECTIONS } from '@/domain/proposal/proposal';
import { STANDARD_HOME } from '@/domain/supply';
import { medianTime, type BenchCase, type Measurement } from '../case';
import { variedOffers } from '../varied-offers';

const market = marketWith();
const input: ComparisonInput = {
  supply: STANDARD_HOME,
  consumption: { months: [], yearlyKwh: 2700 },
  preferences: { directDebit: true, eBill: true, memberOf: [] },
  current: { offer: { name: 'Example contract', energy: { price: 0.16 } } },
  assumptions: { on: '2025-11-10', basis: 'forward' },
};

async function exportWorkbook(offers: readonly Offer[]): Promise<Uint8Array> {
  const { writeWorkbook } = await import('@/formats/proposal/xlsx');
  const comparison = compare(input, prepareOffers(offers), market);
  const content = freezeComparison(comparison, market, defaultSelection(comparison, NO_PLACE));
  return writeWorkbook(
    {
      ...content,
      note: '',
      sections: SECTIONS,
      number: null,
      date: '2025-11-10',
      client: null,
      consultant: DEFAULT_SETTINGS,
    },
    'it',
  );
}

const ELECTRICITY = '--kwh 2700 --current tutele-graduali';
const GAS = '--smc 1400 --region 03 --current tutela-vulnerabilita';
/** A day on which the bundled offers of the portal are open. */
const MARKET = '--on 2026-07-22 --market';
/** The reference offers are all of electricity. */
const GAS_OFFERS = [0.08, 0.1, 0.12, 0.45, 0.5].map((price) => ({
  name: `Example at ${price}`,
  commodity: 'gas',
  energy: price < 0.2 ? { index: 'PSV', price } : { price },
  charges: [{ label: 'Fixed fee', amount: 120, per: 'year' }],
}));

async function command(work: string, flags: string): Promise<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  writeFileSync(join(folder, 'gas.json'), JSON.stringify(GAS_OFFERS));
  const args = [join(import.meta.dirname, '../../bin/lucerna'), 'compare', ...flags.split(' ')];
  const value = await medianTime(5, () =>
    execFileSync(process.execPath, [...args, '--xlsx', 'proposal.xlsx'], { cwd: folder, stdio: 'ignore' }),
  );
  rmSync(folder, { recursive: true });
  const note = 'The median of five, from starting bin/lucerna to the file on disk';
  return { work: `compare --xlsx, ${work}`, value, unit: 'ms', target: { atMost: 1000 }, note };
}

const proposal: BenchCase = async () => {
  const catalogue = variedOffers(5000);
  return [
    await command('electricity', `${ELECTRICITY} --on 2025-11-10`),
    await command('gas', `${GAS} --on 2025-11-10 --offers gas.json`),
    await command('electricity with --market', `${ELECTRICITY} ${MARKET}`),
    await command('gas with --market', `${GAS} ${MARKET}`),
    {
      work: 'A workbook of five offers over twelve months, with the writer loaded',
      value: await medianTime(5, () => exportWorkbook(REFERENCE_OFFERS)),
      unit: 'ms',
      target: { atMost: 1000 },
    },
    {
      work: 'The same with 5,000 offers ranked',
      value: await medianTime(3, () => exportWorkbook(catalogue)),
      unit: 'ms',
    },
  ];
};

export default proposal;
