import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import type { Bracket, Condition, Discount } from '@/domain/offer/schema';
import { shortened } from '@/domain/text';
import { bandsOf, byBand, byFewestBands } from './bands';
import { isByUnit, isForeign, layoutOf, unitOf } from './components';
import { unreadable, type Remarks } from './draft';
import { isRegulated, type SellerPrices } from './energy';
import {
  conditionsInProse,
  conditionsOfDiscount,
  isAboutBundle,
  monthlyCeiling,
  namesLaterMonths,
} from './prose';
import { bracketOf, periodOf, type Period } from './spans';
import type { Element } from './xml-records';

const AFTER_FIRST_YEAR = '03';
const PERCENT = '06';
const ON_REGULATED_PRICE = '04';
/** A lump sum "for up to so many kWh" is for everyone once the ceiling is this high. */
const ANY_CONSUMPTION_KWH = 99_999;

/** CONDIZIONE_APPLICAZIONE. */
const CONDITIONS = new Map<string, Condition[]>([
  ['00', []],
  ['01', ['eBill']],
  ['03', ['eBill', 'directDebit']],
]);

interface Reading {
  readonly discount: Element;
  readonly label: string;
  readonly layout: string;
  /** The offer's own. */
  readonly description: string;
  /** A dual record has no prices. */
  readonly seller: SellerPrices | undefined;
  readonly remarks: Remarks;
}

/** Undefined where the condition is none that a comparison asks about. */
function requirementsOf({ discount, label, description, seller, remarks }: Reading): Condition[] | undefined {
  const condition = discount.child('CONDIZIONE');
  const coded = CONDITIONS.get(condition.code('CONDIZIONE_APPLICAZIONE'));
  const amounts = discount.all('PREZZISCONTO').flatMap((price) => price.optionalNumber('PREZZO') ?? []);
  const worded =
    coded?.length === 0 && conditionsOfDiscount(discount.text('DESCRIZIONE'), description, amounts);
  if (coded && !worded) return coded;
  const prose = condition.text('DESCRIZIONE_CONDIZIONE');
  const read =
    worded || conditionsInProse(label, prose) || (!seller && isAboutBundle(prose) ? [] : undefined);
  if (read?.length === 0) remarks.assume(msg('portal.dual.condition', { label }), 'discounts');
  else if (read)
    remarks.assume(
      msg('portal.assumed.condition', {
        label,
        conditions: read.map((name) => msg(`offer.condition.${name}`)),
      }),
      'discounts',
    );
  else remarks.assume(msg('portal.assumed.conditional', { label }), 'discounts');
  remarks.quote(`${label}: ${prose || discount.text('DESCRIZIONE')}`);
  return read;
}

function periodFor({ discount, label, remarks }: Reading): Period {
  const validity = discount.code('VALIDITA');
  const period = periodOf(discount);
  if (!validity) remarks.assume(msg('portal.assumed.noValidity', { label }), 'discounts');
  if (validity !== AFTER_FIRST_YEAR) return period ?? { months: 12 };
  remarks.assume(msg('portal.assumed.secondYear', { label }), 'discounts');
  const months = period?.months;
  return { ...period, fromMonth: 13, months: months && months <= 12 ? months + 12 : months };
}

/** CODICE_COMPONENTE_FASCIA numbers the bands from 11. Its 01 and 02 are the regulated PCV and PPE. */
function bandsFor({ discount, label, layout, remarks }: Reading): (PriceBand | undefined)[] {
  const codes = discount.codes('CODICE_COMPONENTE_FASCIA');
  if (codes.length === 0) return [undefined];
  if (codes.some((code) => code < '11'))
    remarks.assume(msg('portal.assumed.notPriced', { label }), 'discounts');
  if (remarks.isGas) return codes.some((code) => code >= '11') ? [undefined] : [];
  const bands = codes
    .filter((code) => code >= '11')
    .flatMap((code) => bandsOf(code.replace(/^1/, '0'), layout));
  return byFewestBands(byBand((band) => Number(bands.includes(band)))).map(({ band }) => band);
}

function percentBase(price: Element, { label, seller, remarks }: Reading): Discount['of'] {
  if (!seller) return 'energy';
  if (price.code('TIPOLOGIA') === ON_REGULATED_PRICE && isRegulated(seller.energy)) {
    if (remarks.isGas) remarks.assume(msg('portal.assumed.percentOfCmem', { label }), 'discounts');
    return 'index';
  }
  if (seller.energy.index) remarks.assume(msg('portal.assumed.percentOfIndex', { label }), 'discounts');
  else if (!seller.isInEnergyArea)
    remarks.assume(msg('portal.assumed.percentOfPrice', { label }), 'discounts');
  return 'energy';
}

const isForEveryone = ({ from = 0, to = Infinity }: Bracket = {}): boolean =>
  from === 0 && to >= ANY_CONSUMPTION_KWH;

/** The record has only yearly brackets, so a ceiling on each month is filed as twelve times as much. */
function sliceOf(bracket: Bracket, { discount, label, remarks }: Reading): Bracket {
  const to = monthlyCeiling(discount.text('DESCRIZIONE'));
  if (!to || bracket.from || bracket.to !== 12 * to) {
    remarks.assume(msg('portal.assumed.brackets', { label }), 'discounts');
    return bracket;
  }
  remarks.assume(
    msg('portal.assumed.monthlyCeiling', { label, monthly: to, yearly: bracket.to }),
    'discounts',
  );
  return { to, per: 'month' };
}

function amountsOf(price: Element, period: Period, reading: Reading): Discount[] {
  const { discount, label, remarks } = reading;
  const per = price.code('UNITA_MISURA') === PERCENT ? 'percent' : unitOf(price);
  if (!per) throw unreadable('UNITA_MISURA', price.text('UNITA_MISURA'));
  // An offer sold in a pair may list the discounts on its other half too.
  if (per !== 'percent' && isForeign(per, remarks.about)) return [];
  // Some sellers write a discount with a minus sign.
  const amount = Math.abs(price.number('PREZZO'));
  const bracket = bracketOf(price, 'VALIDO_DA', 'VALIDO_FINO');
  if (amount === 0) return [];
  if (per !== 'once' && (period.months ?? 12) < 12)
    remarks.assume(msg('portal.assumed.firstMonths', { label, months: period.months ?? 12 }), 'discounts');

  if (per !== 'percent' && !isByUnit(per)) {
    if (isForEveryone(bracket))
      return [
        {
          label,
          amount,
          per,
          ...(per === 'once' ? { fromMonth: period.fromMonth, until: period.until } : period),
        },
      ];
    remarks.assume(msg('portal.assumed.notPriced', { label }), 'discounts');
    return [];
  }
  const slice = bracket && sliceOf(bracket, reading);
  if (!period.fromMonth && namesLaterMonths(label)) {
    remarks.flag('contradiction', msg('portal.finding.laterMonths', { label }), 'discounts');
    remarks.quote(`${label}: ${discount.text('DESCRIZIONE')}`);
  }
  const of = per === 'percent' ? percentBase(price, reading) : undefined;
  return bandsFor(reading).map((band) => ({ label, amount, per, of, band, bracket: slice, ...period }));
}

/** Every Sconto that can be priced. The findings name the others. */
export function discountsOf(
  record: Element,
  seller: SellerPrices | undefined,
  remarks: Remarks,
  discounts: readonly Element[] = record.all('SCONTO'),
): Discount[] {
  const layout = layoutOf(record, remarks);
  const description = record.child('DETTAGLIOOFFERTA').text('DESCRIZIONE');
  return discounts.flatMap((discount) => {
    const prices = discount.all('PREZZISCONTO');
    const reading = {
      discount,
      label: shortened(discount.text('NOME'), 120),
      layout,
      description,
      seller,
      remarks,
    };
    const requires = prices.length > 0 ? requirementsOf(reading) : undefined;
    if (!requires) return [];
    const period = periodFor(reading);
    const terms = {
      requires: requires.length > 0 ? requires : undefined,
      outsideVat: discount.code('IVA_SCONTO') === '02' || undefined,
    };
    return prices
      .flatMap((price) => amountsOf(price, period, reading))
      .map((amount) => ({ ...amount, ...terms }));
  });
}
