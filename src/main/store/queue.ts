import { createHash } from 'node:crypto';
import { SHEET_WAITS } from '@/domain/bill/sheet';
import type { Day } from '@/domain/calendar/dates';
import type { DocumentText } from '@/domain/document';
import { msg, type Message } from '@/domain/message';
import type { Edit, Reading } from '@/domain/review/reading';
import type { InputFile } from '@/formats/input-file';
import type { Page } from '@/formats/layouts/places';
import type { Survey } from '@/formats/layouts/survey';
import { sound, type Codec } from './codec';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

export interface Queued {
  readonly id: number;
  readonly fileId: number;
  readonly name: string;
  readonly supplyPointId: number | null;
  readonly refusal: Message | null;
  readonly reading: Reading | null;
  readonly taught: Reading | null;
  readonly edit: Edit | null;
}

export type FileOutcome =
  | { readonly document: DocumentText; readonly survey?: Survey; readonly readings: readonly Reading[] }
  | { readonly refusal: Message };

const JSON_COLUMNS = ['refusal', 'reading', 'taught', 'edit'] as const;
type Row = Omit<Queued, (typeof JSON_COLUMNS)[number]> & Record<(typeof JSON_COLUMNS)[number], string | null>;

const SELECT = `SELECT queue.id, file_id AS fileId, name, supply_point_id AS supplyPointId, ${JSON_COLUMNS.join()}
  FROM queue JOIN queued_files ON queued_files.id = file_id`;
const UNREAD = 'reading IS NULL AND refusal IS NULL';

const read = <Value>({ read }: Codec<Value>, json: string | null): Value | null => (json ? read(json) : null);
const json = <Value>({ write }: Codec<Value>, value: Value | null | undefined): string | null =>
  value ? write(value) : null;
const fromRow = (row: Row): Queued => ({
  ...row,
  refusal: read(STORED.message, row.refusal),
  reading: read(STORED.reading, row.reading),
  taught: read(STORED.reading, row.taught),
  edit: read(STORED.edit, row.edit),
});

export class QueueRepository extends Repository {
  list(): Queued[] {
    return this.selectSound(fromRow, `${SELECT} ORDER BY file_id, queue.id`);
  }

  find(id: number): Queued | undefined {
    return this.select<Row>(`${SELECT} WHERE queue.id = ?`, id).map(fromRow)[0];
  }

  ofFile(fileId: number): Queued[] {
    return this.selectSound(fromRow, `${SELECT} WHERE file_id = ? ORDER BY queue.id`, fileId);
  }

  /** Each row and what it is, without its content. The kind is null for a file that is refused or unread. */
  outline(): { id: number; fileId: number; kind: Reading['kind'] | null }[] {
    return this.select(`SELECT id, file_id AS fileId, ${fieldOf('reading', 'kind')} AS kind FROM queue`);
  }

  /** Any file that comes later has a higher one. */
  lastFileId(): number {
    return this.value<number | null>('SELECT max(id) FROM queued_files') ?? 0;
  }

  /** The files that are still to be read, in the order in which they came. */
  unread(): Queued[] {
    return this.selectSound(fromRow, `${SELECT} WHERE ${UNREAD} ORDER BY file_id`);
  }

  file(fileId: number): InputFile {
    return this.fileColumns<InputFile>('name, bytes', fileId);
  }

  document(fileId: number): DocumentText {
    return STORED.document.read(this.fileColumns<{ document: string }>('document', fileId).document);
  }

  /** Null for an electronic invoice, a spreadsheet's row, a sheet that was queued before pages were kept, and a damaged one. */
  page(fileId: number): Page | null {
    const { text, survey } = this.fileColumns<{ text: string | null; survey: string | null }>(
      `${fieldOf('document', 'text')} AS text, survey`,
      fileId,
    );
    if (text === null || survey === null) return null;
    return sound([survey], (json) => ({ ...STORED.survey.read(json), text }))[0] ?? null;
  }

  /** Gives the file's id. One that is in the queue already keeps its place and its corrections; one that was refused is tried again. */
  add({ name, bytes }: InputFile, addedOn: Day, supplyPointId: number | null): number {
    const digest = createHash('sha256')
      .update(bytes.length > 0 ? bytes : name)
      .digest('hex');
    this.run('DELETE FROM queued_files WHERE digest = ? AND bytes IS NULL', digest);
    const known = this.value('SELECT id FROM queued_files WHERE digest = ?', digest);
    if (known) return Number(known);
    const fileId = this.insert('queued_files', { name, digest, addedOn, bytes });
    this.insert('queue', { fileId, supplyPointId });
    return fileId;
  }

  /** Keeps what a file turned out to hold, unless it has left the queue meanwhile. Gives the ids of its rows. */
  settle(fileId: number, outcome: FileOutcome): number[] {
    const [first, ...others] = 'readings' in outcome ? outcome.readings : [];
    const refusal = 'refusal' in outcome ? outcome.refusal : first ? null : msg('review.neither');
    const changes = this.run(`UPDATE queue SET refusal = ?, reading = ? WHERE file_id = ? AND ${UNREAD}`, [
      json(STORED.message, refusal),
      json(STORED.reading, first),
      fileId,
    ]);
    if (changes === 0) return [];
    const { document, survey } = first && 'document' in outcome ? outcome : {};
    this.run('UPDATE queued_files SET document = ?, survey = ?, bytes = iif(?, NULL, bytes) WHERE id = ?', [
      json(STORED.document, document),
      json(STORED.survey, survey),
      // A quote is handed on to its own reader, and so is a billing spreadsheet.
      Number(!first && refusal?.key !== 'quotes.refused.queued' && refusal?.key !== SHEET_WAITS),
      fileId,
    ]);
    for (const reading of others)
      this.run(
        `INSERT INTO queue (file_id, supply_point_id, reading)
           SELECT file_id, supply_point_id, ? FROM queue WHERE file_id = ? LIMIT 1`,
        [json(STORED.reading, reading), fileId],
      );
    return this.column<number>('SELECT id FROM queue WHERE file_id = ?', fileId);
  }

  update({ id, taught, edit }: Queued): void {
    this.change('queue', id, { taught: json(STORED.reading, taught), edit: json(STORED.edit, edit) });
  }

  /** As if it had been dropped on this supply point. */
  place(id: number, supplyPointId: number): void {
    this.change('queue', id, { supplyPointId });
  }

  /** The files of which nothing waits any longer. */
  emptyFiles(): number[] {
    return this.column<number>('SELECT id FROM queued_files WHERE id NOT IN (SELECT file_id FROM queue)');
  }

  private fileColumns<Columns>(columns: string, fileId: number): Columns {
    return this.selectOrRefuse<Columns>(
      'review.gone',
      `SELECT ${columns} FROM queued_files WHERE id = ? AND bytes IS NOT NULL`,
      fileId,
    );
  }
}
