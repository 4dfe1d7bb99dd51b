import { roundTo, sumBy } from '@/domain/numbers';
import type { DiscountDraft, OfferDraft } from '@/domain/offer/draft';
import { grouped } from '../document/lines';
import type { Amount } from './amounts';
import { labelOf, rowOf } from './charges';
import { conditionsIn, conditionsOf } from './conditions';
import { asParts, instalmentsOf, isNear, wholeOf, type Read } from './instalments';
import { ownLosses } from './losses';
import type { Reading } from './notes';
import { isDiscounted, isGapOfBands, isWorthOfPercentage } from './restating';
import { bracketIn, countOf, endIn, startIn } from './scope';
import { sideNamed } from './sides';
import { groupsOf, WORDS } from '../document/sheet-words';

type Terms = Pick<OfferDraft, 'energy' | 'billingMonths' | 'bundleOnly' | 'requires'>;

/** What is less than something else may already be in the price. */
const compares = ({ per, name, sentence }: Amount): boolean =>
  per === 'percent' && name === 'in meno' && WORDS.comparedWith.test(sentence.text);

/** On a sheet for both commodities, whether its own words or its title give it to this one. */
const isPlaced = ({ commodity, written, clause, labels, sentence }: Amount): boolean =>
  WORDS.forEach.test(sentence.text) || sideNamed(written, clause, labels, sentence.section) === commodity;

/** An amount's sentence, and those that go on speaking of it. */
function wordsAbout(amount: Amount, { sheet, amounts }: Reading): string {
  const { sentence } = amount;
  const following = sheet.lines
    .slice(sheet.lines.indexOf(sentence) + 1)
    .slice(0, 4)
    .filter(({ text }) => /\p{L}{4}/u.test(text));
  const isOwn = (line: (typeof following)[number]): boolean =>
    line.goesOn &&
    !WORDS.share.test(line.text) &&
    !amounts.some((one) => one.sentence === line && one.per !== 'percent');
  const end = following.findIndex((line) => !isOwn(line));
  return [
    rowOf(amount),
    sentence.text,
    ...following.slice(0, end < 0 ? undefined : end).map(({ text }) => text),
  ].join(' ');
}

function percentOf(
  source: Amount,
  words: string,
  indexed: boolean,
): Pick<DiscountDraft, 'of' | 'netOfLosses' | 'band'> | undefined {
  const target = (text: string): DiscountDraft['of'] =>
    WORDS.fee.test(text) || WORDS.part.test(text.replace('quota energia', ''))
      ? 'fees'
      : WORDS.spread.test(text)
        ? 'price'
        : indexed &&
            (WORDS.index.test(text) ||
              /sola componente (?:prezzo )?energia|componente energia come sopra/.test(text))
          ? 'index'
          : WORDS.price.test(text) || /energia|consum|\bgas\b/.test(text)
            ? 'energy'
            : undefined;
  const of =
    target(source.after.replace(/energia consumata/, '')) ??
    target(source.opening) ??
    (/\btale /.test(source.opening)
      ? target(source.sentence.previous?.text.slice(0, 60) ?? '')
      : undefined) ??
    target(`${source.sentence.row} ${source.sentence.text} ${source.sentence.text.length < 60 ? words : ''}`);
  const [band] = source.bands;
  return (
    of && {
      of,
      netOfLosses: (of !== 'fees' && WORDS.netEnergy.test(words)) || undefined,
      band: of !== 'fees' && source.bands.length === 1 && band !== 'F0' ? band : undefined,
    }
  );
}

/** One amount of a `group` as a discount, unless it is not for every client or cannot be priced. `words` are the group's. */
function discountOf(
  source: Amount,
  group: readonly Amount[],
  words: string,
  reading: Reading,
  terms: Terms,
): Read | undefined {
  const { notes, term } = reading;
  const { per, clause } = source;
  const isListed =
    group.filter((one) => conditionsIn(one.clause).length > 0).length > 1 || words.includes(';');
  const own = isListed ? `${rowOf(source)} ${clause}` : words;
  const requires = conditionsOf(source, own, isListed, reading, terms.bundleOnly);
  if (!requires) return undefined;
  const target = per === 'percent' ? percentOf(source, words, Boolean(terms.energy.index)) : {};
  if (!target && !/\b(?:del|pari a\w*) $/.test(source.before)) return undefined;
  if (!target || compares(source) || WORDS.someTimes.test(own))
    return notes.query('sheets.unsupported.term', source);

  const isLone = !isListed && group.filter((one) => one.per === per).length === 1;
  const fromMonth =
    source.fromMonth ??
    (group.length === 1 && per !== 'once' ? startIn(words.replace(WORDS.afterTerm, ''), term) : undefined);
  const count =
    countOf(groupsOf(WORDS.instalments.exec(words))[0]) *
    (per === 'invoice' ? (terms.billingMonths ?? 1) : Number(per === 'month'));
  const months =
    source.months ??
    (isLone ? endIn(words) : undefined) ??
    (count ? (fromMonth ?? 1) - 1 + count : undefined);
  const bracket = per === 'kWh' || per === 'percent' ? bracketIn(words) : undefined;
  // Words of months or of kWh that were not understood may be limiting it.
  if (
    (per !== 'once' && !fromMonth && !months && WORDS.timed.test(clause)) ||
    (!bracket && /\d ?(?:kwh|sm[c3]|mc)/.test(clause))
  )
    notes.query('sheets.unsupported.limit', source);
  if (reading.sheet.isDual && per !== 'kWh' && !isPlaced(source))
    notes.query('sheets.unsupported.whose', source);
  const losses = per === 'kWh' ? ownLosses(source) : undefined;
  return {
    source,
    label: labelOf(source),
    amount: Math.abs(source.value),
    per,
    ...target,
    requires,
    losses,
    bracket,
    fromMonth,
    months,
  };
}

/** The discounts of one sentence and of those that go on from it. The sums that it bears out are added to `addedUp`. */
function discountsIn(group: readonly Amount[], reading: Reading, terms: Terms, addedUp: number[]): Read[] {
  const billingMonths = terms.billingMonths ?? 1;
  const words = [...new Set(group.map((one) => wordsAbout(one, reading)))].join(' ');
  const read = group.flatMap((source) => discountOf(source, group, words, reading, terms) ?? []);
  const stated = read.filter(
    (one, at) =>
      !read
        .slice(at + 1)
        .some(
          ({ source, amount, per }) =>
            source.sentence !== one.source.sentence && amount === one.amount && per === one.per,
        ),
  );
  const split = asParts(stated, words, billingMonths, reading);
  addedUp.push(...(split?.addedUp ?? []));
  return (
    split?.parts ??
    stated.flatMap((one, at) => {
      if (WORDS.upTo.test(one.source.before))
        return reading.notes.query('sheets.unsupported.term', one.source) ?? [];
      if (one.per === 'once')
        return instalmentsOf(one, stated.length > 1 ? one.source.clause : words, billingMonths, reading);
      // Each step of a rising discount ends where the next begins.
      const next = stated[at + 1];
      const until =
        next && next.per === one.per && (next.fromMonth ?? 0) > (one.fromMonth ?? 1)
          ? next.fromMonth
          : undefined;
      return until ? { ...one, months: Math.min(one.months ?? Infinity, until - 1) } : one;
    })
  );
}

/** "La quota fissa è azzerata per i primi 3 mesi" has no figure of its own. */
function freeMonths({ sheet, amounts }: Reading): Read[] {
  const fee = amounts.find(({ topic }) => topic === 'fee' || topic === 'part');
  const found = sheet
    .findAll(WORDS.free)
    .find(
      ({ line }) =>
        sheet.isOwn(line) &&
        (WORDS.fee.test(line.text) || WORDS.part.test(line.text)) &&
        !amounts.some(({ sentence }) => sentence === line),
    );
  const months = found && endIn(found.line.text);
  return fee && months
    ? [{ source: { ...fee, passage: found.line }, amount: 100, per: 'percent', of: 'fees', months }]
    : [];
}

/** What every client can have, by direct debit, the e-bill or membership if need be. Each is counted once, however often it is said. */
export function readDiscounts(reading: Reading, terms: Terms): { discounts: Read[]; addedUp: number[] } {
  const { amounts, notes, sheet } = reading;
  const named = amounts.filter(
    ({ topic, role, value }) => topic === 'discount' && role === 'term' && value !== 0,
  );
  for (const amount of named) notes.used.add(amount);
  const isInPrice =
    sheet.find(WORDS.alreadyOff) &&
    !amounts.some((one) => one.topic === 'price' && isDiscounted(one, amounts));
  const stated = named.filter(
    (one) =>
      !(compares(one) && isGapOfBands(one, amounts)) &&
      !(
        one.per !== 'percent' &&
        one.per !== 'once' &&
        (isWorthOfPercentage(one, amounts) ||
          (one.sentence.text.slice(0, one.from).includes('%') && isDiscounted(one, amounts)))
      ) &&
      !(isInPrice && (one.per === 'kWh' || (one.per === 'percent' && !WORDS.fee.test(one.clause)))),
  );
  const addedUp: number[] = [];
  const billingMonths = terms.billingMonths ?? 1;
  // "Il bonus è erogato in rate da…" goes on with the bonus of the sentence before.
  const goesOn = (_: unknown, { sentence, per }: Amount, last: Amount): boolean =>
    sentence === last.sentence ||
    (sentence.previous === last.sentence &&
      sentence.goesOn &&
      last.per === 'once' &&
      per !== 'percent' &&
      !WORDS.directDebit.test(sentence.text));
  const groups = grouped(stated, goesOn).map((group) => discountsIn(group, reading, terms, addedUp));
  const worthOf = (group: readonly Read[]): number =>
    sumBy(group, (one) => wholeOf(one, billingMonths) ?? NaN);

  let kept: Read[] = [];
  for (const group of groups) {
    const earlier = [...Map.groupBy(kept, ({ source }) => source.sentence).values()];
    // A headline gives the total, and a clause the instalments.
    const headline = earlier.find(
      (other) =>
        other.length === 1 &&
        other[0]?.per === 'once' &&
        !other[0].fromMonth &&
        isNear(worthOf(other), worthOf(group)),
    );
    if (headline && headline[0]?.source.value !== group[0]?.source.value) addedUp.push(worthOf(group));
    if (headline)
      kept = [
        ...kept.filter((one) => one !== headline[0]),
        ...group.map((one) => ({
          ...one,
          requires: one.requires?.length ? one.requires : headline[0]?.requires,
        })),
      ];
    if (
      headline ||
      earlier.some(
        (other) =>
          isNear(worthOf(other), worthOf(group)) &&
          (!group[0]?.requires?.length || group[0].requires.join() === other[0]?.requires?.join()),
      )
    )
      continue;
    const before = [...kept];
    for (const one of group) {
      const rate = ({ amount, per }: Read): string =>
        per === 'month'
          ? `${roundTo(amount * 12, 1)} year`
          : `${per === 'year' ? roundTo(amount, 1) : amount} ${per}`;
      const same = before.find(
        (other) =>
          rate(other) === rate(one) &&
          other.fromMonth === one.fromMonth &&
          (!other.requires?.length ||
            !one.requires?.length ||
            other.requires.every((condition) => one.requires?.includes(condition))),
      );
      if (!same) kept.push(one);
      else
        kept[kept.indexOf(same)] = before[before.indexOf(same)] = {
          ...same,
          months: same.months ?? one.months,
          bracket: same.bracket ?? one.bracket,
          requires: same.requires?.length ? same.requires : one.requires,
        };
    }
  }
  // Where there is one discount for two conditions together, those for each alone are its alternatives.
  const joint = kept.find(
    ({ requires = [], per }) =>
      requires.length > 1 && kept.some((other) => other.per === per && other.requires?.length === 1),
  );
  const discounts = [...kept, ...freeMonths(reading)].map((one) => ({
    ...one,
    group:
      joint &&
      one.per === joint.per &&
      one.requires?.length &&
      one.requires.every((own) => joint.requires?.includes(own))
        ? 'conditions'
        : undefined,
    // What the offer itself demands is no further condition.
    requires: one.requires?.filter(
      (condition) => condition !== 'member' || !terms.requires?.includes(condition),
    ),
  }));
  return { discounts, addedUp };
}
