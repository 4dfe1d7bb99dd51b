import { workingDay } from './day';
import { correct, enqueue, exampleSheet, SHEET_CORRECTION } from './documents';
import { GAS_FLAT, GAS_OFFERS, gasInputOf, gasOffer, OLD_GAS_CONTRACT } from './gas';
import { madeInvoice, pdrOf } from './invoices';
import { fileOf, placetFile } from './portal';
import { LOGO, proposalOf } from './proposal';
import { scannedSheet } from './scan';

const TODAY = '2025-11-10';
const PDR = pdrOf(4242);

/** A home on gas, from its first file to a switch that the supplier rejected. Gives its supply point's id. */
async function addGasHome(app) {
  const { clientId, supplyPointId } = await app.call('clients.create', {
    client: { name: 'Example gas home' },
    supplyPoint: { pod: PDR, supply: GAS_FLAT, hints: { yearlyKwh: 1060 } },
    contract: OLD_GAS_CONTRACT,
  });
  const files = await app.grant(fileOf('gas.csv', 'Quando;Rif;Quanto\n03/2025;7;140'));
  const read = (answers?) => app.call('consumption.read', { files, supply: GAS_FLAT, answers });
  const { signature } = (await read()).question.sample;
  const answers = { columns: ['date', 'ignore', 'total'] };
  const { sources } = (await read({ 'gas.csv': answers })).reading;
  const layouts = { [signature]: answers };
  await app.call('consumption.add', { supplyPointId, kind: 'file', name: 'gas.csv', sources, layouts });

  const invoice = { pod: PDR, holder: 'Example gas home', supply: GAS_FLAT, offer: OLD_GAS_CONTRACT.offer };
  const bill = madeInvoice({
    ...invoice,
    supplier: 'Example Gas',
    month: '2025-04',
    kWh: 70,
    smcBefore: 530,
  });
  await app.call('queue.intake', { tokens: await app.grant(bill) });

  const offers = GAS_OFFERS.map((offer) => ({
    ...offer,
    name: `Example gas ${offer.name.toLowerCase()}`,
    supplier: 'Example Metano',
  }));
  for (const offer of offers) await app.call('offers.save', { offer });
  const input = gasInputOf();
  await app.call('comparisons.remember', { supplyPointId, setup: { basis: 'replay' } });
  const saved = await app.call('comparisons.save', { supplyPointId, name: 'For gas', input, pinned: [] });
  for (const key of [`supply:${supplyPointId}:contract`, `comparison:${saved.id}:proposal`])
    await app.call('drafts.put', { key, draft: { form: { note: 'Example draft' } } });

  const terms = { perContract: 30, perMonth: 1.5, perMwh: 2, months: 24 };
  const [{ name, supplier }] = offers;
  await app.call('commissions.set', { offer: { name, supplier, commodity: 'gas' }, ...terms });
  const place = { id: supplyPointId, pod: PDR, label: '', address: '' };
  const { number, date, client, consultant, ...content } = proposalOf({
    input,
    offers,
    select: () => ({ place }),
  });
  const { summary } = await app.call('proposals.create', {
    clientId,
    content,
    language: 'it',
    format: 'xlsx',
  });
  await app.call('proposals.accept', { id: summary.id, choice: 0, since: '2026-01' });
  const [{ id, progress }] = await app.call('switches.list', { proposalId: summary.id });
  await app.call('commissions.correct', [{ switchId: id, terms }]);
  const rejection = { on: TODAY, cause: 'data', note: 'The tax code is missing' };
  await app.call('switches.record', {
    proposalId: summary.id,
    changes: [{ id, progress: { ...progress, signedOn: TODAY, sentOn: TODAY, rejection } }],
  });
  await app.call('worklist.mark', { clientId, until: '2025-12-01', seen: {} });

  const quote = await app.grant(fileOf('quote.txt', 'Example gas quote: 0,45 €/Smc'));
  await app.call('quotes.add', {
    clientId,
    offers: [gasOffer('Example gas quote', { price: 0.45 })],
    document: { token: quote[0], text: 'Example gas quote: 0,45 €/Smc' },
  });
  return supplyPointId;
}

async function addMarketData(app) {
  const hours = Array.from({ length: 24 }, (_, at) => at + 1).map(
    (hour) =>
      `<Prezzi><Data>20251103</Data><Mercato>MGP</Mercato><Ora>${hour}</Ora><PUN>150,0</PUN></Prezzi>`,
  );
  const day = fileOf(
    '20251103MGPPrezzi.xml',
    `<?xml version="1.0"?><NewDataSet>${hours.join('')}</NewDataSet>`,
  );
  await app.call('market.import', { tokens: await app.grant(day) });
  await app.call('market.correct', {
    from: '2020-01',
    to: '2020-01',
    values: { 'pun.F0': 0.05 },
    source: 'Example exchange',
  });
  await app.call('offers.import', { tokens: await app.grant(placetFile([{}], '20251102')) });
  const { id, offer } = (await app.call('offers.list')).find(({ offer }) => offer.name === 'Esempio PLACET');
  await app.call('offers.save', { id, offer: { ...offer, name: 'Example corrected' } });
  await app.call('offers.mark', { ids: [id], favourite: true });
}

/** A day's work, the example practice, and a step for every column that those leave empty. */
export async function fillEveryTable(app) {
  await app.answerSave('proposal.xlsx');
  await workingDay(app, 5).run();
  await enqueue(app, scannedSheet());
  const supplyPointId = await addGasHome(app);
  await addMarketData(app);

  const [sheet] = await enqueue(app, exampleSheet());
  await correct(app, sheet.id, SHEET_CORRECTION);
  await app.call('queue.add', { tokens: await app.grant(fileOf('notes.txt', 'Not a bill')), supplyPointId });
  await app.call('queue.read');

  await app.call('examples.load');
  const bakery = (await app.call('clients.list')).find(({ email }) => email === 'bakery@example.com');
  const [{ id, proposalId, progress }] = await app.call('switches.list', { clientId: bakery.id });
  await app.call('switches.record', {
    proposalId,
    changes: [{ id, progress: { ...progress, checkedOn: TODAY } }],
  });
  const clawback = { kind: 'clawback', supplier: 'Example Energia', month: '2025-10', amount: 5, note: '' };
  await app.call('commissions.pay', { ...clawback, paidOn: TODAY });
  await app.call('settings.update', { logo: LOGO, represented: [{ name: 'Example Metano' }] });
  await app.call('worklist.refresh');
}
