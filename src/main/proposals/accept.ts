import type { ProposalChoice } from '@/contract/proposals';
import type { Day, Month } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { promisedSaving, recommendedAt } from '@/domain/proposal/options';
import {
  addressingSchema,
  placeOf,
  type Loss,
  type ProposalContent,
  type ProposalPoint,
  type ProposalState,
} from '@/domain/proposal/proposal';
import { Refusal } from '@/domain/refusal';
import { contractedKwOf } from '@/domain/supply';
import { stageOf, type Switch } from '@/domain/switch/switch';
import { identityOf } from '@/domain/offer/commission';
import type { Store } from '../store/store';
import { startContract } from '../switches/record';

/** The proposal as if the client's choice had been the recommendation. */
function withChoice(
  { points: [first, ...rest], portfolio, ...content }: ProposalContent,
  choice: ProposalChoice,
): ProposalContent {
  const picks =
    choice === 'best' ? portfolio?.best : choice === 'single' ? portfolio?.single?.picks : [choice];
  if (!picks || (portfolio && typeof choice === 'number')) throw new Refusal(msg('proposals.noSuchChoice'));
  const taken = (point: ProposalPoint, at: number): ProposalPoint => {
    const recommended = picks[at] ?? null;
    const offer = point.offers[recommended ?? -1];
    if (recommended !== null && !offer) throw new Refusal(msg('proposals.noSuchChoice'));
    if (offer?.reasons.length) throw new Refusal(msg('proposals.notOpen', { name: offer.plan.offer.name }));
    return { ...point, recommended };
  };
  return {
    ...content,
    portfolio,
    points: [taken(first, 0), ...rest.map((point, at) => taken(point, at + 1))],
  };
}

export function adoptProposals(store: Store, ids: readonly number[], supplyPointId: number): void {
  const point = store.supplyPoints.get(supplyPointId);
  const client = addressingSchema.shape.client.parse(store.clients.get(point.clientId));
  const unowned = store.proposals.list().filter(({ id, clientId }) => ids.includes(id) && clientId === null);
  for (const { id } of unowned.filter((one) => store.desk.shows('proposals', one.id))) {
    const proposal = store.proposals.get(id);
    const [made] = proposal.points;
    const { yearly, supply } = made.billing;
    // The quote may have been typed over for somebody else since.
    if (
      Math.abs(yearly - (point.hints.yearlyKwh ?? 0)) < 0.5 &&
      contractedKwOf(supply) === contractedKwOf(point.supply) &&
      supply.use === point.supply.use
    )
      store.proposals.reassign(id, point.clientId, {
        ...proposal,
        client,
        points: [{ ...made, place: placeOf(point) }],
      });
  }
}

/** Steps that were recorded are not thrown away with the acceptance. */
function takeBack(store: Store, id: number): void {
  const switches = store.switches.ofProposal(id);
  const hasGoneOn = ({ inherited, progress }: Switch): boolean =>
    !inherited && !['accepted', 'rejected'].includes(stageOf({ progress, firstBillId: null }));
  if (switches.some(hasGoneOn)) throw new Refusal(msg('switch.goneOn'));
  store.bin.erase('contracts', store.proposals.contractIds(id));
  store.bin.erase(
    'switches',
    switches.map((one) => one.id),
  );
}

export function markProposal(
  store: Store,
  id: number,
  state: Exclude<ProposalState, 'accepted'>,
  loss?: Loss,
): void {
  takeBack(store, id);
  store.proposals.setState(id, state, store.proposals.get(id), state === 'declined' ? loss : undefined);
}

/** Opens a switch for each chosen offer, with its commission as it stands today and its contract from this month. */
export function acceptProposal(
  store: Store,
  id: number,
  choice: ProposalChoice,
  since: Month,
  today: Day,
): void {
  const taken = withChoice(store.proposals.get(id), choice);
  takeBack(store, id);
  const startsOn = `${since}-01`;
  for (const point of taken.points) {
    const offer = recommendedAt(point)?.plan.offer;
    if (!offer) continue;
    const fields = {
      proposalId: id,
      supplyPointId: point.place.id && store.supplyPoints.get(point.place.id).id,
      yearly: point.billing.yearly,
      promisedSaving: promisedSaving(point),
    };
    const switchId = store.switches.add({ ...fields, acceptedOn: today, startsOn }, { offer, since });
    store.commissions.fix(switchId, store.commissions.of(identityOf(offer)));
    startContract(store, { ...fields, id: switchId }, startsOn);
  }
  store.proposals.setState(id, 'accepted', taken);
}
