import type { SavedFile } from '@/contract/files';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useToasts } from '../ui';

/** Says that a file was saved, and offers to open it. Nothing where the user cancelled. */
export function announceSaved(saved: SavedFile | null | undefined): void {
  if (!saved) return;
  const open = { label: msg('ui.open'), run: () => api.call('files.open', { token: saved.token }) };
  useToasts().show(msg('clients.saved', { name: saved.name }), open);
}
