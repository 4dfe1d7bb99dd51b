import type { SavedFile } from '@/contract/files';
import type { ProposalFormat } from '@/contract/proposals';
import { msg } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { api } from '../api';
import { useToasts, type ToastAction } from '../ui/toasts';

export function announceSaved({ name, token }: SavedFile, ...more: ToastAction[]): void {
  const open = { label: msg('ui.open'), run: () => api.call('files.open', { token }) };
  const reveal = { label: msg('proposals.reveal'), run: () => api.call('files.reveal', { token }) };
  useToasts().show(msg('proposals.saved', { name }), open, reveal, ...more);
}

/** Saves a kept proposal again, under its own number and with its own figures. */
export async function exportAgain(id: number, format: ProposalFormat, language: Language): Promise<void> {
  const file = await api.call('proposals.export', { id, format, language });
  if (file) announceSaved(file);
}
