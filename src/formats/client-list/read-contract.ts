import type { Day } from '@/domain/calendar/dates';
import { isUsualPrice, offerOfTerms, type BillTerms } from '@/domain/clients/bill-terms';
import type { UnpricedContract } from '@/domain/clients/client';
import { GAS_INDEXES } from '@/domain/market/gas-series';
import { msg } from '@/domain/message';
import {
  contractDates,
  farDateDoubt,
  isBackwards,
  presentContractSchema,
  readNotice,
  type Notice,
  type PresentContract,
} from '@/domain/offer/contract';
import { MAX_KWH_PRICE, SCHEME_BANDS, type Offer } from '@/domain/offer/schema';
import { offerFaults } from '@/domain/offer/validate';
import { commodityIdOf, wordsOf, type OfCommodity } from '@/domain/units';
import { plainWords } from '../table/text';
import type { RowCells, Units } from './cells';
import { PRICE_COLUMNS, type Column } from './columns';
import { PER_SMC } from './read-gas';
import { PER_KWH } from './read-supply';

export const CONTRACT_COLUMNS: Column[] = [
  ...PRICE_COLUMNS,
  'supplier',
  'offer',
  'offerCode',
  'since',
  'until',
  'fullTerms',
];

const PER_YEAR: Units = [
  [/mese|mensile|month/, 12],
  [/^€?$|anno|annua|year/, 1],
];
const EURO: Units = [[/^€?$/, 1]];
const MONTHS: Units = [[/^(mesi|months)?$/, 1]];
const KINDS = [
  [/indic|index|variab|pun|psv|cmem|psbil/, true],
  [/fiss|fix/, false],
] as const;
const LOSSES = [
  [/esclus|exclu|a parte|added|on top|nett|non inclus|not inclu/, 'added'],
  [/inclu|compres|lord/, 'included'],
] as const;

/** The offers that a row may name in place of its prices. */
export class KnownOffers {
  private readonly byCode: Map<string | undefined, Offer[]>;

  constructor(
    offers: readonly Offer[],
    private readonly services: readonly Offer[],
  ) {
    this.byCode = Map.groupBy([...offers, ...services], ({ code }) => code?.toUpperCase());
  }

  /** By code alone, but for the regulated services: sellers use one name for years, at changing prices. */
  find(code: string, words: string): Offer | undefined {
    const coded = code ? this.byCode.get(code.toUpperCase()) : undefined;
    return coded?.length === 1
      ? coded[0]
      : this.services.find(({ name }) => plainWords(words).includes(plainWords(name)));
  }
}

function yearlyAmount(cells: RowCells, column: Column): number | undefined {
  const amount = cells.number(column, PER_YEAR, [0, 1e6]);
  if (amount && /^€?$/.test(cells.unitOf(column))) cells.warn(column, msg('clientList.assumedYearly'));
  return amount;
}

function termsOf(cells: RowCells, of: OfCommodity): BillTerms {
  const isGas = of.commodity === 'gas';
  const price = (column: Column): number | undefined =>
    cells.number(column, isGas ? PER_SMC : PER_KWH, [-MAX_KWH_PRICE, MAX_KWH_PRICE]);
  const indexed = cells.choice('kind', KINDS, 'kind') ?? (cells.has('spread') && !cells.has('price'));
  const prices = {
    F0: price(
      isGas && cells.has('gasPrice')
        ? 'gasPrice'
        : cells.has('spread') && (indexed || !cells.has('price'))
          ? 'spread'
          : 'price',
    ),
    F1: price('priceF1'),
    F2: price('priceF2'),
    F3: price('priceF3'),
    F23: price('priceF23'),
  };
  const bands = cells.has('priceF2', 'priceF3')
    ? 'F1-F2-F3'
    : cells.has('priceF1', 'priceF23')
      ? 'F1-F23'
      : 'mono';
  for (const band of SCHEME_BANDS[bands]) {
    const column = band === 'F0' ? 'price' : (`price${band}` as const);
    if (band !== 'F0' && !cells.has(column)) cells.fail(column, msg('clientList.bandMissing'));
  }
  const first = prices.F1 ?? prices.F0;
  if (first !== undefined && !isUsualPrice(first, indexed, of))
    cells.warnings.push(msg(indexed ? 'clients.terms.oddSpread' : 'clients.terms.oddPrice', wordsOf(of)));
  return {
    supplier: cells.text('supplier'),
    name: cells.text('offer'),
    indexed,
    bands,
    prices,
    losses: cells.choice('losses', LOSSES, 'losses') ?? 'included',
    fee: yearlyAmount(cells, 'fee'),
    feePer: 'year',
    otherPerKwh: price(isGas && cells.has('otherPerSmc') ? 'otherPerSmc' : 'otherPerKwh'),
    gasIndex: GAS_INDEXES.find((name) => cells.text('kind').toUpperCase().includes(name)),
    ccr: cells.flag('ccr'),
    qvd: cells.flag('qvd'),
    discount: yearlyAmount(cells, 'discount'),
    discountPer: 'year',
    discountMonths: cells.number('discountMonths', MONTHS, [1, 1200]),
    exitFee: cells.number('exitFee', EURO, [0, 1e6]),
    dispatching: cells.flag('dispatching') ?? true,
    dispBT: cells.flag('dispBT') ?? false,
  };
}

function fullTermsOf(cells: RowCells): PresentContract | undefined {
  try {
    return presentContractSchema.parse(JSON.parse(cells.text('fullTerms', 32_767)));
  } catch {
    return cells.fail('fullTerms', msg('clientList.badTerms'));
  }
}

function offerOf(cells: RowCells, known: KnownOffers, of: OfCommodity): PresentContract | undefined {
  if (cells.has(...PRICE_COLUMNS)) {
    const offer = offerOfTerms(termsOf(cells, of), cells.text('supplier') || '—', of);
    if (cells.errors.length === 0) cells.errors.push(...offerFaults(offer).map(({ fault }) => fault));
    return cells.errors.length === 0 ? { offer } : undefined;
  }
  if (cells.has('fullTerms')) return fullTermsOf(cells);
  const offer = known.find(cells.text('offerCode'), `${cells.text('offer')} ${cells.text('supplier')}`);
  return offer && { offer };
}

function noticeOf(cells: RowCells): Notice | undefined {
  const text = cells.text('notice');
  const notice = readNotice(text) ?? readNotice(`${text} ${cells.unitOf('notice')}`);
  if (text && !notice) cells.warn('notice', msg('clientList.notANotice'));
  return notice;
}

/** A contract that comes without prices is kept as such: none is made up for it. */
export function readContract(
  cells: RowCells,
  known: KnownOffers,
  of: OfCommodity,
  today?: Day,
): { contract: PresentContract | null; unpriced: UnpricedContract | null } {
  if (!cells.has(...CONTRACT_COLUMNS)) return { contract: null, unpriced: null };
  const dates = contractDates(cells.date('since'), cells.date('until'), noticeOf(cells));
  if (isBackwards(dates)) cells.fail('until', msg('clients.contract.backwards'));
  cells.warnings.push(...[(today && farDateDoubt(dates, today)) || []].flat());
  const priced = offerOf(cells, known, of);
  if (priced && commodityIdOf(priced.offer) !== commodityIdOf(of))
    cells.errors.push(msg('pricing.otherCommodity', { name: priced.offer.name, ...wordsOf(of) }));
  if (priced) return { contract: { ...priced, ...dates }, unpriced: null };
  if (cells.errors.length === 0) cells.warnings.push(msg('clientList.unpriced'));
  return {
    contract: null,
    unpriced: {
      supplier: cells.text('supplier'),
      name: cells.text('offer') || cells.text('offerCode'),
      ...dates,
    },
  };
}
