import { claimSchema, type Claim, type KeptClaim } from '@/domain/audit/claim';
import type { Day } from '@/domain/calendar/dates';
import { Repository } from './repository';
import { STORED } from './stored';

type Row = Omit<KeptClaim, keyof Claim> & { readonly claim: string };

const SELECT = 'SELECT id, client_id AS clientId, made_on AS madeOn, claim FROM claims';

const fromRow = ({ claim, ...row }: Row): KeptClaim => ({ ...row, ...STORED.claim.read(claim) });
const toColumn = (claim: Claim): string => STORED.claim.write(claimSchema.strip().parse(claim));

export class ClaimRepository extends Repository {
  /** Newest first. */
  all(): KeptClaim[] {
    return this.selectSound(fromRow, `${SELECT} ORDER BY id DESC`);
  }

  ofClient(clientId: number): KeptClaim[] {
    return this.selectSound(fromRow, `${SELECT} WHERE client_id = ? ORDER BY id DESC`, clientId);
  }

  /** Those with a bill or a claim. */
  clientsToAudit(): number[] {
    return this.column<number>(
      'SELECT client_id FROM supply_points WHERE id IN (SELECT supply_point_id FROM bills) UNION SELECT client_id FROM claims',
    );
  }

  get(id: number): KeptClaim {
    return fromRow(this.selectOrRefuse<Row>('audit.claim.gone', `${SELECT} WHERE id = ?`, id));
  }

  add(clientId: number, claim: Claim, madeOn: Day): KeptClaim {
    return this.get(this.insert('claims', { clientId, madeOn, claim: toColumn(claim) }));
  }

  update(id: number, claim: Claim): KeptClaim {
    this.change('claims', id, { claim: toColumn(claim) });
    return this.get(id);
  }
}
