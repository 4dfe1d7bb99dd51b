import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { FileGrant } from '@/contract/files';
import { isCancelled } from '@/contract/outcome';
import type { Intake } from '@/contract/queue';
import type { SheetMapping } from '@/domain/bill/sheet';
import { msg } from '@/domain/message';
import { api, type CallOptions } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useDeskStore } from '../stores/desk';
import { useJob, useToasts } from '../ui';

/** A drop, and the rows of one of its spreadsheets, which is then no longer waiting. */
function joined(first: Intake, rows: Intake): Intake {
  const [a, b] = [first.change, rows.change];
  return {
    change: {
      bills: [...a.bills, ...b.bills],
      offers: [],
      layouts: [...a.layouts, ...b.layouts],
      removed: [...a.removed, ...b.removed],
      files: [...(a.files ?? []), ...(b.files ?? [])],
    },
    known: first.known + rows.known,
    waiting: first.waiting + rows.waiting - 1,
    refused: first.refused + rows.refused,
    clientIds: [...new Set([...first.clientIds, ...rows.clientIds])],
    sheets: first.sheets,
  };
}

/** Bills that are filed with no review. The work goes on while the consultant is on another screen. */
export const useIntakeStore = defineStore('intake', () => {
  const [job, toasts, clients, desk] = [useJob(), useToasts(), useClientChanges(), useDeskStore()];
  const result = shallowRef<Intake>();
  /** The spreadsheets whose columns are still to be shown. */
  const sheets = shallowRef<Intake['sheets']>([]);

  const filedAt = shallowRef<number>();
  /** Once a contract or a claim has been made on these bills, an undo would take that with them. */
  const canUndo = computed(() => filedAt.value === clients.count);

  function forget(): void {
    [result.value, sheets.value] = [undefined, []];
  }
  // Another client's drop is not for the one at the desk.
  watch(() => desk.on, forget);

  let turn: Promise<unknown> = Promise.resolve();
  /** Files that come while others are being filed wait for them. */
  function inTurn(work: (options: CallOptions) => Promise<Intake>): Promise<unknown> {
    const run = async ({ signal, onProgress }: Required<CallOptions>): Promise<void> => {
      try {
        result.value = await work({
          signal,
          onProgress: (one) => onProgress(desk.on ? { ...one, step: undefined } : one),
        });
      } catch (error) {
        if (isCancelled(error)) toasts.show(msg('intake.cancelled'));
        throw error;
      } finally {
        clients.announce();
        filedAt.value = clients.count;
      }
    };
    return (turn = turn.then(() => job.run(run)));
  }

  async function add(grants: readonly FileGrant[]): Promise<void> {
    if (grants.length === 0) return;
    await inTurn(async (options) => {
      result.value = undefined;
      const intake = await api.call('queue.intake', { tokens: grants.map(({ token }) => token) }, options);
      sheets.value = intake.sheets;
      return intake;
    });
  }

  /** With no mapping, the spreadsheet is left in the queue. */
  async function settleSheet(id: number, mapping?: SheetMapping): Promise<void> {
    sheets.value = sheets.value.filter((sheet) => sheet.id !== id);
    if (!mapping) return;
    await inTurn(async (options) => {
      const rows = await api.call('queue.intakeSheet', { id, mapping }, options);
      return result.value ? joined(result.value, rows) : rows;
    });
  }

  async function undo(): Promise<void> {
    const change = result.value?.change;
    forget();
    if (change) await api.call('queue.undo', change);
    clients.announce();
  }

  return { job, result, sheets, canUndo, add, settleSheet, undo };
});
