import { expect, it } from 'vitest';
import { draftsOf } from '@/domain/quote/option';
import { mailOf, plain, QUOTE_PDF, QUOTE_TEXT } from '../formats/quote/examples';
import { enqueue } from '../support/documents';
import { stockedMain } from '../support/stocked';

it('keeps a pasted text with the quotes that were read from it, and adds them once', async () => {
  const { call } = stockedMain({ today: '2027-01-11' });
  const { clientId } = await call('clients.create', { client: { name: 'Officine Modello' } });
  const { options, token, document } = await call('quotes.read', { name: 'pasted.txt', text: QUOTE_TEXT });
  const input = { clientId, offers: options.flatMap(draftsOf), document: { token, text: document.text } };
  const added = await call('quotes.add', input);
  expect(added).toMatchObject([
    { clientId, offer: { name: 'Fisso 12 mesi', signUntil: '2027-01-12' } },
    { clientId, offer: { name: 'PUN + spread 24 mesi' } },
  ]);
  expect((await call('offers.get', { id: added[0].id })).document).toEqual({
    name: 'pasted.txt',
    text: QUOTE_TEXT,
  });
  expect(await call('quotes.add', input)).toEqual([]);
});

it('lets no quote through the queue of terms sheets unasked', async () => {
  const main = stockedMain();
  const [sheet] = await enqueue(
    main,
    { name: 'a.eml', bytes: mailOf([plain(QUOTE_TEXT)]) },
    { name: 'b.txt', bytes: Buffer.from(QUOTE_TEXT) },
  );
  expect(JSON.stringify(await main.call('queue.list'))).toContain('quotes.refused.queued');
  // Its file is kept, to be handed on to the quote's own reader.
  const ids = (await main.call('queue.list')).refused.map(({ id }) => id);
  expect(await main.call('queue.files', { ids })).toHaveLength(1);
  expect(sheet.form).toMatchObject({
    unconfirmed: true,
    findings: expect.arrayContaining([expect.objectContaining({ code: 'private' })]),
  });
});

it('has the queue give back, to be read as a quote, the PDF that it calls one', async () => {
  const main = stockedMain();
  await enqueue(main, { name: 'a.pdf', bytes: QUOTE_PDF });
  const { waiting, refused } = await main.call('queue.list');
  expect(JSON.stringify([waiting, refused])).toMatch(/quotes\.(found\.private|refused\.queued)/);
  const grants = await main.call('queue.files', { ids: [...waiting, ...refused].map(({ id }) => id) });
  expect(grants).toHaveLength(1);
  expect((await main.call('quotes.read', { token: grants[0].token })).options).toHaveLength(2);
});

it('archives the quote that a revision replaces', async () => {
  const { call } = stockedMain({ today: '2027-01-11' });
  const { clientId } = await call('clients.create', { client: { name: 'Officine Modello' } });
  const add = async (price: number, date: string, more = {}) => {
    const offer = { name: 'Fisso 12 mesi', supplier: 'Esempio S.p.A.', energy: { price }, ...more };
    const entries = await call('quotes.add', {
      clientId,
      offers: [{ ...offer, source: { kind: 'quote', date } }],
    });
    return entries.map(({ offer: { energy }, archived }) => `${energy.price}${archived ? ' archived' : ''}`);
  };
  await add(0.12, '2027-01-08');
  expect(await add(0.11, '2027-01-09', { supplier: 'ESEMPIO spa' })).toEqual(['0.11', '0.12 archived']);
  expect(await add(0.13, '2027-01-09', { pods: ['IT001E00000011'] })).toEqual(['0.13']);
  expect(await add(0.14, '2027-01-09', { supplier: 'Campione' })).toEqual(['0.14']);
  expect(await add(0.15, '2027-01-07')).toEqual(['0.15 archived']);
  expect(await add(0.12, '2027-01-10')).toEqual(['0.12', '0.11 archived']);
});
