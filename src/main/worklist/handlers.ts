import type { worklistCalls } from '@/contract/worklist';
import { msg } from '@/domain/message';
import { supplierKey } from '@/domain/offer/suppliers';
import { Refusal } from '@/domain/refusal';
import { refuseExcess } from '@/domain/worklist/statement';
import type { WorkList } from '@/domain/worklist/worklist';
import { writeWorkListCalendar } from '@/formats/worklist/calendar';
import { translator } from '@/locales/translate';
import type { Handlers } from '../context';
import { freshWorkList, presentWorkList } from './assemble';
import { commissionReport, commissionStatement } from './commissions';
import { latestSavings } from './latest-savings';

const asWanted = (list: WorkList, { rowsOnly } = { rowsOnly: false }): WorkList =>
  rowsOnly ? { ...list, deadlines: [], savings: [] } : list;

export const worklistHandlers: Handlers<typeof worklistCalls> = {
  'worklist.get': async (wanted, { store, jobs, today }) => ({
    upToDate: latestSavings(store).isUpToDate(today()),
    list: asWanted(await presentWorkList(store, jobs, today()), wanted),
  }),
  'worklist.refresh': async (wanted, { store, jobs, today }) =>
    asWanted(await freshWorkList(store, jobs, today()), wanted),
  'worklist.export': async ({ format }, { store, jobs, files, today }) => {
    const { language } = store.settings.get();
    const t = translator(language);
    const content =
      format === 'ics'
        ? writeWorkListCalendar(await presentWorkList(store, jobs, today()), t)
        : await jobs.run('worklist.workbook', { list: await freshWorkList(store, jobs, today()), language });
    return files.save({ name: `${t('worklist.title')} ${today()}.${format}`, content });
  },
  'worklist.mark'({ clientId, until, seen }, { store, today }) {
    if (until && until <= today()) throw new Refusal(msg('worklist.snooze.past'));
    const { id } = store.clients.get(clientId);
    const write = (): object => {
      latestSavings(store).unaffectedBy(() => store.followUps.mark(id, { markedOn: today(), until, seen }));
      return {};
    };
    if (store.followUps.isMarked(id)) return store.bin.overwrite('worklist_marks', id, write);
    write();
    return null;
  },
  'worklist.unmark': ({ clientId }, { store }) => ({
    undo: latestSavings(store).unaffectedBy(() => store.bin.discard('worklist_marks', [clientId])),
  }),

  'calls.list': ({ clientId }, { store }) => store.followUps.calls(clientId),
  'calls.add': ({ clientId, text }, { store, today }) =>
    latestSavings(store).unaffectedBy(() =>
      store.followUps.addCall(store.clients.get(clientId).id, today(), text),
    ),
  'calls.delete': ({ id }, { store }) => ({ undo: store.bin.discard('calls', [id]) }),

  'commissions.report': (_, { store, today }) => commissionReport(store, today()),
  'commissions.list': (_, { store }) => store.commissions.all(),
  'commissions.set': (commission, { store }) => store.commissions.set(commission),
  'commissions.statement': (_, { store, today }) => commissionStatement(store, today()),
  async 'commissions.export'({ supplier }, { store, jobs, files, today }) {
    const { language } = store.settings.get();
    const whole = commissionStatement(store, today());
    const rows = whole.rows.filter(
      (row) => supplierKey(row.supplier) === supplierKey(supplier ?? row.supplier),
    );
    const name = [translator(language)('worklist.commission.title'), supplier, today()]
      .filter(Boolean)
      .join(' ');
    return files.save({
      name: `${name}.xlsx`,
      content: () => jobs.run('commissions.workbook', { statement: { ...whole, rows }, language }),
    });
  },
  'commissions.correct'(corrections, { store }) {
    const fixed = store.commissions.fixed();
    for (const { switchId, terms } of corrections) {
      if (!fixed.has(switchId)) throw new Refusal(msg('switch.gone'));
      store.commissions.fix(switchId, terms);
    }
  },
  'commissions.pay': (payment, { store, today }) => {
    if (payment.kind !== 'payment') refuseExcess(payment, commissionStatement(store, today()));
    store.commissions.addPayment(payment);
  },
  'commissions.deletePayment': ({ id }, { store }) => ({
    undo: store.bin.discard('commission_payments', [id]),
  }),
};
