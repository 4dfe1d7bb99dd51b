import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { COMMODITY_IDS, type CommodityId } from '@/domain/units';
import { daysIn } from '../document/dates';
import { cellsOf, type Document } from '../document/model';
import { COMMON, matches } from '../document/vocabulary';
import type { Reading } from './notes';
import { WORDS } from '../document/sheet-words';

const MAX_AMOUNTS = 800;

/** The commodities that a document may be offering. */
export function commoditiesIn({ blocks }: Document): readonly CommodityId[] {
  const text = cellsOf(blocks)
    .map(({ plain }) => plain)
    .join(' ');
  const isMostlyGas = matches(COMMON.gas, text).length > matches(COMMON.electricity, text).length + 1;
  const hasPower =
    WORDS.pun.test(text) || (WORDS.byKwh.test(text) && (WORDS.power.test(text) || !isMostlyGas));
  if (WORDS.bySmc.test(text)) return hasPower ? COMMODITY_IDS : ['gas'];
  return [!hasPower && (isMostlyGas || WORDS.gasIndex.test(text)) ? 'gas' : 'electricity'];
}

const hasPrice = ({ amounts }: Reading): boolean =>
  amounts.some(
    ({ per, written, topic, sentence, commodity }) =>
      per === 'kWh' &&
      (topic === 'price' || topic === 'spread') &&
      (commodity === 'gas' || (written && !COMMON.gas.test(sentence.text))),
  );
const namesIndex = ({ sheet }: Reading): boolean =>
  (sheet.commodity === 'gas' ? WORDS.gasIndex : WORDS.pun).test(sheet.text);

/** Of a sheet that speaks of both commodities: whether this one has terms on it. */
export const isOffered = (reading: Reading): boolean =>
  reading.amounts.some(
    ({ per, role, topic }) =>
      per === 'kWh' && role !== 'example' && (topic === 'price' || topic === 'spread'),
  ) ||
  (namesIndex(reading) && reading.amounts.some(({ topic }) => topic === 'fee' || topic === 'part'));

/** Refuses a bill, and whatever else is no offer. */
export function refuseOtherKinds(reading: Reading, code: string | undefined): void {
  const { sheet, amounts } = reading;
  const { text } = sheet;
  const signs = new Set(matches(WORDS.billSign, text).map((match) => match.slice(1).findIndex(Boolean)));
  if (signs.size >= 3 || (signs.size === 2 && signs.has(0))) throw new Refusal(msg('sheets.refused.bill'));
  const isPriced = hasPrice(reading) || namesIndex(reading);
  const byUnit = amounts.some(({ per, written }) => per === 'kWh' && written);
  const hasTerms =
    isPriced &&
    amounts.some(({ topic, per }) => topic === 'fee' || topic === 'part' || (per === 'month' && byUnit));
  // A guide to the bill names every item of an offer, and gives no sum, code or day.
  const isGuide = !code && amounts.every(({ per }) => per === 'percent') && daysIn(text).length === 0;
  if (
    isGuide ||
    !COMMON[sheet.commodity].test(text) ||
    !(hasTerms || (WORDS.offerWords.test(text) && (isPriced || WORDS.price.test(text))))
  )
    throw new Refusal(msg('sheets.refused.other'));
  if (amounts.length > MAX_AMOUNTS) throw new Refusal(msg('sheets.refused.tooMany', { limit: MAX_AMOUNTS }));
}
