import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { queryChanges } from './changes';
import { labelOf, readCharges, type Sourced } from './charges';
import { readDiscounts } from './discounts';
import { readEnergy } from './energy';
import { inGasTerms } from './gas-terms';
import { queryLeftovers, reportWording } from './leftovers';
import type { Reading } from './notes';
import { readPassThrough } from './pass-through';
import { WORDS } from '../document/sheet-words';
import { readGreen } from './small-print';

export type Details = Omit<OfferDraft, 'energy'>;

const MOST_CONDITIONS = 12;
const LONGEST_CONDITION = 420;

/** One way to read the sheet's prices: the one that the notes' picks lead to. */
export function compose(reading: Reading, details: Details): { draft: OfferDraft; addedUp: number[] } {
  const { sheet, amounts, notes } = reading;
  const price = readEnergy(reading, details);
  const { energy } = price;
  const own = readCharges(reading, energy, price.extras);
  const { discounts, addedUp } = readDiscounts(reading, { ...details, energy });
  const cited = <Item extends { label?: string }>(list: string, items: readonly Sourced<Item>[]): Item[] =>
    items.map(({ source, ...item }, at) => {
      notes.take(`${list}.${at}`, source);
      return { ...item, label: item.label ?? labelOf(source) } as unknown as Item;
    });
  const charges = cited('charges', [...own.charges, ...price.charges]);
  const fromSummary = amounts.some(
    (one) => one.role === 'summary' && notes.evidence['energy.price']?.start === one.passage.start,
  );
  const passed = readPassThrough(reading, details.use, fromSummary);
  const hasFee =
    charges.some(({ per }) => per === 'year' || per === 'month') ||
    passed.passThrough?.some((one) => one === 'qvd' || one === 'qvdFixed');
  if (!hasFee && !sheet.findOwn(WORDS.noFee)) {
    notes.doubt('missing', msg('sheets.missing.fee'), `charges.${charges.length}.amount`);
    charges.push({ per: 'year' });
  }
  const draft: OfferDraft = {
    ...details,
    energy,
    charges,
    ...passed,
    discounts: cited('discounts', [...discounts, ...own.waivers, ...price.discounts]),
    green: readGreen(reading),
    conditions: notes.unpriced.slice(0, MOST_CONDITIONS).map(({ sentence }, at) => {
      notes.cite(`conditions.${at}`, sentence);
      return sheet.quote(sentence, LONGEST_CONDITION);
    }),
  };
  queryLeftovers(reading, draft);
  queryChanges(reading, draft);
  reportWording(reading, draft);
  return { draft: sheet.commodity === 'gas' ? inGasTerms(draft, reading) : draft, addedUp };
}
