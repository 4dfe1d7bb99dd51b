import { BLANK_CLIENT, type Client, type ClientFields, type NewClient } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import { withChanges } from '@/domain/clients/changes';
import { Refusal } from '@/domain/refusal';
import type { Database } from './database';

type Row = Omit<Client, 'example'> & { example: number };

const SELECT = `SELECT id, name, tax_code AS taxCode, vat_number AS vatNumber, contact, phone, email, address,
  notes, example FROM clients`;

const fromRow = (row: Row): Client => ({ ...row, example: row.example === 1 });

export class ClientRepository {
  constructor(private readonly db: Database) {}

  all(): Client[] {
    return this.db.prepare<[], Row>(`${SELECT} ORDER BY id`).all().map(fromRow);
  }

  exampleIds(): number[] {
    return this.db.prepare<[], number>('SELECT id FROM clients WHERE example').pluck().all();
  }

  /** AUTOINCREMENT remembers the last id that it gave, even when that client is gone. */
  everHeldAny(): boolean {
    return this.db.prepare(`SELECT 1 FROM sqlite_sequence WHERE name = 'clients'`).get() !== undefined;
  }

  get(id: number): Client {
    const row = this.db.prepare<[number], Row>(`${SELECT} WHERE id = ?`).get(id);
    if (!row) throw new Refusal(msg('clients.gone.client'));
    return fromRow(row);
  }

  create(fields: NewClient, { example = false } = {}): Client {
    const { lastInsertRowid } = this.db
      .prepare(
        `INSERT INTO clients (name, tax_code, vat_number, contact, phone, email, address, notes, example)
         VALUES (@name, @taxCode, @vatNumber, @contact, @phone, @email, @address, @notes, @example)`,
      )
      .run({ ...withChanges(BLANK_CLIENT, fields), example: Number(example) });
    return this.get(Number(lastInsertRowid));
  }

  update(id: number, changes: Partial<ClientFields>): Client {
    this.db
      .prepare(
        `UPDATE clients SET name = @name, tax_code = @taxCode, vat_number = @vatNumber, contact = @contact,
         phone = @phone, email = @email, address = @address, notes = @notes WHERE id = @id`,
      )
      .run({ ...withChanges<ClientFields>(this.get(id), changes), id });
    return this.get(id);
  }
}
