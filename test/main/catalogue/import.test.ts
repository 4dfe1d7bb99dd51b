import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { snapshotDate } from '@/bundled/snapshot';
import { agedSince } from '@/domain/catalogue/browse';
import { dispatch } from '@/main/dispatch';
import { translate } from '@/locales/translate';
import { testMain } from '../../support/context';
import {
  fileOf,
  gasPlacetFile,
  placetFile,
  xmlDual,
  xmlFile,
  xmlGasOffer,
  xmlOffer,
} from '../../support/portal';
import { stockedMain } from '../../support/stocked';

const numbered = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => xmlOffer({ number: from + at }));
const OWN = { name: 'Example of my own', energy: { price: 0.14 } };

function catalogue({ today = '2026-12-20', start = stockedMain } = {}) {
  const main = start({ today });
  const list = () => main.call('offers.list');
  return {
    ...main,
    list,
    named: async (name) => (await list()).find(({ offer }) => offer.name === name),
    bring: async (...files) => main.call('offers.import', { tokens: await main.grant(...files) }),
  };
}

const counts = ({ changes }) =>
  Object.fromEntries(
    Object.entries(Object.groupBy(changes, ({ kind }) => kind)).map(([kind, all]) => [kind, all.length]),
  );

test('the first start has the reference offers, maggior tutela and the snapshot, once', async () => {
  const { list } = catalogue({ start: testMain });
  const first = await list();
  const byOrigin = Object.groupBy(first, ({ origin }) => origin);
  expect([byOrigin.reference.length, byOrigin.regulated.length]).toEqual([5, 2]);
  expect(byOrigin.portal.length).toBeGreaterThan(500);
  expect(await list()).toEqual(first);
});

test('a store that had the snapshot of electricity alone gets that of gas, and no other again', async () => {
  const { list, store } = catalogue({ start: testMain });
  store.listings.noteDay('snapshot', await snapshotDate());
  const fromPortal = (await list()).filter(({ origin }) => origin === 'portal');
  expect(fromPortal.length).toBeGreaterThan(500);
  expect(fromPortal.filter(({ offer }) => offer.commodity !== 'gas')).toEqual([]);
});

describe('a dual file', () => {
  const members = (day, price) => [xmlFile([xmlOffer()], day), xmlFile([xmlGasOffer({ price })], day, 'G')];
  const dual = (day) => xmlFile([xmlDual()], day, 'D');
  const halves = async ({ list }) =>
    (await list())
      .filter(({ offer }) => offer.bundle)
      .map(({ offer, closedOn }) => [offer.energy.price, closedOn]);

  test('takes its members from the catalogue, as corrected', async () => {
    const main = catalogue();
    expect((await main.bring(dual('20261201'))).skipped).toMatchObject([
      { reason: { key: 'portal.skip.members' } },
    ]);
    await main.bring(...members('20261201'));
    const { id, offer } = await main.named('Esempio gas 1');
    await main.call('offers.save', { id, offer: { ...offer, energy: { price: 0.65 } } });
    expect(counts(await main.bring(dual('20261201')))).toEqual({ added: 2 });
    expect(await halves(main)).toEqual([
      [0.15, null],
      [0.65, null],
    ]);
  });

  test('closes when a member is repriced without it, until it comes again', async () => {
    const main = catalogue();
    await main.bring(dual('20261201'), ...members('20261201'));
    await main.bring(dual('20261202'), ...members('20261202', 0.7));
    expect(await halves(main)).toEqual([
      [0.15, null],
      [0.7, null],
    ]);
    expect(counts(await main.bring(...members('20261203', 0.8)))).toEqual({ changed: 1, closed: 2 });
    await main.bring(dual('20261203'));
    expect(await halves(main)).toEqual([
      [0.15, null],
      [0.8, null],
    ]);
  });
});

test('listing the catalogue again writes nothing to the disk', async () => {
  const { list, store } = catalogue();
  await list();
  const log = () => readFileSync(`${store.file}-wal`);
  const before = log();
  await list();
  expect(log().equals(before)).toBe(true);
});

describe('a later file', () => {
  test('updates by seller and code, closes what has gone, and says so', async () => {
    const { bring, named } = catalogue();
    await bring(xmlFile(numbered(1, 4), '20261201'));
    const { id } = await named('Esempio 1');
    const namesake = xmlOffer({ number: 2, vat: '00000000002' });
    const report = await bring(xmlFile([xmlOffer({ price: 0.16 }), ...numbered(2, 3), namesake], '20261210'));

    expect(counts(report)).toEqual({ changed: 1, added: 1, closed: 1 });
    expect(translate('en', report.changes.find((change) => change.id === id).what[0])).toBe(
      '0.15 €/kWh → 0.16 €/kWh',
    );
    expect(await named('Esempio 4')).toMatchObject({
      closedOn: '2026-12-10',
      offer: { signUntil: '2026-12-09' },
    });

    expect(counts(await bring(xmlFile(numbered(4, 4), '20261211')))).toEqual({ reopened: 1 });
    expect(await named('Esempio 4')).toMatchObject({ closedOn: null, offer: { signUntil: '2027-12-31' } });
  });

  test('that is a whole day’s closes the rest of its own market, and nothing of the other', async () => {
    const { bring, list, named } = catalogue();
    await bring(placetFile([{}]), xmlFile(numbered(900, 900)));
    await bring(xmlFile(numbered(1, 300), '20261210'));
    expect((await named('Esempio 900')).closedOn).toBe('2026-12-10');
    expect((await named('Esempio PLACET')).closedOn).toBeNull();
    expect((await list()).filter(({ origin, closedOn }) => origin !== 'portal' && closedOn)).toEqual([]);
  });

  test('that is an extract closes nothing until the consultant says so', async () => {
    const { bring, call, named } = catalogue();
    await bring(xmlFile(numbered(1, 300), '20261201'));
    const report = await bring(xmlFile(numbered(1, 10), '20261210'));
    expect([counts(report), report.files[0].absent.length]).toEqual([{}, 290]);
    await call('offers.close', { ids: report.files[0].absent, day: '2026-12-10' });
    expect((await named('Esempio 300')).closedOn).toBe('2026-12-10');
  });

  test('closes nothing of the other commodity, even under the same code', async () => {
    const { bring, list, named } = catalogue({ start: testMain });
    const { IdentificativiOfferta } = xmlOffer();
    const gas = Array.from({ length: 300 }, (_, at) => xmlGasOffer({ number: at + 2 }));
    await bring(xmlFile([xmlOffer()]), gasPlacetFile([{}]));
    await bring(xmlFile([xmlGasOffer({ IdentificativiOfferta }), ...gas], '20261210', 'G'));
    const closed = (await list()).filter(({ closedOn }) => closedOn).map(({ offer }) => offer);
    expect(closed.map(({ commodity, source }) => `${commodity} ${source.kind}`)).toEqual(
      Array(3).fill('gas snapshot'),
    );
    expect((await named('Esempio 1')).offer.energy.price).toBe(0.15);
  });

  test('keeps a correction, a favourite and an own copy, and updates the rest', async () => {
    const { bring, call, named } = catalogue();
    await bring(xmlFile([xmlOffer()], '20261201'));
    const { id, offer } = await named('Esempio 1');
    await call('offers.duplicate', { id, name: 'Copy' });
    await call('offers.mark', { ids: [id], favourite: true });
    await call('offers.save', { id, offer: { ...offer, energy: { price: 0.17 } } });
    await bring(
      xmlFile([xmlOffer({ price: 0.16, ValiditaOfferta: { DATA_FINE: '31/01/2028_23:59:59' } })], '20261210'),
    );

    expect(await named('Esempio 1')).toMatchObject({
      favourite: true,
      corrected: true,
      correctionOutdated: true,
      offer: { energy: { price: 0.17 }, signUntil: '2028-01-31' },
    });
    expect(await named('Copy')).toMatchObject({ origin: 'own', offer: { energy: { price: 0.15 } } });
    expect((await call('offers.dropCorrection', { id })).offer.energy.price).toBe(0.16);
  });

  test('gives its new price to an offer whose fee was corrected, and asks for a check', async () => {
    const { bring, call, named } = catalogue();
    await bring(xmlFile([xmlOffer()], '20261201'));
    const { id, offer } = await named('Esempio 1');
    await call('offers.save', { id, offer: { ...offer, charges: [{ ...offer.charges[0], amount: 99 }] } });
    await bring(xmlFile([xmlOffer({ price: 0.19 })], '20261210'));
    expect(await named('Esempio 1')).toMatchObject({
      correctionOutdated: true,
      offer: { energy: { price: 0.19 }, charges: [{ amount: 99 }] },
    });
  });

  test('keeps a confirmation until the price changes', async () => {
    const { bring, call, named } = catalogue();
    const isFlaggedAfter = async (price, day) => {
      await bring(xmlFile([xmlOffer({ price })], day));
      return (await named('Esempio 1')).offer.unconfirmed ?? false;
    };
    expect(await isFlaggedAfter(0.05, '20261201')).toBe(true);
    await call('offers.mark', { ids: [(await named('Esempio 1')).id], confirmed: true });
    expect(await isFlaggedAfter(0.05, '20261202')).toBe(false);
    expect(await isFlaggedAfter(0.01, '20261203')).toBe(true);
  });

  test('lets go of offers closed for half a year, but not of a favourite', async () => {
    const { bring, call, named } = catalogue({ today: '2027-07-01' });
    await bring(xmlFile(numbered(1, 5), '20261201'), xmlFile(numbered(1, 3), '20261202'));
    await call('offers.mark', { ids: [(await named('Esempio 4')).id], favourite: true });
    await bring(xmlFile(numbered(1, 3), '20270701'));
    expect([await named('Esempio 4'), await named('Esempio 5')].map(Boolean)).toEqual([true, false]);
  });
});

test('an older file undoes nothing, and brings no gone offer back to the market', async () => {
  const { bring, named } = catalogue();
  await bring(xmlFile(numbered(1, 300), '20261210'));
  const report = await bring(
    xmlFile([xmlOffer({ price: 0.12 }), ...numbered(2, 260), ...numbered(900, 900)], '20261201'),
  );
  expect([counts(report), report.files[0].older]).toEqual([{ closed: 1 }, 260]);
  expect((await named('Esempio 1')).offer.energy.price).toBe(0.15);
  expect((await named('Esempio 900')).closedOn).toBe('2026-12-10');
});

test('a file older than the snapshot opens no offer that the snapshot leaves out', async () => {
  const { bring, named } = catalogue({ start: testMain });
  const report = await bring(placetFile([{ data_inizio: '01/02/2026' }], '20260301'));
  expect(counts(report)).toEqual({ closed: 1 });
  expect((await named('Esempio PLACET')).closedOn).toBe('2026-07-22');
});

test('an imported offer is to be updated once its file is over a fortnight old', async () => {
  const { bring, named } = catalogue();
  await bring(xmlFile([xmlOffer()], '20261201'));
  const { offer } = await named('Esempio 1');
  expect(['2026-12-15', '2026-12-16'].map((day) => agedSince(offer, day))).toEqual([undefined, '2026-12-01']);
});

describe('a file dated in the future', () => {
  test('is refused by name, with all that came with it', async () => {
    const { bring, list } = catalogue();
    const before = await list();
    await expect(bring(placetFile([{}]), xmlFile(numbered(1, 3), '20621209'))).rejects.toMatchObject({
      reason: { key: 'catalogue.import.future' },
      where: { file: 'PO_Offerte_E_MLIBERO_20621209.xml' },
    });
    expect(await list()).toEqual(before);
  });

  test('that is on record already gives way to today’s', async () => {
    const main = catalogue();
    const tokens = await main.grant(xmlFile(numbered(1, 300), '20621209'));
    await dispatch('offers.import', { tokens }, { ...main, today: () => '2062-12-09' });
    await main.bring(xmlFile([xmlOffer({ price: 0.19 }), ...numbered(2, 301)], '20261220'));
    expect((await main.named('Esempio 1')).offer.energy.price).toBe(0.19);
    expect((await main.named('Esempio 301')).closedOn).toBeNull();
  });
});

describe('undoing an import', () => {
  test('puts back the offers, the sellers, the last whole day and the market data', async () => {
    const { bring, call, list, store } = catalogue({ today: '2027-07-01' });
    await bring(xmlFile(numbered(1, 5), '20261201'), xmlFile(numbered(1, 3), '20261202'));
    const state = async () => [
      await list(),
      store.listings.sellerNames(),
      store.listings.lastDay('free'),
      store.market.records(),
    ];
    const before = await state();
    const { undo } = await bring(
      xmlFile([xmlOffer({ price: 0.19 }), ...numbered(3, 300)], '20270701'),
      placetFile([{}], '20270701'),
      fileOf('index.csv', 'AnnoMese;PUN (€/kWh)\n202705;0,123456\n'),
    );
    expect(await state()).not.toEqual(before);
    await call('offers.undoImport', { undo });
    expect(await state()).toEqual(before);
  });

  test('goes from the latest back, once, and keeps what the consultant did since', async () => {
    const { bring, call, named } = catalogue();
    await bring(xmlFile([xmlOffer()], '20261201'));
    const second = await bring(xmlFile([xmlOffer({ price: 0.16 })], '20261202'));
    const third = await bring(xmlFile([xmlOffer({ price: 0.17 })], '20261203'));
    await call('offers.mark', { ids: [(await named('Esempio 1')).id], favourite: true });
    await expect(call('offers.undoImport', { undo: second.undo })).rejects.toThrow('catalogue.undo.tooLate');
    await call('offers.undoImport', { undo: [...second.undo, ...third.undo] });
    expect(await named('Esempio 1')).toMatchObject({ favourite: true, offer: { energy: { price: 0.15 } } });
    await expect(call('offers.undoImport', { undo: third.undo })).rejects.toThrow('catalogue.undo.tooLate');
  });
});

test('a seller’s name is remembered, for offers that came before it and after', async () => {
  const { bring, named } = catalogue();
  await bring(xmlFile(numbered(1, 1)));
  await bring(placetFile([{}]));
  expect((await named('Esempio 1')).offer.supplier).toBe('Società Esempio S.p.A.');
  await bring(xmlFile(numbered(1, 2), '20261210'));
  expect((await named('Esempio 2')).offer.supplier).toBe('Società Esempio S.p.A.');
});

test('a failed or a cancelled import leaves the catalogue as it was', async () => {
  const main = catalogue();
  const before = await main.list();
  const good = xmlFile(numbered(1, 3));
  await expect(main.bring(good, { name: 'cut.xml', bytes: good.bytes.slice(0, -50) })).rejects.toMatchObject({
    where: { file: 'cut.xml' },
  });
  await expect(
    dispatch('offers.import', { tokens: await main.grant(good) }, { ...main, signal: AbortSignal.abort() }),
  ).rejects.toThrow(/cancel/i);
  expect(await main.list()).toEqual(before);
});

test('market data and terms sheets go on to their own places', async () => {
  const { bring, store } = catalogue();
  const report = await bring(
    fileOf('index.csv', 'AnnoMese;PUN (€/kWh)\n202611;0,123456\n'),
    fileOf('cte.txt', 'Condizioni tecnico economiche'),
  );
  expect(store.market.records()).toMatchObject([{ from: '2026-11', values: { 'pun.F0': 0.123456 } }]);
  expect(report.sheets.map(({ name }) => name)).toEqual(['cte.txt']);
});

test('an exported offer reaches a colleague’s catalogue, once', async () => {
  const [mine, theirs] = [catalogue(), catalogue()];
  const { id } = await mine.call('offers.save', { offer: OWN });
  const { path, name } = await mine.call('offers.export', { ids: [id] });
  const file = { name, bytes: readFileSync(path) };
  expect(counts(await theirs.bring(file))).toEqual({ added: 1 });
  expect(counts(await theirs.bring(file))).toEqual({});
  expect(await theirs.named(OWN.name)).toMatchObject({ origin: 'own', offer: OWN });
});

test('an own offer keeps its document and evidence, out of the list, through a deletion undone', async () => {
  const { call, grant, named, list, store } = catalogue();
  const [token] = await grant(fileOf('cte.txt', 'prezzo 0,14'));
  const evidence = { 'energy.price': { text: '0,14' } };
  const { id } = await call('offers.save', {
    offer: { ...OWN, evidence },
    document: { token, text: 'prezzo 0,14' },
  });
  expect((await named(OWN.name)).offer).toEqual(OWN);

  const undo = await call('offers.remove', { id });
  expect(await named(OWN.name)).toBeUndefined();
  await call('clients.undo', { undo });
  expect(await call('offers.get', { id })).toMatchObject({
    offer: { evidence },
    document: { name: 'cte.txt' },
  });
  expect(Buffer.from(store.offers.document(id).bytes).toString()).toBe('prezzo 0,14');
  await expect(
    call('offers.remove', { id: (await list()).find(({ origin }) => origin === 'reference').id }),
  ).rejects.toThrow('catalogue.notOwn');
});
