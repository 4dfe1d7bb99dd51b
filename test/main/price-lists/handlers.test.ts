import { describe, expect, test } from 'vitest';
import { addMonths } from '@/domain/calendar/dates';
import { isOpenOn } from '@/domain/offer/eligibility';
import { translate } from '@/locales/translate';
import { dispatch } from '@/main/dispatch';
import { fileOf } from '../../support/portal';
import { stockedMain } from '../../support/stocked';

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
  const main = stockedMain();
  let today = main.today();
  const send =
    (name) =>
    async (lines, request = {}) => {
      const [token] = await main.grant(fileOf('listino.csv', lines.join('\n')));
      return dispatch(name, { token, ...request }, { ...main, today: () => today });
    };
  const own = () => main.store.offers.list().filter(({ origin }) => origin === 'own');
  const paid = () =>
    Object.fromEntries(
      main.store.commissions.all().map(({ offer, perContract }) => [offer.code, perContract]),
    );
  return {
    ...main,
    setToday: (day) => (today = day),
    own,
    paid,
    preview: send('priceLists.preview'),
    load: send('priceLists.import'),
  };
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

describe('a list that comes before its month', () => {
  const listOf = (month, ...rows) => [
    'Fornitore: Esempio Energia',
    `Listino luce ${month}`,
    'Codice;Offerta;Prezzo;Quota fissa;Gettone',
    ...rows,
  ];
  const openOn = (entries, day) =>
    entries
      .filter(({ offer }) => isOpenOn(offer, day))
      .map(({ offer }) => `${offer.name} ${offer.energy.price}`);

  async function early() {
    const main = setUp();
    await main.load(listOf('novembre 2025', 'A11;Alfa;140;10;50', 'B11;Beta;150;10;'), { answers: ANSWERS });
    await main.call('offers.mark', { ids: [main.own()[0]?.id], favourite: true });
    const before = main.own();
    const report = await main.load(listOf('dicembre 2025', 'A12;Alfa;143;10;', 'C12;Gamma;160;10;'));
    return { ...main, before, report };
  }

  test('leaves the present offers open until its first day', async () => {
    const { own, paid, report, call, before } = await early();
    expect(openOn(own(), '2025-11-30')).toEqual(['Alfa 0.14', 'Beta 0.15']);
    expect(openOn(own(), '2025-12-01')).toEqual(['Alfa 0.143', 'Gamma 0.16']);
    expect(report.changes.map(({ kind }) => kind)).toEqual(['changed', 'added', 'closed']);
    expect(translate('en', report.changes[0].what[0])).toMatch(/0\.14.*→ 0\.143/);
    expect(own().map(({ favourite }) => favourite)).toEqual([true, false, true, false]);
    expect(paid()).toEqual({ A11: 50, A12: 50 });
    await call('offers.undoImport', { undo: report.undo });
    expect(own()).toEqual(before);
  });

  test('and either month can still be corrected', async () => {
    const { own, load } = await early();
    await load(listOf('dicembre 2025', 'A12;Alfa;144;10;', 'B12;Beta;151;10;'));
    await load(listOf('novembre 2025', 'A11;Alfa;139;10;', 'D11;Delta;170;10;'));
    expect(openOn(own(), '2025-11-30')).toEqual(['Alfa 0.139', 'Delta 0.17']);
    expect(openOn(own(), '2025-12-01')).toEqual(['Alfa 0.144', 'Beta 0.151']);
  });

  test('month after month, it replaces the right versions and the old ones go', async () => {
    const { own, load, setToday } = await early();
    for (let month = 1; month <= 9; month++) {
      const today = `${addMonths('2025-11', month)}-10`;
      setToday(today);
      const { changes } = await load(listOf(`0${month}/2026`, `A0${month};Alfa;${200 + month};10;`));
      expect(translate('en', changes[0].what[0])).toContain(month > 1 ? `0.20${month - 1} ` : '0.143 ');
      expect(openOn(own(), `2026-0${month}-01`)).toEqual([`Alfa 0.20${month}`]);
      expect(openOn(own(), today)).toHaveLength(month > 1 ? 1 : 2);
    }
    expect(own().map(({ offer, favourite }) => [offer.code, favourite])).toEqual([
      ['A08', true],
      ['A09', true],
    ]);
  });
});

test('a note that has been read stays read, until its words change', async () => {
  const { load, preview, own } = setUp();
  const note = 'Offerte riservate ai soci';
  const { list } = await preview([...OCTOBER, note], { answers: ANSWERS });
  expect(list.offers[0].offer.unconfirmed).toBe(true);
  await load([...OCTOBER, note], { answers: { ...ANSWERS, seen: list.unread } });
  await load([...NOVEMBER, note]);
  expect(own().filter(({ offer }) => offer.unconfirmed)).toEqual([]);
  await load([...NOVEMBER, `${note} fondatori`]);
  expect(own()[0]?.offer.unconfirmed).toBe(true);
});

test('the result names an offer that a later list leaves out with its whole use', async () => {
  const { load, setToday } = setUp();
  setToday('2026-12-10');
  const answers = { supplier: 'Esempio Energia', losses: 'added' };
  const head = 'Offerta;Commodity;Uso;Prezzo;Quota fissa €/mese';
  const [home, gas] = ['Casa;Luce;Domestico;0,140 €/kWh;10', 'Caldo;Gas;Business;PSV + 0,08 €/Smc;12'];
  const notes = async (...lines) =>
    (await load(lines, { answers })).notes.map((note) => translate('en', note));
  const dropped = 'Impresa;Luce;Business;PUN + 0,010 €/kWh;12';
  expect(await notes('Listino dicembre 2026', head, home, dropped, gas)).toEqual([]);
  // A list of gas says nothing of electricity.
  expect(await notes('Listino gennaio 2027', head, gas)).toEqual([]);
  expect(await notes('Listino gennaio 2027', head, home, gas)).toEqual([
    expect.stringMatching(/^This offer is not in the new list, but was not withdrawn.*: Impresa\.$/),
  ]);
});
