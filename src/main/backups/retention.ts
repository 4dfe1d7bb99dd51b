import {
  BACKUP_DAYS,
  BACKUP_REASONS,
  BACKUPS_ALWAYS_KEPT,
  type Backup,
  type BackupReason,
} from '@/contract/backups';

export const BACKUP_EXTENSION = 'lucerna';

const NAME = /^lucerna-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)\d{5}-(\w+)\.lucerna$/;
const EVERY_DAY_FOR = 7;
const AT_MOST: Readonly<Record<BackupReason, number>> = {
  daily: Infinity,
  recent: 1,
  manual: 10,
  migration: 5,
  restore: 10,
  rescued: Infinity,
};

/** The day and the Italian time to the millisecond, so that names sort by age. */
export function stamp(day: string): string {
  const time = new Date().toLocaleTimeString('sv-SE', {
    timeZone: 'Europe/Rome',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  });
  return `${day}-${time.replace(/\D/g, '')}`;
}

export const backupName = (day: string, reason: BackupReason): string =>
  `lucerna-${stamp(day)}-${reason}.${BACKUP_EXTENSION}`;

/** The backups among these file names, newest first. */
export function backupsAmong(names: readonly string[]): Backup[] {
  return names
    .toSorted()
    .reverse()
    .flatMap((id) => {
      const [, day, hour, minute, named] = NAME.exec(id) ?? [];
      const reason = BACKUP_REASONS.find((known) => known === named);
      return day && reason ? [{ id, day, time: `${hour}:${minute}`, reason }] : [];
    });
}

const dayNumber = (day: string): number => Date.parse(day) / 86_400_000;
const weekOf = (day: string): number => Math.floor(dayNumber(day) / 7);

/** Which of the backups (newest first) to delete: a week of dailies stays, then one a week, for thirty days. */
export function expired(backups: readonly Backup[], today: string): Backup[] {
  return backups.filter(({ day, reason }, position) => {
    const alike = (other: Backup): boolean => other.reason === reason;
    if (backups.slice(0, position).filter(alike).length >= AT_MOST[reason]) return true;
    if (position < BACKUPS_ALWAYS_KEPT) return false;
    const age = dayNumber(today) - dayNumber(day);
    if (age > BACKUP_DAYS) return true;
    const older = backups.slice(position + 1).filter(alike);
    return (
      reason === 'daily' && age > EVERY_DAY_FOR && older.some((other) => weekOf(other.day) === weekOf(day))
    );
  });
}
