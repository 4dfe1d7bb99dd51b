import type { Day } from '../calendar/dates';
import type { Client, SupplyPoint } from '../clients/client';
import { msg, type Message } from '../message';
import { costBasisOf, type CostBasis } from '../pricing/totals';
import { vatRecoveredBy, type Use } from '../supply';
import type { Deadline } from './deadlines';
import { RANKING, type WorkRow } from './rows';
import type { Saving } from './savings';

/** Whom to call, and about which supply point. */
export interface Callee extends Pick<Client, 'contact' | 'phone' | 'email' | 'example'> {
  readonly clientId: number;
  readonly client: string;
  readonly supplyPointId: number;
  readonly pod: string;
  readonly label: string;
  readonly use: Use;
  readonly costBasis: CostBasis;
}

export interface WorkList {
  readonly today: Day;
  /** One for each client, the most pressing first. Those that are snoozed or done are among them. */
  readonly rows: readonly WorkRow[];
  /** The soonest first. */
  readonly deadlines: readonly (Callee & Deadline)[];
  /** The largest first. */
  readonly savings: readonly (Callee & Saving & { readonly present: Message })[];
  /** The scenario behind the savings, in words that read after "with". */
  readonly scenario: Message | null;
  readonly openOffers: number;
  /** The suppliers to which the savings are limited. */
  readonly represented?: readonly string[] | undefined;
  readonly supplyPoints: number;
  /** Supply points that lack a priced contract or a consumption. */
  readonly incomplete: number;
}

export function calleeOf({ id, name, contact, phone, email, example }: Client, point: SupplyPoint): Callee {
  const { pod, label, supply } = point;
  return {
    clientId: id,
    client: name,
    contact,
    phone,
    email,
    example,
    supplyPointId: point.id,
    pod,
    label,
    use: supply.use,
    costBasis: costBasisOf({ vat: { recovered: vatRecoveredBy(supply) } }),
  };
}

export const ORDER_RULE = msg('worklist.order', RANKING);

/** What the savings rest on, and whom they leave out. */
export function describeBasis({ scenario, openOffers, represented, incomplete }: WorkList): Message[] {
  if (!scenario) return [];
  return [
    openOffers > 0 ? msg('worklist.basis', { offers: openOffers, scenario }) : msg('worklist.noOffers'),
    ...(represented ? [msg('coverage.worklist', { names: [...represented] })] : []),
    ...(incomplete > 0 ? [msg('worklist.incomplete', { count: incomplete })] : []),
  ];
}
