import { expect, it } from 'vitest';
import { draftsOf } from '@/domain/quote/option';
import { mailOf, plain, QUOTE_TEXT } from '../formats/quote/examples';
import { testMain } from '../support/context';
import { enqueue } from '../support/documents';

it('keeps a pasted text with the quotes that were read from it, and adds them once', async () => {
  const { call } = testMain({ today: '2027-01-11' });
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
  const main = testMain();
  const [sheet] = await enqueue(
    main,
    { name: 'a.eml', bytes: mailOf([plain(QUOTE_TEXT)]) },
    { name: 'b.txt', bytes: Buffer.from(QUOTE_TEXT) },
  );
  expect(JSON.stringify(await main.call('queue.list'))).toContain('quotes.refused.queued');
  expect(sheet.form).toMatchObject({
    unconfirmed: true,
    findings: expect.arrayContaining([expect.objectContaining({ code: 'private' })]),
  });
});
