import { monthOf, type Day } from '@/domain/calendar/dates';
import type { PresentContract } from '@/domain/offer/contract';
import { DEFAULT_BILLING_MONTHS } from '@/domain/offer/schema';
import { firstBillOf, type BillHeading } from '@/domain/switch/first-bill';
import type { Progress, Switch } from '@/domain/switch/switch';
import type { CommodityId } from '@/domain/units';
import { identityOf } from '@/domain/offer/commission';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

type Rejection = NonNullable<Progress['rejection']>;

interface Row
  extends
    Omit<Switch, 'offer' | 'inherited' | 'progress' | 'replacedOn' | 'firstBillId'>,
    Omit<Progress, 'confirmed' | 'rejection'>,
    Omit<Rejection, 'on'> {
  readonly inherited: number;
  readonly confirmed: number;
  readonly rejectedOn: Day | null;
  readonly name: string;
  readonly supplier: string;
  readonly code: string;
  readonly commodity: CommodityId;
}

const offerField = (name: string): string => fieldOf('s.contract', `$.offer.${name}`);
const FIRST_DAY = `coalesce(${fieldOf('c.contract', 'sinceDay')}, c.since || '-01')`;

/** The start is the contract's own, so that it follows a correction made there. */
const SELECT = `
  SELECT s.id, proposal_id AS proposalId, number, p.client_id AS clientId, s.supply_point_id AS supplyPointId,
    coalesce(pod, '') AS pod, coalesce(label, '') AS label, coalesce(address, '') AS address,
    contract_id AS contractId, coalesce(${offerField('name')}, '') AS name, ${offerField('supplier')} AS supplier,
    ${offerField('code')} AS code, ${offerField('commodity')} AS commodity,
    coalesce(${offerField('billingMonths')}, ${DEFAULT_BILLING_MONTHS}) AS billingMonths,
    yearly, promised_saving AS promisedSaving, accepted_on AS acceptedOn, inherited, signed_on AS signedOn,
    sent_on AS sentOn, coalesce(${FIRST_DAY}, starts_on) AS startsOn, confirmed, checked_on AS checkedOn,
    rejected_on AS rejectedOn, rejection_cause AS cause, rejection_note AS note
  FROM switches s JOIN proposals p ON p.id = proposal_id
    LEFT JOIN supply_points point ON point.id = s.supply_point_id LEFT JOIN contracts c ON c.id = contract_id`;

const NEXT_START = `SELECT min(${FIRST_DAY}) FROM contracts c WHERE supply_point_id = ? AND since > ?`;

const BILLS = `
  SELECT id, ${fieldOf('bill', 'from')} AS "from", ${fieldOf('bill', 'supplier')} AS supplier,
    ${fieldOf('bill', 'offerCode')} AS offerCode
  FROM bills WHERE supply_point_id = ? AND "from" IS NOT NULL AND ${fieldOf('bill', 'creditNote')} IS NOT 1
  ORDER BY "from", id`;

type NewSwitch = Pick<Switch, 'proposalId' | 'supplyPointId' | 'yearly' | 'promisedSaving' | 'acceptedOn'> & {
  readonly startsOn: Day;
};

export class SwitchRepository extends Repository {
  /** The latest proposal first. */
  all(): Switch[] {
    return this.where('1');
  }

  find(id: number): Switch | undefined {
    return this.where('s.id = ?', id)[0];
  }

  ofContract(contractId: number): Switch | undefined {
    return this.where('contract_id = ?', contractId)[0];
  }

  ofClient(clientId: number): Switch[] {
    return this.where('p.client_id = ?', clientId);
  }

  ofProposal(proposalId: number): Switch[] {
    return this.where('proposal_id = ?', proposalId);
  }

  add(fields: NewSwitch, contract: PresentContract): number {
    return this.insert('switches', { ...fields, contract: STORED.contract.write(contract) });
  }

  /** The copy from which its contract is started. */
  contractOf(id: number): PresentContract {
    const sql = 'SELECT contract FROM switches WHERE id = ?';
    return STORED.contract.read(this.selectOrRefuse<{ contract: string }>('switch.gone', sql, id).contract);
  }

  setContract(id: number, contractId: number | null, contract: PresentContract): void {
    this.change('switches', id, { contractId, contract: STORED.contract.write(contract) });
  }

  setProgress(id: number, { rejection, ...days }: Progress): void {
    this.change('switches', id, {
      ...days,
      rejectedOn: rejection?.on ?? null,
      rejectionCause: rejection?.cause ?? null,
      rejectionNote: rejection?.note ?? null,
    });
  }

  private where(condition: string, values: unknown = []): Switch[] {
    const sql = `${SELECT} WHERE ${condition} ORDER BY proposal_id DESC, s.id`;
    return this.select<Row>(sql, values).map((row) => this.fromRow(row));
  }

  private fromRow({ name, supplier, code, commodity, rejectedOn, cause, note, ...row }: Row): Switch {
    const { signedOn, sentOn, startsOn, confirmed, checkedOn, inherited, ...rest } = row;
    const rejection = rejectedOn ? { on: rejectedOn, cause, note } : null;
    const one = {
      ...rest,
      offer: identityOf({ name, supplier, code, commodity }),
      inherited: inherited === 1,
      progress: { signedOn, sentOn, startsOn, confirmed: confirmed === 1, checkedOn, rejection },
      replacedOn: this.value<Day>(NEXT_START, [row.supplyPointId, monthOf(startsOn)]) ?? null,
    };
    const bills = this.select<BillHeading>(BILLS, [row.supplyPointId]);
    return { ...one, firstBillId: firstBillOf(one, bills)?.id ?? null };
  }
}
