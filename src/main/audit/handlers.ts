import type { auditCalls } from '@/contract/audit';
import { claimProgressSchema, type ClaimProgress } from '@/domain/audit/claim';
import type { Day } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { writeWhole } from '@/system/disk';
import type { Context, Handlers } from '../context';
import { replace } from '../store/replace';
import { sign } from './signing';

const orderOf = ({ store, today }: Context): { file: string; today: Day } => ({
  file: store.file,
  today: today(),
});

function fileName(
  format: 'xlsx' | 'docx',
  clientId: number,
  language: Language,
  { store, today }: Context,
): string {
  return `${translator(language)('audit.fileName', { format, name: store.clients.get(clientId).name, day: today() })}.${format}`;
}

function refuseMisfit({ sentOn, answeredOn, refunded, refundedOn }: ClaimProgress, today: Day): void {
  if (!sentOn && (answeredOn || refunded > 0)) throw new Refusal(msg('audit.claim.notSent'));
  if ([sentOn, answeredOn, refundedOn].some((day) => day && (day > today || day < (sentOn ?? ''))))
    throw new Refusal(msg('audit.claim.order'));
}

export const auditHandlers: Handlers<typeof auditCalls> = {
  'audit.overview': async (_, context) => {
    const { on, clientId } = context.store.desk.state();
    const only = on ? [clientId ?? 0] : undefined;
    const { clients, unplaced } = await context.jobs.run('audit.overview', { ...orderOf(context), only });
    // A client may have sat down meanwhile.
    return { clients: context.store.desk.filter(clients, (one) => one.clientId), unplaced };
  },
  'audit.get': async ({ clientId }, context) =>
    context.jobs.run('audit.client', { ...orderOf(context), clientId }),
  'audit.workbook': async (order, context) =>
    context.files.save({
      name: fileName('xlsx', order.clientId, order.language, context),
      content: () => context.jobs.run('audit.workbook', { ...orderOf(context), ...order }),
    }),

  'audit.sign': ({ siteIds, contract, replaces }, { store }) => sign(store, siteIds, contract, replaces),
  'audit.unsign': ({ added, removed }, { store }) => {
    store.bin.erase('contracts', added);
    store.bin.restore(removed);
  },

  'claims.create': async (order, context) => {
    const { store, files, jobs, today } = context;
    return files.saveWith(fileName('docx', order.clientId, order.language, context), async (path) => {
      const { bytes, claims } = await jobs.run('audit.letter', { ...orderOf(context), ...order });
      // The record goes first, as only it can be taken back.
      const ids = store.transaction(() =>
        claims.map((claim) => store.claims.add(order.clientId, claim, today()).id),
      );
      await writeWhole(path, bytes).catch((error: unknown) => {
        store.bin.erase('claims', ids);
        throw error;
      });
    });
  },
  'claims.letter': async ({ id, language }, context) => {
    const { clientId, items } = context.store.claims.get(id);
    return context.files.save({
      name: fileName('docx', clientId, language, context),
      content: async () =>
        (await context.jobs.run('audit.letter', { ...orderOf(context), clientId, items, language })).bytes,
    });
  },
  'claims.update': ({ id, progress, was }, { store, today }) => {
    refuseMisfit(progress, today());
    const claim = store.claims.get(id);
    const refundedOn = progress.refunded > 0 ? (progress.refundedOn ?? today()) : null;
    return replace(store, { table: 'claims', id, was, now: claimProgressSchema.strip().parse(claim) }, () => {
      store.claims.update(id, { ...claim, ...progress, refundedOn });
      return {};
    });
  },
  'claims.delete': ({ id }, { store }) => ({ undo: store.bin.discard('claims', [id]) }),
};
