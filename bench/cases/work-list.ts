import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { marketWith } from '@/bundled/market';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { freezeComparison } from '@/domain/proposal/freeze';
import { addressingSchema, NO_PLACE, placeOf, type Proposal } from '@/domain/proposal/proposal';
import { switchInput } from '@/domain/worklist/savings';
import { supplyCase } from '@/main/clients/cases';
import { acceptProposal } from '@/main/proposals/accept';
import { openStore } from '@/main/store/store';
import { launchApp } from '../../test/support/app';
import { median, medianTime, type BenchCase } from '../case';
import { largeStore } from '../large-store';

const [CLIENTS, SWITCHES] = [2000, 1000];

/** Half of the switches are active and earn by the kWh. The rest have stalled. */
function addSwitches(home: string): void {
  const store = openStore(join(home, 'lucerna.db'));
  const offer = { name: 'Example', supplier: 'Example Energia', energy: { price: 0.1 } };
  const [date, market] = ['2025-11-01', marketWith()];
  const input = switchInput(supplyCase(store, 1, date), date);
  if (!input) throw new Error('The first supply point cannot be priced');
  const comparison = compare(input, prepareOffers([offer]), market);
  const proposal: Proposal = {
    ...freezeComparison(comparison, market, {
      place: NO_PLACE,
      offers: comparison.ranking,
      recommended: comparison.best,
    }),
    ...addressingSchema.parse({ number: null, date, client: null, consultant: store.settings.get() }),
    note: '',
    sections: [],
  };
  store.transaction(() => {
    store.commissions.set({
      offer: { name: offer.name, supplier: offer.supplier },
      perContract: 50,
      perMwh: 4,
    });
    for (const [at, point] of store.supplyPoints.all().slice(0, SWITCHES).entries()) {
      const points: Proposal['points'] = [{ ...proposal.points[0], place: placeOf(point) }];
      const { id } = store.proposals.add(
        { ...proposal, number: `2025-${at + 1}`, points },
        point.clientId,
        'it',
      );
      acceptProposal(store, id, 0, '2025-12', date);
      for (const one of store.switches.ofProposal(id))
        store.switches.setProgress(one.id, { ...one.progress, confirmed: at % 2 === 0 });
      store.followUps.addCall(point.clientId, date, 'Example call');
    }
  });
  store.close();
}

const bench: BenchCase = async () => {
  const home = await largeStore(CLIENTS, 100, { withGas: true });
  addSwitches(home);
  const app = await launchApp({ home, today: '2026-11-10' });
  try {
    const { page } = app;
    const { rows } = (await app.call('worklist.refresh')) as { rows: unknown[] };
    await page.waitForSelector('main progress', { state: 'detached' });
    const clicks: number[] = [];
    for (let count = 1; count <= 7; count++) {
      await page.waitForTimeout(2000);
      clicks.push(
        await page.evaluate<number>(`(async () => {
        const start = performance.now();
        document.querySelector('main section .primary').click();
        do await new Promise(requestAnimationFrame);
        while (document.querySelector('[role=tab]:last-child .count').textContent !== '${count}');
        return performance.now() - start;
      })()`),
      );
    }
    const reading = await medianTime(5, () =>
      page.evaluate(`lucerna.call(crypto.randomUUID(), 'worklist.get', { rowsOnly: true }).then(() => {})`),
    );
    const statement = await medianTime(3, () =>
      page.evaluate(`lucerna.call(crypto.randomUUID(), 'commissions.statement').then(() => {})`),
    );
    return [
      { work: `Reading the work list of ${rows.length} rows`, value: reading, unit: 'ms' },
      {
        work: 'Marking a row as done, among 2,000 clients with 1,000 switches',
        value: median(clicks),
        unit: 'ms',
        note: `in the window, from the click until the next row is shown`,
      },
      {
        work: 'The commission statement of 500 active switches over 11 months',
        value: statement,
        unit: 'ms',
      },
    ];
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
};

export default bench;
