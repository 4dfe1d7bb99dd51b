import { withChanges } from '@/domain/clients/changes';
import {
  BLANK_SUPPLY_POINT,
  heldBy,
  type NewSupplyPoint,
  type SupplyPoint,
  type SupplyPointFields,
} from '@/domain/clients/client';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { commodityIdOf } from '@/domain/units';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

type Columns = Record<keyof SupplyPointFields, string>;
type Row = Columns & { id: number; clientId: number; vatRecoveredPercent: number | null; largeFirm: number };

const SELECT = `SELECT id, client_id AS clientId, pod, label, address, supply, preferences, hints,
  unpriced_contract AS unpricedContract, vat_recovered_percent AS vatRecoveredPercent, large_firm AS largeFirm
  FROM supply_points JOIN (SELECT id AS client_id, vat_recovered_percent, large_firm FROM clients) USING (client_id)`;

function fromRow({ vatRecoveredPercent, largeFirm, ...row }: Row): SupplyPoint {
  return {
    ...row,
    supply: heldBy({ vatRecoveredPercent, largeFirm: largeFirm === 1 }, STORED.supply.read(row.supply)),
    preferences: STORED.preferences.read(row.preferences),
    hints: STORED.hints.read(row.hints),
    unpricedContract: STORED.unpricedContract.read(row.unpricedContract),
  };
}

export function toColumns({ pod, label, address, ...point }: SupplyPointFields): Columns {
  return {
    pod,
    label,
    address,
    supply: STORED.supply.write(point.supply),
    preferences: STORED.preferences.write(point.preferences),
    hints: STORED.hints.write(point.hints),
    unpricedContract: STORED.unpricedContract.write(point.unpricedContract),
  };
}

export class SupplyPointRepository extends Repository {
  all(): SupplyPoint[] {
    return this.selectSound(fromRow, `${SELECT} ORDER BY id`);
  }

  count(): number {
    return Number(this.value('SELECT count(*) FROM supply_points'));
  }

  ofClient(clientId: number): SupplyPoint[] {
    return this.selectSound(fromRow, `${SELECT} WHERE client_id = ? ORDER BY id`, clientId);
  }

  withOwnTariff(): SupplyPoint[] {
    return this.selectSound(
      fromRow,
      `${SELECT} WHERE ${fieldOf('supply', 'ownTariff')} IS NOT NULL ORDER BY id`,
    );
  }

  /** More than one where a supply has changed hands, or was entered twice. */
  withPod(pod: string): SupplyPoint[] {
    const key = podKey(pod);
    if (key === '') return [];
    return this.selectSound(fromRow, `${SELECT} WHERE pod BETWEEN ? AND ? ORDER BY id`, [
      key,
      `${key}Z`,
    ]).filter((point) => podKey(point.pod) === key);
  }

  /** Undefined for one that is gone or damaged. */
  find(id: number | null): SupplyPoint | undefined {
    return this.selectSound(fromRow, `${SELECT} WHERE id = ?`, [id])[0];
  }

  get(id: number): SupplyPoint {
    return fromRow(this.selectOrRefuse<Row>('clients.gone.supplyPoint', `${SELECT} WHERE id = ?`, id));
  }

  create(clientId: number, fields: NewSupplyPoint): SupplyPoint {
    const point = withChanges({ ...BLANK_SUPPLY_POINT, supply: fields.supply }, fields);
    return this.get(this.insert('supply_points', { clientId, ...toColumns(point) }));
  }

  update(id: number, changes: Partial<SupplyPointFields>): SupplyPoint {
    const point = this.get(id);
    // Its readings and contracts would be taken in the other unit.
    if (commodityIdOf(changes.supply ?? point.supply) !== commodityIdOf(point.supply))
      throw new Refusal(msg('clients.supply.keepsCommodity'));
    this.change('supply_points', id, toColumns(withChanges<SupplyPointFields>(point, changes)));
    return this.get(id);
  }
}
