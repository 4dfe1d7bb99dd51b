import { defineStore } from 'pinia';
import type { CallInput } from '@/contract';
import type { FileGrant } from '@/contract/files';
import { DOCUMENT_EXTENSIONS } from '@/domain/document';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useToasts, type ToastAction } from '../ui/toasts';

/** What is to be read: files, or text from the clipboard. */
export interface Incoming {
  readonly grants: readonly FileGrant[];
  readonly pasted?: { readonly name: string; readonly text: string };
}

const EXTENSIONS = [
  'csv',
  'tsv',
  'xlsx',
  'xlsm',
  'xls',
  'ods',
  'xml',
  'p7m',
  'zip',
  'gz',
  ...DOCUMENT_EXTENSIONS,
];

export async function pickFiles(): Promise<Incoming | undefined> {
  const grants = await api.call('files.pick', { extensions: EXTENSIONS, multiple: true });
  return grants.length > 0 ? { grants } : undefined;
}

/** A further change that stands and falls with an import. */
export interface Alongside {
  apply(): Promise<unknown>;
  revert(): Promise<unknown>;
}

export type UndoImport = () => Promise<void>;

/** Gives the way to take it back, unless it changed nothing. */
export async function saveImport(
  input: CallInput<'consumption.add'>,
  alongside?: Alongside,
): Promise<UndoImport | undefined> {
  const id = await api.call('consumption.add', input);
  await alongside?.apply();
  if (id === null && !alongside) return undefined;
  return async () => {
    if (id !== null) await api.call('consumption.remove', { supplyPointId: input.supplyPointId, id });
    await alongside?.revert();
  };
}

/** Adds and removes imports, each with its undo. */
export const useImports = defineStore('consumption-imports', () => {
  const toasts = useToasts();
  const changes = useClientChanges();
  return {
    async add(input: CallInput<'consumption.add'>, alongside?: Alongside, ...actions: ToastAction[]) {
      const takeBack = await saveImport(input, alongside);
      changes.announce();
      if (!takeBack) return toasts.show(msg('consumption.unchanged'), ...actions);
      const undo = async (): Promise<void> => {
        await takeBack();
        changes.announce();
      };
      toasts.show(msg('consumption.added'), ...actions, { label: msg('ui.undo'), run: undo });
    },
    async remove(supplyPointId: number, id: number) {
      const { undo } = await api.call('consumption.remove', { supplyPointId, id });
      changes.announce();
      toasts.undoable(msg('consumption.removed'), async () => {
        await api.call('consumption.restore', { supplyPointId, undo });
        changes.announce();
      });
    },
  };
});
