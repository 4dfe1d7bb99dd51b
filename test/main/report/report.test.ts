import { describe, expect, test } from 'vitest';
import { claimOf, complaintsIn } from '@/domain/audit/complaint';
import { auditSites } from '@/domain/audit/run';
import { monthRange } from '@/domain/calendar/dates';
import { totalSplit } from '@/domain/report/saving';
import { spentIn } from '@/domain/report/spend';
import { ReportWords } from '@/formats/report/words';
import { translate } from '@/locales/translate';
import { sitesOf, waitingBills } from '@/main/audit/audit';
import { reporter } from '@/main/report/gather';
import { testMain } from '../../support/context';
import {
  GAS_SHOP,
  indexedOffer,
  madeCreditNote,
  madeInvoice,
  pdrOf,
  podOf,
  SHOP,
} from '../../support/invoices';
import { MARKET } from '../../support/proposal';
import {
  accept,
  addChain,
  addClaim,
  addSite,
  fixedAt,
  indexedAt,
  keep,
  monthsOf,
  TODAY,
} from '../../support/report';

const pod = podOf(1);
const total = (values) => values.reduce((a, b) => a + b, 0);
const pun = (month) => MARKET.onRecord('pun.F0', month).value;

function client(site = {}, fields = {}) {
  const main = testMain({ today: TODAY });
  const { id: clientId } = main.store.clients.create({ name: 'Example bar', ...fields });
  const contract = { offer: fixedAt(0.2), since: '2024-06' };
  const id = addSite(main.store, clientId, {
    pod,
    contract,
    months: monthsOf('2025-11', '2026-10', 1200),
    ...site,
  });
  const report = (last = '2026-10', savings = new Map()) =>
    reporter(main.store, { last, today: TODAY, savings })(clientId);
  const monthOf = (month) => report().sites[0].months.find((one) => one.month === month);
  const steps = (...given) =>
    report(...given)
      .steps.map(({ text }) => translate('en', text))
      .join('\n');
  return { ...main, main, clientId, id, report, monthOf, steps };
}

test('the year ends with the last whole month on record, and an old one still budgets from today', () => {
  const part = { ...monthsOf('2026-09', '2026-09', 300)[0], coverage: 0.5 };
  const { report } = client({ months: [...monthsOf('2025-01', '2026-08', 1200), part] });
  expect(report(null)).toMatchObject({
    months: monthRange('2025-09', '2026-08'),
    budgetMonths: monthRange('2026-09', '2027-08'),
  });
  expect(report('2025-12').budgetMonths).toEqual(monthRange('2026-11', '2027-10'));
  expect(report().sites[0].months.slice(-2)).toMatchObject([
    { state: 'part', used: 300 },
    { state: 'missing' },
  ]);
});

describe('what was spent', () => {
  const invoice = (spec) =>
    madeInvoice({ pod, kWh: 1200, offer: fixedAt(0.2), supplier: 'Esempio Luce', ...spec });

  test('is what was billed, shared by days, less the VAT that is recovered', async () => {
    for (const [vatRecoveredPercent, borne] of [
      [100, 0],
      [40, 0.6],
    ]) {
      const { store, id, monthOf } = client({}, { vatRecoveredPercent });
      const bill = await keep(store, id, invoice({ month: '2026-01', lastMonth: '2026-02' }));
      const cost = bill.taxable + (bill.total - bill.taxable) * borne;
      expect(monthOf('2026-01')).toMatchObject({ state: 'billed', priced: null });
      expect(monthOf('2026-01').billed).toBeCloseTo((cost * 31) / 59, 1);
      expect(monthOf('2026-02').billed).toBeCloseTo((cost * 28) / 59, 1);
    }
  });

  test('is net of a credit note, and priced from the contract where no bill is left', async () => {
    const { store, id, monthOf } = client();
    const right = invoice({ month: '2026-03' });
    expect(monthOf('2026-03')).toMatchObject({ state: 'priced', billed: null });
    expect(monthOf('2026-03').priced).toBeCloseTo(right.taxable, 1);

    const wrong = { month: '2026-03', kWh: 5000 };
    await keep(store, id, invoice({ ...wrong, number: 'A1' }));
    await keep(store, id, invoice({ ...wrong, number: 'N1', type: 'TD04', corrects: ['A1'] }));
    await keep(store, id, invoice({ month: '2026-03', number: 'A2' }));
    expect(spentIn(monthOf('2026-03'))).toBeCloseTo(right.taxable, 1);
  });

  test('is missing, and not zero, with neither a bill nor a way to price it', () => {
    const gap = client({ months: monthsOf('2026-03', '2026-10', 1200) });
    expect(gap.monthOf('2026-02')).toMatchObject({
      state: 'missing',
      used: null,
      billed: null,
      priced: null,
    });
    expect(gap.steps()).toContain('11 months of supply (November 2025 – September 2026)');
    const bare = client({ contract: undefined });
    expect(bare.monthOf('2026-02')).toMatchObject({ state: 'missing', used: 1200, priced: null });
    expect(bare.report().sites[0].budget.months).toEqual(Array(12).fill(null));
  });
});

describe('the saving', () => {
  const since = monthRange('2026-01', '2026-10');

  test('is split into volume, market and price over the months that have gone by', async () => {
    const { main, store, clientId, id, report } = client();
    await accept(main, clientId, id, { offer: indexedAt(0.02) });
    await keep(store, id, madeInvoice({ pod, month: '2026-04', kWh: 1200, offer: indexedAt(0.03) }));
    const { saved } = report().sites[0];
    expect(saved.map(({ month }) => month)).toEqual(since);
    expect(saved.filter(({ checked }) => checked).map(({ month }) => month)).toEqual(['2026-04']);

    // 0.20 − 1.1 × (0.10 + 0.02) = 0.068 € on each of 1,000 kWh, and 200 more were drawn. One bill took 0.01 too much.
    const split = totalSplit(saved);
    expect(split.promised).toBeCloseTo(10 * 1000 * 0.068, 1);
    expect(split.volume).toBeCloseTo(10 * 200 * 0.068, 1);
    expect(split.market).toBeCloseTo(total(since.map((month) => 1200 * 1.1 * (0.1 - pun(month)))), 1);
    expect(split.price).toBeCloseTo(-1200 * 1.1 * 0.01, 0);
    const cents = [split.promised, split.price, split.volume, split.market].map((euro) =>
      Math.round(euro * 100),
    );
    expect(total(cents)).toBe(Math.round(split.achieved * 100));
    expect(report().unclaimed).toBeCloseTo(-split.price * 1.22, 1);
  });

  // Each of two bills takes 0.05 € too much on 1,000 kWh: 50 €, or 61 € with VAT. Only the second is claimed.
  test.each([
    { refunded: 0, credited: 0, price: -100 },
    { refunded: 0, credited: 0, closed: true, price: -100 },
    { refunded: 61, credited: 0, price: -50 },
    { refunded: 91, credited: 0, price: -50 },
    { refunded: 61, credited: 50, price: -50 },
    { refunded: 24.4, credited: 0, price: -80 },
    { refunded: 24.4, credited: 20, price: -80 },
    { refunded: 36.6, credited: 20, price: -70 },
  ])('counts a refund once: %o', async ({ credited, price, ...progress }) => {
    const { main, store, clientId, id, report } = client({ months: monthsOf('2025-11', '2026-10', 1000) });
    await accept(main, clientId, id, { offer: { ...fixedAt(0.15), name: 'Example new' } });
    const bill = { pod, kWh: 1000, offer: fixedAt(0.2), supplier: 'Esempio Luce' };
    await keep(store, id, madeInvoice({ ...bill, month: '2026-02' }));
    await keep(store, id, madeInvoice({ ...bill, month: '2026-04', number: 'A4' }));
    const audit = auditSites(sitesOf(store, clientId, waitingBills(store, TODAY), MARKET));
    const claim = claimOf(complaintsIn(audit, ({ from }) => from === '2026-04-01')[0]);
    expect(claim.amount).toBeCloseTo(61, 1);
    addClaim(store, clientId, { ...claim, ...progress });
    const note = { pod, supplier: bill.supplier, amount: credited, issuedOn: '2026-07-01', corrects: ['A4'] };
    if (credited) await keep(store, id, madeCreditNote(note));
    expect(totalSplit(report().sites[0].saved).price).toBeCloseTo(price, 1);
  });

  test('vouches for the prices only where a bill was checked', async () => {
    const { main, store, clientId, id, report } = client();
    const reason = () => new ReportWords(report(), 'en').reasonFor('price');
    await accept(main, clientId, id, { offer: indexedAt(0.02) });
    expect(reason()).toBe('No month has a checked bill, so the prices agreed are assumed.');
    await keep(store, id, madeInvoice({ pod, month: '2026-04', kWh: 1200, offer: indexedAt(0.02) }));
    expect(reason()).toBe('No overcharge is outstanding on the bills that were checked.');
  });

  test('says what was promised in all, and what is left out of it', async () => {
    const months = monthsOf('2025-11', '2026-10', 1200).filter(({ month }) => month !== '2026-06');
    const { main, store, clientId, id, report } = client({ months });
    const reason = () => new ReportWords(report(), 'en').reasonFor('promised');
    // 0.05 € on each of 12,000 kWh.
    const offer = { ...fixedAt(0.15), name: 'Example new' };
    await accept(main, clientId, id, { offer, since: '2025-11' });
    expect(reason()).toBe(
      'Proposal 2025-001 promised €600.00 in all, over 12 months. Not counted here: one month of supply with consumption missing.',
    );
    expect(new ReportWords(report('2026-05'), 'en').reasonFor('promised')).toContain('outside this period');

    const other = addSite(store, clientId, { label: 'Store', contract: { offer: fixedAt(0.2) }, months });
    const rejection = { on: TODAY, cause: 'credit', note: '' };
    await accept(main, clientId, other, { offer, progress: { rejection } });
    expect(reason()).toMatch(/€1,200.00 in all.*€600.00 for Store, where the switch was rejected; one month/);
    expect(new ReportWords(report(), 'en').split.promised).toBeCloseTo(550, 1);
  });

  test('is not claimed for a switch that was never sent, and is marked until the supplier confirms it', async () => {
    const after = async (progress) => {
      const { main, clientId, id, report } = client();
      await accept(main, clientId, id, { offer: { ...fixedAt(0.15), name: 'Example new' }, progress });
      const words = new ReportWords(report(), 'en');
      const texts = [words.savingVerdict(), words.budgetNotes().join(' ')];
      return { words, isMarked: texts.map((text) => text.includes('has not yet confirmed the switch')) };
    };
    const unsent = await after({ confirmed: false, signedOn: '2025-11-20' });
    expect(unsent.words.saved).toEqual([]);
    expect(unsent.words.savingVerdict()).toMatch(
      /^No contract that we proposed was in force.*€600.00 for IT\w+, where the switch has not been sent/,
    );
    expect(unsent.words.report.sites[0].budget).toEqual(client().report().sites[0].budget);
    const sent = await after({ confirmed: false, sentOn: '2025-11-20' });
    expect(sent.words.split.achieved).toBeCloseTo(10 * 1200 * 0.05, 1);
    expect(sent.isMarked).toEqual([true, true]);
    expect((await after({})).isMarked).toEqual([false, false]);
  });

  test('counts a late start from its own month, and a welcome bonus when it was really due', async () => {
    const { main, clientId, id, report } = client();
    const offer = {
      ...fixedAt(0.15),
      name: 'Example bonus',
      discounts: [{ amount: 10, per: 'month', months: 3 }],
    };
    await accept(main, clientId, id, { offer, since: '2026-03' });
    // March to October. The proposal had the bonus from January, so only one of its three months is among them.
    const split = totalSplit(report().sites[0].saved);
    expect(split).toMatchObject({ promised: 8 * 50 + 10, volume: 8 * 10, price: 20, achieved: 8 * 60 + 30 });
    expect(split.market).toBeCloseTo(0, 1);
  });

  test('holds for gas', async () => {
    const contract = { offer: indexedOffer(0.3, 'gas'), since: '2024-06' };
    const { main, clientId, id, report } = client({ pod: pdrOf(1), supply: GAS_SHOP, contract });
    await accept(main, clientId, id, {
      offer: { ...indexedOffer(0.1, 'gas'), name: 'Example gas' },
      index: 0.4,
    });
    // Both follow the PSV, so the market moves nothing: 0.20 € on each Smc.
    const split = totalSplit(report().sites[0].saved);
    [2000, 400, 0, 0, 2400].forEach((euro, at) =>
      expect(split[['promised', 'volume', 'market', 'price', 'achieved'][at]]).toBeCloseTo(euro, 1),
    );
  });
});

describe('the budget', () => {
  test('estimates a missing month from the others where most are read, and else from the yearly figure', () => {
    const use = (months, site) =>
      client({ months, hints: { yearlyKwh: 12_000 }, ...site })
        .report()
        .sites[0].budget.months.map(({ used }) => used);
    const june = use(monthsOf('2025-11', '2026-10', 800).filter(({ month }) => month !== '2026-06'))[7];
    // The season may move it a little, but nowhere near the 12,000 − 11 × 800 that are left.
    expect(june).toBeGreaterThan(700);
    expect(june).toBeLessThan(900);
    expect(total(use(monthsOf('2026-08', '2026-10', 800)))).toBeCloseTo(12_000, 0);
    const heating = {
      pod: pdrOf(1),
      supply: { ...GAS_SHOP, gasUse: 'heating' },
      contract: { offer: indexedOffer(0.3, 'gas') },
    };
    expect(total(use(monthsOf('2026-04', '2026-10', 100), heating))).toBeCloseTo(12_000, 0);
  });

  test('is set against the spend like for like, where they cover different things', () => {
    const { store, clientId, report } = client();
    const notes = () => new ReportWords(report(), 'en').headlineNotes().join(' ');
    expect(notes()).toBe('');
    const [{ months, budget }] = report().sites;
    const euro = (amounts) => `€${Math.round(total(amounts)).toLocaleString('en')}`;
    addSite(store, clientId, {
      label: 'Store',
      contract: { offer: fixedAt(0.2) },
      hints: { yearlyKwh: 9000 },
    });
    expect(notes()).toContain(
      'the budget has 12 months of supply whose past spend is missing or incomplete (Store)',
    );
    expect(notes()).toContain(
      `the budget is ${euro(budget.months.map(({ cost }) => cost))} against ${euro(months.map(spentIn))} spent`,
    );
  });

  test('follows each month’s contract, and only an index gives it a range', () => {
    const { store, id, report } = client();
    const before = report().sites[0].budget.months;
    expect(report().budgetMonths).toEqual(monthRange('2026-11', '2027-10'));
    expect(before.every(({ low, cost, high }) => low === cost && high === cost)).toBe(true);

    store.contracts.start(id, { offer: fixedAt(0.15), since: '2027-02' });
    store.contracts.start(id, { offer: indexedAt(0.02), since: '2027-06' });
    const after = report().sites[0].budget.months;
    expect(after[2].cost).toBe(before[2].cost);
    expect(after[3].cost).toBeCloseTo(before[3].cost - 1200 * 0.05, 1);

    // The PUN that the cost implies, moved by the most that a year's mean has strayed from the quarter before it.
    const known = MARKET.months('pun.F0').map(pun);
    const mean = (from, count) => total(known.slice(from, from + count)) / count;
    const swings = known.slice(14).map((_, at) => mean(at + 3, 12) / mean(at, 3));
    const { low, cost, high } = after[8];
    const onIndex = cost - before[8].cost + 1200 * (0.2 - 1.1 * 0.02);
    expect(high - cost).toBeCloseTo(onIndex * (Math.max(...swings) - 1), 1);
    expect(low - cost).toBeCloseTo(onIndex * (Math.min(...swings) - 1), 1);
  });

  test('of a fixed price has the index’s range once that price has ended', () => {
    const widths = (contract) =>
      client({ contract })
        .report()
        .sites[0].budget.months.map(({ low, high }) => high - low);
    const [ending, indexed] = [
      widths({ offer: fixedAt(0.2), until: '2027-02' }),
      widths({ offer: indexedAt(0.02) }),
    ];
    expect(ending.slice(0, 4)).toEqual([0, 0, 0, 0]);
    // The bare index goes by band, and this offer by the mean of all hours.
    expect(ending[4] / indexed[4]).toBeCloseTo(1, 1);
  });

  test('has no range in months that are over, and says what it carries and what has ended', () => {
    const contract = { offer: indexedAt(0.02), since: '2024-06', until: '2026-06' };
    const report = client({ contract }).report('2026-06');
    const { months } = report.sites[0].budget;
    expect(months.map(({ low, high }) => low < high)).toEqual([
      ...Array(4).fill(false),
      ...Array(8).fill(true),
    ]);
    expect(new ReportWords(report, 'en').budgetNotes().join(' ')).toContain(
      'The agreed prices end before the budget',
    );
    expect(new ReportWords(client().report(), 'en').budgetNotes().join(' ')).toMatch(
      /carried.*network tariffs/,
    );
  });
});

test('what to do next has the day of notice, the claims, a better offer and the power', () => {
  const contract = {
    offer: fixedAt(0.2),
    since: '2024-06',
    until: '2027-05',
    notice: { count: 3, unit: 'months' },
  };
  const months = monthsOf('2025-11', '2026-10', 1200).map((month) => ({ ...month, peakKw: 5.8 }));
  const { store, clientId, id, report, steps } = client({ contract, months, supply: SHOP });
  addClaim(store, clientId, { amount: 300, refunded: 120, sentOn: '2026-06-01', refundedOn: '2026-08-01' });
  addClaim(store, clientId, { amount: 50, refunded: 50, refundedOn: '2025-03-01' }, '2025-01-01');
  const said = steps('2026-10', new Map([[id, { offer: { name: 'Example cheap' }, net: 412.4 }]]));
  expect(said).toContain('end on 31/05/2027, give notice by 28/02/2027');
  expect(said).toContain('late in refunding €180.00. ARERA’s free conciliation is open from 11/07/2026');
  expect(said).toContain('Example cheap would save about €412');
  expect(said).toContain('Going down to 6 kW');
  expect(report().claims).toMatchObject([{ refunded: 120, outstanding: 180 }]);
});

test('what to do next gives the day for filing a switch, unless a notice comes first', () => {
  const said = (dates) => client({ contract: { offer: fixedAt(0.2), since: '2024-06', ...dates } }).steps();
  expect(said({ until: '2026-12' })).toContain('must be filed by 10/12/2026');
  // At low voltage a missed notice does not bind.
  expect(said({ until: '2026-12', notice: { count: 3, unit: 'months' } })).toContain('filed by 10/12/2026');
  expect(said({ untilDay: '2026-11-09' })).toContain('ended on 09/11/2026');
});

test.each([
  [{}, 'has yet to be signed: if it is sent by 10/11/2026, it can start on 01/12/2026'],
  [{ signedOn: '2025-11-20' }, 'is signed, and has yet to be sent'],
  [{ sentOn: '2025-11-20' }, 'expected on 01/01/2026, awaits the supplier’s confirmation'],
  [{ rejection: { on: TODAY, cause: 'credit', note: '' } }, 'was rejected on 10/11/2026'],
])('what to do next has a switch that is not confirmed: %o', async (progress, step) => {
  const { main, clientId, id, steps } = client();
  await accept(main, clientId, id, { offer: indexedAt(0.02), progress: { confirmed: false, ...progress } });
  expect(steps()).toContain(step);
});

test('injected energy has a value only in a year whose floor is on record', async () => {
  const main = testMain({ today: TODAY });
  const report = reporter(main.store, { last: '2026-10', today: TODAY, savings: new Map() })(
    await addChain(main, 1),
  );
  // Ten of the twelve months of 400 kWh are in 2026, at 47.5 €/MWh.
  expect(new ReportWords(report, 'en').injectedNotes().join(' ')).toMatch(
    /4,800 kWh.*cautious.*4,000 kWh are worth €190.00.*No value/,
  );
  expect(JSON.stringify(report)).not.toContain('Private note');
});
