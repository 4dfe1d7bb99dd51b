import type { BillReceipt } from '@/contract/bills';
import type { Acceptance, Change } from '@/contract/queue';
import type { Bill } from '@/domain/bill/bill';
import { isNote } from '@/domain/bill/identity';
import type { Day } from '@/domain/calendar/dates';
import { changedFields } from '@/domain/catalogue/correction';
import { withPageBreaks } from '@/domain/document';
import { msg } from '@/domain/message';
import { pruned, type OfferDraft } from '@/domain/offer/draft';
import { parseOffer } from '@/domain/offer/validate';
import { Refusal, unlessRefused } from '@/domain/refusal';
import type { BillOwner } from '@/domain/review/assess-bill';
import { passagesOf, type BillForm } from '@/domain/review/reading';
import { acceptBill, takeBackBills } from '../bills/accept';
import type { Context } from '../context';
import type { Queued } from '../store/queue';
import type { Store } from '../store/store';
import { pause } from './intake';
import { reviewer, shownRow, type Reviewed, type Reviewer } from './review';
import { learnFrom, teach } from './teaching';

export const noChange = (): Change => ({ bills: [], offers: [], layouts: [], removed: [] });

/** Takes rows out of the queue, and with them the files of which nothing is left. */
export function discard(store: Store, ids: readonly number[], change: Change): Change {
  change.removed.push(
    store.bin.discard('queue', ids),
    store.bin.discard('queued_files', store.queue.emptyFiles()),
  );
  return change;
}

function addOffer(
  store: Store,
  { fileId, edit }: Queued,
  { form, context: { own } }: Reviewed,
  today: Day,
  change: Change,
): undefined {
  const { verified, findings, ...terms } = form as OfferDraft;
  // Every question has been answered, so nothing is left to hold it back.
  const offer = parseOffer(
    pruned({
      ...terms,
      source: terms.source && { ...terms.source, date: today },
      unconfirmed: undefined,
      verified: verified || undefined,
      findings: findings?.filter(({ code }) => code !== 'unverified'),
    }),
  );
  const replaced = own && (edit?.replace || changedFields(own.offer, offer).length === 0) ? own : undefined;
  if (replaced) change.removed.push(store.bin.discard('offers', [replaced.id]));
  const text = withPageBreaks(store.queue.document(fileId));
  const { id } = store.offers.add(offer, { ...store.queue.file(fileId), text });
  store.offers.mark(id, { favourite: replaced?.favourite });
  change.offers.push(id);
}

function fileBill(
  store: Store,
  { name, fileId, edit }: Queued,
  { form, context }: Reviewed,
  today: Day,
): BillReceipt {
  const { evidence: _evidence, ...bill } = form as BillForm;
  const owner = edit?.asNew ? undefined : context.owner;
  const place = { clientId: owner?.clientId, supplyPointId: owner?.supplyPointId ?? undefined };
  const receipt = acceptBill(
    store,
    { name: name.slice(-500), bill, ...place, replaceContract: edit?.replace },
    today,
  );
  store.bills.keepOriginal(receipt.billId, fileId, passagesOf(form));
  return receipt;
}

/** Sheets first, then bills by date, and last the notes, which may go by the invoices that they name. */
function turnOf({ reading, taught, edit }: Queued): string {
  const form = (edit ?? taught ?? reading)?.form;
  return form && 'history' in form ? `${Number(isNote(form))}${form.to ?? form.issuedOn ?? '9'}` : '';
}

/** How bills are filed that nobody has looked at. */
interface Unattended {
  /** Such a bill leaves the queue, and what is on record stays as it is. */
  isKnown(bill: Bill, owner: BillOwner): boolean;
  remove(taken: ReadonlySet<number>, change: Change): void;
}

/** Each row is reviewed in its turn, since the bill before it may have made its client, or shown that its POD is another's. */
class Taking {
  readonly change = noChange();
  readonly taken = new Set<number>();
  private readonly review: Reviewer;

  constructor(
    private readonly store: Store,
    private readonly today: Day,
    private readonly unattended?: Unattended,
  ) {
    this.review = reviewer(store, today);
  }

  take(id: number, beside?: number): void {
    const { store, today, change, taken, unattended } = this;
    const queued = taken.has(id) ? undefined : store.queue.find(id);
    if (!queued) return;
    const row = { ...queued, supplyPointId: beside ?? queued.supplyPointId };
    const reviewed = this.review(row);
    const [{ owner }, bill] = [reviewed.context, reviewed.form as BillForm];
    if (owner && unattended?.isKnown(bill, owner)) return void taken.add(id);
    if (reviewed.questions.length > 0) return;
    const receipt = unlessRefused(
      () =>
        store.transaction(() =>
          row.reading?.kind === 'bill'
            ? fileBill(store, row, reviewed, today)
            : addOffer(store, row, reviewed, today, change),
        ),
      (refusal) => {
        if (!unattended) throw refusal.inFile(row.name);
        return refusal;
      },
    );
    if (receipt instanceof Refusal) return;
    taken.add(id);
    learnFrom(store, row, today, change);
    if (!receipt) return;
    change.bills.push(receipt);
    this.review.learn(receipt.clientId, { ...bill, supplyPointId: receipt.supplyPointId });
    if (row.reading?.kind === 'bill' && row.reading.isDual) this.takeOtherHalf(row, receipt.supplyPointId);
  }

  /** It is the same client's, now or once its questions are answered. */
  private takeOtherHalf({ fileId, reading }: Queued, supplyPointId: number): void {
    for (const half of this.store.queue.ofFile(fileId)) {
      if (this.taken.has(half.id) || half.reading?.form.commodity === reading?.form.commodity) continue;
      this.take(half.id, supplyPointId);
      if (!this.taken.has(half.id)) this.store.queue.place(half.id, supplyPointId);
    }
  }
}

/** So many are one transaction. Between two the window is served, and a Cancel or a fault takes back those before. */
const AT_ONCE = 100;

/** Accepts the rows that have no open question, or all that is done is taken back. */
export async function acceptAll(
  ids: readonly number[],
  context: Context,
  unattended?: Unattended,
): Promise<Acceptance> {
  const { store, today, report } = context;
  const taking = new Taking(store, today(), unattended);
  const { change, taken } = taking;
  const turns: { id: number; turn: string }[] = [];
  for (const id of ids) {
    if (turns.push({ id, turn: turnOf(shownRow(store, id, today())) }) % (10 * AT_ONCE) === 0)
      await pause(context);
  }
  const inOrder = turns.sort((a, b) => a.turn.localeCompare(b.turn)).map(({ id }) => id);
  // A later bill may make the supply point that an earlier one says too little of.
  const twice = [...inOrder, ...inOrder];
  const action = Symbol();
  let committed = noChange();
  try {
    for (let at = 0, reread; ; await pause(context)) {
      store.bin.together(
        () =>
          store.transaction(() => {
            for (let tried = 0; at < twice.length && tried < AT_ONCE; at++) {
              const id = twice[at] ?? 0;
              tried += Number(!taken.has(id));
              taking.take(id);
            }
            if (at < twice.length) return;
            if (unattended) unattended.remove(taken, change);
            else discard(store, [...taken], change);
            reread = change.layouts.length > 0 ? teach(store) : 0;
          }),
        action,
      );
      if (reread !== undefined) return { change, held: ids.filter((id) => !taken.has(id)).length, reread };
      committed = {
        bills: [...change.bills],
        offers: [...change.offers],
        layouts: [...change.layouts],
        removed: [...change.removed],
      };
      report({ done: Math.min(at, ids.length), total: ids.length, step: msg('intake.filing') });
    }
  } catch (error) {
    if (committed.bills.length + committed.offers.length > 0) store.transaction(() => undo(store, committed));
    throw error;
  }
}

export function undo(store: Store, { bills, offers, layouts, removed, files = [] }: Change): void {
  takeBackBills(store, bills);
  // One action may replace what it has itself just added, so all comes back before that goes.
  for (const token of removed.toReversed()) store.bin.restore(token);
  store.bin.erase('offers', offers);
  store.bin.erase('layouts', layouts);
  store.bin.erase('queued_files', files);
  teach(store);
}
