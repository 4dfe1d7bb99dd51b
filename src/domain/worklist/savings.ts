import { leavingCost } from '../advice/exit-fee';
import type { Day } from '../calendar/dates';
import { agedSince } from '../catalogue/browse';
import { hasConsumption, type SupplyCase } from '../clients/client';
import { costSaving, findBest } from '../comparison/compare';
import { yardstickGap } from '../comparison/coverage';
import type { Assumptions, ComparisonInput } from '../comparison/input';
import { waitFor } from '../comparison/waiting';
import { warningsNamed } from '../comparison/warnings';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundEuro } from '../numbers';
import { firstDayOf } from '../offer/contract';
import { isOpenOn, needsConfirming } from '../offer/eligibility';
import type { PreparedOffer } from '../pricing/plan';
import { recordOf } from '../records';
import { orRefusal, Refusal } from '../refusal';
import { chosenUse, USES, type Use } from '../supply';
import { identityOf, type OfferIdentity } from '../offer/commission';
import { mwhIn } from '../units';

export interface Saving {
  readonly offer: OfferIdentity;
  /** Over the first year, as Compare shows it by default. */
  readonly saving: number;
  /** The saving less the present contract's exit fee, where that is known. The list goes by this. */
  readonly net: number;
  readonly yearlyKwh: number;
  /** For gas too, whose `yearlyKwh` are Smc. */
  readonly yearlyMwh: number;
  /** Where the list is limited to some suppliers: the whole market's best, and how much more it saves. */
  readonly yardstick?: { readonly offer: OfferIdentity; readonly gap: number };
  /** What makes the figure less sure. */
  readonly caveats: readonly Message[];
}

export type Circumstances = Pick<ComparisonInput, 'represented'> & Pick<Assumptions, 'time'>;

/** Null where there is nothing to compare, or the client has chosen a next contract whose day is still to come. */
export function switchInput(
  { supplyPoint, consumption, contract, contracts }: SupplyCase,
  today: Day,
  { time, represented }: Circumstances = {},
): ComparisonInput | null {
  const signed = (firstDayOf(contracts.at(-1)?.contract ?? {}) ?? '') > today;
  if (!contract || signed || !hasConsumption(consumption)) return null;
  const { supply, pod, preferences } = supplyPoint;
  return {
    supply,
    pod,
    represented,
    preferences,
    consumption,
    current: contract,
    assumptions: { on: today, time, basis: 'forward' },
  };
}

/** Sifted once, and not again for each client. */
export function openOffersByUse(offers: readonly PreparedOffer[], today: Day): Record<Use, PreparedOffer[]> {
  const open = offers.filter(({ offer }) => isOpenOn(offer, today) && !needsConfirming(offer));
  return recordOf(USES, (use) => open.filter(({ offer }) => chosenUse(offer.use ?? use).use === use));
}

/** Null where the client does best to stay, or the supply cannot be priced: Compare says why. */
export function savingOf(
  input: ComparisonInput,
  offers: readonly PreparedOffer[],
  market: Market,
): Saving | null {
  const comparison = orRefusal(() => findBest(input, offers, market));
  if (comparison instanceof Refusal) return null;
  const { best, period, verdict, switchingCost, warnings } = comparison;
  const saving = best && costSaving(comparison, best);
  if (!best || !saving || !input.current || verdict !== 'switch') return null;
  const net = roundEuro(saving - switchingCost);
  const fee = leavingCost(comparison, best);
  const [day, wait] = [agedSince(best.offer, comparison.input.assumptions.on), waitFor(comparison, best)];
  const gap = yardstickGap(comparison);
  const caveats = [
    gap && msg('coverage.worklist.gap', { gap }),
    fee &&
      (fee.amount === null
        ? msg('worklist.caveat.exitFeeUnknown')
        : msg('worklist.caveat.exitFee', { amount: fee.amount })),
    wait && msg('worklist.caveat.wait', { month: wait.month }),
    period.year.months.some(({ origin }) => origin === 'estimated') && msg('worklist.caveat.estimated'),
    ...(['startUnknown', 'noRenewal', 'gradualEnds', 'vatAssumed', 'noticeUnknown'] as const).map(
      (name) => warningsNamed(warnings, name).length > 0 && msg(`worklist.caveat.${name}`),
    ),
    day && msg('worklist.caveat.snapshot', { day }),
  ].filter((caveat): caveat is Message => Boolean(caveat));
  const yardstick = comparison.yardstick && { offer: identityOf(comparison.yardstick.offer), gap: gap ?? 0 };
  return {
    offer: identityOf(best.offer),
    saving,
    net,
    yearlyKwh: period.year.total,
    yearlyMwh: period.year.total * mwhIn(input.supply),
    ...(yardstick && { yardstick }),
    caveats,
  };
}
