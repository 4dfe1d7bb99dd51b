import { claimProgressSchema, type ClaimProgress, type KeptClaim } from '@/domain/audit/claim';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';

export const progressOf = (claim: KeptClaim): ClaimProgress => claimProgressSchema.strip().parse(claim);

export async function moveClaim(claim: KeptClaim, changes: Partial<ClaimProgress>): Promise<void> {
  const was = progressOf(claim);
  await useClientChanges().saved(
    api.call('claims.update', { id: claim.id, progress: { ...was, ...changes }, was }),
  );
}
