import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import type { ChargeDraft, DiscountDraft, OfferDraft } from '@/domain/offer/draft';
import { CONDITIONS, type Condition } from '@/domain/offer/schema';
import { parseNumber } from '../document/figures';
import type { Amount } from './amounts';
import { isGrossOf, lossesByName, ownLosses } from './losses';
import type { Reading } from './notes';
import { isSellersOwn, isUnattributed } from './pass-through';
import { followsFromTerms, isFee, isFixed, isSame, yearly } from './restating';
import { bracketIn, endIn } from './scope';
import { groupsOf, WORDS } from '../document/sheet-words';

export type Sourced<Item> = Item & { readonly source: Amount };

export const SELLERS = ['fee', 'charge', 'part', 'item'];
/** In euro a year: DispBT, by which a summary's fee may differ from the terms'. */
const DISP_BT = 1.5;
/** In characters: further than one list of charges reaches. */
const FAR_OFF = 1500;

/** Its own words, up to those of its instalments: "48 €/anno, in quote da 4 €/mese, fino a 2.700 kWh". */
const wordsOf = ({ clause, labels, sentence, to }: Amount): string =>
  `${labels} ${clause} ${/^[^€;]{0,50}(?:quote|rate) [^€;]{0,30}€\/mese([^,;]*)/.exec(sentence.text.slice(to))?.[1] ?? ''}`;

/** The other cells of an amount's row, where it has a short cell of its own. */
export function rowOf({ sentence: { block, cell, row, text } }: Amount): string {
  const cells = text.length < 40 ? block.rows.find((one) => one.includes(cell)) : undefined;
  return cells?.flatMap((other) => (other === cell ? [] : other.plain)).join(' ') ?? row;
}

/** A bare "Costo" says nothing, so it takes the title that it stands under. */
export function labelOf(amount: Amount): string | undefined {
  const { row, section } = amount.sentence;
  const [name, title] = [nameOf(amount), row || section];
  const isBare = name?.toLowerCase().replace(WORDS.item, '') === '';
  return isBare && /^\D{4,45}$/.test(title) && !title.includes(name.toLowerCase())
    ? `${name} (${title})`
    : name;
}

/** The words that name an amount, as they are printed. */
function nameOf({ sentence, from, name, before }: Amount): string | undefined {
  const cells = sentence.block.rows.find((row) => row.includes(sentence.cell)) ?? [];
  const own = name ? before.indexOf(name) : -1;
  const at = own >= 0 ? from - before.length + own : name ? sentence.text.lastIndexOf(name, from) : -1;
  if (at < 0)
    return (
      (cells.find(({ plain }) => name && plain.includes(name) && plain.length < 80 && !plain.includes('€'))
        ?.text ??
        name?.replace(/^./, (first) => first.toUpperCase())) ||
      undefined
    );
  const item = /(?:corrispettivo|costi|costo|quota|componente|onere|contributo)(?: [\w']+){0,4} $/.exec(
    sentence.text.slice(Math.max(from - before.length, at - 45), at),
  );
  const words = sentence.printed.slice(
    at - (item?.[0].length ?? 0),
    Math.max(from, at + (name?.length ?? 0)),
  );
  const label =
    words
      .split(
        /[:,;(=]| \d+[,.]| (?:pari|è|sarà|di importo|per un|che|del valore|fino ad?|fisso e|viene|verrà)(?![\p{L}])| (?:di|del|da|a) ?$/iu,
      )[0]
      ?.replace(/["*)|]/g, '')
      .trim() ?? '';
  return (label.length > 60 ? sentence.printed.slice(at, at + (name?.length ?? 0)) : label).replace(
    /^./,
    (first) => first.toUpperCase(),
  );
}

/** Whether an amount only says again what an earlier one does, perhaps by another period or with the losses. */
function repeats(one: Amount, earlier: Amount): boolean {
  if (
    one.per === 'kWh' &&
    earlier.per === 'kWh' &&
    one.name === earlier.name &&
    (isGrossOf(one, earlier) || isGrossOf(earlier, one))
  )
    return true;
  const areApart =
    one.sentence === earlier.sentence &&
    one.per === earlier.per &&
    one.written === earlier.written &&
    (one.name !== earlier.name || one.bands[0] !== earlier.bands[0]);
  if (areApart) return false;
  return isFixed(one) && isFixed(earlier)
    ? Math.abs(yearly(one) - yearly(earlier)) <= (one.per === earlier.per ? 0.005 : 0.065)
    : one.per === earlier.per && isSame(one, earlier);
}

/** A surcharge is due from everybody, and a discount spares those who do without what it is for. */
function sparedBy({ sentence, to, after, per, unit }: Amount): Condition | undefined {
  const words = `${sentence.row} ${sentence.text.slice(0, to)}${after}`;
  if (per === 'once' || unit === '€/kW') return undefined;
  return WORDS.withoutDebit.test(words) ? 'directDebit' : WORDS.paperBill.test(words) ? 'eBill' : undefined;
}

/** Whether every client pays it. Where the words do not say, the sheet's totals may. */
function isDue(amount: Amount, { notes, sheet, amounts }: Reading): boolean {
  const { sentence, topic, per, unit, clause, labels, fromMonth, name } = amount;
  const { text, previous, section, intro } = sentence;
  const next = sheet.lines[sheet.lines.indexOf(sentence) + 1];
  const own = `${labels} ${rowOf(amount)} ${text} ${sentence.goesOn ? previous?.labelled : ''} ${text.length < 90 ? intro : ''}`;
  const around = `${section.length < 60 && sentence.offset - sheet.text.lastIndexOf(section, sentence.offset) < 400 ? section : ''} ${next?.goesOn ? next.text : ''}`;
  const isForSome = WORDS.someClients.test(amount.before);
  if (sparedBy(amount) || WORDS.compulsory.test(own) || (topic === 'fee' && !WORDS.someClients.test(clause)))
    return true;
  if (WORDS.optional.test(isFee(amount) ? wordsOf(amount) : `${own} ${around}`))
    return notes.leave('sheets.unsupported.option', amount) ?? false;
  if (topic === 'item' && per === 'kWh' && (fromMonth ?? 1) > 12)
    return notes.leave('sheets.unsupported.later', amount) ?? false;
  const isOneOff = per === 'once' || unit === '€/kW';
  const isEntry = per === 'once' && WORDS.entry.test(text) && (topic === 'charge' || WORDS.once.test(text));
  if (isOneOff && !isEntry && (WORDS.conditional.test(text) || WORDS.aside.test(text))) return false;

  const isExtra = WORDS.extraServices.test(`${section} ${sheet.leadingTo(sentence, amount.from, 200)}`);
  const isNamed =
    topic === 'charge' ||
    topic === 'spread' ||
    isSellersOwn(amount) ||
    (topic === 'part' && per !== 'once') ||
    (topic === 'item' && per === 'kW-year' && !isOneOff);
  // A sheet's only recurring sum is its fee, and a later value of it needs no name.
  const isOnlyFee =
    isFixed(amount) &&
    (fromMonth ??
      amounts.every((other) => !isFee(other) || other.role === 'example' || repeats(other, amount)));
  if ((isNamed || isOnlyFee || isEntry) && !isExtra && !isForSome) return true;
  // Most sums that nothing names are no charge at all. One that the client is said to owe probably is.
  const isOwed = WORDS.owed.test(own) && (name !== undefined || WORDS.charge.test(previous?.text ?? ''));
  const due =
    !isExtra &&
    !isForSome &&
    (isOneOff ? WORDS.once.test(text) : isOwed || (name !== undefined && amount.alone));
  const question = msg(due ? 'sheets.unsupported.conditional' : 'sheets.unsupported.amount', {
    quote: sheet.quote(amount.passage),
  });
  return notes.choose(`due ${amount.start}`, [due, !due], 'unsupported', question, amount.passage);
}

/** A charge that is named again far off, as in the summary, is the same charge whatever figure it has there. */
const restates = (one: Amount, other: Amount): boolean =>
  (one.topic === 'fee' || one.topic === 'charge') &&
  one.start - other.start > FAR_OFF &&
  (isFixed(one) ? isFixed(other) : one.per === other.per) &&
  (['name', 'fromMonth'] as const).every((key) => one[key] === other[key]) &&
  one.bands[0] === other.bands[0];

/** In one sentence or one list, two fees are two. */
const isBeside = ({ sentence }: Amount, other: Amount): boolean =>
  sentence === other.sentence || (sentence.previous === other.sentence && other.sentence.text.endsWith(';'));

/** Of two values for one fee, the first; and a summary's fee is none where it is the sum of the others. */
function withoutRivals(due: readonly Amount[], { notes, sheet }: Reading): Amount[] {
  const kept: Amount[] = [];
  for (const one of due) {
    const others = kept.filter((other) => isFixed(other) && other.fromMonth === one.fromMonth);
    const isSummary = WORDS.summaryFee.test(one.name ?? '') || one.role === 'summary';
    const isStep =
      bracketIn(wordsOf(one)) ??
      (WORDS.beyond.test(wordsOf(one)) && others.some((other) => bracketIn(wordsOf(other))));
    const rival =
      kept.find((other) => restates(one, other)) ??
      others.find(
        (other) =>
          isFee(other) &&
          isFee(one) &&
          (isSummary ||
            WORDS.summaryFee.test(other.name ?? '') ||
            (other.name === one.name && nameOf(other)?.toLowerCase() === nameOf(one)?.toLowerCase()) ||
            (one.topic === 'part' && !isBeside(one, other) && !WORDS.reset.test(one.opening))),
      );
    notes.used.add(one);
    if (!rival || isStep) kept.push(one);
    else if (
      one.role === 'summary' ||
      (isFixed(one) &&
        [sumBy(others, yearly), yearly(rival)].some((sum) => Math.abs(sum - yearly(one)) < DISP_BT))
    )
      continue;
    else {
      const text = msg('sheets.contradiction.charge', {
        taken: sheet.quote(rival.passage),
        other: sheet.quote(one.passage),
      });
      const both = notes.choose(
        `fee ${one.start}`,
        [[rival], [one], [rival, one]],
        'contradiction',
        text,
        rival.passage,
      );
      kept.splice(kept.indexOf(rival), 1, ...both);
    }
  }
  return kept;
}

function chargeOf(
  source: Amount,
  all: readonly Amount[],
  { sheet }: Reading,
  energy: OfferDraft['energy'],
): Sourced<ChargeDraft> {
  const { value, per, fromMonth, sentence, bands, name = '' } = source;
  const alike = all.filter(
    (other) =>
      other !== source &&
      !WORDS.raisedBy.test(other.before) &&
      isFixed(other) === isFixed(source) &&
      (other.name === name ||
        (isFee(other) && isFee(source)) ||
        (isFixed(other) && other.topic === 'item' && other.fromMonth)),
  );
  const next = Math.min(
    ...alike.map((other) => other.fromMonth ?? 0).filter((month) => month > (fromMonth ?? 1)),
  );
  const below = alike.findLast((other) => other.start < source.start);
  const range =
    bracketIn(wordsOf(source)) ??
    (below && WORDS.beyond.test(wordsOf(source)) ? { from: bracketIn(wordsOf(below))?.to } : undefined);
  const from = range?.from ?? (range?.to && below ? bracketIn(wordsOf(below))?.to : undefined);
  const [kW] = groupsOf(WORDS.firstKw.exec(sentence.text));
  // An item of the price's formula bears the losses as the price does.
  const symbol = /^\W*?([αβωδ])/.exec(sentence.text)?.[1] ?? name;
  const inFormula = sheet.lines.some(
    ({ labelled, previous }) =>
      WORDS.index.test(`${previous?.text} ${labelled}`) &&
      labelled
        .split('+')
        .slice(1)
        .some((item) => symbol && item.slice(0, 30).includes(symbol)),
  );
  return {
    source,
    label: labelOf(source),
    amount: value,
    per: per === 'percent' ? 'once' : per,
    fromMonth,
    months: Number.isFinite(next) ? next - 1 : undefined,
    losses:
      per === 'kWh'
        ? (ownLosses(source) ?? (inFormula ? energy.losses : lossesByName(source, sheet)))
        : undefined,
    band: per === 'kWh' && bands.length === 1 && bands[0] !== 'F0' ? bands[0] : undefined,
    upToKw: per === 'kW-year' && kW ? parseNumber(kW).value : undefined,
    ...(per === 'kWh' && WORDS.tiered.test(sentence.text)
      ? { bracket: range }
      : range && { yearlyKwh: { min: from && from + 1, below: range.to && range.to + 1 } }),
  };
}

/** The seller's own charges, each once. `extras` come from the price. */
export function readCharges(
  reading: Reading,
  energy: OfferDraft['energy'],
  extras: readonly Amount[],
): { charges: Sourced<ChargeDraft>[]; waivers: Sourced<DiscountDraft>[] } {
  const { amounts, notes, sheet } = reading;
  const candidates = amounts.filter(
    (one) =>
      one.per !== 'percent' &&
      one.role !== 'example' &&
      !(notes.used.has(one) && !extras.includes(one)) &&
      !(
        one.per === 'once' && amounts.some(({ topic, value }) => topic === 'discount' && value === one.value)
      ) &&
      !WORDS.reducedTo.test(one.fromMonth ? '' : one.before) &&
      (SELLERS.includes(one.topic ?? '') || extras.includes(one) || isSellersOwn(one) || isUnattributed(one)),
  );
  for (const one of candidates) notes.used.add(one);
  const isNews = (one: Amount): boolean =>
    !((one.topic === 'item' || one.per === 'once') && followsFromTerms(one, amounts)) &&
    !WORDS.onTheHouse.test(one.sentence.text);
  const hasTerms = candidates.some((one) => one.role === 'term' && isFee(one));
  const distinct = candidates.filter(
    (one, at) =>
      isNews(one) &&
      !candidates.slice(0, at).some((other) => repeats(one, other)) &&
      !(hasTerms && one.role === 'summary'),
  );
  const due = withoutRivals(
    distinct.filter((one) => (one.value !== 0 || isFee(one)) && isDue(one, reading)),
    reading,
  );
  const charges = due.map((one) => chargeOf(one, due, reading, energy));

  const fee = charges.find(({ source }) => isFee(source));
  if (
    fee &&
    /(?:definit|stabilit)\w+ dall'(?:arera|autorita)/.test(fee.source.sentence.text) &&
    /\bpcv\b/.test(fee.source.before)
  )
    notes.doubt(
      'missing',
      msg('sheets.missing.regulatedFee', { quote: sheet.quote(fee.source) }),
      `charges.${charges.indexOf(fee)}`,
    );
  const waivers = charges.flatMap(({ source, amount, per, losses, label }): Sourced<DiscountDraft>[] => {
    const condition = sparedBy(source);
    const months = isFee(source) && WORDS.free.test(source.after) && endIn(source.after);
    return condition
      ? [{ source, label, amount, per, losses, requires: [condition] }]
      : months
        ? [{ source, label, amount: 100, per: 'percent', of: 'fees', months }]
        : [];
  });
  // "Ridotta a 96 € con l'addebito" is the fee and a discount.
  const reductions = amounts.flatMap((source, at): Sourced<DiscountDraft>[] => {
    const full = amounts[at - 1];
    const requires = CONDITIONS.filter((condition) => WORDS[condition].test(source.clause));
    const isReduced =
      WORDS.reducedTo.test(source.before) &&
      !source.fromMonth &&
      full &&
      due.includes(full) &&
      isFixed(source) &&
      isFixed(full);
    return isReduced
      ? [
          {
            source,
            amount: roundTo(yearly(full) - yearly(source), 6),
            per: 'year',
            requires,
            months: source.months,
          },
        ]
      : [];
  });
  return { charges, waivers: [...waivers, ...reductions] };
}
