import type { ContractRecord } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import { isBackwards, type PresentContract } from '@/domain/offer/contract';
import { Refusal } from '@/domain/refusal';
import { stageOf } from '@/domain/switch/switch';
import { Repository } from './repository';
import { STORED } from './stored';
import { SwitchRepository } from './switches';

type Row = Pick<ContractRecord, 'id' | 'supplyPointId'> & { contract: string; switchId: number | null };

const SELECT = `
  SELECT id, supply_point_id AS supplyPointId, contract,
    (SELECT id FROM switches WHERE contract_id = contracts.id AND NOT inherited AND NOT confirmed) AS switchId
  FROM contracts`;

export function toColumns(contract: PresentContract): { since: string | null; contract: string } {
  return { since: contract.since ?? null, contract: STORED.contract.write(contract) };
}

export class ContractRepository extends Repository {
  private readonly switches = new SwitchRepository(this.db);

  private readonly fromRow = ({ switchId, ...row }: Row): ContractRecord => {
    const one = switchId === null ? undefined : this.switches.find(switchId);
    const stage = one && stageOf(one);
    const isOpen = stage === 'accepted' || stage === 'signed' || stage === 'sent';
    return { ...row, contract: STORED.contract.read(row.contract), ...(isOpen && { unconfirmed: stage }) };
  };

  /** Oldest first. */
  history(supplyPointId: number): ContractRecord[] {
    return this.selectSound(
      this.fromRow,
      `${SELECT} WHERE supply_point_id = ? ORDER BY since, id`,
      supplyPointId,
    );
  }

  /** Every history, by its supply point. */
  histories(): Map<number, ContractRecord[]> {
    const records = this.selectSound(this.fromRow, `${SELECT} ORDER BY supply_point_id, since, id`);
    return Map.groupBy(records, (record) => record.supplyPointId);
  }

  get(id: number): ContractRecord {
    return this.fromRow(this.selectOrRefuse<Row>('clients.gone.contract', `${SELECT} WHERE id = ?`, id));
  }

  /** Keeps the earlier contracts. */
  start(supplyPointId: number, contract: PresentContract): ContractRecord {
    this.refuseMisfit(supplyPointId, contract);
    return this.get(this.insert('contracts', { supplyPointId, ...toColumns(contract) }));
  }

  update(id: number, contract: PresentContract): ContractRecord {
    this.refuseMisfit(this.get(id).supplyPointId, contract, id);
    this.change('contracts', id, toColumns(contract));
    return this.get(id);
  }

  /** Only one contract can begin in a month. */
  private refuseMisfit(supplyPointId: number, contract: PresentContract, id?: number): void {
    if (isBackwards(contract)) throw new Refusal(msg('clients.contract.backwards'));
    const rival = this.history(supplyPointId).find(
      (one) => one.id !== id && one.contract.since === contract.since,
    );
    if (rival) throw new Refusal(msg('clients.contract.sameStart', { name: rival.contract.offer.name }));
  }
}
