import { IndexSweep } from '@/domain/advice/break-even';
import type { PricedOffer, RankedOffer } from '@/domain/comparison/ranked';
import { scenarioRange, type ScenarioRange } from '@/domain/comparison/scenario-range';
import { earliestStart } from '@/domain/comparison/start';
import { roundEuro, roundTo } from '@/domain/numbers';
import { endInForce, lastDayForNotice } from '@/domain/offer/contract';
import { meanIndex, usedIn, usedOver } from '@/domain/pricing/billing-period';
import { secondYearOf } from '@/domain/pricing/plan';
import { statementOf, type MonthStatement } from '@/domain/pricing/statement';
import type { TotalField } from '@/domain/pricing/totals';
import { mapValues } from '@/domain/records';
import { wordsOf } from '@/domain/units';
import type { LoadedComparison } from './load';

/** Past these, a whole market's workings would run to hundreds of megabytes. */
const OFFERS_WITH_MONTHS = 50;

export function offerNameJson({ offer }: Pick<PricedOffer, 'offer'>): object {
  return { code: offer.code ?? null, name: offer.name, supplier: offer.supplier ?? null };
}

function lineJson(line: MonthStatement['lines'][number]): object {
  const { term, heading, label, quantity, unit, price, amount, source, carried, estimated } = line;
  return { term: term?.id, heading, label, quantity, unit, price, amount, source, carried, estimated };
}

function monthJson({ month, totals, lines }: MonthStatement): object {
  return { month, ...totals, lines: lines.map(lineJson) };
}

function rangeJson({ outcomes, saving, winnerDiffers }: ScenarioRange): object {
  return {
    saving,
    winnerDiffers,
    scenarios: outcomes.map(({ scenario, meanIndex: pun, cost, saving: saved, best, verdict }) => ({
      scenario,
      meanPun: roundTo(pun, 6),
      cost,
      saving: saved,
      verdict,
      best: best && offerNameJson(best),
    })),
  };
}

/** The result of `compare --json`, but for its warnings. */
export function comparisonJson({ comparison, offers, market }: LoadedComparison): object {
  const { input, period, pricer, current, ranking, switchingCost, verdict, yardstick } = comparison;
  const savingIn = (field: TotalField, { totals }: PricedOffer): number | null =>
    current && roundEuro(current.totals[field] - totals[field]);
  const { commodity, unit } = wordsOf(input.supply);
  const sweep = new IndexSweep(pricer);
  const offerJson = (
    priced: PricedOffer & Pick<RankedOffer, 'eligible' | 'stale' | 'reasons'>,
    withMonths: boolean,
  ): object => ({
    ...offerNameJson(priced),
    verified: priced.offer.verified,
    eligible: priced.eligible,
    stale: priced.stale,
    reasons: priced.reasons,
    ...priced.totals,
    saving: savingIn('total', priced),
    savingExVat: savingIn('exVat', priced),
    costSaving: savingIn('cost', priced),
    switchingCost: priced.plan === current?.plan ? 0 : switchingCost,
    secondYearTotal: pricer.totals(secondYearOf(priced.plan)).total,
    breakEvenPun: (current && sweep.breakEven(priced.plan, current.plan)?.pun) ?? null,
    ...(withMonths && { months: statementOf(pricer, priced.plan).months.map(monthJson) }),
  });
  const range = scenarioRange(comparison, offers, market);
  const earliest = earliestStart(input.assumptions.on, [input]);
  const { offer: _offer, renewal: _renewal, ...dates } = input.current ?? {};
  const noticeDay = lastDayForNotice(
    dates,
    input.current ? endInForce(input.current, input.assumptions.on) : undefined,
  );
  return {
    commodity,
    basis: input.assumptions.basis,
    from: period.from,
    to: period.to,
    [unit]: roundTo(usedOver(period.billing), 3),
    on: input.assumptions.on,
    earliestStart: { month: earliest.month, reason: earliest.reason },
    scenario: {
      kind: period.index.kind,
      description: period.index.description,
      meanPun: roundTo(meanIndex(period.billing), 6),
    },
    verdict,
    best: comparison.best && offerNameJson(comparison.best),
    ...(input.represented && {
      yardstick: yardstick && { ...offerNameJson(yardstick), cost: yardstick.rankedCost },
    }),
    range: range && rangeJson(range),
    consumption: period.billing.months.map(({ month, used, origin, bandsEstimated }) => ({
      month,
      [unit]: roundTo(usedIn({ used }), 3),
      ...mapValues(used, (part) => roundTo(part, 3)),
      origin,
      bandsEstimated,
    })),
    offers: ranking.map((ranked, position) => offerJson(ranked, position < OFFERS_WITH_MONTHS)),
    current: current && {
      ...dates,
      noticeDay,
      ...offerJson({ ...current, eligible: true, stale: false, reasons: [] }, true),
    },
  };
}
