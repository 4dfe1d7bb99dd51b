import type { ProposalSummary } from '@/contract/proposals';
import { msg, verbatim, type Message } from '@/domain/message';
import type { Loss } from '@/domain/proposal/proposal';

/** What a kept proposal advises, in a few words. */
export function describeAdvice({ offerName, switches, points }: ProposalSummary): Message {
  const advice = !switches
    ? msg('proposals.noSwitch')
    : offerName
      ? verbatim(offerName)
      : msg('proposals.severalOffers');
  return points > 1
    ? msg('common.located', { at: msg('proposal.points', { count: points }), cause: advice })
    : advice;
}

export function describeSavingBasis({ months, costBasis }: ProposalSummary): Message {
  const vat = msg('proposal.vat', { field: costBasis });
  return msg('proposals.basis', { period: msg('proposal.period', { months }), vat });
}

export function describeLoss({ cause, note }: Loss): Message {
  const named = msg(`loss.cause.${cause}`);
  return note ? msg('switch.causeAndNote', { cause: named, note }) : named;
}

/** Whether the client has yet to answer. */
export function isPending({ state }: ProposalSummary): boolean {
  return state === 'draft' || state === 'sent';
}
