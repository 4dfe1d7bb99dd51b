import { addMonths } from '@/domain/calendar/dates';
import { dotted, msg, type KeyUnder, type PlainKey } from '@/domain/message';
import { describeBands, describeConditions, describeItem, describeRenewal } from '@/domain/offer/describe';
import { usedOver } from '@/domain/pricing/billing-period';
import { isOutdated, pointOptions, recommendedAt, type Option } from '@/domain/proposal/options';
import { shortened } from '@/domain/text';
import { wordsOf } from '@/domain/units';
import { passage, titled, type Block, type Facts, type Row, type Table, type Value } from './blocks';
import { gap, savingOn, type Costs, type Priced } from './costs';
import { constant, divide, round } from './formula';
import { briefNotes } from './notes';
import type { Words } from './words';

const SUMS: readonly string[] = ['beforeTax', 'exVat', 'total', 'cost'];
/** The most that the short form gives to one subject of the terms. */
const BRIEF_TERMS = 420;

/** What the client pays first, then the bill's own headings, then year two. */
function sideBySide(words: Words, options: readonly Priced[]): Table {
  const { t, field, horizon: period, vat, months, years } = words;
  const row = (label: string, valueOf: (priced: Priced) => Value, kind?: Row['kind']): Row => ({
    label,
    cells: options.map(valueOf),
    kind,
  });
  const present = options.find(({ option }) => option.kind === 'present');
  const rows = [
    options.every(({ option }) => option.picks.length === 1) &&
      row(t('proposal.terms.price'), ({ option }) => words.priceOf(option.picks[0].frozen), 'small'),
    row(t('proposal.tile.cost', { period, vat }), ({ cost }) => cost, 'key'),
    options.some(({ fee }) => fee > 0) &&
      row(t('proposal.exitFee'), ({ fee }) => (fee ? constant(fee) : null)),
    present &&
      row(
        t('proposal.tile.saving', { period }),
        (one) => (one === present ? null : savingOn(present, one)),
        'key',
      ),
    row(t('proposal.tile.costMonthly'), ({ cost }) => round(divide(cost, months.length * years), 2)),
    row(t('proposal.bill', { years }), () => '', 'subject'),
    ...words.totalFields
      .filter((heading) => heading !== 'cost' || field === 'cost')
      .map((heading) =>
        row(
          t(`pricing.heading.${heading}`),
          ({ figures }) => figures[heading],
          SUMS.includes(heading) ? 'sum' : undefined,
        ),
      ),
    row(t('advice.years.title'), () => '', 'subject'),
    row(t('proposal.secondYear', { vat }), ({ figures }) => figures.secondYear),
    row(t('proposal.secondYearRise'), ({ figures }) => gap(figures.secondYear, figures.cost)),
    years > 2 && row(t('proposal.thirdYear', { vat }), ({ figures }) => figures.thirdYear),
    row(t('proposal.guaranteed'), ({ option }) => words.guaranteeOf(option)),
  ];
  const columns = options.map(({ option }) => ({
    title: words.nameOf(option),
    tag: words.tagOf(option),
    byline: words.bylineOf(option),
    chosen: option.recommended,
  }));
  return { is: 'table', corner: { title: '', width: 26 }, columns, rows: rows.filter((one) => !!one) };
}

function availability({ t }: Words, { kind, picks: [{ frozen, point }] }: Option): string[] {
  if (kind === 'present')
    return point.currentUntil ? [t('proposal.terms.pricesUntil', { month: point.currentUntil })] : [];
  if (frozen.reasons.length > 0) return frozen.reasons.map((reason) => t(reason));
  const { signUntil } = frozen.plan.offer;
  const open = signUntil ? t('proposal.terms.openUntil', { day: signUntil }) : t('proposal.terms.open');
  return frozen.stale ? [t('pricing.stale'), open] : [open];
}

function termsOf(words: Words, option: Option, brief = false): Facts {
  const { t } = words;
  const [{ point, frozen }] = option.picks;
  const { offer } = frozen.plan;
  const fact = (
    subject: KeyUnder<'proposal.terms', PlainKey>,
    lines: readonly string[],
  ): Facts['facts'][number] => ({
    label: t(`proposal.terms.${subject}`),
    text: brief ? shortened(dotted(...lines), BRIEF_TERMS) : lines.join('\n'),
  });
  const facts = [
    fact('price', [words.priceOf(frozen), ...describeBands(offer).map((bands) => t(bands))]),
    // A label such as PFIX tells a client nothing.
    fact(
      'charges',
      (offer.charges ?? []).map((charge) =>
        t(
          describeItem(
            /^[A-Z_]{2,6}$/.test(charge.label ?? '') ? { ...charge, label: undefined } : charge,
            offer,
          ),
        ),
      ),
    ),
    fact(
      'discounts',
      (offer.discounts ?? []).map((discount) => t(describeItem(discount, offer))),
    ),
    fact('availability', brief ? [] : availability(words, option)),
    fact(
      'conditions',
      describeConditions(offer).map((condition) => t(condition)),
    ),
    fact('renewal', [t(describeRenewal(offer) ?? msg('proposal.terms.notStated'))]),
  ];
  const name = words.offerTitle(point, frozen);
  const title = brief ? t('proposal.termsOf', { name }) : name;
  return { is: 'facts', title, facts: facts.filter(({ text }) => text !== '') };
}

/** None where the advice is to stay, nothing is open, or the comparison is out of date. */
function acceptance(words: Words): Block[] {
  const { t, proposal } = words;
  const taken = proposal.points.flatMap((point) => recommendedAt(point) ?? []);
  const [[point], [frozen]] = [proposal.points, taken];
  if (!frozen || isOutdated(proposal)) return [];
  const what = proposal.portfolio
    ? t('proposal.accept.points', { count: taken.length })
    : t('proposal.accept.offer', { offer: words.offerTitle(point, frozen), supply: words.supplies() });
  const text = [
    what,
    taken.some(({ stale }) => stale) && t('proposal.accept.stale'),
    t('proposal.accept.effect', { month: words.months[0] ?? '' }),
  ];
  const blanks = (['place', 'date', 'signature'] as const).map((blank) => t(`proposal.accept.${blank}`));
  return passage(dotted(t('proposal.accept'), proposal.client?.name), [text.filter(Boolean).join(' ')], {
    blanks:
      proposal.portfolio || point.place.pod ? blanks : [wordsOf(point.billing.supply).pointCode, ...blanks],
  });
}

/** The second page: the figures, the terms that the client is asked to accept, what they rest on, and where to sign. */
export function comparisonOf({ words, columns, chosen }: Costs): Block[] {
  const { t, months, years } = words;
  const [from = ''] = months;
  const to = addMonths(months.at(-1) ?? from, 12 * (years - 1));
  return [
    titled(t('proposal.comparison'), t('proposal.span', { from, to })),
    ...(columns.length > 0 ? [sideBySide(words, columns)] : []),
    ...(chosen?.option.kind === 'offer' ? [termsOf(words, chosen.option, true)] : []),
    ...briefNotes(words),
    ...acceptance(words),
  ];
}

/** Every offer's terms in full and, of several supply points, each one's own comparison. */
export function everyTermOf(costs: Costs): Block[] {
  const { words } = costs;
  const { points, portfolio, tender } = words.proposal;
  // A tender has its own table of bids by sites.
  const byPoint = (portfolio && !tender ? points : []).flatMap((point) => {
    const options = pointOptions(point).map((option) => costs.priced(option));
    const title = titled(
      words.placeName(point),
      dotted(
        words.supplyOf(point),
        `${words.n(usedOver(point.billing), 'whole')} ${wordsOf(point.billing.supply).unit}`,
      ),
    );
    return options.length > 0 ? [title, sideBySide(words, options)] : [];
  });
  // An offer that serves several supply points is set out once.
  const terms = points.flatMap(pointOptions).map((option) => termsOf(words, option));
  const distinct = [...new Map(terms.map((facts) => [JSON.stringify(facts), facts])).values()];
  return distinct.length > 0 ? [...byPoint, titled(words.t('proposal.terms')), ...distinct] : [];
}
