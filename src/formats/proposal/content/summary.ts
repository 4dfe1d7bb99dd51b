import { monthOf } from '@/domain/calendar/dates';
import { agedSince } from '@/domain/catalogue/browse';
import { warningsNamed } from '@/domain/comparison/warnings';
import { dotted } from '@/domain/message';
import { meanIndex } from '@/domain/pricing/billing-period';
import type { FrozenBid } from '@/domain/proposal/bids';
import {
  adviceToWait,
  closingDay,
  isFirm,
  isOutdated,
  offerAt,
  offersAt,
  rankedCostOf,
  recommendedAt,
} from '@/domain/proposal/options';
import type { FrozenOffer, Portfolio, ProposalPoint } from '@/domain/proposal/proposal';
import { leadingPoints } from '@/domain/proposal/risk';
import { wordsOf } from '@/domain/units';
import type { Banner, Bars, Block, Facts, Table } from './blocks';
import { savingOn, type Costs, type Priced } from './costs';
import { absolute, add, divide, is, join, round, subtract, when, type Formula } from './formula';
import { found } from './found';
import { acrossPoints } from './notes';
import { verdictOf } from './verdict';
import type { Phrase, Words } from './words';

const MOST_NOTE_LINES = 8;

function switches({ proposal }: Words): boolean {
  return proposal.points.some((point) => recommendedAt(point));
}

const anyFirm = ({ proposal }: Words): boolean =>
  proposal.points.some(({ offers, ranking }) => [...offers, ...ranking].some(isFirm));

/** The bids that a tender is awarded to whole. */
function awardedBids({ proposal: { tender, portfolio } }: Words): FrozenBid[] {
  return portfolio?.recommended === 'single' ? (tender?.bids.filter(({ isWinner }) => isWinner) ?? []) : [];
}

function recommendationOf(words: Words): Pick<Banner, 'label' | 'title' | 'detail'> {
  const { t, options } = words;
  const label = t('proposal.recommendation');
  const chosen = options.find(({ recommended }) => recommended);
  const awarded = awardedBids(words).map((bid) =>
    t('common.located', { at: words.offerName(bid), cause: bid.price }),
  );
  if (chosen && awarded.length > 0)
    return { label, title: words.bylineOf(chosen), detail: dotted(...awarded) };
  if (chosen && switches(words)) {
    const { frozen } = chosen.picks[0];
    const detail = dotted(
      words.bylineOf(chosen),
      chosen.kind === 'offer' && words.priceOf(frozen),
      chosen.picks.some((pick) => pick.frozen.stale) && t('pricing.stale'),
    );
    return { label, title: words.nameOf(chosen), detail };
  }
  const present = options.find(({ kind }) => kind === 'present');
  if (present && anyFirm(words)) {
    const [month, count] = [adviceToWait(words.proposal)?.values?.month, present.picks.length];
    const title = typeof month === 'string' ? t('proposal.wait', { month }) : t('proposal.stay', { count });
    return { label, title, detail: words.bylineOf(present) };
  }
  const anyStale = words.proposal.points.some(({ ranking }) => ranking.some(({ stale }) => stale));
  return {
    label: t('proposal.outcome'),
    title: t(anyStale ? 'proposal.noneFirm' : 'proposal.noneOpen'),
    detail: '',
  };
}

/** The figures under the banner. `saving` is null where no present contract is known. */
function tilesOf({ words, chosen }: Costs, saving: Formula | null): Banner['tiles'] {
  const { t, horizon: period, vat, months, years } = words;
  if (!chosen) return [];
  const monthly = (amount: Formula): Formula => round(divide(amount, months.length * years), 2);
  const cost = {
    label: t(switches(words) ? 'proposal.tile.cost' : 'proposal.tile.presentCost', { period, vat }),
    amount: chosen.cost,
  };
  if (!saving || !switches(words))
    return [cost, { label: t('proposal.tile.costMonthly'), amount: monthly(chosen.cost) }];
  const either = (values: { period: Words['period'] | string }): Phrase =>
    when(is(saving, '<', 0), t('proposal.tile.extra', values), t('proposal.tile.saving', values));
  return [
    {
      label: either({ period: chosen.fee > 0 ? t('proposal.afterFee', { period }) : period }),
      amount: absolute(saving),
    },
    { label: either({ period: t('proposal.aMonth') }), amount: monthly(absolute(saving)) },
    cost,
  ];
}

/** A bar cannot be negative, so discounts go with the sale. */
function barsOf({ words, columns }: Costs): Bars {
  const { t, period, vat, field, palette } = words;
  const parts = ['saleNet', 'network', 'system', field] as const;
  const heads = parts.map((part, at) => ({ title: t(`proposal.bar.${part}`), colour: palette.shades[at] }));
  return {
    is: 'bars',
    title: t('proposal.chart.cost', { period, vat }),
    columns: [...heads, { title: t('proposal.total') }],
    rows: columns.map(({ option, figures: { sale, discounts, network, system, beforeTax, cost } }) => ({
      label: words.legendOf(option, 56),
      cells: [add(sale, discounts), network, system, subtract(cost, beforeTax), cost],
      kind: option.recommended ? 'key' : undefined,
    })),
  };
}

/** A line for each supply point, and the total. The saving is over those whose present contract is known. */
function pointsOf(
  costs: Costs,
  { best, single, recommended }: Portfolio,
): { table: Table; saving: Formula | null } {
  const { words, ledger } = costs;
  const { t } = words;
  const awarded = awardedBids(words);
  const isInBanner = awarded.length > 0 && awarded.every(({ price }) => price.key !== 'tender.bySite');
  const rows = words.proposal.points.map((point, at) => {
    const priced = (frozen: FrozenOffer | null): Priced | null =>
      frozen && costs.priced({ kind: 'offer', picks: [{ point, frozen }], recommended: false });
    const [present, chosen] = [priced(point.current), priced(offerAt(point, point.recommended))];
    const bids = [priced(offerAt(point, best[at])), single && priced(offerAt(point, single.picks[at]))];
    const cells = [
      ...[present, ...bids].map((one) => one?.cost ?? null),
      present && chosen && savingOn(present, chosen),
    ];
    return {
      label: isInBanner ? words.placeName(point) : `${words.placeName(point)}\n${words.adviceAt(point)}`,
      cells,
    };
  });
  const titles = (['present', 'plan.best', 'plan.single', 'saving'] as const).map((key) =>
    t(`proposal.${key}`),
  );
  const sums = ledger
    .sum(t('portfolio.title'), titles, rows)
    .map((sum, at) => (rows.some(({ cells }) => cells[at]) ? sum : null));
  const columns = titles.map((title, at) => ({ title, chosen: at === (recommended === 'best' ? 1 : 2) }));
  const corner = { title: t('proposal.supplyPoint'), width: 42 };
  const total = { label: t('proposal.total'), cells: sums, kind: 'sum' } as const;
  return { table: { is: 'table', corner, columns, rows: [...rows, total] }, saving: sums.at(-1) ?? null };
}

/** The live sentence knows only the offers shown, so a cheaper one that was left out is named here. */
function cheaperElsewhere(words: Words, point: ProposalPoint): string | false {
  const [first] = point.ranking.filter(isFirm).sort((a, b) => a.rankedCost - b.rankedCost);
  if (!first || offersAt(point).some((one) => isFirm(one) && rankedCostOf(point, one) <= first.rankedCost))
    return false;
  const values = { name: words.titleOf(first), cost: first.rankedCost, period: words.horizon };
  return words.t('proposal.cheaperElsewhere', values);
}

function savingRange({ t, period }: Words, { scenarios, switchingCost }: ProposalPoint): string | false {
  const savings = scenarios.flatMap(({ saving }) => (saving === null ? [] : saving - switchingCost));
  const [low, high] = [Math.min(...savings), Math.max(...savings)];
  const range =
    savings.length > 0 && t(low === high ? 'proposal.range.same' : 'proposal.range', { low, high, period });
  return sentences(
    range,
    scenarios.some(({ otherWinner }) => otherWinner) && t('proposal.range.winnerDiffers'),
  );
}

function sentences(...parts: readonly (string | false)[]): string {
  return parts.filter(Boolean).join(' ');
}

function validity(words: Words): string {
  const { t, proposal } = words;
  const offers = proposal.points.flatMap((point) => recommendedAt(point)?.plan.offer ?? []);
  const day = closingDay(proposal);
  const [snapshot] = offers
    .flatMap((offer) => agedSince(offer, proposal.points[0].assumptions.on) ?? [])
    .sort();
  const [time] = offers
    .flatMap(({ signUntil, signUntilTime }) => (signUntil === day && signUntilTime) || [])
    .sort();
  const months = proposal.portfolio ? undefined : offers[0]?.termMonths;
  return sentences(
    day ? t('proposal.openUntil', { day, count: offers.length }) : t('proposal.noClosingDay'),
    time !== undefined && t('proposal.openUntilTime', { time }),
    months !== undefined && `${t('offer.term.months', { months })}.`,
    snapshot !== undefined && t('proposal.snapshot', { day: snapshot }),
  );
}

function nextSteps(words: Words): string {
  const { t, proposal } = words;
  const [point] = proposal.points;
  if (isOutdated(proposal)) return t('proposal.next.outdated', { day: point.assumptions.on });
  if (!switches(words)) {
    const until = proposal.portfolio ? null : point.currentUntil;
    if (!anyFirm(words)) return t('proposal.next.none');
    const day = until && warningsNamed(point.warnings, 'noticeDue')[0]?.values?.['day'];
    if (typeof day === 'string') return t('proposal.next.stayNotice', { day });
    return until && until >= monthOf(point.assumptions.on)
      ? t('proposal.next.stayUntil', { month: until })
      : t('proposal.next.stay');
  }
  const notices = acrossPoints(words, (one) =>
    recommendedAt(one) ? warningsNamed(one.warnings, 'noticeDue', 'noticeMissed', 'startTooEarly') : [],
  );
  const steps = [t('proposal.next.read'), t('proposal.next.sign'), ...notices, t('proposal.next.switch')];
  return steps.map((step, at) => `${at + 1}. ${step}`).join('\n');
}

/** A note of many short lines is run together, so that it fits the page. */
function noteOf(note: string): string {
  const lines = note.trim().split(/\s*\n\s*/);
  return lines.join(lines.length > MOST_NOTE_LINES ? ' ' : '\n');
}

/** The consumption and the index of all the supply points of this one's commodity. */
function assumptionFor({ words, ledger }: Costs, point: ProposalPoint): Phrase {
  const { t, proposal, months } = words;
  const own = wordsOf(point.billing.supply);
  const used = proposal.points
    .filter(({ billing }) => wordsOf(billing.supply) === own)
    .map((one) => ({ label: words.placeName(one), cells: [ledger.kWh(one).used] }));
  const kWh = found((used.length > 1 ? ledger.sum(own.unit, [own.unit], used) : found(used[0]).cells)[0]);
  const index = ledger.meanIndex(point);
  const moved = absolute(subtract(index, round(meanIndex(point.billing), 8)));
  const scenario = when(is(moved, '>', 0.000001), t('proposal.changedIndex', own), t(point.index));
  return words.sentence(
    'proposal.assumption',
    { kWh: words.digits(kWh, 0), index: words.digits(index, 3), scenario },
    { ...own, basis: point.assumptions.basis, from: months[0] ?? '', to: months.at(-1) ?? '' },
  );
}

/** The foot of the first page: the main assumption, how long the offer is open, and what to do next. */
function factsOf(costs: Costs): Facts {
  const { words } = costs;
  const { t, say, proposal, months } = words;
  const [point] = proposal.points;
  const assumption = join(
    ...leadingPoints(proposal).flatMap((one, at) => [at > 0 ? ' ' : '', assumptionFor(costs, one)]),
  );
  const estimated = months.filter((_, at) =>
    proposal.points.some(({ billing }) => billing.months[at]?.origin === 'estimated'),
  );
  const unknown = proposal.points.filter(({ current }) => !current).length;
  const caution = sentences(
    !proposal.portfolio && cheaperElsewhere(words, point),
    unknown > 0 && unknown < proposal.points.length && t('proposal.someUnknown', { count: unknown }),
    savingRange(words, point),
    ...(proposal.portfolio ? [] : warningsNamed(point.warnings, 'gradualEnds', 'gradualRenewal').map(say)),
    ...acrossPoints(words, ({ warnings }) => warningsNamed(warnings, 'noTariff', 'ownTariff')),
    estimated.length > 0 && t('proposal.estimated', { count: estimated.length }),
    // The verdict has set a fee that is due against the saving, and has told a single supply point to wait.
    ...acrossPoints(words, ({ advice, switchingCost }) =>
      advice
        .flatMap(({ topic, text }) =>
          topic === 'exit' && !(switchingCost && text.values?.net !== undefined) ? text : [],
        )
        .filter((text) => text !== adviceToWait(proposal)),
    ),
  );
  const facts = [
    { label: t('proposal.fact.assumption'), text: assumption },
    {
      label: t('proposal.fact.coverage'),
      text: sentences(...acrossPoints(words, ({ coverage = [] }) => [...coverage])),
    },
    { label: t('proposal.fact.caution'), text: caution },
    { label: t('proposal.fact.validity'), text: switches(words) ? validity(words) : '' },
    { label: t('proposal.fact.next'), text: nextSteps(words) },
    { label: t('proposal.fact.note'), text: noteOf(proposal.note) },
  ];
  return { is: 'facts', facts: facts.filter(({ text }) => text !== '') };
}

/** The first page, below the letterhead. */
export function summaryOf(costs: Costs): Block[] {
  const { words, columns, present, chosen } = costs;
  const { portfolio } = words.proposal;
  const points = portfolio && pointsOf(costs, portfolio);
  const tiles = tilesOf(costs, points ? points.saving : present && chosen ? savingOn(present, chosen) : null);
  return [
    { is: 'banner', ...recommendationOf(words), tiles, verdict: verdictOf(costs) },
    ...(points ? [points.table] : columns.length > 0 ? [barsOf(costs)] : []),
    factsOf(costs),
  ];
}
