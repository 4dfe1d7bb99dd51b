import type { OfferDetail, SourceDocument } from '@/contract/offers';
import type { Day } from '@/domain/calendar/dates';
import { applyCorrection, changedFields, correctionOf } from '@/domain/catalogue/correction';
import {
  closedFrom,
  withoutFlag,
  type CatalogueEntry,
  type Origin,
  type Owner,
} from '@/domain/catalogue/entry';
import { needsConfirming } from '@/domain/offer/eligibility';
import type { Offer } from '@/domain/offer/schema';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

interface Row {
  readonly id: number;
  readonly origin: Origin;
  readonly client_id: number | null;
  readonly client_name: string | null;
  readonly tender_id: number | null;
  readonly offer: string;
  readonly correction: string | null;
  readonly closed_on: Day | null;
  readonly correction_outdated: number;
  readonly confirmed: number;
  readonly favourite: number;
  readonly archived: number;
}

const SELECT = `
  SELECT id, origin, client_id, tender_id, offer, correction, closed_on, correction_outdated, confirmed, favourite, archived,
    (SELECT name FROM clients WHERE clients.id = client_id) AS client_name
  FROM offers`;

type Marks = Partial<Pick<CatalogueEntry, 'favourite' | 'archived' | 'confirmed'>>;

/** The offer with its correction, before the catalogue's own marks. */
function writtenOffer(row: Row): Offer {
  const offer = STORED.offer.read(row.offer);
  return row.correction ? applyCorrection(offer, STORED.correction.read(row.correction)) : offer;
}

function entryOf(row: Row): CatalogueEntry {
  const written = writtenOffer(row);
  const confirmed = Boolean(row.confirmed) && needsConfirming(written);
  const offer = confirmed ? withoutFlag(written) : written;
  return {
    id: row.id,
    origin: row.origin,
    clientId: row.client_id,
    ...(row.client_name !== null && { clientName: row.client_name }),
    tenderId: row.tender_id,
    offer: row.closed_on ? closedFrom(offer, row.closed_on) : offer,
    favourite: Boolean(row.favourite),
    archived: Boolean(row.archived),
    closedOn: row.closed_on,
    confirmed,
    corrected:
      row.correction !== null &&
      Object.keys(STORED.correction.read(row.correction)).some((field) => field !== 'priceConfirmedOn'),
    correctionOutdated: Boolean(row.correction_outdated),
  };
}

/** Evidence is kept apart, so that the list does not carry it. */
export function columnsOf({ evidence, ...offer }: Offer): { offer: string; evidence: string | null } {
  return { offer: STORED.offer.write(offer), evidence: evidence ? STORED.evidence.write(evidence) : null };
}

export class OffersRepository extends Repository {
  /** The market's and the consultant's, archived ones too: never a client's quote. No offer carries its evidence. */
  list(): CatalogueEntry[] {
    return this.selectSound(entryOf, `${SELECT} WHERE client_id IS NULL ORDER BY id`);
  }

  /** Every client's quotes and bids. `offersFor` picks what one client's comparisons rank. */
  quotes(): CatalogueEntry[] {
    return this.selectSound(entryOf, `${SELECT} WHERE client_id IS NOT NULL ORDER BY id`);
  }

  /** The own offers and quotes whose last day this is. Looking for its text first spares parsing them all. */
  endingOn(day: Day): CatalogueEntry[] {
    return this.selectSound(
      entryOf,
      `${SELECT} WHERE origin = 'own' AND instr(offer, @day) AND ${fieldOf('offer', 'signUntil')} = @day`,
      { day },
    );
  }

  /** A client's quotes, the oldest first. Archived ones too. */
  ofClient(clientId: number): CatalogueEntry[] {
    return this.selectSound(entryOf, `${SELECT} WHERE client_id = ? ORDER BY id`, clientId);
  }

  entry(id: number): CatalogueEntry {
    return entryOf(this.row(id));
  }

  /** The latest that is not archived, nor a quote. The portal's key ends in the code, which spares parsing the whole market. */
  withCode(code: string, origin: 'portal' | 'own'): CatalogueEntry | undefined {
    const column = origin === 'portal' ? "substr(key, instr(key, ' ') + 1)" : fieldOf('offer', 'code');
    return this.selectSound(
      entryOf,
      `${SELECT} WHERE origin = ? AND ${column} = ? AND NOT archived AND client_id IS NULL ORDER BY id DESC`,
      [origin, code],
    )[0];
  }

  get(id: number): OfferDetail {
    const entry = this.entry(id);
    const evidence = this.value<string | null>('SELECT evidence FROM offers WHERE id = ?', id);
    const document = this.selectOne<NonNullable<OfferDetail['document']>>(
      'SELECT name, text FROM offer_documents WHERE offer_id = ?',
      id,
    );
    const offer = evidence ? { ...entry.offer, evidence: STORED.evidence.read(evidence) } : entry.offer;
    return { ...entry, offer, document: document ?? null };
  }

  document(id: number): SourceDocument | null {
    const select = 'SELECT name, text, bytes FROM offer_documents WHERE offer_id = ?';
    return this.selectOne<SourceDocument>(select, id) ?? null;
  }

  /** Adds one of the consultant's own offers or, with an owner, a client's quote. */
  add(offer: Offer, document?: SourceDocument | null, owner: Owner = {}): CatalogueEntry {
    const id = this.insert('offers', { origin: 'own', ...owner, ...columnsOf(offer) });
    if (document) this.keepDocument(id, document);
    return this.entry(id);
  }

  /** An own offer is rewritten. Any other keeps its source's terms, under a correction that later files leave alone. */
  update(id: number, edited: Offer, document?: SourceDocument | null): CatalogueEntry {
    const row = this.row(id);
    if (row.origin === 'own') this.change('offers', id, { ...columnsOf(edited), confirmed: false });
    else this.correct(row, edited);
    if (document) this.keepDocument(id, document);
    return this.entry(id);
  }

  give(id: number, clientId: number | null): CatalogueEntry {
    this.change('offers', id, { clientId });
    this.run(`UPDATE drafts SET client_id = ? WHERE key = 'offer:' || ?`, [clientId, String(id)]);
    return this.entry(id);
  }

  dropCorrection(id: number): CatalogueEntry {
    this.change('offers', id, { correction: null, correctionOutdated: false, confirmed: false });
    return this.entry(id);
  }

  mark(id: number, marks: Marks): CatalogueEntry {
    this.change('offers', id, marks);
    return this.entry(id);
  }

  /** Adds an offer that comes with the app, or brings it up to this release. Otherwise it writes nothing. */
  putBundled(origin: 'reference' | 'regulated', offer: Offer): void {
    const row = { ...columnsOf(offer), origin, key: offer.code ?? offer.name };
    const isCurrent =
      'SELECT 1 FROM offers WHERE origin = @origin AND key = @key AND offer = @offer AND evidence IS @evidence';
    if (this.selectOne(isCurrent, row)) return;
    this.run(
      `INSERT INTO offers (origin, key, offer, evidence) VALUES (@origin, @key, @offer, @evidence)
         ON CONFLICT (origin, key) DO UPDATE SET offer = @offer, evidence = @evidence`,
      row,
    );
  }

  private row(id: number): Row {
    return this.selectOrRefuse<Row>('catalogue.gone', `${SELECT} WHERE id = ?`, id);
  }

  private correct(row: Row, edited: Offer): void {
    const published = STORED.offer.read(row.offer);
    // What the editor was shown may differ from the source by the day of closing, which is no correction.
    const touched = changedFields(entryOf(row).offer, edited);
    const wanted = applyCorrection(writtenOffer(row), correctionOf(touched, edited));
    const changed = changedFields(published, wanted);
    this.change('offers', row.id, {
      correction: changed.length > 0 ? STORED.correction.write(correctionOf(changed, wanted)) : null,
      correctionOutdated: false,
      confirmed: needsConfirming(published) && !needsConfirming(edited),
    });
  }

  private keepDocument(offerId: number, { name, text, bytes }: SourceDocument): void {
    this.insert('offer_documents', { offerId, name, text, bytes }, 'REPLACE');
  }
}
