import type { ImportReport, OfferChange } from '@/contract/offer-import';
import type { ListPreview, ListRequest, priceListCalls } from '@/contract/price-lists';
import { addDays, type Day } from '@/domain/calendar/dates';
import { changedFields } from '@/domain/catalogue/correction';
import { describeChanges } from '@/domain/catalogue/describe-change';
import { mergeList, servesUntil, type ListMerge } from '@/domain/catalogue/list-merge';
import type { PriceList } from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import { commissionKey, earnedOn, identityOf } from '@/domain/offer/commission';
import { commodityIdOf } from '@/domain/units';
import { keyOf, supplierKeyOf } from '@/formats/price-list/words';
import type { Context, Handlers } from '../context';
import type { Store } from '../store/store';
import { layoutOf } from './read-task';

/** A withdrawn offer may be back in a month or two. */
const KEPT_DAYS = 90;

type Read = Pick<ListPreview, 'list' | 'answers' | 'knownBy'>;

async function read({ token, answers }: ListRequest, { files, jobs, store }: Context): Promise<Read> {
  return jobs.run('priceLists.read', {
    file: await files.read(token),
    answers,
    memories: store.priceLists.memories(),
  });
}

function plan(
  reading: Read,
  request: ListRequest,
  { store, today }: Context,
): { preview: ListPreview; merge: ListMerge } {
  const { list, answers } = reading;
  const day = request.day ?? list.day ?? today();
  const held = store.priceLists.offers(supplierKeyOf(answers.supplier ?? ''));
  const merge = mergeList(
    held,
    list.offers.map(({ offer }) => offer),
    { day, today: today() },
    keyOf,
  );
  const { earlier, gone, latestDay = day } = merge;
  // A supplier may send a month's fixed and indexed offers as two files.
  const isSecondPart =
    !earlier.some(Boolean) &&
    gone.every(({ listedOn, offer }) => listedOn === day && offer.source?.name !== list.name);
  const withdraws = request.withdraws ?? !isSecondPart;
  return {
    merge,
    preview: {
      ...reading,
      day,
      withdraws,
      gone: gone.map(({ offer }) => offer.name),
      newerDay: latestDay > day ? latestDay : null,
    },
  };
}

/** The list's commission, or else the one that the offer had under its earlier code or name. */
function storeCommissions({ commissions }: Store, list: PriceList, { earlier }: ListMerge): Message[] {
  const held = new Map(commissions.all().map((one) => [commissionKey(one.offer), one]));
  const due = list.offers.flatMap(({ offer, commission }, at) => {
    const amounts =
      commission ?? held.get(commissionKey(offer)) ?? held.get(commissionKey(earlier[at]?.offer ?? offer));
    return amounts ? { ...amounts, offer: identityOf(offer) } : [];
  });
  const notes = [...Map.groupBy(due, ({ offer }) => commissionKey(offer)).values()].flatMap((alike) => {
    const sorted = alike.toSorted((a, b) => a.perMwh - b.perMwh || earnedOn(a, 0) - earnedOn(b, 0));
    const [lowest] = sorted;
    if (!lowest) return [];
    commissions.set(lowest);
    return isSame({ ...sorted.at(-1), offer: lowest.offer }, lowest)
      ? []
      : msg('priceList.warning.sharedCode', { code: lowest.offer.code ?? lowest.offer.name });
  });
  const count = list.offers.filter(({ commission }) => commission).length;
  return count > 0 ? [msg('priceList.commissions', { count }), ...notes] : notes;
}

/** A list withdraws nothing for a use that it lacks. The supplier may have dropped those offers, so they are named. */
function noteOtherUses(
  store: Store,
  { list, answers, day }: ListPreview,
  merge: ListMerge,
  today: Day,
): Message[] {
  const met = new Set([...merge.earlier, ...merge.gone].map((held) => held?.id));
  const fuels = new Set(list.offers.map(({ offer }) => commodityIdOf(offer)));
  const names = store.priceLists
    .offers(supplierKeyOf(answers.supplier ?? ''))
    .filter(({ id, listedOn, closedOn }) => !met.has(id) && !closedOn && listedOn < day)
    .filter(({ offer }) => fuels.has(commodityIdOf(offer)) && (offer.signUntil ?? today) >= today)
    .map(({ offer }) => offer.name);
  return names.length > 0 ? [msg('priceList.otherUse', { count: names.length, names })] : [];
}

function storeList(
  store: Store,
  preview: ListPreview,
  merge: ListMerge,
  today: Day,
): Omit<ImportReport, 'undo'> {
  const { list, answers, day, withdraws } = preview;
  const { priceLists } = store;
  const key = supplierKeyOf(answers.supplier ?? '');
  const changes = list.offers.flatMap((listed, at): OfferChange | [] => {
    const opensOn = listed.offer.signFrom ?? day;
    const offer = {
      ...listed.offer,
      ...(opensOn > today && { signFrom: opensOn }),
      source: { kind: 'list' as const, ...listed.offer.source, date: day },
    };
    const [held, version] = [
      merge.earlier[at],
      { offer, listedOn: day, closedOn: merge.closesOn[at] ?? null },
    ];
    if (!held) return { id: priceLists.add(key, version), kind: 'added' };
    const fields = changedFields(held.offer, offer).filter((field) => field !== 'priceConfirmedOn');
    let { id } = held;
    // Next month's list comes early, and this month's prices hold until it opens.
    if (servesUntil(held, opensOn, today)) {
      if ((held.closedOn ?? opensOn) >= opensOn) priceLists.withdraw(id, opensOn);
      id = priceLists.add(key, version, id);
    } else priceLists.replace(id, version, fields.length > 0);
    if (held.closedOn && held.closedOn !== version.closedOn) return { id, kind: 'reopened' };
    // Every list has its own days, which are no news.
    const moved = fields.filter((field) => !['signFrom', 'signUntil', 'code'].includes(field));
    return moved.length > 0 ? { id, kind: 'changed', what: describeChanges(moved, held.offer, offer) } : [];
  });
  const closed = withdraws ? merge.gone : [];
  for (const { id } of closed) priceLists.withdraw(id, day);
  priceLists.prune(
    key,
    merge.spent.map(({ id }) => id),
    addDays(day < today ? day : today, -KEPT_DAYS),
  );
  const before = priceLists.memories().get(key);
  const others = (before?.layouts ?? []).filter((layout) => !isSame(layout, layoutOf(list)));
  priceLists.remember(key, {
    answers,
    stated: list.supplier ?? before?.stated,
    layouts: [layoutOf(list), ...others].slice(0, 12),
  });
  return {
    files: [
      {
        name: list.name,
        offers: list.offers.length,
        unchanged: list.offers.length - changes.length,
        older: 0,
        absent: [],
      },
    ],
    changes: [...changes, ...closed.map(({ id }) => ({ id, kind: 'closed' as const }))],
    skipped: list.skipped,
    notes: [...noteOtherUses(store, preview, merge, today), ...storeCommissions(store, list, merge)],
    sheets: [],
    lists: [],
  };
}

export const priceListHandlers: Handlers<typeof priceListCalls> = {
  'priceLists.recognise': async ({ token }, { files, jobs }) =>
    jobs.run('priceLists.recognise', await files.read(token)),

  'priceLists.preview': async (request, context) =>
    plan(await read(request, context), request, context).preview,

  'priceLists.import': async (request, context) => {
    const { preview, merge } = plan(await read(request, context), request, context);
    const { list, answers, newerDay } = preview;
    const where = { file: list.name };
    if (!supplierKeyOf(answers.supplier ?? '') || list.questions.some(({ isOpen }) => isOpen))
      throw new Refusal(msg('priceList.refusal.incomplete'), where);
    if (list.offers.length === 0)
      throw new Refusal(list.skipped[0]?.reason ?? msg('priceList.refusal.noTable'), where);
    if (newerDay && !request.replacesNewer)
      throw new Refusal(msg('priceList.older', { day: newerDay }), where);
    const { store } = context;
    const { result, undo } = store.transaction(() =>
      store.importLog.record(() => storeList(store, preview, merge, context.today())),
    );
    return { ...result, undo: undo ? [undo] : [] };
  },
};
