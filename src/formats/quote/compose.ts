import { passageOf, type DocumentText, type Span } from '@/domain/document';
import { msg, type Message } from '@/domain/message';
import { pruned, type ChargeDraft, type OfferDraft } from '@/domain/offer/draft';
import { finding } from '@/domain/offer/finding';
import { SCHEME_BANDS } from '@/domain/offer/schema';
import { unsaidFinding } from '@/domain/offer/unsaid';
import { isSame } from '@/domain/paths';
import { treat, type Prices, type QuoteOption } from '@/domain/quote/option';
import { wordsOf } from '@/domain/units';
import type { Line } from './lines';
import { familyOf, windowOf, type Grouped } from './options';
import { isUsual, type Price } from './prices';
import { rateIn, type Rate, type Statement } from './terms';
import { WORDS } from './words';

export interface Composing {
  readonly document: DocumentText;
  /** All the quote's own words, as plain text. */
  readonly text: string;
  statementsFor(prices: readonly Price[]): Statement[][];
}

export const excerpt = ({ printed }: Line): string =>
  printed.length > 160 ? `${printed.slice(0, 160)}…` : printed;

const COEFFICIENT = new RegExp(
  `${WORDS.index.source}[a-z ]{0,16}[x×*] ?(\\d[.,]\\d+)|(\\d[.,]\\d+) ?[x×*] ?${WORDS.index.source}`,
);
const GAS_INDEX = /\b(psv|ttf|psbil|cmem)/;

function pricesOf(prices: readonly Price[]): Prices {
  const at = Object.fromEntries(prices.map(({ band, value }) => [band, value])) as Partial<
    Record<Price['band'], number>
  >;
  const { F0, F1, F23, F2 = F23, F3 = F23, peak, offPeak } = at;
  if (F0 !== undefined) return { price: F0 };
  if (peak !== undefined || offPeak !== undefined)
    return { price: peak === undefined ? undefined : offPeak, peakPrice: peak };
  return F23 === undefined
    ? { bands: 'F1-F2-F3', price: { F1, F2, F3 } }
    : { bands: 'F1-F23', price: { F1, F23 } };
}

const isComplete = ({ price, bands = 'mono' }: Prices): boolean =>
  typeof price === 'object'
    ? SCHEME_BANDS[bands].every((band) => price[band] !== undefined)
    : price !== undefined;

/** Writes a statement into a draft, and gives the path of its field. */
function apply(draft: OfferDraft, { name, value, on }: Statement): string | undefined {
  const isGas = draft.commodity === 'gas';
  const charge = (label: string, rate: Rate): string =>
    `charges.${(draft.charges ??= []).push({ label, amount: rateIn(rate, isGas), per: wordsOf(draft).unit, ...(!isGas && WORDS.onLosses.test(on.line.text) && { losses: 'added' }) }) - 1}`;
  const set = (fields: Partial<OfferDraft>): string | undefined =>
    Object.keys(Object.assign(draft, fields) && fields)[0];
  switch (name) {
    case 'losses':
      draft.energy.losses = value;
      return 'energy.losses';
    case 'dispatching':
    case 'capacity':
      treat(draft, name, value === false ? 'passed' : 'included');
      if (typeof value === 'boolean') return 'passThrough';
      return name === 'capacity'
        ? set({ capacityPrice: rateIn(value, isGas) })
        : charge('Dispacciamento', value);
    case 'ccr':
    case 'qvd':
      if (typeof value !== 'boolean') return charge(name.toUpperCase(), value);
      return set({ passThrough: [...(draft.passThrough ?? []), ...(value ? [] : [name])] });
    case 'charge':
      return value.value === 0 ? undefined : charge(value.label, value);
    case 'fee':
      return `charges.${(draft.charges ??= []).push({ label: 'Quota fissa', ...value }) - 1}`;
    case 'once':
      return `charges.${(draft.charges ??= []).push({ label: 'Una tantum', amount: value, per: 'once' }) - 1}`;
    case 'green':
      return value.rate
        ? set({ greenPrice: rateIn(value.rate, isGas), green: value.green })
        : set({ green: value.green });
    case 'share':
      return set({ tolerance: { ...draft.tolerance, share: value } });
    case 'penalty':
      return (
        draft.tolerance &&
        `${set({ tolerance: { ...draft.tolerance, penalty: rateIn(value, isGas) } })}.penalty`
      );
    case 'lapse':
      return set({ signUntil: value.signUntil, signUntilTime: value.signUntilTime });
    case 'months':
      return draft.termMonths ? undefined : set({ termMonths: value });
    case 'requires':
    case 'paymentDays':
    case 'deposit':
      return set({ [name]: value });
  }
}

function indexOf(
  [{ commodity, kind, amount }]: Grouped['prices'],
  text: string,
): Pick<OfferDraft['energy'], 'index' | 'coefficient'> & { other?: string } {
  if (kind === 'fixed') return {};
  const [, first, second] = COEFFICIENT.exec(amount.line.text) ?? COEFFICIENT.exec(text) ?? [];
  const times = Number((first ?? second ?? '1').replace(',', '.'));
  // 1.1 and 1.038 are the losses, which the PUN bears anyway.
  const coefficient =
    times === 1 || (commodity !== 'gas' && [1.1, 1.038].includes(times)) ? undefined : times;
  if (commodity !== 'gas') return { index: 'PUN', coefficient };
  const named = (GAS_INDEX.exec(amount.line.text) ?? GAS_INDEX.exec(text))?.[1];
  return {
    index: named === 'psbil' ? 'PSBIL' : named === 'cmem' ? 'CMEM' : 'PSV',
    coefficient,
    other: named === 'ttf' ? 'TTF' : undefined,
  };
}

/** The fee is the first charge, and a penalty needs its tolerance. */
const turnOf = ([one]: readonly Statement[]): number =>
  one?.name === 'fee' ? -1 : Number(one?.name === 'penalty');

/** The draft of one site's prices, or of the whole option's. */
function draftOf(prices: Grouped['prices'], { tranches }: Grouped, quote: Composing): OfferDraft {
  const [first] = prices;
  const { other, ...index } = indexOf(prices, quote.text);
  const evidence: NonNullable<OfferDraft['evidence']> = {};
  const draft: OfferDraft = {
    commodity: first.commodity === 'gas' ? 'gas' : undefined,
    termMonths: first.months,
    pods: first.pods,
    energy: { ...index, ...pricesOf(prices) },
    evidence,
  };
  const cite = (path: string, span: Span): unknown => (evidence[path] ??= passageOf(quote.document, span));
  const doubt = (
    code: string,
    text: Message,
    field?: string,
    severity: 'warning' | 'note' = 'warning',
  ): unknown => (draft.findings ??= []).push(finding(code, severity, text, field));

  const lines = prices.map(({ amount }) => amount.line);
  cite(
    'energy.price',
    lines.length > 1
      ? { start: first.amount.line.start, end: Math.max(...lines.map(({ end }) => end)) }
      : first.amount.line,
  );
  for (const { band, amount } of prices)
    if (band !== 'F0' && band !== 'offPeak')
      cite(band === 'peak' ? 'energy.peakPrice' : `energy.price.${band}`, amount.line);
  for (const [path, is] of Object.entries({
    termMonths: first.months,
    pods: first.pods,
    'energy.index': index.index,
  }))
    if (is) cite(path, first.amount.line);
  if (index.index === 'PUN' && !draft.energy.bands && draft.energy.peakPrice === undefined) {
    if (WORDS.hourly.test(quote.text)) draft.energy.bands = 'hourly';
    else if (/\bpun\b[^.;+]{0,40}(?:per fasci|di fascia|a fasce|by band)/.test(quote.text))
      draft.energy.bands = 'F1-F2-F3';
  }
  if (tranches.length > 0) {
    draft.energy.tranches = tranches.map((one, at) => {
      cite(`energy.tranches.${at}`, one.amount.line);
      return {
        share: one.share ?? 1,
        price: one.value,
        ...windowOf(one, tranches.filter(({ amount }) => amount.line === one.amount.line).length === 1),
      };
    });
    doubt('tranches', msg('quotes.found.tranches'), 'energy.tranches', 'note');
  }

  const stated = quote.statementsFor([...prices, ...tranches]).toSorted((a, b) => turnOf(a) - turnOf(b));
  for (const [one, rival] of stated) {
    if (!one || (one.name === 'months' && rival)) continue;
    const path = apply(draft, one);
    if (path) cite(path, one.on.line);
    if (one.name === 'lapse' && one.value.signUntilTime) cite('signUntilTime', one.on.line);
    if (!path && one.name === 'penalty')
      doubt('leftover', msg('quotes.found.leftover', { words: excerpt(one.on.line) }));
    if (rival)
      doubt(
        'assumed',
        msg('quotes.found.conflict', { first: excerpt(one.on.line), second: excerpt(rival.on.line) }),
        path,
      );
  }
  if (draft.charges && !stated.some(([one]) => one?.name === 'fee'))
    (draft.findings ??= []).push(unsaidFinding('fee'));

  const odd = [...prices, ...tranches].find(
    (price) => !isUsual(price.value, price) || (price.share && !index.index),
  );
  if (odd)
    doubt(
      'implausible',
      msg('quotes.found.implausible', { kind: odd.kind, words: excerpt(odd.amount.line) }),
      'energy.price',
    );
  if (other) doubt('index', msg('quotes.found.index', { index: other }), 'energy.index');
  if (!isComplete(draft.energy)) doubt('missing', msg('quotes.found.bands'), 'energy.price');
  if (prices.some(({ isUnitOpen }) => isUnitOpen)) {
    const unit =
      first.scale === 'MWh' ? '€/MWh' : `${first.scale === 'cents' ? 'c' : ''}€/${wordsOf(draft).unit}`;
    doubt('unit', msg('quotes.found.unit', { unit }), 'energy.price');
  }
  if (!draft.commodity && !draft.energy.losses && prices.some(({ value }) => value !== 0))
    doubt('missing', msg('quotes.found.losses'), 'energy.losses');
  return draft;
}

const termsOf = ({
  energy: { losses },
  passThrough,
  capacityPrice,
  greenPrice,
  tolerance,
  paymentDays,
  deposit,
}: OfferDraft): unknown =>
  pruned({ losses, passThrough, capacityPrice, greenPrice, tolerance, paymentDays, deposit });

/** Sites that differ in price and fee are one option. Where they differ in more, each is its own, under the same name. */
export function compose(option: Grouped, quote: Composing): QuoteOption[] {
  const bySite = [...Map.groupBy(option.prices, ({ pods }) => pods?.join()).values()] as Grouped['prices'][];
  const drafts = bySite.map((prices) => draftOf(prices, option, quote));
  const { scale } = option.prices[0];
  const [first] = drafts;
  if (option.isTwin)
    for (const draft of drafts)
      (draft.findings ??= []).push(finding('twin', 'warning', msg('quotes.found.twin')));
  const isOverlapping =
    new Set(drafts.flatMap(({ pods = [] }) => pods)).size < drafts.flatMap(({ pods = [] }) => pods).length;
  // A price for a list of sites gives way to one for a single site of it.
  if (isOverlapping)
    for (const draft of drafts) {
      const left = draft.pods?.filter(
        (pod) =>
          !drafts.some(({ pods = [] }) => pods.length < (draft.pods?.length ?? 0) && pods.includes(pod)),
      );
      if (left?.length) draft.pods = left;
    }
  const unplaced = drafts.length > 1 ? drafts.find(({ pods }) => !pods) : undefined;
  const line = option.prices.find(({ pods }) => unplaced && !pods)?.amount.line;
  if (unplaced && line)
    (unplaced.findings ??= []).push(
      finding('sites', 'warning', msg('quotes.found.sites', { words: excerpt(line) })),
    );
  if (
    !first ||
    drafts.length === 1 ||
    line ||
    drafts.some((draft) => !isSame(termsOf(draft), termsOf(first)))
  )
    return drafts.map((draft) => ({ draft, scale }));

  const isShared = (charge: ChargeDraft): boolean =>
    drafts.every(({ charges }) => charges?.some((other) => isSame(other, charge)));
  const sites = drafts.map(
    ({ pods = [], energy: { price, peakPrice, bands }, charges = [], evidence = {} }) => ({
      pods,
      energy: { price, peakPrice, bands },
      charges: charges.filter((charge) => !isShared(charge)),
      evidence: Object.fromEntries(
        Object.entries(evidence).filter(
          ([path, passage]) => path.startsWith('energy.price') || !isSame(passage, first.evidence?.[path]),
        ),
      ),
    }),
  );
  const findings = [
    ...new Map(
      drafts.flatMap((draft) => draft.findings ?? []).map((one) => [JSON.stringify(one), one]),
    ).values(),
  ];
  const energy = { ...first.energy, price: undefined, peakPrice: undefined };
  return [
    {
      draft: {
        ...first,
        pods: undefined,
        energy,
        findings,
        charges: first.charges?.filter(isShared),
      },
      sites,
      scale,
    },
  ];
}

/** What sets an option apart from an earlier one of the same name. */
export function suffixOf(
  { prices: [price] }: Grouped,
  { prices: [first] }: Grouped,
  draft: OfferDraft,
): string | undefined {
  if (familyOf(price) !== familyOf(first))
    return { single: 'monorario', bands: 'a fasce', peak: 'picco/fuori picco' }[familyOf(price)];
  return draft.green && WORDS.green.test(price.amount.line.text) ? 'verde' : undefined;
}
