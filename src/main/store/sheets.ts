import type { QueuedSheet, SheetDetail } from '@/contract/sheets';
import type { Day } from '@/domain/calendar/dates';
import { msg, type Message } from '@/domain/message';
import type { SheetDraft } from '@/domain/offer/draft';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import type { Database } from './database';

export type SheetOutcome = SheetDraft | { readonly refusal: Message };

type Json<Names extends string> = Record<Names, string | null>;

const parsed = <Value>(json: string | null): Value => JSON.parse(json ?? 'null') as Value;

export class SheetsRepository {
  constructor(private readonly db: Database) {}

  list(): QueuedSheet[] {
    return this.db
      .prepare<[], Pick<QueuedSheet, 'id' | 'name' | 'addedOn'> & Json<'draft' | 'refusal'>>(
        `SELECT id, name, added_on AS addedOn, json_remove(draft, '$.evidence') AS draft, refusal
         FROM queued_sheets ORDER BY id`,
      )
      .all()
      .map((row) => ({ ...row, draft: parsed(row.draft), refusal: parsed(row.refusal) }));
  }

  get(id: number): SheetDetail {
    const row = this.readable<{ name: string } & Json<'draft' | 'document'>>('name, draft, document', id);
    return { name: row.name, draft: parsed(row.draft), document: parsed(row.document) };
  }

  file(id: number): InputFile {
    return this.readable<InputFile>('name, bytes', id);
  }

  /** A file that is in the queue already keeps its place, and is read anew. */
  put({ name, bytes }: InputFile, digest: string, outcome: SheetOutcome, addedOn: Day): number {
    const content =
      'refusal' in outcome
        ? { refusal: JSON.stringify(outcome.refusal), draft: null, document: null, bytes: null }
        : {
            refusal: null,
            draft: JSON.stringify(outcome.draft),
            document: JSON.stringify(outcome.document),
            bytes,
          };
    const id = this.db
      .prepare(
        `INSERT INTO queued_sheets (name, digest, added_on, draft, document, bytes, refusal)
         VALUES (@name, @digest, @addedOn, @draft, @document, @bytes, @refusal)
         ON CONFLICT (digest) DO UPDATE
           SET name = @name, draft = @draft, document = @document, bytes = @bytes, refusal = @refusal
         RETURNING id`,
      )
      .pluck()
      .get({ name, digest, addedOn, ...content });
    return Number(id);
  }

  remove(id: number): void {
    this.db.prepare('DELETE FROM queued_sheets WHERE id = ?').run(id);
  }

  private readable<Row>(columns: string, id: number): Row {
    const row = this.db
      .prepare<[number], Row>(`SELECT ${columns} FROM queued_sheets WHERE id = ? AND refusal IS NULL`)
      .get(id);
    if (!row) throw new Refusal(msg('review.gone'));
    return row;
  }
}
