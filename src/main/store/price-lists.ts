import type { Day } from '@/domain/calendar/dates';
import type { HeldOffer } from '@/domain/catalogue/list-merge';
import type { ListMemory } from '@/domain/catalogue/price-list';
import { columnsOf } from './offers';
import { Repository } from './repository';
import { STORED } from './stored';

type Version = Omit<HeldOffer, 'id'>;

const feedOf = (supplierKey: string): string => `list ${supplierKey}`;

/** How each supplier's price lists are read, and the offers that came from them. */
export class PriceListRepository extends Repository {
  memories(): Map<string, ListMemory> {
    return new Map(
      this.selectSound(
        ({ key, memory }: { key: string; memory: string }) => [key, STORED.listMemory.read(memory)] as const,
        'SELECT supplier_key AS key, memory FROM price_lists',
      ),
    );
  }

  remember(supplierKey: string, memory: ListMemory): void {
    this.insert('price_lists', { supplierKey, memory: STORED.listMemory.write(memory) }, 'REPLACE');
  }

  /** One that has been given to a client is that client's quote, which no list touches. */
  offers(supplierKey: string): HeldOffer[] {
    return this.selectSound(
      (row: Omit<HeldOffer, 'offer'> & { offer: string }) => ({
        ...row,
        offer: STORED.offer.read(row.offer),
      }),
      `SELECT id, offer, listed_on AS listedOn, closed_on AS closedOn FROM offers
         WHERE origin = 'own' AND feed = ? AND client_id IS NULL ORDER BY id`,
      feedOf(supplierKey),
    );
  }

  /** A later version of an offer takes the earlier one's star and shelf. */
  add(supplierKey: string, { offer, ...days }: Version, earlierId?: number): number {
    const marks = this.selectOne<{ favourite: number; archived: number }>(
      'SELECT favourite, archived FROM offers WHERE id = ?',
      earlierId ?? 0,
    );
    return this.insert('offers', {
      origin: 'own',
      feed: feedOf(supplierKey),
      ...days,
      ...marks,
      ...columnsOf(offer),
    });
  }

  /** The consultant vouched for the old terms, and not for any that have changed. */
  replace(id: number, { offer, ...days }: Version, hasChanged: boolean): void {
    this.change('offers', id, { ...columnsOf(offer), ...days, confirmed: hasChanged ? false : undefined });
  }

  withdraw(id: number, closedOn: Day): void {
    this.change('offers', id, { closedOn });
  }

  /** Forgets these versions, and the offers without a star that were withdrawn before that day. */
  prune(supplierKey: string, ids: readonly number[], before: Day): void {
    this.run(
      `DELETE FROM offers WHERE origin = 'own' AND feed = ? AND client_id IS NULL
         AND (id IN (SELECT value FROM json_each(?)) OR (closed_on < ? AND NOT favourite))
         AND id NOT IN (SELECT offer_id FROM offer_documents)`,
      [feedOf(supplierKey), JSON.stringify(ids), before],
    );
  }
}
