import type { Day } from '@/domain/calendar/dates';
import type { Feed, SellerNames } from '@/domain/catalogue/listing';
import type { Offer } from '@/domain/offer/schema';

export interface Snapshot {
  readonly credit: string;
  /** The day of its latest file. Each offer's `source` has the day of its own. */
  readonly date: Day;
  readonly offers: Readonly<Record<Feed, readonly Offer[]>>;
}

// A test checks the file against the schema, so that no start has to.
export async function loadSnapshot(): Promise<Snapshot> {
  return (await import('@resources/market/snapshot.json')).default as Snapshot;
}

export async function loadSnapshotOffers(): Promise<Offer[]> {
  return Object.values((await loadSnapshot()).offers).flat();
}

export async function loadSellerNames(): Promise<SellerNames> {
  return (await import('@resources/market/sellers.json')).default.names;
}

/** The snapshot's date, without the cost of loading it. */
export async function snapshotDate(): Promise<Day> {
  return (await import('@resources/market/sellers.json')).default.date;
}
