import type { ProposalSummary } from '@/contract/proposals';
import { yearOf, type Day } from '@/domain/calendar/dates';
import type { Offer } from '@/domain/offer/schema';
import { closingDay, recommendedAt, totalSaving, basisOf } from '@/domain/proposal/options';
import type { Loss, Proposal, ProposalContent, ProposalState } from '@/domain/proposal/proposal';
import { mwhIn } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { Repository } from './repository';
import { STORED } from './stored';

type Row = Omit<ProposalSummary, 'switches' | 'loss'> & {
  switches: number;
  cause: Loss['cause'] | null;
  note: string;
};

export interface ProposedOffer {
  readonly proposalId: number;
  readonly supplyPointId: number | null;
  readonly stage: 'open' | 'accepted';
  readonly offer: Offer;
  readonly yearlyMwh: number;
}

/** What an accepted proposal promised for one supply point: with VAT for a home, without for a business. */
interface PromisedSaving {
  readonly proposalId: number;
  readonly number: string;
  /** The contract that accepting started. */
  readonly contractId: number;
  readonly saving: number;
  /** How many months the saving is over. */
  readonly months: number;
}

const SELECT = `
  SELECT p.id, client_id AS clientId, c.name AS clientName, number, date, state, language, cost_basis AS costBasis, points, months,
    offer_name AS offerName, switches, saving, closes_on AS closesOn, accepted_from AS acceptedFrom,
    lost_cause AS cause, lost_note AS note,
    (SELECT count(rejected_on) FROM switches s WHERE s.proposal_id = p.id) AS rejected
  FROM proposals p LEFT JOIN clients c ON c.id = client_id`;

const fromRow = ({ cause, note, ...row }: Row): ProposalSummary => ({
  ...row,
  switches: row.switches === 1,
  loss: cause && { cause, note },
});

/** The columns that say what is advised, or what was taken. */
function outcomeOf(content: ProposalContent): Record<string, string | number | null> {
  const names = new Set(content.points.flatMap((point) => recommendedAt(point)?.plan.offer.name ?? []));
  return {
    offerName: names.size === 1 ? ([...names][0] ?? null) : null,
    switches: Number(names.size > 0),
    saving: totalSaving(content),
    closesOn: closingDay(content),
  };
}

export class ProposalRepository extends Repository {
  /** Newest first. */
  list(clientId?: number): ProposalSummary[] {
    const rows =
      clientId === undefined
        ? this.select<Row>(`${SELECT} ORDER BY p.id DESC`)
        : this.select<Row>(`${SELECT} WHERE client_id = ? ORDER BY p.id DESC`, clientId);
    return rows.map(fromRow);
  }

  summary(id: number): ProposalSummary {
    return fromRow(this.selectOrRefuse<Row>('proposals.gone', `${SELECT} WHERE p.id = ?`, id));
  }

  get(id: number): Proposal {
    const sql = 'SELECT content FROM proposal_contents WHERE id = ?';
    return STORED.proposal.read(this.selectOrRefuse<{ content: string }>('proposals.gone', sql, id).content);
  }

  /** "2026-014": counted by the year. It is used up only by `add`. `given` is the last one known outside the store. */
  nextNumber(date: Day, given = 0): string {
    const last = this.value<number>('SELECT last FROM proposal_numbers WHERE year = ?', yearOf(date));
    return `${yearOf(date)}-${String(Math.max(last ?? 0, given) + 1).padStart(3, '0')}`;
  }

  add(proposal: Proposal, clientId: number | null, language: Language): ProposalSummary {
    const { number, date, points } = proposal;
    const id = this.insert('proposals', {
      clientId,
      number,
      date,
      language,
      costBasis: basisOf(proposal),
      points: points.length,
      months: points[0].billing.months.length,
      ...outcomeOf(proposal),
    });
    this.insert('proposal_contents', { id, content: STORED.proposal.write(proposal) });
    if (number?.startsWith(`${yearOf(date)}-`))
      this.insert('proposal_numbers', { year: yearOf(date), last: Number(number.slice(5)) }, 'REPLACE');
    this.setOffers(id, proposal);
    return this.summary(id);
  }

  /** Puts a quick quote's proposal in a client's name. */
  reassign(id: number, clientId: number, proposal: Proposal): void {
    this.change('proposals', id, { clientId });
    this.change('proposal_contents', id, { content: STORED.proposal.write(proposal) });
    for (const table of ['proposal_offers', 'switches'])
      this.run(`UPDATE ${table} SET supply_point_id = ? WHERE proposal_id = ?`, [
        proposal.points[0].place.id,
        id,
      ]);
  }

  /** `taken` is the proposal with what the client chose in place of what was recommended. */
  setState(id: number, state: ProposalState, taken: ProposalContent, loss?: Loss): void {
    const why = { lostCause: loss?.cause ?? null, lostNote: loss?.note ?? '' };
    this.change('proposals', id, { state, ...why, ...outcomeOf(taken) });
    this.setOffers(id, taken);
    this.followSwitches(id);
  }

  /** Its first month of supply is that of the earliest switch that stands. */
  followSwitches(id: number): void {
    this.run(
      `UPDATE proposals SET accepted_from = (SELECT substr(min(starts_on), 1, 7) FROM switches s
         WHERE s.proposal_id = proposals.id AND rejected_on IS NULL) WHERE id = ?`,
      id,
    );
  }

  /** Of every proposal that was not declined, oldest first. */
  offers(): ProposedOffer[] {
    return this.selectSound(
      ({
        yearly,
        ...row
      }: Omit<ProposedOffer, 'offer' | 'yearlyMwh'> & { offer: string; yearly: number }) => {
        const offer = STORED.offer.read(row.offer);
        return { ...row, offer, yearlyMwh: yearly * mwhIn(offer) };
      },
      `SELECT proposal_id AS proposalId, supply_point_id AS supplyPointId, offer, yearly_kwh AS yearly,
           iif(state = 'accepted', state, 'open') AS stage
         FROM proposal_offers JOIN proposals p ON p.id = proposal_id WHERE state <> 'declined' ORDER BY p.id`,
    );
  }

  linkContract(proposalId: number, contractId: number, promisedSaving: number | null): void {
    this.insert('proposal_contracts', { proposalId, contractId, promisedSaving });
  }

  /** The contracts that accepting this proposal started. */
  contractIds(id: number): number[] {
    return this.column<number>('SELECT contract_id FROM proposal_contracts WHERE proposal_id = ?', id);
  }

  promises(supplyPointId: number): PromisedSaving[] {
    return this.select<PromisedSaving>(
      `SELECT p.id AS proposalId, number, contract_id AS contractId, promised_saving AS saving, months
         FROM proposal_contracts JOIN proposals p ON p.id = proposal_id JOIN contracts c ON c.id = contract_id
         WHERE c.supply_point_id = ? AND promised_saving IS NOT NULL ORDER BY c.since`,
      supplyPointId,
    );
  }

  private setOffers(id: number, { points }: ProposalContent): void {
    this.run('DELETE FROM proposal_offers WHERE proposal_id = ?', id);
    const insert = this.db.prepare(
      `INSERT INTO proposal_offers (proposal_id, supply_point_id, offer, yearly_kwh)
       VALUES (?, (SELECT id FROM supply_points WHERE id = ?), ?, ?)`,
    );
    for (const point of points) {
      const offer = recommendedAt(point)?.plan.offer;
      if (offer) insert.run(id, point.place.id, STORED.offer.write(offer), point.billing.yearly);
    }
  }
}
