import { monthRuns } from '@/domain/calendar/runs';
import { ratesByFamily } from '@/domain/comparison/warnings';
import { reducedVatSmc } from '@/domain/gas/vat';
import { dotted, msg, type Message, type MessageKey } from '@/domain/message';
import { meets } from '@/domain/offer/eligibility';
import { rateOf } from '@/domain/pricing/billing-period';
import { sourceOfOffer } from '@/domain/pricing/statement';
import { supplierBeside } from '@/domain/offer/names';
import { offersAt } from '@/domain/proposal/options';
import { saidOnce } from '@/domain/proposal/portfolio';
import { ADVICE_TOPICS, type ProposalPoint } from '@/domain/proposal/proposal';
import { leadingPoints } from '@/domain/proposal/risk';
import { isElectricity } from '@/domain/supply';
import { passage, titled, type Block } from './blocks';
import { found } from './found';
import type { Words } from './words';

/** The short form counts any more supply points than these, rather than naming them. */
const MOST_NAMED = 3;

function pricedAs(point: ProposalPoint): Message[] {
  const { billing, preferences } = point;
  const [{ supply }, { reducedRate }] = [billing, billing.vat];
  const member = offersAt(point).some(({ plan }) => meets(preferences, 'member', plan.offer));
  return [
    msg('proposal.notes.pricedAs', {
      directDebit: String(preferences.directDebit),
      eBill: String(preferences.eBill),
      meter: isElectricity(supply) ? supply.meter : reducedRate === undefined ? 'gas' : 'civil',
      reduced: reducedRate ?? 0,
      Smc: reducedVatSmc(supply),
      vat: billing.vat.rate,
      recovered: billing.vat.recovered,
    }),
    ...(member ? [msg('proposal.notes.member')] : []),
    ...(point.current ? [] : [msg('proposal.notes.noPresent')]),
  ];
}

/** Warnings that tell the consultant what to do, as the client is told them. */
const FOR_CLIENT: Partial<Record<MessageKey, MessageKey>> = {
  'pricing.warning.staleIndex': 'proposal.warning.staleIndex',
  'pricing.warning.hourlyCapacity': 'proposal.warning.hourlyCapacity',
  'offer.unverified': 'proposal.warning.unverified',
};

function estimates({ warnings }: ProposalPoint): Message[] {
  return warnings.map(({ key, values }) => ({ key: FOR_CLIENT[key] ?? key, values }));
}

export function acrossPoints(
  words: Words,
  messagesOf: (point: ProposalPoint) => Message[],
  mostNamed = MOST_NAMED,
): string[] {
  const { points } = words.proposal;
  return saidOnce(points.map(words.placeName), points.map(messagesOf), mostNamed).map(words.say);
}

/** "Network tariffs: ARERA (January – December 2025)", with a value that is carried forward said apart. */
function rateSources({ t }: Words, point: ProposalPoint): string[] {
  const plans = offersAt(point).map(({ plan }) => plan);
  return [...ratesByFamily(point.billing, plans)].map(([family, own]) => {
    const uses = point.billing.months.flatMap((billed) =>
      own.map((id) => {
        const [{ month }, { source: full }] = [billed, rateOf(billed, id)];
        // A forward price's source repeats the scenario, which the assumptions give.
        const source = full.key === 'common.located' ? (full.values?.cause as Message) : full;
        const { key, values = {} } = source;
        const carried = key === 'pricing.source.carried';
        return carried || key === 'pricing.source.dated'
          ? { source: String(values.source), carried, month, from: String(values.month) }
          : { source: t(source), carried, month, from: month };
      }),
    );
    const runs = (months: string[]): ReturnType<typeof monthRuns> => monthRuns([...new Set(months)].sort());
    const sources = [false, true].flatMap((carried) => {
      const alike = uses.filter((use) => use.carried === carried);
      const spans = [...Map.groupBy(alike, ({ source }) => source)].map(([source, group]) => ({
        source,
        months: runs(group.map(({ month }) => month)),
        from: runs(group.map(({ from }) => from)),
      }));
      return [...Map.groupBy(spans, ({ months, from }) => JSON.stringify([months, from])).values()].map(
        (same) =>
          t(carried ? 'proposal.notes.carriedFor' : 'proposal.notes.sourceFor', {
            ...found(same[0]),
            source: same.map(({ source }) => source),
          }),
      );
    });
    const name = t(`pricing.family.${family}`).replace(/^the /, '');
    return `${name.charAt(0).toUpperCase()}${name.slice(1)}: ${sources.join('; ')}.`;
  });
}

function offerSources({ say }: Words, point: ProposalPoint): string[] {
  return offersAt(point).map(({ plan: { offer } }) =>
    dotted(say(sourceOfOffer(offer)), supplierBeside(offer)),
  );
}

/** What the figures rest on, which the shortest proposal still says. */
export function briefNotes(words: Words): Block[] {
  const lines = [pricedAs, estimates].flatMap((linesOf) => acrossPoints(words, linesOf));
  return passage(words.t('proposal.notes.brief'), [...lines, words.t('proposal.notes.leftOut')], {
    small: true,
  });
}

export function notesOf(words: Words): Block[] {
  const { t, proposal } = words;
  const { points } = proposal;
  const once = (linesOf: (words: Words, point: ProposalPoint) => string[]): string[] => [
    ...new Set(points.flatMap((point) => linesOf(words, point))),
  ];
  const [{ assumptions, offerCount: count }] = points;
  const inclusive = String(points.flatMap(offersAt).some(({ plan }) => plan.inclusive));
  const basis = t('proposal.notes.basis', {
    basis: assumptions.basis,
    scenario: leadingPoints(proposal).map(({ index }) => index),
    day: assumptions.on,
  });
  const method = [
    t('proposal.notes.count', { count, inclusive }),
    t('proposal.notes.rounding'),
    t('advice.years.method'),
  ];
  const small = { small: true };
  return [
    titled(t('proposal.notes')),
    ...passage(t('proposal.notes.assumptions'), [basis, ...acrossPoints(words, pricedAs, Infinity)], small),
    ...passage(t('proposal.notes.estimates'), acrossPoints(words, estimates, Infinity), small),
    ...passage(t('proposal.notes.method'), method, small),
    ...passage(t('proposal.notes.sources'), [...once(offerSources), ...once(rateSources)], small),
  ];
}

/** The advice beyond the ranking, topic by topic. */
export function adviceOf({ t, say, proposal }: Words): Block[] {
  const topics = ADVICE_TOPICS.flatMap((topic) => {
    const lines = proposal.points[0].advice.filter((one) => one.topic === topic).map(({ text }) => say(text));
    return passage(t(`proposal.advice.title.${topic}`), lines);
  });
  return topics.length > 0 ? [titled(t('proposal.advice')), ...topics] : [];
}
