import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { ChargeDraft, PriceDraft } from '@/domain/offer/draft';
import { SCHEME_BANDS, type BandScheme } from '@/domain/offer/schema';
import type { Amount } from './amounts';
import { isGrossOf, ownLosses, type Losses } from './losses';
import type { Reading } from './notes';
import { isSame } from './restating';
import { bracketIn } from './scope';
import { WORDS } from '../document/sheet-words';

/** One price or spread, by band or for all hours, out of the amounts that state it. */
export interface Stated extends Pick<PriceDraft, 'price' | 'bands'> {
  readonly first: Amount;
  /** What its own words, or its twin with or without losses, say. */
  readonly losses?: Losses;
  /** A price by brackets is the first bracket's, and a step at each threshold. */
  readonly steps: readonly (ChargeDraft & { source: Amount })[];
  /** Under other names than the spread's: they come on top of it. */
  readonly others: readonly Amount[];
}

const isSingle = ({ bands }: Amount): boolean =>
  bands.length === 0 || bands.includes('F0') || new Set(bands).size > 2;

/** Leaves out the second mention of a price that is given both with and without losses. */
function withoutTwins(amounts: readonly Amount[]): { kept: Amount[]; losses?: Losses } {
  const isTwin = (gross: Amount, net: Amount): boolean =>
    isGrossOf(gross, net) &&
    (!gross.bands[0] || !net.bands[0] || gross.bands[0] === net.bands[0]) &&
    ((gross.step < 0.0002 && net.step < 0.0002 && gross.bands[0] === net.bands[0]) ||
      [gross, net].some(({ sentence }) =>
        /perdite|nett[oi]|lord[oi]|1[,.]10?\b|λ/.test(
          `${sentence.previous?.text} ${sentence.labelled} ${sentence.column}`,
        ),
      ));
  const kept = amounts.filter(
    (one, at) =>
      !amounts.slice(0, at).some((other) => isTwin(one, other) || isTwin(other, one)) ||
      amounts.slice(0, at).some((other) => isSame(one, other) && other.bands[0] !== one.bands[0]),
  );
  const [first] = amounts;
  const losses =
    first &&
    (amounts.some((other) => isTwin(other, first))
      ? 'added'
      : amounts.some((other) => isTwin(first, other))
        ? 'included'
        : undefined);
  return { kept, losses };
}

function stepsOf(amounts: readonly Amount[], { notes }: Reading): Stated['steps'] {
  const wordsOf = ({ clause, labels }: Amount): string => `${labels} ${clause}`;
  const tiers = amounts.filter((one) => bracketIn(wordsOf(one)) ?? WORDS.beyond.test(one.clause));
  const steps = tiers.slice(1).flatMap((source, at) => {
    const below = tiers[at] as Amount;
    const { to: from, per } = bracketIn(wordsOf(below)) ?? {};
    return from
      ? [
          {
            source,
            amount: roundTo(source.value - below.value, 9),
            per: 'kWh' as const,
            bracket: { from, per },
          },
        ]
      : [];
  });
  // Without such words, the thresholds may part classes of clients and not each client's kWh.
  if (
    !steps[0] ||
    tiers.some((one) => WORDS.tiered.test(`${wordsOf(one)} ${one.sentence.block.rows[0]?.[0]?.plain}`))
  )
    return steps;
  notes.query('sheets.unsupported.conditional', steps[0].source);
  return [];
}

/** `field` is where it goes in the offer, as `energy` or `energy.periods.0`. */
export function statedPrice(amounts: readonly Amount[], field: string, reading: Reading): Stated | undefined {
  const { notes, sheet } = reading;
  const { kept, losses } = withoutTwins(amounts);
  const [first] = kept;
  if (!first) return undefined;
  for (const amount of amounts) notes.used.add(amount);
  const steps = stepsOf(kept, reading);
  const isFallback = ({ sentence, to }: Amount): boolean =>
    WORDS.noBandMeter.test(sentence.text.slice(0, to));
  const candidates = kept.filter((one) => !steps.some(({ source }) => source === one));
  const name = candidates.find((one) => one.name)?.name;
  const others = candidates.filter(
    (one) =>
      one.topic === 'spread' &&
      first.name &&
      one.name &&
      one.name !== name &&
      !isFallback(one) &&
      !candidates.some((other) => other.name === name && isSame(one, other)),
  );

  const pick = (band: PriceBand, stated: readonly Amount[]): number | undefined => {
    const [taken, ...rest] = stated.filter(
      (one, at) => !others.includes(one) && !stated.slice(0, at).some((other) => isSame(one, other)),
    );
    if (!taken) return undefined;
    const [other] = rest;
    const text =
      other &&
      msg('sheets.contradiction.price', {
        taken: taken.value,
        other: other.value,
        quote: sheet.quote(other.passage),
      });
    const amount = text
      ? notes.choose(
          `${field} ${band}`,
          [taken, ...rest.slice(0, 2)],
          'contradiction',
          text,
          `${field}.price`,
        )
      : taken;
    notes.take(`${field}.price`, amount);
    if (Math.abs(amount.value) < sheet.trade.absurdPrice)
      return amount.value * (/(?:[-–]|meno) ?$/.test(amount.before) && amount.name === '' ? -1 : 1);
    notes.doubt('unit', msg('sheets.unit.absurd', { quote: sheet.quote(amount) }), `${field}.price`);
    return undefined;
  };

  const byBand = candidates.filter((one) => !isSingle(one));
  const singles = candidates.filter(isSingle);
  const named = new Set(byBand.flatMap(({ bands }) => bands));
  const stated = {
    first,
    losses:
      losses ??
      amounts
        .filter((one) => isSame(one, first) || !isSingle(one))
        .map(ownLosses)
        .find(Boolean),
    steps,
    others,
  };
  if (named.size === 0 || (named.size === 1 && (singles.length > 0 || field !== 'energy'))) {
    const main = candidates.filter((one) => !isFallback(one));
    return { ...stated, price: pick('F0', main.length ? main : candidates) };
  }
  const isTwoBands =
    (named.has('F23') && !named.has('F3')) || byBand.some(({ bands }) => bands.join() === 'F2,F3');
  const bands: BandScheme = isTwoBands ? 'F1-F23' : 'F1-F2-F3';
  const price: Partial<Record<PriceBand, number>> = {};
  for (const band of SCHEME_BANDS[bands]) {
    const stated = byBand.filter((one) =>
      one.bands.some((own) => own === band || (band === 'F23' && own === 'F2')),
    );
    price[band] = pick(band, stated);
    if (stated.length === 0) notes.doubt('missing', msg('sheets.missing.band', { band }), `${field}.price`);
  }
  const values = new Set(Object.values(price));
  for (const stray of singles.filter(
    (one) =>
      !one.bands.includes('F0') &&
      !isFallback(one) &&
      !others.includes(one) &&
      !byBand.some((other) => isSame(one, other)),
  ))
    notes.query('sheets.unsupported.amount', stray);
  const single = singles.find((one) => one.bands.includes('F0') || isFallback(one));
  if (single && values.size === 1 && !values.has(single.value) && /medesim|stess/.test(single.before))
    notes.add(
      'printed-figure',
      'warning',
      msg('sheets.printed.sameSpread', { printed: single.value, taken: price.F1 ?? 0 }),
      single.passage,
    );
  else if (single && !(values.size === 1 && values.has(single.value)))
    return { ...stated, bands, price: { F0: single.value, ...price } };
  return { ...stated, bands, price: values.size === 1 && first.topic === 'spread' ? price.F1 : price };
}
