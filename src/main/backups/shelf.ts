import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Backup, BackupReason, ListedBackup } from '@/contract/backups';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { isDraft, onDisk } from '@/system/disk';
import { logError } from '../log';
import { readMachineSettings } from '../machine-settings';
import type { CopyOrder } from '../store/copy';
import { clientsIn, holdsClient, inspect } from '../store/inspect';
import { backupName, backupsAmong, expired } from './retention';

export interface Surroundings {
  /** The data folder. */
  readonly home: string;
  readonly today: () => string;
  /** `copyStore`, which the app runs in a worker. */
  readonly copy: (order: CopyOrder) => Promise<void>;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A drive that is not plugged in.
    return [];
  }
}

export function removeDrafts(folder: string): void {
  for (const name of namesIn(folder).filter(isDraft)) rmSync(join(folder, name), { force: true });
}

const causeOf = (error: unknown): Message =>
  error instanceof Refusal ? error.describe() : msg('platform.unexpected');

/** The backups on the disk: in the data folder, and in a second folder of the user's choice. */
export class Shelf {
  /** Why the last backup, or its second copy, failed. */
  problem: Message | null = null;
  readonly folder: string;

  constructor(private readonly around: Surroundings) {
    this.folder = join(around.home, 'backups');
  }

  get secondFolder(): string | undefined {
    return readMachineSettings(this.around.home).secondBackupFolder;
  }

  get #folders(): string[] {
    return [this.folder, this.secondFolder].filter((folder) => folder !== undefined);
  }

  /** Newest first. */
  all(): Backup[] {
    return backupsAmong([...new Set(this.#folders.flatMap(namesIn))]);
  }

  list(): ListedBackup[] {
    return this.all().flatMap((backup) =>
      this.#copiesOf(backup.id)
        .slice(0, 1)
        .map((path) => listed(backup, path)),
    );
  }

  holding(clientId: number): Backup[] {
    return this.all().filter(({ id }) => this.#copiesOf(id).some((path) => holdsClient(path, clientId)));
  }

  /** The path of a copy that is whole. */
  goodCopy(id: string): string | undefined {
    if (!this.all().some((backup) => backup.id === id)) return undefined;
    return this.#copiesOf(id).find((path) => ['current', 'older'].includes(inspect(path)));
  }

  rescueLatestWork(): void {
    for (const { id } of this.all().filter(({ reason }) => reason === 'recent'))
      for (const path of this.#copiesOf(id)) renameSync(path, path.replace(/recent(?=\.\w+$)/, 'rescued'));
  }

  latestGood(): ListedBackup | null {
    for (const backup of this.all()) {
      const path = this.goodCopy(backup.id);
      if (path) return listed(backup, path);
    }
    return null;
  }

  /** Backs up a database, and only then deletes the backups that have expired. Gives the new one's id. */
  async add(from: string, reason: BackupReason): Promise<string> {
    const id = backupName(this.around.today(), reason);
    try {
      await onDisk(this.folder, () => mkdir(this.folder, { recursive: true }));
      await this.#put(from, this.folder, id);
      this.problem = null;
    } catch (error) {
      this.problem = msg('backups.failed', { cause: causeOf(error) });
      throw error;
    }
    const second = this.secondFolder;
    if (second)
      await this.#put(join(this.folder, id), second, id).catch((error: unknown) => {
        logError(this.around.home, 'second backup folder', error);
        const cause = error instanceof Refusal ? error.reason : causeOf(error);
        this.problem = msg('backups.secondFailed', { folder: second, cause });
      });
    return id;
  }

  async #put(from: string, folder: string, id: string): Promise<void> {
    await this.around.copy({ from, to: join(folder, id) });
    for (const old of expired(backupsAmong(namesIn(folder)), this.around.today()))
      if (old.id !== id) rmSync(join(folder, old.id), { force: true });
    removeDrafts(folder);
  }

  #copiesOf(id: string): string[] {
    return this.#folders.map((folder) => join(folder, id)).filter((path) => existsSync(path));
  }
}

function listed(backup: Backup, path: string): ListedBackup {
  return { ...backup, size: statSync(path).size, clients: clientsIn(path) };
}
