import type { Reason, ReasonKind } from '@/domain/worklist/reasons';
import type { Tone } from '../ui';

export const REASON_TONES: Record<ReasonKind, Tone> = {
  contract: 'warning',
  switch: 'danger',
  claim: 'danger',
  quote: 'warning',
  proposal: 'warning',
  discount: 'neutral',
  saving: 'good',
};

/** Where a reason is dealt with. */
export function routeOf({ kind, supplyPointId }: Reason, clientId: number): string {
  if (kind === 'claim') return `/clients/${clientId}/audit`;
  return kind === 'saving' ? `/supplies/${supplyPointId}/compare` : `/clients/${clientId}`;
}
