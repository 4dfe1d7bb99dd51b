import { marketWith } from '@/bundled/market';
import type { EditContext, QueueListing } from '@/contract/queue';
import type { Day } from '@/domain/calendar/dates';
import type { Client } from '@/domain/clients/client';
import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { Refusal } from '@/domain/refusal';
import { assessBill } from '@/domain/review/assess-bill';
import { assessSheet, checkedDraft } from '@/domain/review/assess-sheet';
import { openQuestions, type Assessment, type BillForm, type Edit, type Form } from '@/domain/review/reading';
import { commodityIdOf } from '@/domain/units';
import { Owners } from '../bills/owner';
import type { Queued } from '../store/queue';
import type { Store } from '../store/store';

/** A queued document as it now stands. Its questions are the open ones, and a sheet's form has its check in it. */
export interface Reviewed extends Assessment {
  readonly form: Form;
  readonly context: EditContext;
}

/** Whether a queued file is this client's, by its POD or its holder. One that names another holder is not. */
export function isClients(store: Store, client: Client, row: Queued, today: Day): boolean {
  const { reading, supplyPointId } = row;
  if (!reading) return store.supplyPoints.find(supplyPointId)?.clientId === client.id;
  if (reading.kind === 'sheet') return false;
  const bill = (row.edit?.form ?? row.taught?.form ?? reading.form) as BillForm;
  const owner = new Owners(store, [client], today).of(bill, supplyPointId);
  return owner !== null && owner.doubt !== 'other';
}

/** The files in the queue that hold a client's data. */
export function queuedFilesOf(store: Store, clientId: number, today: Day): number[] {
  const client = store.clients.get(clientId);
  const own = store.queue.list().filter((row) => isClients(store, client, row, today));
  return [...new Set(own.map(({ fileId }) => fileId))];
}

/** At the desk: terms sheets, the seated client's bills, and what was dropped during the sitting. */
export function isShown(store: Store, row: Queued, today: Day): boolean {
  const { clientId } = store.desk.state();
  if (row.reading?.kind === 'sheet' || store.desk.allows('queued_files', row.fileId)) return true;
  return store.clients.among([clientId ?? 0]).some((client) => isClients(store, client, row, today));
}

export function shownRow(store: Store, id: number, today: Day): Queued {
  const row = store.queue.find(id);
  if (!row) throw new Refusal(msg('review.gone'));
  if (!isShown(store, row, today)) throw new Refusal(msg('clients.desk.hidden'));
  return row;
}

export interface Reviewer {
  (row: Queued): Reviewed;
  /** It knows the clients and the bills that there were when it was made, and those that it is told of. */
  learn: Owners['learn'];
}

export function reviewer(store: Store, today: Day): Reviewer {
  const market = marketWith(store.market.records());
  const all = new Owners(store, store.clients.all(), today);
  const review = (row: Queued): Reviewed => {
    const reading = row.taught ?? row.reading;
    if (!reading) throw new Refusal(msg('review.gone'));
    const edit = row.edit ?? { form: reading.form, answered: [] };
    const open = (assessment: Assessment): Assessment => ({
      ...assessment,
      questions: openQuestions(assessment, edit),
    });
    if (reading.kind === 'bill') {
      const bill = edit as Edit<BillForm>;
      const { on, clientId } = store.desk.state();
      const truly = all.of(bill.form, row.supplyPointId);
      const owner = on
        ? new Owners(store, store.clients.among([clientId ?? 0]), today).of(bill.form, row.supplyPointId)
        : truly;
      const context = {
        owner,
        today,
        ownerHidden: truly?.doubt === null && truly.clientId !== owner?.clientId,
      };
      return { ...open(assessBill(reading, bill, context, market)), form: bill.form, context };
    }
    const draft = edit.form as OfferDraft;
    const [listed, own] = (['portal', 'own'] as const).map((origin) => {
      // The two offers of one sheet may share its code.
      const found = store.offers.withCode(draft.code ?? '', origin);
      return found && commodityIdOf(found.offer) === commodityIdOf(draft) ? found : undefined;
    });
    const form = checkedDraft(reading, draft, market, listed?.offer);
    return { ...open(assessSheet(form, reading.form)), form, context: { listed, own } };
  };
  return Object.assign(review, { learn: all.learn.bind(all) });
}

export function listQueue(store: Store, today: Day): QueueListing {
  const rows = store.queue.list().filter((row) => isShown(store, row, today));
  const review = reviewer(store, today);
  const waiting = rows
    .filter(({ reading }) => reading)
    .map((row) => {
      const { form, context: _context, ...assessment } = review(row);
      const { id, fileId, name, reading, taught } = row;
      const isDual = reading?.kind === 'bill' && reading.isDual === true;
      const brief = { ...form, evidence: undefined };
      return { id, fileId, name, form: brief, ...assessment, taught: Boolean(taught?.taught), isDual };
    });
  return {
    waiting: waiting.sort((a, b) => Math.sign(b.questions.length) - Math.sign(a.questions.length)),
    refused: rows.flatMap(({ id, fileId, name, refusal }) =>
      refusal ? { id, fileId, name, reason: refusal } : [],
    ),
    unread: rows.flatMap(({ id, reading, refusal }) => (reading || refusal ? [] : id)),
  };
}
