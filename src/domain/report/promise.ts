import { addMonths, monthOf, monthRange, type Month } from '../calendar/dates';
import { contractInForce } from '../clients/client';
import { roundEuro, sumBy } from '../numbers';
import { vatRecoveredBy } from '../supply';
import { stageOf, type Switch } from '../switch/switch';
import type { SavedMonth } from './saving';
import type { SiteCase } from './site';
import { readShares } from './spend';

/** A proposal as the client accepted it. */
export interface AcceptedProposal {
  readonly number: string;
  /** Over `months`, after `exitFees`. */
  readonly saving: number;
  readonly months: number;
  readonly exitFees: number;
  readonly switches: readonly Switch[];
}

/** Why none of a supply point's promise counts. `changed`: its contract is no longer the proposal's offer. */
export const LAPSES = ['rejected', 'unsent', 'changed'] as const;
type Lapse = (typeof LAPSES)[number];

/** What the proposals of a period promised in all, and how the part that is measured differs. */
export interface WholePromise {
  readonly proposals: readonly Pick<AcceptedProposal, 'number' | 'months'>[];
  readonly saving: number;
  readonly exitFees: number;
  readonly lapsed: readonly { readonly why: Lapse; readonly site: number; readonly saving: number }[];
  /** The months of supply under a new contract whose use is not on record, in whole or in part. */
  readonly unread: number;
  /** Some month of a proposal's term is not in the period, or not under its contract. */
  readonly hasMonthsOutside: boolean;
  readonly hasLaterMonths: boolean;
  /** The client now recovers another part of the VAT. */
  readonly isVatChanged: boolean;
}

function lapseOf(one: Switch, site: SiteCase): Lapse | undefined {
  const stage = stageOf(one);
  if (stage === 'rejected') return stage;
  if (stage === 'accepted' || stage === 'signed') return 'unsent';
  return site.promises.has(one.contractId ?? NaN) ? undefined : 'changed';
}

interface Followed {
  readonly unread: number;
  readonly isShort: boolean;
  readonly isLate: boolean;
  readonly isVatChanged: boolean;
}

function follow(one: Switch, term: number, site: SiteCase, months: readonly Month[]): Followed {
  const start = monthOf(one.progress.startsOn);
  const under = months.filter((month) => contractInForce(site.contracts, month)?.id === one.contractId);
  const promised = monthRange(start, addMonths(start, term - 1));
  const vat = site.promises.get(one.contractId ?? NaN)?.billing.vat;
  return {
    unread: readShares(site, under).filter((share) => share < 1).length,
    isShort: !one.progress.startsOn.endsWith('-01') || promised.some((month) => !under.includes(month)),
    isLate: under.some((month) => !promised.includes(month)),
    isVatChanged: (vat?.recovered ?? 0) !== vatRecoveredBy(site.supplyPoint.supply),
  };
}

/** Of the proposals that some month is measured against, or that were to start within these months. Null with none. */
export function wholePromise(
  accepted: readonly AcceptedProposal[],
  sites: readonly SiteCase[],
  saved: readonly SavedMonth[],
  months: readonly Month[],
): WholePromise | null {
  const measured = new Set<number | null>(saved.map(({ contractId }) => contractId));
  const proposals = accepted.filter(({ switches }) =>
    switches.some((one) => measured.has(one.contractId) || months.includes(monthOf(one.progress.startsOn))),
  );
  if (proposals.length === 0) return null;
  const all = proposals.flatMap(({ switches, months: term }) =>
    switches.flatMap((one) => {
      const at = sites.findIndex(({ supplyPoint }) => supplyPoint.id === one.supplyPointId);
      const site = sites[at];
      return site && one.promisedSaving !== null
        ? {
            site: at,
            saving: one.promisedSaving,
            why: lapseOf(one, site),
            ...follow(one, term, site, months),
          }
        : [];
    }),
  );
  const standing = all.filter(({ why }) => !why);
  return {
    proposals: proposals.map(({ number, months }) => ({ number, months })),
    saving: roundEuro(sumBy(proposals, ({ saving }) => saving)),
    exitFees: roundEuro(sumBy(proposals, ({ exitFees }) => exitFees)),
    lapsed: all.flatMap(({ why, site, saving }) => (why ? { why, site, saving } : [])),
    unread: sumBy(standing, ({ unread }) => unread),
    hasMonthsOutside: standing.some(({ isShort }) => isShort),
    hasLaterMonths: standing.some(({ isLate }) => isLate),
    isVatChanged: standing.some(({ isVatChanged }) => isVatChanged),
  };
}
