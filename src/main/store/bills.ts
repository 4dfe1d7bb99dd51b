import type { Bill, KeptBill } from '@/domain/bill/bill';
import type { SheetMapping } from '@/domain/bill/sheet';
import type { DocumentText, Span } from '@/domain/document';
import type { InputFile } from '@/formats/input-file';
import { soundValues } from './codec';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

type Row = Omit<KeptBill, 'bill'> & { bill: string };

type Passages = readonly (Span & { readonly field: string })[];

const HEAD = ['holder', 'taxCode', 'vatNumber', 'number', 'supplier'] as const;
/** Who billed whom, and under which number. */
export type BillHead = Pick<Bill, (typeof HEAD)[number]> & { readonly supplyPointId: number };

const SELECT = 'SELECT id, supply_point_id AS supplyPointId, name, made_on AS madeOn, bill FROM bills';

const fromRow = (row: Row): KeptBill => ({ ...row, bill: STORED.bill.read(row.bill) });

export class BillRepository extends Repository {
  /** The latest period first. */
  ofSupplyPoint(supplyPointId: number): KeptBill[] {
    return this.selectSound(
      fromRow,
      `${SELECT} WHERE supply_point_id = ? ORDER BY ${fieldOf('bill', 'to')} DESC, id DESC`,
      supplyPointId,
    );
  }

  /** Those that may be the same invoice as one for a period that ends then, or for none. */
  endingOn(supplyPointId: number, to: string | undefined): KeptBill[] {
    return this.selectSound(
      fromRow,
      `${SELECT} WHERE supply_point_id = @supplyPointId AND coalesce(${fieldOf('bill', 'to')} = @to, 1)`,
      { supplyPointId, to: to ?? null },
    );
  }

  anyWithPower(supplyPointId: number, kW: number): boolean {
    const sql = `SELECT 1 FROM bills WHERE supply_point_id = ? AND ${fieldOf('bill', 'kW')} = ?`;
    return this.selectOne(sql, [supplyPointId, kW]) !== undefined;
  }

  idsOf(supplyPointId: number): number[] {
    return this.column('SELECT id FROM bills WHERE supply_point_id = ?', supplyPointId);
  }

  headsOf(clientId: number): BillHead[] {
    return this.select(
      `SELECT supply_point_id AS supplyPointId, ${HEAD.map((field) => `coalesce(${fieldOf('bill', field)}, '') AS ${field}`).join()}
         FROM bills WHERE supply_point_id IN (SELECT id FROM supply_points WHERE client_id = ?)`,
      clientId,
    );
  }

  /** The last to be added first. */
  recent(count: number): KeptBill[] {
    return this.selectSound(fromRow, `${SELECT} ORDER BY id DESC LIMIT ?`, count);
  }

  get(id: number): KeptBill {
    return fromRow(this.selectOrRefuse<Row>('bills.gone', `${SELECT} WHERE id = ?`, id));
  }

  add({ supplyPointId, name, madeOn, bill }: Omit<KeptBill, 'id'>): number {
    return this.insert('bills', { supplyPointId, name, madeOn, bill: STORED.bill.write(bill) });
  }

  update(id: number, bill: Bill): void {
    this.change('bills', id, { bill: STORED.bill.write(bill) });
  }

  /** Keeps a queued file as a bill's original, unless another of its bills has it already. */
  keepOriginal(id: number, fileId: number, passages: Passages): void {
    const kept = (): number | undefined =>
      this.value(
        'SELECT d.id FROM bill_documents d JOIN queued_files q USING (digest) WHERE q.id = ?',
        fileId,
      );
    if (!kept())
      this.run(
        `INSERT INTO bill_documents (name, digest, document, bytes)
           SELECT name, digest, document, bytes FROM queued_files WHERE id = ? AND json_valid(document)`,
        fileId,
      );
    this.change('bills', id, { documentId: kept(), passages: STORED.passages.write(passages) });
  }

  /** Undefined for a bill that was typed, or filed before originals were kept. */
  original(id: number): (InputFile & { document: DocumentText; passages: Passages }) | undefined {
    return this.selectSound(
      (row: InputFile & { document: string; passages: string }) => ({
        ...row,
        document: STORED.document.read(row.document),
        passages: STORED.passages.read(row.passages),
      }),
      `SELECT d.name, bytes, document, passages FROM bills JOIN bill_documents d ON d.id = document_id
         WHERE bills.id = ?`,
      id,
    )[0];
  }

  /** What has been confirmed of billing spreadsheets, by their signature. */
  mappings(): Record<string, SheetMapping> {
    return soundValues(this.pairs('SELECT signature, mapping FROM billing_mappings'), STORED.sheetMapping);
  }

  rememberMapping(signature: string, mapping: SheetMapping): void {
    this.insert('billing_mappings', { signature, mapping: STORED.sheetMapping.write(mapping) }, 'REPLACE');
  }
}
