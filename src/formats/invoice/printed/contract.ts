import { marketWith } from '@/bundled/market';
import { isExact, saleUnderOwnTerms, type SaleTest } from '@/domain/advice/bill-check/own-terms';
import { SUM_MARGIN } from '@/domain/bill/bear-out';
import { sameKwh, type Bill, type PriceKind } from '@/domain/bill/bill';
import { monthOf } from '@/domain/calendar/dates';
import { REFERENCE_PCS } from '@/domain/gas/figures';
import type { Market } from '@/domain/market/market';
import { msg, type Message } from '@/domain/message';
import { roundTo, sum, sumBy } from '@/domain/numbers';
import { decodeOfferCode } from '@/domain/offer/code';
import { found, type Findings, type Found } from '../findings';
import { printedAt, type Layout } from './layout';
import { groupsOf, ranked, valuesOf } from './lists';
import { hasDay } from './parties';
import type { PricedLine } from './priced';
import { itemsOf, priceOf, ratesFor, ratesOf, yearlyOf, type Rate } from './prices';
import { notionIn, says } from './words';

const OFFER_CODES = {
  electricity: /\b\d{6}[ed][a-z]{4}[a-z\d_]{15,23}\b/,
  gas: /\b\d{6}[gd][a-z]{4}[a-z\d_]{15,23}\b/,
};
const SOLD: readonly Rate['meaning'][] = ['price', 'losses', 'dispatching', 'charge', 'fee'];
let market: Market | undefined;
const bundled = (): Market => (market ??= marketWith());

function readOffer(layout: Layout, findings: Findings): void {
  const isName = (text: string): boolean =>
    /[a-z]{3}/.test(text) && text.length < 80 && !says(text, 'noOfferName');
  const bare = (text: string): string => text.replace(/(?:,| scad| \().*/, '');
  const isTitle = (text: string): boolean =>
    isName(text.replace(/ \(.*/, '')) && !/\d[.,]\d|valid|spesa|:/.test(text);
  const name = layout.words('offerName', (text) => isName(bare(text))) ?? layout.words('offerBox', isTitle);
  if (name && /^[\p{Lu}\d]/u.test(name.value)) findings.setAt('offerName', bare(name.value), name);
  const labelled = layout.words('offerCode', (text) => /^(?=\S*\d)[a-z\d_-]{4,40}\b/.test(text));
  findings.set('offerCode', layout.find(OFFER_CODES[findings.commodity]).map(printedAt)[0]);
  findings.setAt('offerCode', labelled?.value.split(' ')[0], labelled);

  const since = layout.first('since', hasDay, true);
  const start = since ?? layout.first('supplyStart', hasDay);
  findings.setAt('since', start?.day, start);
  const until = layout.first('until', hasDay, true) ?? (since?.period && since);
  findings.setAt('until', until?.period?.to ?? until?.day, until);
}

function kindOf(layout: Layout, findings: Findings): Found<PriceKind> | undefined {
  // Free-market bills mention the regulated services in their notices, so the first market named decides.
  const isService = (text: string): boolean =>
    says(text, 'protected', 'gradual') && text.length < 110 && !says(text, 'notice');
  const named = layout.sentences.find(({ text }) => says(text, 'freeMarket') || isService(text));
  const service = named && !says(named.text, 'freeMarket') && notionIn(named.text, ['gradual', 'protected']);
  if (service) return found(service, named);
  const kindIn = (text: string): PriceKind => (says(text.toLowerCase(), 'indexed') ? 'indexed' : 'fixed');
  const labelled = layout.words('kindLabel', (text) => says(text, 'fixed', 'indexed'));
  if (labelled) return found(kindIn(labelled.value), labelled);
  const [coded, code] = [decodeOfferCode(findings.bill.offerCode ?? ''), findings.evidence.offerCode];
  if (coded && code) return found(coded.price, code);
  const [words] = layout.labels('kindWords', true);
  return words && found(kindIn(words.text), words);
}

/** The spread that the energy lines leave over the index on record, where it is the same on all of them. */
function spreadOfLines(
  rates: readonly Rate[],
  bill: Bill,
): (Found<Bill['price']> & { byBand: boolean }) | undefined {
  const isGas = bill.commodity === 'gas';
  const scale = (bill.pcs ?? REFERENCE_PCS) / REFERENCE_PCS;
  const lines = rates.filter(({ meaning, line }) => meaning === 'price' && line?.period);
  const prices = [...new Set(valuesOf(lines))];
  for (const byBand of [true, false]) {
    const indexOf = ({ band = 'F0', line }: Rate): number =>
      bundled().onRecord(
        isGas ? `gas.${(bill.index ?? 'PSV').toLowerCase()}` : `pun.${byBand ? band : 'F0'}`,
        monthOf(line?.period?.from ?? ''),
      )?.value ?? NaN;
    const spread = priceOf(lines.map((rate) => ({ ...rate, value: rate.value / scale - indexOf(rate) })));
    if (spread === 'varies' || spread?.value?.F0 === undefined) continue;
    // One line alone shows a spread only where the index's odd digits cancel out.
    const isRound = Math.abs(spread.value.F0 - roundTo(spread.value.F0, 4)) < 1.1e-6;
    if (prices.length > 1 || (isRound && !prices[0]?.toFixed(6).endsWith('000')))
      return { ...spread, byBand: byBand && lines.some(({ band }) => band) };
  }
  return undefined;
}

function readPrices(layout: Layout, rates: readonly Rate[], findings: Findings): void {
  const isGas = findings.commodity === 'gas';
  if (isGas && findings.bill.priceKind !== 'fixed') {
    findings.setAt('index', 'CMEM', layout.labels('cmem')[0]);
    findings.setAt('index', 'PSBIL', layout.labels('psbil')[0]);
  }
  const worked = findings.bill.priceKind === 'fixed' ? undefined : spreadOfLines(rates, findings.bill);
  findings.setAt('priceKind', 'indexed', worked);
  const isIndexed = findings.bill.priceKind === 'indexed';
  const price = priceOf(ratesFor(rates, isIndexed ? 'spread' : 'price')) ?? worked;
  if (price === 'varies' && findings.bill.priceKind) findings.doubt('price', msg('bills.doubt.priceVaries'));
  if (price && price !== 'varies') {
    findings.set('price', price);
    // An index moves every month, and leaves its odd digits in a price.
    const months = new Set(ratesFor(rates, 'price').map(({ line }) => line?.period?.from.slice(0, 7)));
    const isRound = Object.values(price.value ?? {}).every((value) => value === roundTo(value, 3));
    if (months.size > 1 || (isRound && !months.has(undefined)))
      findings.set('priceKind', found('fixed', price));
  }
  findings.set('charges', itemsOf(ratesFor(rates, 'charge'), findings));
  findings.set('discounts', itemsOf(ratesFor(rates, 'discount'), findings));
  findings.set('yearlyFee', yearlyOf(ratesFor(rates, 'fee')));
  // The receipt's fixed quota has DispBT in it already.
  if (!isGas && 'yearlyFee' in findings.bill)
    findings.setAt('passesOnDispBT', true, layout.labels('dispBT', true)[0]);
  findings.set('yearlyFee', yearlyOf(ratesFor(rates, 'saleQuota')));
  if (isGas) return findings.setAt('passesOnCcr', true, layout.labels('ccr')[0]);

  for (const notion of ['lossesOnAll', 'lossesOnIndex', 'lossesAdded', 'lossesIncluded'] as const) {
    const areAdded = notion === 'lossesOnAll' || notion === 'lossesAdded';
    findings.setAt('losses', areAdded ? 'added' : 'included', layout.labels(notion, true)[0]);
  }
  if (!isIndexed)
    findings.setAt(
      'losses',
      'added',
      rates.find(({ meaning }) => meaning === 'losses'),
    );
  const isScheme = (text: string): boolean => says(text, 'singleRate', 'banded');
  const words = layout.sentences.find(({ text }) => says(text, 'indexed') && isScheme(text));
  const stated = layout.words('kindLabel', isScheme) ?? (words && found(words.text, words));
  if (stated) findings.setAt('byBand', !says(stated.value.toLowerCase(), 'singleRate'), stated);
  findings.setAt('byBand', worked?.byBand, worked);
}

/** Whether a fixed price is on the lines of all the billed kWh, and they make the sale with nothing but known charges. */
function linesMakeSale(rates: readonly Rate[], bill: Bill): boolean {
  const { priceKind, price = {}, kWh = NaN, amounts, losses } = bill;
  const billed = rates.filter(({ line }) => line);
  const known = billed.filter(({ meaning, label }) => SOLD.includes(meaning) || says(label, 'dispBT'));
  const energy = known.filter(({ meaning }) => meaning === 'price');
  const hasLosses = known.some(({ meaning }) => meaning === 'losses');
  const isAtPrice =
    priceKind === 'fixed' && energy.every(({ value }) => Object.values(price).includes(value));
  const sold = sumBy(energy, ({ line }) => line?.quantity.value ?? 0);
  const gap = Math.abs(sumBy(known, ({ line }) => line?.amount.value ?? 0) - (amounts.sale ?? NaN));
  return isAtPrice && hasLosses === (losses === 'added') && sameKwh(sold, kWh) && gap < SUM_MARGIN;
}

/** Terms must give the bill's own sale amount. What the bill leaves unsaid is taken the way that does; where none does, gives the doubt. */
function bearOutTerms(rates: readonly Rate[], findings: Findings): Message | undefined {
  const { bill } = findings;
  const price = findings.evidence.price;
  if (!price || !bill.priceKind) return price && msg('bills.doubt.priceKind');
  const either = <Value>(known: Value | undefined, ...ways: Value[]): Value[] =>
    known === undefined ? ways : [known];
  const isGas = findings.commodity === 'gas';
  const ways: Partial<Bill>[] = isGas
    ? [{}, { fixedPcs: true }]
    : either<'included' | 'added'>(bill.losses, 'included', 'added').flatMap((losses) =>
        either(bill.priceKind === 'indexed' ? bill.byBand : false, true, false).flatMap((byBand) =>
          either(bill.passesOnDispBT, false, true).map((passesOnDispBT) => ({
            losses,
            byBand,
            passesOnDispBT,
          })),
        ),
      );
  // A seller's own dispatching may be a little off the regulator's, or be for a month that is not on record.
  const printed = groupsOf(ratesFor(rates, 'dispatching'), ({ label }) => label.replace(/\P{L}/gu, ''));
  const dispatching = sumBy(printed, (same) => sum(valuesOf(same)) / same.length);
  const sales: (SaleTest & { way: Partial<Bill> })[] = [];
  for (const way of ways) {
    if (sales.some(isExact)) break;
    for (const sale of saleUnderOwnTerms({ ...bill, ...way }, bundled(), isGas ? 0 : dispatching))
      sales.push({ way, ...sale });
  }
  const nearest = ranked(sales, ({ billed, expected }) => -Math.abs(billed - expected));
  const best = nearest.find(({ agrees }) => agrees) ?? nearest[0];
  if (!best?.agrees && linesMakeSale(rates, bill)) {
    findings.setAt(isGas ? 'fixedPcs' : 'losses', isGas || 'included', price);
    return undefined;
  }
  if (!best) return msg('bills.doubt.termsUntested');
  const { way, billed, expected, agrees } = best;
  if (!agrees) return msg('bills.doubt.terms', { billed, expected });
  findings.set('losses', found(way.losses, price));
  if (bill.priceKind === 'indexed') findings.set('byBand', found(way.byBand, price));
  findings.set('fixedPcs', found(way.fixedPcs, price));
  if (way.passesOnDispBT) findings.set('passesOnDispBT', found(true, price));
  for (const [band, value] of Object.entries(bill.price ?? {}))
    findings.prove(`price.${band}`, value, msg('bills.proof.terms', { billed }));
  return undefined;
}

/** The present contract, from the offer box or from the lines billed. The kWh and the amounts must have been read. */
export function readContract(layout: Layout, lines: readonly PricedLine[], findings: Findings): void {
  readOffer(layout, findings);
  findings.set('priceKind', kindOf(layout, findings));
  if (findings.bill.priceKind === 'protected' || findings.bill.priceKind === 'gradual') return;
  const rates = ratesOf(layout, lines, findings.commodity === 'gas');
  const kind = findings.bill.priceKind;
  readPrices(layout, rates, findings);
  const doubt = bearOutTerms(rates, findings);
  // A price that the bill does not state as a term, and that does not work out, is no more than a guess.
  const isStated =
    kind === 'fixed' || ratesFor(rates, kind ? 'spread' : 'price').some(({ line }) => kind ?? !line);
  if (doubt && isStated && findings.bill.priceKind) findings.doubt('price', doubt);
  else if (doubt && !isStated) findings.drop('price');
  if (doubt && !isStated && !kind) findings.drop('priceKind');
  const { since, until, price } = findings.bill;
  if (since && price && !until && !layout.first('since', hasDay, true))
    findings.doubt('since', msg('bills.doubt.supplyStart'));
}
