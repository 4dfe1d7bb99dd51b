import type { KeptTender } from '@/contract/tenders';
import type { Day } from '@/domain/calendar/dates';
import type { Tender } from '@/domain/tender/tender';
import { Repository } from './repository';
import { STORED } from './stored';

type Row = Omit<KeptTender, 'tender'> & { readonly tender: string };

const SELECT = 'SELECT id, client_id AS clientId, made_on AS madeOn, tender FROM tenders';

const fromRow = (row: Row): KeptTender => ({ ...row, tender: STORED.tender.read(row.tender) });

export class TenderRepository extends Repository {
  /** Newest first. */
  ofClient(clientId: number): KeptTender[] {
    return this.selectSound(fromRow, `${SELECT} WHERE client_id = ? ORDER BY id DESC`, clientId);
  }

  get(id: number): KeptTender {
    return fromRow(this.selectOrRefuse<Row>('tender.gone', `${SELECT} WHERE id = ?`, id));
  }

  add(clientId: number, tender: Tender, madeOn: Day): KeptTender {
    return this.get(this.insert('tenders', { clientId, madeOn, tender: STORED.tender.write(tender) }));
  }

  update(id: number, tender: Tender): KeptTender {
    this.change('tenders', id, { tender: STORED.tender.write(tender) });
    return this.get(id);
  }
}
