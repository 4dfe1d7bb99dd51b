import type { Comparison } from '../comparison/compare';
import type { RankedOffer } from '../comparison/ranked';
import { applicantOf } from '../comparison/input';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { reasonsAgainst } from '../offer/eligibility';
import { usedIn, type BillingMonth, type BillingPeriod } from '../pricing/billing-period';
import { Pricer } from '../pricing/pricer';
import { isElectricity } from '../supply';
import { changedLoad } from './changed-load';
import { changedWinter } from './changed-winter';
import type { DailyCurves } from './hourly-load';
import type { ChangedMonth, WhatIf } from './load-changes';
import { describeSaving, planInQuestion, reprice, wholeYear, type Repricing } from './repricing';

export interface WhatIfResult {
  readonly whatIf: WhatIf;
  /** The answer: under the present contract or the first offer, and then which offer wins. */
  readonly sentences: readonly Message[];
  /** The profile that each change assumes, and what is left out. */
  readonly assumptions: readonly Message[];
  readonly kWh: { readonly before: number; readonly after: number };
  readonly months: readonly ChangedMonth[];
  readonly priced: Repricing;
  /** The offer that is cheapest after the change, among those then open to the client. */
  readonly best: Repricing | null;
  /** The gas bill, where a heat pump takes over from it. */
  readonly gas?: Repricing;
}

export function describeKwh({ kWh }: WhatIfResult): Message {
  return msg(Math.round(kWh.before) === Math.round(kWh.after) ? 'whatIf.sameKwh' : 'whatIf.kWh', kWh);
}

/** The weight that the client's curve gave the hourly index does not hold for another load, so both sides go by band. */
function withLoad(
  billing: BillingPeriod,
  months: readonly ChangedMonth[],
  side: 'before' | 'after',
): BillingPeriod {
  const changed = ({ rates: { shape: _shape, ...rates }, ...month }: BillingMonth): BillingMonth => ({
    ...month,
    rates,
    used: months.find((source) => source.month === month.takenFrom)?.[side] ?? month.used,
  });
  return {
    ...billing,
    yearly: sumBy(months, (month) => usedIn({ used: month[side] })),
    months: billing.months.map(changed),
  };
}

function cheapest({ input, period, ranking }: Comparison, pricer: Pricer): RankedOffer | undefined {
  const applicant = applicantOf(input, pricer.billing.yearly, period.from);
  let best: { ranked: RankedOffer; total: number } | undefined;
  for (const ranked of ranking) {
    if (ranked.stale || reasonsAgainst(ranked.offer, applicant).length > 0) continue;
    const total = pricer.totals(ranked.plan).cost;
    if (!best || total < best.total) best = { ranked, total };
  }
  return best?.ranked;
}

/** Prices the comparison's year again with a changed load. Null with nothing to price. */
export function tryWhatIf(
  comparison: Comparison,
  market: Market,
  whatIf: WhatIf,
  curves: DailyCurves = {},
): WhatIfResult | null {
  const plan = planInQuestion(comparison);
  if (!plan) return null;
  const { supply, preferences } = comparison.input;
  const { year } = comparison.period;
  const { months, assumptions } = isElectricity(supply)
    ? changedLoad(year, supply, whatIf, curves, plan.offer)
    : changedWinter(year, whatIf);
  const addedKw = whatIf.heatPump?.addedKw;
  const raised =
    addedKw && isElectricity(supply)
      ? { ...supply, kW: supply.kW + addedKw, availableKw: undefined }
      : supply;
  const asIs = new Pricer(withLoad(wholeYear(comparison, market), months, 'before'), preferences);
  const changed = new Pricer(withLoad(wholeYear(comparison, market, raised), months, 'after'), preferences);
  const priced = reprice(plan, asIs, changed);
  const winner = cheapest({ ...comparison, input: { ...comparison.input, supply: raised } }, changed);
  const best = winner ? reprice(winner.plan, asIs, changed) : null;

  const sentences = [
    msg('whatIf.result', {
      under: comparison.current ? 'contract' : 'offer',
      offer: plan.offer.name,
      effect: describeSaving(priced.saving, comparison),
      before: priced.before.cost,
      after: priced.after.cost,
    }),
  ];
  if (winner && best) {
    const total = best.after.cost;
    const { current, switchingCost: fee } = comparison;
    const saving = current ? roundEuro(priced.after.cost - total) : Infinity;
    const outcome = saving <= fee ? 'stay' : winner === comparison.best ? 'same' : 'other';
    const values = { outcome, offer: best.offer.name, total };
    sentences.push(
      saving > 0 && fee > 0
        ? msg('whatIf.winnerAfterFee', { ...values, saving, fee })
        : msg('whatIf.winner', values),
    );
  }

  if ([priced, best].some((side) => side?.offer.energy.bands === 'hourly'))
    assumptions.push(msg('whatIf.assumes.byBand'));
  const kWh = { before: asIs.billing.yearly, after: changed.billing.yearly };
  return { whatIf, sentences, assumptions, kWh, months, priced, best };
}
