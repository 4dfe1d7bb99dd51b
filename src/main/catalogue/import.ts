import { loadSellerNames, snapshotDate } from '@/bundled/snapshot';
import type { ImportedFile, ImportReport, OfferChange } from '@/contract/offer-import';
import { cancelled } from '@/contract/outcome';
import { addDays, type Day } from '@/domain/calendar/dates';
import { isStale } from '@/domain/catalogue/browse';
import { memberKeyOf, withBundles } from '@/domain/catalogue/bundles';
import { applyCorrection, changedFields, PRICE_FIELDS } from '@/domain/catalogue/correction';
import { describeChanges } from '@/domain/catalogue/describe-change';
import { closedFrom } from '@/domain/catalogue/entry';
import { withSellerName, type Listing, type SellerNames } from '@/domain/catalogue/listing';
import { mergeListing } from '@/domain/catalogue/merge';
import type { MarketReading } from '@/domain/market/change';
import { joinDays } from '@/domain/market/hourly-readings';
import { msg, type Message } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { Refusal } from '@/domain/refusal';
import type { Context } from '../context';
import { storeMarketReading } from '../market/import';
import type { Store } from '../store/store';
import { seedCatalogue } from './load';
import type { ReadSource } from './read-task';

/** The market turns over every few weeks, so a catalogue that kept all its closed offers would only grow. */
const CLOSED_KEPT_DAYS = 180;

interface Outcome {
  readonly file: ImportedFile;
  readonly changes: readonly OfferChange[];
  /** The keys of the offers that it repriced or closed. */
  readonly moved?: readonly string[];
}

function storeListing({ listings }: Store, listing: Listing, names: SellerNames): Outcome {
  const { feed, day } = listing;
  const offers = listing.offers.map((offer) => withSellerName(offer, names));
  const known = listings.known(feed);
  const { steps, older, absent, isWhole } = mergeListing(
    known,
    { ...listing, offers },
    listings.lastDay(feed),
  );
  const ids = listings.apply(feed, steps, known);
  if (isWhole) listings.noteDay(feed, day);

  const changes = steps.flatMap((step, at): OfferChange | [] => {
    const id = ids[at] ?? 0;
    if (step.kind === 'unchanged') return [];
    // An older file may bring an offer that has left the market since.
    if (step.kind === 'added' && step.now.closedOn) return { id, kind: 'closed' };
    return step.kind === 'changed'
      ? { id, kind: step.kind, what: describeChanges(step.fields, step.before, step.now.offer) }
      : { id, kind: step.kind };
  });
  const moved = steps.flatMap((step) =>
    step.kind === 'closed' ||
    (step.kind !== 'added' && step.fields.some((field) => PRICE_FIELDS.includes(field)))
      ? step.key
      : [],
  );
  const counts = { offers: offers.length, unchanged: steps.length - changes.length, older };
  return {
    changes,
    moved,
    file: { name: listing.file, day, ...counts, absent: absent.flatMap((key) => known.get(key)?.id ?? []) },
  };
}

/** The free-market offers as the consultant has corrected them, of which a dual record names two. */
function possibleMembers({ listings }: Store): Offer[] {
  return [...listings.known('free').values(), ...listings.known('gas-free').values()].map(
    ({ offer, correction, closedOn }) => {
      const corrected = applyCorrection(offer, correction ?? {});
      return closedOn ? closedFrom(corrected, closedOn) : corrected;
    },
  );
}

/** A bundle's offers are copies. Once an original has changed or gone, they wait for a later dual file. */
function closeOutdatedCopies(
  { listings }: Store,
  outcomes: readonly Outcome[],
  dualDay: Day = '',
): OfferChange[] {
  const movedOn = new Map(
    outcomes.flatMap(({ moved = [], file }) => moved.map((key) => [key, file.day] as const)),
  );
  const open = [...listings.known('dual').values()].filter(
    ({ closedOn, listedOn }) => !closedOn && listedOn !== dualDay,
  );
  return [...Map.groupBy(open, ({ offer }) => `${offer.supplierVat} ${offer.bundle}`).values()].flatMap(
    (copies) => {
      const [day] = copies.flatMap(({ offer }) => movedOn.get(memberKeyOf(offer) ?? '') ?? []);
      if (!day) return [];
      return copies.map(({ id, listedOn }) => {
        listings.close([id], day > listedOn ? day : listedOn);
        return { id, kind: 'closed' };
      });
    },
  );
}

/** A colleague's offers become the consultant's own. One that the catalogue already holds is not added twice. */
function storeOfferFile(store: Store, name: string, offers: readonly Offer[]): Outcome {
  const held = Map.groupBy(
    store.offers.list().map(({ offer }) => offer),
    (offer) => offer.name,
  );
  const changes = offers.flatMap((offer): OfferChange | [] => {
    const namesakes = held.get(offer.name) ?? [];
    if (namesakes.some((other) => changedFields(other, offer).length === 0)) return [];
    held.set(offer.name, [...namesakes, offer]);
    return { id: store.offers.add(offer).id, kind: 'added' };
  });
  return {
    changes,
    file: { name, offers: offers.length, unchanged: offers.length - changes.length, older: 0, absent: [] },
  };
}

function storeMarketData(store: Store, reading: MarketReading, today: Day): Message[] {
  const { changeId, notes } = storeMarketReading(store, reading, today);
  const file = reading.name;
  return changeId === null
    ? [
        notes.find(({ key }) => key === 'market.note.olderFile') ??
          msg('catalogue.report.marketSame', { file }),
      ]
    : [msg('catalogue.report.marketNew', { file }), ...notes];
}

/** Stores all that was read in one transaction, the portal's files in the order of their days. */
export async function importSources(
  sources: readonly ReadSource[],
  { store, files, signal, today }: Context,
): Promise<ImportReport> {
  const portal = sources
    .filter((source) => source.kind === 'portal')
    .sort((a, b) => a.listing.day.localeCompare(b.listing.day));
  // Tomorrow's may be out by the evening. A later one would shut out every true file until its day.
  const tomorrow = addDays(today(), 1);
  const latest = portal.at(-1)?.listing;
  if (latest && latest.day > tomorrow)
    throw new Refusal(msg('catalogue.import.future', { day: latest.day, today: today() }), {
      file: latest.file,
    });
  // A recent file bears the clock out, so that it is the later days on record that are wrong.
  const isClockSound = latest && !isStale(latest.day, today()) && today() >= (await snapshotDate());
  const sheets = await files.grant(sources.flatMap((source) => (source.kind === 'sheet' ? source.file : [])));
  const lists = await files.grant(sources.flatMap((source) => (source.kind === 'list' ? source.file : [])));
  const bundledNames = await loadSellerNames();
  await seedCatalogue(store);
  if (signal.aborted) throw cancelled();

  const storeAll = (): Omit<ImportReport, 'undo'> => {
    if (isClockSound) store.listings.pullBack(tomorrow, addDays(latest.day, -1));
    const [earliest] = portal;
    if (earliest) store.listings.forgetClosed(addDays(earliest.listing.day, -CLOSED_KEPT_DAYS));
    for (const { sellers } of portal) store.listings.learnSellers(sellers);
    const names = { ...bundledNames, ...store.listings.sellerNames() };
    const { single = [], dual = [] } = Object.groupBy(
      portal.map(({ listing }) => listing),
      ({ feed }) => (feed === 'dual' ? feed : 'single'),
    );
    const stored = single.map((listing) => storeListing(store, listing, names));
    const bundles = dual.map((listing) => withBundles(listing, () => possibleMembers(store)));
    const outcomes = [
      ...stored,
      ...bundles.map((listing) => storeListing(store, listing, names)),
      ...sources.flatMap((source) =>
        source.kind === 'offers' ? storeOfferFile(store, source.name, source.offers) : [],
      ),
    ];
    return {
      files: outcomes.map(({ file }) => file),
      changes: [
        ...outcomes.flatMap(({ changes }) => changes),
        ...closeOutdatedCopies(store, stored, dual.at(-1)?.day),
      ],
      skipped: [...single, ...bundles].flatMap(({ skipped }) => skipped),
      notes: [
        ...sources.flatMap((source) =>
          source.kind === 'reply' ? msg('tender.replyElsewhere', { file: source.file.name }) : [],
        ),
        ...joinDays(
          sources.flatMap((source) => (source.kind === 'market-data' ? source.readings : [])),
        ).flatMap((reading) => storeMarketData(store, reading, today())),
      ],
      sheets,
      lists,
    };
  };
  const { result, undo } = store.transaction(() => store.importLog.record(storeAll));
  return { ...result, undo: undo ? [undo] : [] };
}
