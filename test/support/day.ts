import { BLANK_SIGNING } from '@/domain/clients/signing';
import { STANDARD_HOME } from '@/domain/supply';
import { BILL_CORRECTION, correct, exampleBill } from './documents';
import { fileOf, wholeMarket, xmlFile } from './portal';
import { inputOf, OLD_CONTRACT, proposalOf } from './proposal';

/** Words that only this client's records hold, so that a search of the bytes can find what is left of them. */
export const CLIENT = {
  name: 'Example Zafferano',
  email: 'zafferano@example.com',
  notes: 'Zafferano rings on Mondays',
};
export const POD = 'IT000E00004242';

const clientList = (count) =>
  fileOf(
    'clients.csv',
    ['Cliente;POD;Uso;Potenza;Consumo annuo']
      .concat(
        Array.from(
          { length: count },
          (_, at) => `Example ${at + 1};IT000E${10_000_000 + at};domestico;3;${2000 + at}`,
        ),
      )
      .join('\n'),
  );

/** January 2025 in Italy by the quarter hour, at 0.075 kWh each: 31 × 96 × 0.075 = 223.2 kWh. */
function januaryCurve() {
  const start = Date.parse('2025-01-01T00:00+01:00');
  const rows = Array.from(
    { length: 31 * 96 },
    (_, at) => `${new Date(start + at * 900_000).toISOString()},0.0750`,
  );
  return fileOf('curve.csv', ['start,kWh', ...rows].join('\n'));
}

/**
 * A consultant's day as named actions, each one call that writes. `size` sets how much is imported.
 * `main` is a `windowlessMain`, or the real window.
 */
export function workingDay(main, size = 20) {
  const call = (name, input?) => main.call(name, input);
  const grant = (file) => main.grant(file);
  const made = { clientId: 0, supplyPointId: 0, proposalId: 0, tenderId: 0, quoteId: 0 };
  const queued = async () => (await call('queue.list')).waiting[0].id;
  const billOf = (month) => exampleBill({ month, holder: CLIENT.name, pod: POD });
  const token = async (file) => (await grant(file))[0];
  const typeBill = (number) =>
    call('bills.save', {
      supplyPointId: made.supplyPointId,
      bill: {
        number,
        holder: CLIENT.name,
        pod: POD,
        from: '2025-01-01',
        to: '2025-01-31',
        kWh: 223,
        history: [],
        amounts: { total: 71.5 },
      },
    });
  const actions = {
    'fill in the settings': () =>
      call('settings.update', { company: 'Example Consulting', colour: '#1d4ed8' }),
    'open the catalogue': () => call('offers.list'),
    'import the market': async () =>
      call('offers.import', { tokens: await grant(xmlFile(wholeMarket(size), '20251101')) }),
    'type an offer': () =>
      call('offers.save', { offer: { name: 'Example own offer', energy: { price: 0.14 } } }),
    'import a supplier’s price list': async () =>
      call('priceLists.import', {
        token: await token(fileOf('listino.csv', 'Offerta;Prezzo;Gettone\nExample listed;240;30')),
        answers: { supplier: 'Example Listini', commodity: 'electricity', unit: '€/MWh', losses: 'added' },
      }),
    async 'create a client'() {
      const supplyPoint = { pod: POD, supply: STANDARD_HOME, hints: { yearlyKwh: 2700 } };
      Object.assign(
        made,
        await call('clients.create', { client: CLIENT, supplyPoint, contract: OLD_CONTRACT }),
      );
    },
    async 'load their meter’s curve'() {
      const { reading } = await call('consumption.read', { files: await grant(januaryCurve()) });
      await call('consumption.add', {
        supplyPointId: made.supplyPointId,
        kind: 'file',
        name: 'Zafferano.csv',
        sources: reading.sources,
      });
    },
    'type their bill': () => typeBill('1'),
    'type a second bill for that month': () => typeBill('BIS'),
    async 'claim it back'() {
      const { findings } = await call('audit.get', { clientId: made.clientId });
      await call('claims.create', {
        clientId: made.clientId,
        findings: findings.map(({ key }) => key),
        language: 'it',
      });
    },
    'drop another of their bills': async () => call('queue.add', { tokens: await grant(billOf('2025-02')) }),
    'drop the next': async () => call('queue.add', { tokens: await grant(billOf('2025-03')) }),
    'read them': () => call('queue.read'),
    'correct the first': async () => correct(main, await queued(), BILL_CORRECTION),
    'accept it, which teaches its layout': async () => call('queue.accept', { ids: [await queued()] }),
    async 'drop their supplier’s spreadsheet'() {
      const rows = `POD;Mese;kWh;Imponibile;IVA;Totale\n${POD};aprile 2025;200;50,00;5,00;58,00`;
      await call('queue.add', { tokens: await grant(fileOf('fatture.csv', rows)) });
    },
    'read it': () => call('queue.read'),
    'confirm its columns, which leaves a row with a question': async () =>
      call('queue.intakeSheet', { id: (await call('queue.list')).refused[0].id, mapping: { roles: {} } }),
    'leave a note for their proposal': () =>
      call('drafts.put', {
        key: `client:${made.clientId}:proposal`,
        draft: { form: { note: 'Dear Zafferano' } },
      }),
    'import a list of clients': async () =>
      call('clientList.import', { token: await token(clientList(size)) }),
    'save a comparison': () =>
      call('comparisons.save', {
        supplyPointId: made.supplyPointId,
        name: 'For Zafferano',
        input: inputOf(),
        pinned: [],
      }),
    async 'make a proposal'() {
      const place = { id: made.supplyPointId, pod: POD, label: '', address: '' };
      const { number, date, client, consultant, ...content } = proposalOf({ select: () => ({ place }) });
      const draft = { clientId: made.clientId, content, language: 'en', format: 'xlsx' };
      made.proposalId = (await call('proposals.create', draft)).summary.id;
    },
    'accept it': () => call('proposals.accept', { id: made.proposalId, choice: 0, since: '2026-01' }),
    async 'record the signature'() {
      const { proposalId } = made;
      const [{ id, progress, acceptedOn }] = await call('switches.list', { proposalId });
      await call('switches.record', {
        proposalId,
        changes: [{ id, progress: { ...progress, signedOn: acceptedOn } }],
      });
    },
    'keep their mandate': async () =>
      call('clientDocuments.add', {
        clientId: made.clientId,
        kind: 'mandate',
        tokens: await grant(fileOf('Zafferano.txt', 'The mandate of Zafferano')),
      }),
    'fill in their data sheet': () =>
      call('dataSheet.update', {
        clientId: made.clientId,
        signing: { ...BLANK_SIGNING, accountHolder: CLIENT.name },
      }),
    'log a call': () => call('calls.add', { clientId: made.clientId, text: 'Zafferano will sign' }),
    'mark their row as done': () =>
      call('worklist.mark', { clientId: made.clientId, until: null, seen: { 'quote-Zafferano': null } }),
    'record a payment': () =>
      call('commissions.pay', {
        supplier: 'Example Energia',
        month: '2025-10',
        paidOn: '2025-11-03',
        amount: 20,
        note: '',
      }),
    async 'open a tender'() {
      const tender = {
        name: 'Zafferano 2026',
        supplyPointIds: [made.supplyPointId],
        start: '2026-01',
        months: 12,
      };
      made.tenderId = (await call('tenders.create', { clientId: made.clientId, tender })).id;
    },
    'record a bid': () =>
      call('quotes.add', {
        clientId: made.clientId,
        tenderId: made.tenderId,
        offers: [{ name: 'Example bid for Zafferano', supplier: 'Example Energia', energy: { price: 0.13 } }],
      }),
    async 'record their quote'() {
      const offer = { name: 'Example quote for Zafferano', energy: { price: 0.12 } };
      [{ id: made.quoteId }] = await call('quotes.add', { clientId: made.clientId, offers: [offer] });
    },
    'begin to change it': () =>
      call('drafts.put', { key: `offer:${made.quoteId}`, draft: { form: { name: 'Zafferano, again' } } }),
    'note its commission': () =>
      call('commissions.set', { offer: { name: 'Example quote for Zafferano' }, perContract: 50, perMwh: 0 }),
    'import the next day’s market': async () =>
      call('offers.import', { tokens: await grant(xmlFile(wholeMarket(size, 0.001).slice(2), '20251102')) }),
    'delete a client': () => call('clients.delete', { id: made.clientId + 1 }),
  };
  return {
    made,
    actions,
    async run() {
      for (const action of Object.values(actions)) await action();
      return made;
    },
  };
}
