import type { Bill, ContractItem } from '@/domain/bill/bill';
import type { PriceBand } from '@/domain/calendar/bands';
import type { Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { found, type Findings, type Found } from '../findings';
import type { Line, Page } from './page';
import { asKwhPrice, bandsAmong, numbersAmong, type NumberToken } from './tokens';

type Meaning = 'spread' | 'price' | 'charge' | 'fee' | 'discount' | 'other';

const DISCOUNT = /scont[oi]|bonus(?! (?:sociale|elettrico))/;
/** In the order in which they are tried, against the words before a figure. */
const PER_KWH: readonly [Meaning, RegExp][] = [
  [
    'other',
    /prezzo medio|costo medio|medio unitario|di cui|quota (?:per )?(?:i )?consumi|spesa per|^\W*perdite|rinnov|dopo la scadenza|dal 13/,
  ],
  ['discount', DISCOUNT],
  [
    'spread',
    /spread|\balfa\b|alpha|α|\bdelta\b|\bomega\b|\bfee\b|margine|contributo al consumo|maggiorazione|\bpun\b.*\+ ?$/,
  ],
  [
    'charge',
    /sbilanciament|energia verde|garanzi[ae] d.{1,2}origine|opzione verde|(?:commercializzazione|ccv) variabile/,
  ],
  [
    'other',
    /\bpun\b|indice|dispacc|capacit|trasport|\brete\b(?<!perdite di rete)|oneri|accis|impost|asos|arim|\buc\d|reattiv|perequaz|quota (?:energia|variabile)/,
  ],
  [
    'price',
    /prezz[oi]|corrispettivo (?:energia|luce|(?:per il|al|di) consumo)|componente energia|materia (?:prima|energia)|\bp ?vol\b|\benergia\b/,
  ],
];
const FEE =
  /commercializzazione|\b(?:ccv|pcv|qfc|p ?fix)\b|corrispettivo (?:fisso|annuo|mensile)|quota fissa|costo fisso|canone mensile|contributo (?:fisso|mensile)/;
const NOT_FEE = /di cui|\brete\b|trasporto|oneri|contatore|disp ?bt|dispacc|potenza/;
const PER_YEAR = { '€/year': 1, '€/month': 12, '€/day': 365 } as const;

interface Term extends Found<number> {
  readonly meaning: Meaning;
  readonly band: PriceBand | undefined;
  readonly token: NumberToken;
  readonly label: string;
  /** It is a line of the bill, with a quantity and an amount, and not a term of the offer. */
  readonly billed: boolean;
}

const meaningOf = (words: string): Meaning | undefined =>
  PER_KWH.find(([, pattern]) => pattern.test(words))?.[0];
const hasWords = (text: string): boolean =>
  /[a-z]{3}|α/.test(text.replace(/fascia|kwh|euro?|monorari[ao]|mono|ore di punta|fuori punta/g, ''));

function bandOf(page: Page, at: number, token: NumberToken, label: Span): PriceBand | undefined {
  const line = page.lines[at];
  const bandsOf = (one: Line | undefined): { band: PriceBand; start: number }[] =>
    bandsAmong(one?.tokens ?? []).flatMap(({ band, start }) => (band === 'total' ? [] : [{ band, start }]));
  const prices = numbersAmong(line?.tokens ?? []).filter((other) => asKwhPrice(other) !== undefined);
  const own = bandsOf(line);
  if (own.length > 0) {
    const before = own.filter(({ start }) => start >= label.start && start < token.start);
    const follows =
      (own[0]?.start ?? 0) > (prices[0]?.start ?? 0) && own.length === prices.length && own.length > 1;
    return follows
      ? own[prices.indexOf(token)]?.band
      : before.length > 1 && before.some(({ band }) => band !== before[0]?.band)
        ? undefined
        : before.at(-1)?.band;
  }
  const header = [1, 2, 3].map((step) => bandsOf(page.lines[at - step])).find((bands) => bands.length > 1);
  return header?.length === prices.length ? header[prices.indexOf(token)]?.band : undefined;
}

/** "Corrispettivo annuo: 120 €". */
function withPeriodOfLabel(page: Page, line: Line, token: NumberToken): NumberToken {
  if (token.unit !== '€' || token.decimals > 2) return token;
  const period = /(annu[oa]|annuale|mensile)[a-z ]{0,30}\W*$/.exec(
    page.textOf({ start: line.start, end: token.start }),
  )?.[1];
  return period ? { ...token, unit: period === 'mensile' ? '€/month' : '€/year' } : token;
}

function termsOf(page: Page): Term[] {
  let heading: Span | undefined;
  return page.lines.flatMap((line, at) => {
    const numbers = numbersAmong(line.tokens)
      .map((token) => withPeriodOfLabel(page, line, token))
      .filter((token) => asKwhPrice(token) !== undefined || (token.unit ?? '').startsWith('€/'));
    const billed =
      numbersAmong(line.tokens).some(({ unit }) => unit === 'kWh' || unit === 'time') &&
      numbersAmong(line.tokens).some(({ unit, decimals }) => decimals === 2 && (unit === '€' || !unit));
    if (numbers.length === 0 && hasWords(line.text)) heading = line;
    return numbers.flatMap((token, position): Term[] => {
      const own = { start: numbers[position - 1]?.end ?? line.start, end: token.start };
      const isOwn = hasWords(page.textOf(own).replace(/^[^,;\t]*\)/, ''));
      const label = isOwn ? own : heading;
      if (isOwn) heading = own;
      if (!label) return [];
      const words = page.textOf(label);
      const price = asKwhPrice(token);
      const fixed = DISCOUNT.test(words)
        ? 'discount'
        : FEE.test(words) &&
            !NOT_FEE.test(words) &&
            !numbersAmong(line.tokens).some(
              ({ unit }) =>
                billed && unit === 'time' && /quota fissa/.test(words) && !/vendita|commerc/.test(words),
            )
          ? 'fee'
          : 'other';
      const meaning =
        price === undefined
          ? fixed
          : /\bpun\b/.test(line.text) && /(?:\+|piu|(?:maggiorato|aumentato) di) ?$/.test(page.textOf(own))
            ? 'spread'
            : (meaningOf(words) ?? 'other');
      const name = page
        .wordsOf(label)
        .replace(/[\s:(=-]+$|^[\s,;*-]+/g, '')
        .slice(0, 120);
      return [
        {
          ...found(price ?? token.value, isOwn ? own : line, token),
          meaning,
          token,
          billed,
          label: name,
          band: bandOf(page, at, token, own),
        },
      ];
    });
  });
}

/** One figure a band. Where a band has two that differ, the price moves with the months and is no contract price. */
function priceOf(terms: readonly Term[]): Found<Bill['price']> | 'varies' | undefined {
  const banded = terms.filter(({ band }) => band && band !== 'F0');
  const used = banded.length > 1 ? banded : terms.filter(({ band }) => !band || band === 'F0');
  const [first] = used;
  if (!first) return undefined;
  const price: NonNullable<Bill['price']> = {};
  let last = first;
  for (const term of used) {
    const band = term.band ?? 'F0';
    if (price[band] === undefined) [price[band], last] = [term.value, term];
    else if (price[band] !== term.value && term.billed) return 'varies';
  }
  return found(price, first, last);
}

function itemsOf(terms: readonly Term[]): Found<ContractItem[]> | undefined {
  const pers = { '€/year': 'year', '€/month': 'month', '€/invoice': 'invoice' } as const;
  const items = terms.flatMap(({ label, value, token }): ContractItem[] => {
    const per = asKwhPrice(token) === undefined ? pers[token.unit as keyof typeof pers] : 'kWh';
    return per && label && value !== 0 ? [{ label, amount: Math.abs(value), per }] : [];
  });
  const distinct = items.filter(
    (item, at) => items.findIndex(({ amount, per }) => amount === item.amount && per === item.per) === at,
  );
  return terms[0] && distinct.length > 0 ? found(distinct.slice(0, 20), terms[0]) : undefined;
}

/** The price or the spread, the fee, other charges and discounts. The receipt’s average prices are none of them. */
export function readPrices(page: Page, findings: Findings): void {
  const terms = termsOf(page);
  const best = (meaning: Meaning): Term[] => {
    const all = terms.filter((term) => term.meaning === meaning);
    return all.some(({ billed }) => !billed) ? all.filter(({ billed }) => !billed) : all;
  };
  const { priceKind } = findings.bill;
  const price = priceOf(best(priceKind === 'indexed' ? 'spread' : 'price'));
  if (price === 'varies') findings.doubt('price', msg('bills.doubt.priceVaries'));
  else findings.set('price', price);

  const fee = best('fee').find(({ token }) => (token.unit ?? '') in PER_YEAR);
  findings.set(
    'yearlyFee',
    fee && found(Number((fee.value * PER_YEAR[fee.token.unit as keyof typeof PER_YEAR]).toFixed(2)), fee),
  );
  findings.set('charges', itemsOf(best('charge')));
  findings.set('discounts', itemsOf(best('discount')));
}
