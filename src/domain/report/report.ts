import { standingOf, type ClaimStanding, type KeptClaim } from '../audit/claim';
import { addMonths, monthOf, type Day, type Month } from '../calendar/dates';
import { contractInForce, heldContracts } from '../clients/client';
import { commodityOf } from '../commodity';
import type { Market } from '../market/market';
import { actualIndex } from '../market/scenario';
import type { Message } from '../message';
import { Pricer } from '../pricing/pricer';
import { costBasisOf, type CostBasis } from '../pricing/totals';
import { placeOf, type Place } from '../proposal/proposal';
import { assumesVatRecovery, vatRecoveredBy } from '../supply';
import type { Switch } from '../switch/switch';
import { commodityIdOf, type CommodityId } from '../units';
import { budgetOf, type SiteBudget } from './budget';
import { budgetMonths, lastWholeMonth, monthsUpTo } from './period';
import { wholePromise, type AcceptedProposal, type WholePromise } from './promise';
import { savedMonths, type SavedMonth } from './saving';
import { billingOver, type SiteCase } from './site';
import { spendOf, type SpentMonth } from './spend';
import {
  adviceSteps,
  billSteps,
  claimSteps,
  contractSteps,
  offerSteps,
  switchSteps,
  type Step,
} from './steps';

export interface ReportedSite extends Place {
  readonly commodity: CommodityId;
  readonly months: readonly SpentMonth[];
  /** The rates that were not on record for a month that is priced. */
  readonly carried: readonly Message[];
  readonly saved: readonly SavedMonth[];
  readonly budget: SiteBudget;
  /** Whether a month of the period, or of the budget, is under a contract that the supplier has yet to confirm. */
  readonly unconfirmed: { readonly past: boolean; readonly ahead: boolean };
}

export type ReportedClaim = Pick<KeptClaim, 'supplier' | 'madeOn' | 'amount' | 'refunded' | 'causes'> &
  Pick<ClaimStanding, 'state' | 'outstanding'>;

/** All that the client's two pages and workbook are made from. */
export interface YearlyReport {
  readonly date: Day;
  readonly months: readonly Month[];
  readonly budgetMonths: readonly Month[];
  readonly basis: CostBasis;
  readonly assumesVat: boolean;
  readonly sites: readonly ReportedSite[];
  /** Some supply point has a contract that came of an accepted proposal, and had started by the period's end. */
  readonly hasPromise: boolean;
  readonly promise: WholePromise | null;
  readonly claims: readonly ReportedClaim[];
  /** What the audit found and no claim holds yet, with VAT. */
  readonly unclaimed: number;
  /** How many bills of the period the audit could check. */
  readonly checkedBills: number;
  readonly steps: readonly Step[];
}

export interface ClientCase extends Pick<YearlyReport, 'unclaimed' | 'checkedBills'> {
  readonly sites: readonly SiteCase[];
  readonly claims: readonly KeptClaim[];
  readonly proposals: readonly AcceptedProposal[];
  /** The latest first. */
  readonly switches: readonly Switch[];
}

function siteOf(
  site: SiteCase,
  months: readonly Month[],
  ahead: readonly Month[],
  today: Day,
  market: Market,
): ReportedSite {
  const { supplyPoint } = site;
  const { supply, preferences } = supplyPoint;
  const readings = site.consumption.months.filter(({ month }) => months.includes(month));
  const consumption = { ...site.consumption, months: readings };
  const billing = billingOver(
    site,
    consumption,
    months,
    actualIndex(commodityOf(supply).index, market),
    market,
  );
  const pricer = billing && new Pricer(billing, preferences);
  const inPeriod = { ...site, consumption };
  const isUnconfirmed = (month: Month): boolean => !!contractInForce(site.contracts, month)?.unconfirmed;
  return {
    ...placeOf(supplyPoint),
    commodity: commodityIdOf(supply),
    ...spendOf(inPeriod, months, pricer),
    saved: savedMonths(inPeriod, pricer),
    budget: budgetOf(site, ahead, today, market),
    unconfirmed: { past: months.some(isUnconfirmed), ahead: ahead.some(isUnconfirmed) },
  };
}

/** Those that are open, or were made or refunded since the period began. */
function claimsSince(claims: readonly KeptClaim[], first: Month, today: Day): ReportedClaim[] {
  return claims.toReversed().flatMap((claim) => {
    const { supplier, madeOn, amount, refunded, refundedOn, causes } = claim;
    const { state, outstanding } = standingOf(claim, today);
    const isRecent = monthOf(refundedOn ?? madeOn) >= first;
    return isRecent || outstanding > 0
      ? { supplier, madeOn, amount, refunded, causes, state, outstanding }
      : [];
  });
}

/** Over the twelve months that end with `last`. */
export function yearlyReport(
  { sites: cases, claims, proposals, switches, unclaimed, checkedBills }: ClientCase,
  last: Month,
  today: Day,
  market: Market,
): YearlyReport {
  const [months, ahead] = [monthsUpTo(last), budgetMonths(last, today)];
  const sites = cases.map((site) => siteOf(site, months, ahead, today, market));
  const supplies = cases.map(({ supplyPoint }) => supplyPoint.supply);
  return {
    date: today,
    months,
    budgetMonths: ahead,
    basis: costBasisOf(...supplies.map((supply) => ({ vat: { recovered: vatRecoveredBy(supply) } }))),
    assumesVat: supplies.some(assumesVatRecovery),
    sites,
    hasPromise: cases.some(({ promises, contracts }) =>
      heldContracts(contracts).some(({ id, contract }) => promises.has(id) && (contract.since ?? '') <= last),
    ),
    promise: wholePromise(
      proposals,
      cases,
      sites.flatMap(({ saved }) => saved),
      months,
    ),
    claims: claimsSince(claims, months[0] ?? last, today),
    unclaimed,
    checkedBills,
    steps: [
      ...switchSteps(cases, switches, today),
      ...contractSteps(cases, today, ahead.at(-1) ?? last),
      ...claimSteps(claims, unclaimed, today),
      ...offerSteps(cases),
      ...adviceSteps(cases, today, market),
      ...billSteps(
        sites.map((site) => site.months),
        addMonths(lastWholeMonth(today), -1),
      ),
    ],
  };
}
