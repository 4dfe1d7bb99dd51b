import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { parseOfferFile } from '@/formats/offer-file/read';
import { offerFileJsonSchema, writeOfferFile } from '@/formats/offer-file/write';
import { translate } from '@/locales/translate';
import { fuzz } from '../../support/fuzz';

const SMALLEST = { name: 'Example', energy: { price: 0.15 } };

function refusalOf(content) {
  try {
    return parseOfferFile(
      typeof content === 'string' ? content : JSON.stringify({ ...SMALLEST, ...content }),
    );
  } catch (refusal) {
    return translate('en', refusal.describe());
  }
}

test('one offer, a list, and the output of read-offer are all read', () => {
  for (const content of [
    SMALLEST,
    [SMALLEST],
    { offers: [SMALLEST], skipped: [] },
    { ...SMALLEST, code: null },
  ]) {
    expect(parseOfferFile(JSON.stringify(content))).toEqual([SMALLEST]);
  }
  expect(parseOfferFile('// by hand\n{ "name": "Example", "energy": { "price": 0.15, }, }')).toEqual([
    SMALLEST,
  ]);
});

test('what is written reads back the same', () => {
  expect(parseOfferFile(writeOfferFile(REFERENCE_OFFERS, 'en'))).toEqual(REFERENCE_OFFERS);
});

test.each([
  ['{\n"name": "A",\n"energy": { "price": 0,15 } }', 'line 3: this is not valid JSON near'],
  ['{ "name": "A", "energy": {\n"price": 0.1,\n"price": 0.2 } }', 'line 3: “price” is given twice'],
  ['[]', 'it holds no offer'],
  ['[1]', 'an offer must be an object'],
  ['['.repeat(100_000), 'nested more than 40 levels'],
  [{ energy: undefined }, 'field energy: a value is needed'],
  [{ energy: { index: 'PUN' } }, 'field energy.price: a value is needed'],
  [{ energy: { price: '0,15' } }, 'field energy.price: "0,15" is not a number'],
  [{ energy: { price: 150 } }, 'field energy.price: 150 is above the limit of 5: check the unit'],
  [{ energy: { price: -0.1 } }, 'a fixed price cannot be negative'],
  [{ energy: { bands: 'F1-F2-F3', price: { F1: 0.1, F2: 0.1 } } }, 'need a price for F1, F2, F3'],
  [{ energy: { bands: 'F1-F23', price: { F1: 0.1, F4: 0.1 } } }, 'F4'],
  [{ energy: { price: 0.1, losses: 'yes' } }, '"yes" is not one of: added, included'],
  [{ discount: [] }, 'unknown field: discount'],
  [{ discounts: [{ amount: -2, per: 'month' }] }, 'field discounts.0.amount: -2 is too low'],
  [{ charges: [{ amount: 2, per: 'week' }] }, 'field charges.0.per: "week" is not one of'],
  [{ signUntil: '31/12/2026' }, 'is not a date written as YYYY-MM-DD'],
  [{ signFrom: '2026-02-01', signUntil: '2026-01-01' }, 'the end comes before the start'],
])('a malformed offer is refused by place and cause (%#)', (content, words) =>
  expect(refusalOf(content)).toContain(words),
);

test('the published JSON Schema is the one that the reader uses', () => {
  const published = readFileSync(`${import.meta.dirname}/../../../docs/offer-file.schema.json`, 'utf8');
  expect(JSON.parse(published)).toEqual(offerFileJsonSchema());
});

test('a damaged file gives offers or a refusal', () =>
  fuzz([writeOfferFile(REFERENCE_OFFERS.slice(1, 2), 'en'), JSON.stringify(SMALLEST)], ({ bytes }) =>
    parseOfferFile(new TextDecoder().decode(bytes)),
  ));
