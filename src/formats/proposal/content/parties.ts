import { dotted } from '@/domain/message';
import type { Proposal } from '@/domain/proposal/proposal';
import type { Translator } from '@/locales/translate';

export type Parties = Pick<Proposal, 'consultant' | 'client'>;

/** The consultant's firm or name, and the lines beneath it. */
export function senderOf(consultant: Parties['consultant']): { name: string; details: string[] } {
  const { company, consultantName, address, phone, email, website } = consultant;
  const details = [dotted(company && consultantName, address), dotted(phone, email, website)];
  return { name: company || consultantName, details: details.filter(Boolean) };
}

export function clientDetailsOf(client: Parties['client'], t: Translator): string {
  return dotted(
    client?.address,
    client?.vatNumber && t('proposal.vatNumber', { code: client.vatNumber }),
    client?.taxCode && client.taxCode !== client.vatNumber && t('proposal.taxCode', { code: client.taxCode }),
  );
}
