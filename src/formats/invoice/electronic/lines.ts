import type { BilledItem } from '@/domain/bill/bill';
import { periodBetween, type Period } from '@/domain/bill/usage';
import type { Span } from '@/domain/document';
import type { PriceBand } from '@/domain/calendar/bands';
import { cached } from '@/domain/records';
import type { CommodityId } from '@/domain/units';
import { textDocument } from '../../document';
import { sentencesOf } from '../../document/sentences';
import { fold } from '../../document/vocabulary';
import { tokensOf, type Token } from '../printed/tokens';
import { apartFrom, notionIn, says, WORDS, type Notion } from '../printed/words';
import type { XmlNode } from './tree';

/** `energy` is the price of the kWh themselves; `losses` and `sale` are the seller’s other lines. */
export type Role = BilledItem | 'energy' | 'losses' | 'remark';

/** The vocabulary has them in the order in which they are tried. */
const ROLES = Object.keys(WORDS).filter((notion): notion is Notion => notion.startsWith('line.'));

/** What is priced is Smc, whatever a line calls them. */
const CUBIC = /^(?:s|std)?m[c3³]$/;

function roleOf(description: string, unit: string, amount: number): Role {
  const isMetered = unit === 'kwh' || CUBIC.test(unit);
  // A welcome discount may be "for the activation".
  const notions = isMetered || amount < 0 ? ROLES.filter((notion) => notion !== 'line.oneOff') : ROLES;
  const named = notionIn(description, notions)?.slice('line.'.length) ?? (isMetered ? 'energy' : 'other');
  // An advance on a later month, its recovery, a job done on request and a refund are no part of the supply.
  const isRefund =
    amount < 0 && !isMetered && says(description, 'refund') && says(description, 'mistake', 'namedInvoice');
  return named === 'advance' || named === 'oneOff' || isRefund ? 'other' : (named as Role);
}

/** Names for a part of the week. Only ARERA’s three are bands: the market’s peak hours are not F1. */
const HOURS =
  /\b(?:(?:ore|fascia) )?(?:di )?((?:fuori|off)[ -]?(?:punta|picco|peak)|punta|picco|peak|intermedi[ae]|piene|vuote|diurn[aeo]|notturn[aeo])\b/;

export interface InvoiceLine extends Span {
  /** Folded, with any other data of the line. */
  readonly words: string;
  /** The description without its band and dates: the same on every line of one charge. */
  readonly component: string;
  readonly role: Role;
  readonly band: PriceBand;
  /** The part of the week that it names in words, such as `fuoripunta`; or ''. */
  readonly hours: string;
  readonly period: Period | undefined;
  /** Or its Smc. */
  readonly kWh: number | undefined;
  /** Where its unit tells. */
  readonly commodity: CommodityId | undefined;
  readonly unit: string;
  readonly amount: number;
  readonly vatPercent: number | undefined;
  /** Its quantity at its price makes its amount. */
  readonly addsUp: boolean;
  /** It takes back what an earlier bill charged. */
  readonly reversal: boolean;
}

export type Lines = readonly InvoiceLine[];

export const italian = (number: string): string => number.replace(/^(-?\d+)\.(\d+)$/, '$1,$2');
export const italianDay = (day: string): string => day.slice(0, 10).split('-').reverse().join('/');

function otherData(node: XmlNode): string[] {
  const codes = node
    .all('CodiceArticolo')
    .map((one) => `${one.value('CodiceTipo')}: ${one.value('CodiceValore')}`);
  const references = node.all('RiferimentoAmministrazione').map(({ text }) => text.trim());
  const data = node.all('AltriDatiGestionali').map((one) => {
    const [number, day] = [italian(one.value('RiferimentoNumero')), italianDay(one.value('RiferimentoData'))];
    return `${one.value('TipoDato')}: ${[one.value('RiferimentoTesto'), number, day].filter(Boolean).join(' ')}`;
  });
  return [...codes, ...references, ...data];
}

/** A line as a printed invoice would show it. */
export function printLine(node: XmlNode): string {
  const [from, to] = [node.value('DataInizioPeriodo'), node.value('DataFinePeriodo')];
  const unit = node.value('UnitaMisura').replace(/^(?:€|euro?)\//i, '');
  const cells = [
    node.value('Descrizione'),
    from && to ? `${italianDay(from)} - ${italianDay(to)}` : '',
    `${italian(String(node.number('Quantita') ?? ''))} ${unit}`.trim(),
    `${italian(node.value('PrezzoUnitario'))} €${unit && `/${unit.replace(/^mesi$/i, 'mese').replace(/^giorni$/i, 'giorno')}`}`,
    `${italian(node.number('PrezzoTotale')?.toFixed(2) ?? '')} €`,
  ];
  // A blank line keeps one datum, such as an address, from running on into the next.
  return [cells.filter(Boolean).join('\t'), otherData(node).join('\n\n')].filter(Boolean).join('\n');
}

/** A seller's invoices all word their lines alike. */
const recent = new Map<string, readonly Token[]>();
const MOST_RECENT = 200;

function tokensIn(text: string): readonly Token[] {
  if (!/\d|punta/.test(text)) return [];
  if (recent.size > MOST_RECENT) recent.clear();
  return cached(recent, text, () => tokensOf(sentencesOf(textDocument(text))));
}

export function lineOf(node: XmlNode, span: Span): InvoiceLine {
  const description = fold(node.value('Descrizione')).slice(0, 1000);
  const words = [description, ...otherData(node).map(fold)].join('  ').slice(0, 2000);
  const own = tokensIn(description);
  const tokens = [...own, ...tokensIn(words.slice(description.length))];
  const [from, to] = [node.day('DataInizioPeriodo'), node.day('DataFinePeriodo')];
  const named = tokens.find(({ period }) => period)?.period;
  const bands = new Set(tokens.flatMap(({ band, text }) => (band && /\d/.test(text) ? band : [])));
  const unit = fold(node.value('UnitaMisura')).replace(/^(?:€|euro?)\/|[\s/.]/g, '');
  const [quantity, unitPrice] = [node.number('Quantita'), node.number('PrezzoUnitario')];
  const amount = node.number('PrezzoTotale') ?? 0;
  const role = roleOf(description, unit, amount);
  const stated = own.filter((token) => (token.unit === 'kWh' || token.unit === 'Smc') && token.hasUnit);
  const looksLikeKwh = unit === '' && (quantity ?? 0) > 1 && Math.abs(unitPrice ?? 1) < 1;
  const isInKwh =
    unit === 'kwh' ||
    CUBIC.test(unit) ||
    (looksLikeKwh && (role === 'energy' || description.includes('kwh')));
  const inWords = stated.length === 1 ? stated[0]?.value : undefined;
  const kWh = unit === 'mwh' ? (quantity ?? 0) * 1000 : isInKwh ? quantity : inWords;
  const unbanded = own
    .filter(({ kind, text }) => kind !== 'words' && kind !== 'filler' && !HOURS.test(text))
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), description);
  const gap = Math.abs((quantity ?? 1) * (unitPrice ?? 0) - amount);
  const isRefund = role === 'energy' && amount < 0 && !/spread/.test(description);
  return {
    ...span,
    words,
    component: apartFrom(unbanded.replace(HOURS, ''), 'bracketWords').replaceAll(' ', ''),
    role,
    hours: bands.size > 0 ? '' : (HOURS.exec(description)?.[1]?.replace(/[ -]/, '') ?? ''),
    band: bands.size === 1 ? ([...bands][0] ?? 'F0') : 'F0',
    period: from && to && from <= to ? periodBetween(from, to) : named,
    kWh,
    commodity:
      CUBIC.test(unit) || stated[0]?.unit === 'Smc'
        ? 'gas'
        : /^[km]w/.test(unit) || stated[0]
          ? 'electricity'
          : undefined,
    unit,
    amount,
    vatPercent: node.number('AliquotaIVA'),
    addsUp: node.all('ScontoMaggiorazione').length > 0 || gap <= 0.011 + Math.abs(amount) / 1000,
    reversal: says(description, 'lineReversal') || (kWh ?? 0) < 0 || isRefund,
  };
}
