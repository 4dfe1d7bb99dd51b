import { z } from 'zod';
import type { AtDesk, ClientsTable } from '@/contract/call';
import type { DeskState } from '@/contract/clients';
import type { Client } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { Repository } from './repository';

/** `admitted` are the rows without a client, as "table id", that were made during the sitting. */
export const sittingSchema = z.object({ clientId: z.int().nullable(), admitted: z.array(z.string()) });
export type Sitting = z.infer<typeof sittingSchema>;

type Unowned = 'queued_files' | 'proposals' | 'drafts';

/** Desk mode: while a client is watching, no call gives out another client, a note or a commission. */
export class Desk extends Repository {
  private sitting: Sitting | undefined;
  private keep: (sitting: Sitting | undefined) => void = () => undefined;

  /** The sitting is kept outside the store, so that it outlasts a restart and a restore. */
  resume(sitting: Sitting | undefined, keep: Desk['keep']): void {
    [this.sitting, this.keep] = [sitting, keep];
  }

  open(clientId: number | null): void {
    this.set({ clientId, admitted: [] });
  }

  close(): void {
    this.set(undefined);
  }

  state(): DeskState {
    return { on: this.sitting !== undefined, clientId: this.sitting?.clientId ?? null };
  }

  /** A client who is created at the desk is the one sitting at it. */
  seatNew(clientId: number): void {
    if (this.sitting) this.set({ ...this.sitting, clientId });
  }

  /** What is made at the desk is the sitter's, who may not be a client yet. */
  admit(table: Unowned, ...ids: number[]): void {
    const more = ids.filter((id) => !this.allows(table, id)).map((id) => `${table} ${id}`);
    if (this.sitting && more.length > 0)
      this.set({ ...this.sitting, admitted: [...this.sitting.admitted, ...more] });
  }

  allows(table: Unowned, id: number): boolean {
    return this.sitting?.admitted.includes(`${table} ${id}`) ?? true;
  }

  /** The items that may be shown. */
  filter<Item>(items: readonly Item[], clientOf: (item: Item) => number | null): Item[] {
    const { on, clientId } = this.state();
    return items.filter((item) => !on || (clientId !== null && clientOf(item) === clientId));
  }

  withoutNotes(client: Client): Client {
    return this.sitting ? { ...client, notes: '' } : client;
  }

  /** Refuses a call that is the consultant's alone, or that names another client's row. */
  guard(atDesk: AtDesk, input: Readonly<Record<string, unknown>> = {}): void {
    if (!this.sitting || atDesk === 'open' || atDesk === 'sifted') return;
    const isSitters = ([field, table]: [string, ClientsTable | undefined]): boolean =>
      [input[field]]
        .flat()
        .every((id) => typeof id !== 'number' || (table !== undefined && this.shows(table, id)));
    if (atDesk === 'closed' || !Object.entries(atDesk).every(isSitters))
      throw new Refusal(msg('clients.desk.hidden'));
  }

  shows(table: ClientsTable, id: number): boolean {
    if (!this.sitting) return true;
    const isDirect = [
      'supply_points',
      'client_documents',
      'proposals',
      'tenders',
      'offers',
      'claims',
    ].includes(table);
    const from = isDirect ? `${table} t` : `${table} t JOIN supply_points s ON s.id = t.supply_point_id`;
    const owner = table === 'clients' ? id : this.value(`SELECT client_id FROM ${from} WHERE t.id = ?`, id);
    if (owner !== null) return owner === this.sitting.clientId;
    return table === 'offers' || this.allows('proposals', id);
  }

  private set(sitting: Sitting | undefined): void {
    this.sitting = sitting;
    this.keep(sitting);
  }
}
