import type { ProposalFormat } from '@/contract/proposals';
import type { Language } from '@/locales/catalogue';
import { api } from '../api';
import { announceSaved } from '../ui/saved-file';

/** Saves a kept proposal again, under its own number and with its own figures. */
export async function exportAgain(id: number, format: ProposalFormat, language: Language): Promise<void> {
  announceSaved(await api.call('proposals.export', { id, format, language }));
}
