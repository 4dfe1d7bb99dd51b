import { addMonths } from '../calendar/dates';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { commodityIdOf } from '../units';
import { yearlyFee } from '../offer/describe';
import { offerOf, type OfferDraft } from '../offer/draft';
import { finding, ofCommodity, type Finding } from '../offer/finding';
import { NOTHING_PRINTED, type PrintedFigures } from '../offer/printed';
import type { Discount, Offer } from '../offer/schema';
import { typicalYears } from './typical-year';
import { workPrices } from './worked-prices';
import { workTotals } from './worked-totals';

/** The codes of the findings that `bearOutSheet` makes. Each run replaces them. */
export const CHECK_CODES = [
  'verified',
  'unverified',
  'printed-figure',
  'printed-index',
  'catalogue',
  'implausible',
];

export interface SheetCheck {
  /** The sheet's own figures, or the catalogue, bear the terms out. */
  readonly verified: boolean;
  /** They speak against the terms. */
  readonly contradicted: boolean;
  readonly findings: Finding[];
}

/** What one kind of evidence says. `price`, `fees` and `discounts` are true where it bears them out. */
interface Witness {
  readonly price?: boolean;
  readonly fees?: boolean;
  readonly discounts?: boolean;
  readonly against?: boolean;
  readonly findings?: readonly Finding[];
}

interface Case {
  readonly offer: Offer;
  readonly printed: PrintedFigures;
  readonly market: Market;
}

/** The bounds of what is usual by the unit, the yearly consumptions at which the catalogue is compared, and a series of the index. */
const USUAL = {
  electricity: { spread: [-0.01, 0.1], fixed: [0.05, 0.45], years: [2700, 6000], index: 'pun.F0' },
  gas: { spread: [-0.05, 0.5], fixed: [0.25, 1.8], years: [1400, 3000], index: 'gas.cmem' },
} as const;
/** In euro a year. */
const USUAL_FEE = 700;
/** Two readings of one offer agree where a year differs by no more than this many euro. */
const SAME_COST = 2;

const FIELDS = { price: 'energy.price', fees: 'charges', discounts: 'discounts' } as const;

const proof = (text: Message, field: string): Finding => finding('verified', 'note', text, field);
const pricesOf = ({ energy: { price } }: Offer): number[] =>
  typeof price === 'number'
    ? [price]
    : Object.entries(price).flatMap(([band, value]) =>
        band === 'F0' && Object.keys(price).length > 1 ? [] : value,
      );
const isAmong = (values: readonly number[], value: number, slack: number): boolean =>
  values.some((other) => Math.abs(other - value) <= slack);

function byPrices({ offer, printed, market }: Case): Witness {
  const { agreeing, misprints } = workPrices(offer, printed.prices, market);
  const findings = [...Map.groupBy(misprints, ({ of, month }) => of + month).values()].map((group) => {
    const distinct = [...new Map(group.map((one) => [one.band, one])).values()];
    const listed = (key: 'value' | 'expected'): Message[] =>
      distinct.map((one) =>
        offer.commodity === 'gas'
          ? msg('offer.price.number', { price: one[key] })
          : msg('offer.price.band', { band: one.band ?? 'F0', price: one[key] }),
      );
    const { of, month } = group[0] ?? { of: 'price', month: '' };
    const values = { month, printed: listed('value'), expected: listed('expected') };
    return finding(
      of === 'index' ? 'printed-index' : 'printed-figure',
      'warning',
      msg(`sheets.printed.${of}`, values),
      'printed.prices',
    );
  });
  if (agreeing) findings.push(proof(msg('sheets.verified.prices', { count: agreeing }), 'printed.prices'));
  return { price: agreeing > 0, against: !agreeing && misprints.some(({ of }) => of === 'price'), findings };
}

function byLosses({ offer, printed }: Case): Witness {
  const gross = pricesOf(offer).map((price) => price * (offer.energy.losses === 'added' ? 1.1 : 1));
  const price = gross.every((value) => isAmong(printed.bothWays, value, 0.0001));
  return price ? { price, findings: [proof(msg('sheets.verified.bothWays'), 'energy.price')] } : {};
}

function byTotals({ offer, printed: { totals, month: around, repeated }, market }: Case): Witness {
  const fit =
    around &&
    totals.length > 0 &&
    (offer.use ?? 'domestic') === 'domestic' &&
    workTotals(offer, totals, market, around);
  if (!fit) return {};
  const { month, misses, offset, isLevel, countsDiscounts, fixedGap } = fit;
  const rows = totals.length;
  const [miss] = misses;
  const fault =
    miss && fixedGap
      ? msg('sheets.printed.fees', {
          gap: Math.abs(Math.round(fixedGap)),
          suspect:
            offer.charges?.find((one) => Math.abs(yearlyFee({ ...offer, charges: [one] }) + fixedGap) < 1.5)
              ?.label ?? 'none',
          side: fixedGap > 0 ? 'more' : 'less',
        })
      : miss
        ? msg('sheets.printed.totals', {
            count: misses.length,
            rows,
            month,
            kWh: miss.kWh,
            printed: miss.total,
            expected: miss.expected,
          })
        : !isLevel &&
          !offer.energy.index &&
          msg('sheets.printed.level', { gap: Math.abs(offset), side: offset > 0 ? 'above' : 'below', month });
  // One total may be anybody's round estimate.
  if (fault)
    return { against: rows > 1, findings: [finding('printed-figure', 'warning', fault, 'printed.totals')] };
  if (!isLevel || rows < (offer.energy.index ? 3 : 1)) return {};
  // The index behind the totals is unknown, so they test the fees, and a spread needs a second mention.
  const price = !offer.energy.index || pricesOf(offer).every((spread) => isAmong(repeated, spread, 0.00005));
  const text = msg(offer.energy.index ? 'sheets.verified.totals' : 'sheets.verified.fixedTotals', {
    rows,
    month,
  });
  return {
    price,
    fees: true,
    discounts: countsDiscounts && rows > 2,
    findings: [proof(text, 'printed.totals')],
  };
}

function byNetwork({ offer, printed: { network, month }, market }: Case): Witness {
  if (!network || !month || offer.allInclusive || !market.onRecord('TD.networkFixed', month)) return {};
  const year = typicalYears({ ...offer, use: 'domestic' }, market);
  const costs = [0, -3, 3].map((shift) => year(network, addMonths(month, shift)).network);
  const text = msg('sheets.printed.network', { printed: network.total, expected: costs[0] ?? 0 });
  return isAmong(costs, network.total, 0.5)
    ? {}
    : { findings: [finding('printed-figure', 'warning', text, 'printed.network')] };
}

function byCatalogue({ offer, printed, market }: Case, listed: Offer | undefined): Witness {
  if (!listed || commodityIdOf(listed) !== commodityIdOf(offer)) return {};
  const { years, index } = USUAL[commodityIdOf(offer)];
  const month = printed.month ?? market.months(index).at(-1) ?? '';
  const costOf = (one: Offer, kWh: number): number =>
    typicalYears({ ...one, use: offer.use ?? listed.use }, market)({ kWh }, month).beforeTax;
  const [gap = 0] = years
    .map((kWh) => costOf(offer, kWh) - costOf(listed, kWh))
    .filter((one) => Math.abs(one) > SAME_COST);
  if (!gap)
    return {
      price: true,
      fees: true,
      discounts: true,
      findings: [proof(msg('sheets.verified.catalogue'), 'code')],
    };
  // Sellers keep a code from one month's prices to the next.
  const isOtherIssue =
    (listed.signFrom ?? '') > (offer.signUntil ?? '9') || (offer.signFrom ?? '') > (listed.signUntil ?? '9');
  const text = msg('sheets.catalogue.differs', {
    gap: Math.abs(gap),
    side: gap > 0 ? 'more' : 'less',
    otherIssue: String(isOtherIssue),
  });
  return {
    against: !isOtherIssue,
    findings: [finding('catalogue', isOtherIssue ? 'note' : 'warning', text, 'code')],
  };
}

function byUsage(offer: Offer, confirmed: boolean): Witness {
  const kind = offer.energy.index ? 'spread' : 'fixed';
  const [low, high] = USUAL[commodityIdOf(offer)][kind];
  const price = pricesOf(offer).find((value) => value < low || value > high);
  const fee = yearlyFee(offer);
  const side = (price ?? 0) < low ? 'below' : 'above';
  const findings: Finding[] = [];
  if (price !== undefined) {
    const text = msg('sheets.implausible.price', { price, kind, side, confirmed: String(confirmed) });
    findings.push(finding('implausible', 'warning', text, 'energy.price'));
  }
  if (fee > USUAL_FEE)
    findings.push(finding('implausible', 'warning', msg('sheets.implausible.fee', { fee }), 'charges.0'));
  return { against: price !== undefined && !confirmed, findings };
}

/** Where no total tests the fixed sums, they must at least be those that the sheet prints. */
function byFees({ offer, printed }: Case): Witness {
  const sums = (offer.charges ?? []).flatMap(({ amount, per }) =>
    per === 'year' ? amount : per === 'month' ? amount * 12 : [],
  );
  const fees =
    sums.length > 0 ? sums.every((sum) => isAmong(printed.fees, sum, 0.1)) : printed.fees.length === 0;
  return { fees, findings: fees && sums.length > 0 ? [proof(msg('sheets.verified.fees'), 'charges')] : [] };
}

/** A discount that everybody gets in the first year, and that the sheet does not add up, may have been read by the wrong period. */
function isUnproved(
  { amount, per, requires, bracket, fromMonth = 1, months = 12 }: Discount,
  { addedUp }: PrintedFigures,
): boolean {
  const whole = per === 'once' ? amount : (amount * (months - fromMonth + 1)) / (per === 'year' ? 12 : 1);
  return !requires?.length && !bracket && fromMonth <= 12 && !isAmong(addedUp, whole, 0.1);
}

/** Sets a reading against the sheet's own figures and against `listed`, the catalogue's offer of the same code. */
export function bearOutSheet(
  draft: OfferDraft,
  figures: PrintedFigures = NOTHING_PRINTED,
  market: Market,
  listed?: Offer,
): SheetCheck {
  const offer = offerOf({ ...draft, findings: undefined, evidence: undefined }, '?');
  if (!offer) return { verified: false, contradicted: false, findings: [] };
  // The consultant may have changed the commodity.
  const printed = commodityIdOf(figures) === commodityIdOf(offer) ? figures : NOTHING_PRINTED;
  const sheet = { offer, printed, market };
  const witnesses = [
    byCatalogue(sheet, listed),
    byTotals(sheet),
    byPrices(sheet),
    byLosses(sheet),
    byNetwork(sheet),
  ];
  const price = witnesses.some((witness) => witness.price);
  if (price && !witnesses.some((witness) => witness.fees)) witnesses.push(byFees(sheet));
  witnesses.push(byUsage(offer, price));
  const fees = witnesses.some((witness) => witness.fees);
  const contradicted = witnesses.some(({ against }) => against);
  const discounts =
    witnesses.some((witness) => witness.discounts) ||
    !offer.discounts?.some((one) => isUnproved(one, printed));
  const findings = witnesses.flatMap((witness) => witness.findings ?? []);
  const lacking = !price ? 'price' : !fees ? 'fees' : !discounts ? 'discounts' : undefined;
  if (lacking && !contradicted)
    findings.push(finding('unverified', 'note', msg(`sheets.unverified.${lacking}`), FIELDS[lacking]));
  return { verified: !lacking && !contradicted, contradicted, findings: ofCommodity(findings, offer) };
}
