import { expect, test } from 'vitest';
import { translate } from '@/locales/translate';
import { testMain } from '../../support/context';
import { fileOf } from '../../support/portal';

const ANSWERS = { supplier: 'Esempio Energia', unit: '€/MWh', fee: 'month', losses: 'added' };
const OCTOBER = [
  'Listino luce ottobre 2025',
  'Codice;Offerta;Prezzo;Quota fissa;Gettone',
  'A10;Alfa ottobre;140;10;50',
  'B10;Beta;150;12;',
  'C10;Gamma;160;9;70',
];
// The same headings in another order, and new codes.
const NOVEMBER = [
  'Listino luce novembre 2025',
  'Offerta;Codice;Quota fissa;Gettone;Prezzo',
  'Alfa novembre;A11;10;55;135',
  'Beta;B11;12;;150',
  'Delta;D11;8;;155',
];

function setUp() {
  const main = testMain();
  const send =
    (name) =>
    async (lines, request = {}) => {
      const [token] = await main.grant(fileOf('listino.csv', lines.join('\n')));
      return main.call(name, { token, ...request });
    };
  const own = () => main.store.offers.list().filter(({ origin }) => origin === 'own');
  const paid = () =>
    Object.fromEntries(
      main.store.commissions.all().map(({ offer, perContract }) => [offer.code, perContract]),
    );
  return { ...main, own, paid, preview: send('priceLists.preview'), load: send('priceLists.import') };
}

test('a list waits for its preview, and for its answers', async () => {
  const { call, grant, load, own } = setUp();
  const report = await call('offers.import', {
    tokens: await grant(fileOf('listino.csv', OCTOBER.join('\n'))),
  });
  expect(report).toMatchObject({ lists: [{ name: 'listino.csv' }], sheets: [], changes: [] });
  await expect(load(OCTOBER, { answers: { ...ANSWERS, losses: undefined } })).rejects.toThrow(
    'priceList.refusal.incomplete',
  );
  expect(own()).toEqual([]);
});

test('next month’s list needs no answers, replaces the offers, says what moved, and can be undone', async () => {
  const { call, load, preview, own, paid, store } = setUp();
  await load(OCTOBER, { answers: ANSWERS });
  const [alfa, beta, gamma] = own().map(({ id }) => id) as [number, number, number];
  await call('offers.mark', { ids: [alfa], favourite: true });
  store.commissions.set({ offer: { name: 'Beta', code: 'B10' }, perContract: 33, perMwh: 0 });
  const before = [own(), paid()];

  expect(await preview(NOVEMBER)).toMatchObject({
    knownBy: 'headings',
    answers: ANSWERS,
    gone: ['Gamma'],
    day: '2025-11-01',
  });
  const report = await load(NOVEMBER);
  expect(report.changes.map(({ id, kind }) => [id, kind])).toEqual([
    [alfa, 'changed'],
    [gamma + 1, 'added'],
    [gamma, 'closed'],
  ]);
  expect(translate('en', report.changes[0].what[0])).toMatch(/0\.14.*→ 0\.135/);
  expect(own()).toMatchObject([
    {
      id: alfa,
      favourite: true,
      offer: { name: 'Alfa novembre', energy: { price: 135 / 1000 }, source: { date: '2025-11-01' } },
    },
    { id: beta, offer: { code: 'B11' } },
    { id: gamma, offer: { signUntil: '2025-10-31' } },
    { offer: { supplier: 'Esempio Energia' } },
  ]);
  expect(paid()).toMatchObject({ A11: 55, B11: 33 });

  await call('offers.undoImport', { undo: report.undo });
  expect([own(), paid()]).toEqual(before);
});

test('a list of gas, or another supplier’s, leaves the offers alone', async () => {
  const { load, own } = setUp();
  await load(OCTOBER, { answers: ANSWERS });
  await load(['Fornitore: ESEMPIO ENERGIA S.r.l.', 'Offerta;Prezzo €/Smc', 'Beta;0,5']);
  await load(NOVEMBER, { answers: { ...ANSWERS, supplier: 'Altro Esempio' } });
  expect(own().map(({ closedOn }) => closedOn)).toEqual(Array(3 + 1 + 3).fill(null));
  expect(own()[3]?.offer).toMatchObject({ commodity: 'gas', supplier: 'Esempio Energia' });
});

test('another supplier’s answers are not borrowed', async () => {
  const { load, preview } = setUp();
  await load(OCTOBER, { answers: ANSWERS });
  expect(await preview(['Fornitore: Altro Esempio', ...NOVEMBER])).toMatchObject({
    knownBy: null,
    list: { offers: [] },
  });
});

test('an older list wins only when it is told to', async () => {
  const { load, own } = setUp();
  await load(NOVEMBER, { answers: ANSWERS });
  await expect(load(OCTOBER)).rejects.toThrow('priceList.older');
  expect(own()[0]?.offer.energy.price).toBe(0.135);
  await load(OCTOBER, { replacesNewer: true });
  expect(own()[0]?.offer.energy.price).toBe(0.14);
});
