import type { Signing, Unsigned } from '@/contract/audit';
import type { Audit } from '@/domain/audit/audit';
import { msg } from '@/domain/message';
import { pricesEndIn, type PresentContract } from '@/domain/offer/contract';
import { titleOf } from '@/domain/offer/names';
import { inFile, Refusal } from '@/domain/refusal';
import { commodityIdOf, wordsOf } from '@/domain/units';
import type { Store } from '../store/store';

// A client signs one contract for all its sites, so it is entered once.

const isPrinted = (contract: PresentContract | null | undefined): contract is PresentContract =>
  contract?.offer.source?.kind === 'bill';

export function unsignedIn({ bills }: Audit): Unsigned[] {
  const open = bills
    .filter(({ check }) => check?.needsContract)
    .map(({ bill, contract, siteId }) => {
      const printed = isPrinted(contract) ? contract : null;
      const name = titleOf(
        printed?.offer ?? { name: bill.offerName ?? bill.supplier ?? '', supplier: bill.supplier },
      );
      return {
        siteId,
        name,
        supplier: bill.supplier ?? '',
        printed,
        commodity: commodityIdOf(bill),
        isAverage: bill.priceKind === 'average',
      };
    });
  return [...Map.groupBy(open, ({ commodity, name }) => commodity + name).values()].flatMap((own) =>
    own.slice(0, 1).map(({ siteId: _siteId, ...first }) => ({
      ...first,
      siteIds: [...new Set(own.map(({ siteId }) => siteId))],
      bills: own.length,
    })),
  );
}

/** `replaces` names the offer whose printed terms give way, over the contract's own months. */
export function sign(
  store: Store,
  siteIds: readonly number[],
  contract: PresentContract,
  replaces?: string,
): Signing {
  const [since = '', until = '9999'] = [contract.since, pricesEndIn(contract)];
  const outdated = siteIds
    .flatMap((id) => store.contracts.history(id))
    .filter(({ contract: old }) => {
      const start = old.since ?? '';
      return (
        isPrinted(old) &&
        (start === since || (old.offer.name === replaces && start > since && start <= until))
      );
    });
  const removed = store.bin.discard(
    'contracts',
    outdated.map(({ id }) => id),
  );
  const added = siteIds.map((id) => {
    const { supply, pod } = store.supplyPoints.get(id);
    if (commodityIdOf(supply) !== commodityIdOf(contract.offer))
      throw new Refusal(
        msg('bills.refusal.otherContract', { name: contract.offer.name, ...wordsOf(supply) }),
      );
    return inFile(pod, () => store.contracts.start(id, contract).id);
  });
  return { added, removed };
}
