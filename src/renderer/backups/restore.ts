import type { Backup } from '@/contract/backups';
import { msg, type Message } from '@/domain/message';

export const momentOf = ({ day, time }: Backup): Message => msg('backups.moment', { day, time });

export const isDraftKey = (key: string): boolean => key.startsWith('draft:');

/** A draft names its client by number, which in other data may be somebody else's. */
export function forgetDrafts(): void {
  for (const key of Object.keys(localStorage).filter(isDraftKey)) localStorage.removeItem(key);
}
