import { existsSync, mkdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { NEEDS_A_BACKUP, type BackupReason, type BackupStatus, type Trouble } from '@/contract/backups';
import { cancelled } from '@/contract/outcome';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { checkWritable, moveSync, onDisk, syncFolder, withDraft } from '@/system/disk';
import { logError } from '../log';
import { readMachineSettings, updateMachineSettings } from '../machine-settings';
import { connect, explainFault } from '../store/database';
import { clientsIn, inspect, lastBackupKnownTo, type Condition } from '../store/inspect';
import { openStore, type Store } from '../store/store';
import { takingTurns } from '../turns';
import { latestSavings } from '../worklist/latest-savings';
import { Clock } from './clock';
import { placeAfter, stamp } from './retention';
import { removeDrafts, Shelf, type Surroundings } from './shelf';

const UNUSABLE: Partial<Record<Condition, Message>> = {
  newer: msg('backups.file.newer'),
  foreign: msg('backups.file.foreign'),
  empty: msg('backups.file.foreign'),
  damaged: msg('backups.file.damaged'),
};

const AGE_HEADER = 'age-encryption.org/';

const isSealed = (path: string): Promise<boolean> =>
  onDisk(basename(path), async () => {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(AGE_HEADER.length)).finally(() => file.close());
    return buffer.toString() === AGE_HEADER;
  });

/** Keeps the store's file: opens it safely, backs it up, and puts a backup in its place. */
export class Vault {
  readonly home: string;
  readonly file: string;
  readonly damagedFolder: string;
  readonly shelf: Shelf;
  readonly clock: Clock;
  /** Set while the file cannot be used. */
  trouble: Trouble | null = null;
  /** Runs some work when no copy is being made. */
  readonly whenIdle = takingTurns();

  #store: Store | undefined;
  #undo: string | null = null;
  #changesBackedUp = 0;
  #awaitsPassphrase: string | undefined;

  constructor(
    private readonly around: Surroundings,
    private readonly openFile: (file: string) => Store = openStore,
  ) {
    this.home = around.home;
    this.file = join(around.home, 'lucerna.db');
    this.damagedFolder = join(around.home, 'damaged');
    this.shelf = new Shelf(around);
    this.clock = new Clock(around.home, around.today, () => this.shelf.all()[0]?.day);
  }

  /** In trouble, an empty stand-in. */
  get store(): Store {
    return (this.#store ??= openStore(':memory:'));
  }

  /** Opens the store, or else says why not in `trouble`. Whatever is wrong, no data is overwritten. */
  async open({ evenIfBehind = false } = {}): Promise<void> {
    let step: Trouble['kind'] = 'unwritable';
    try {
      await onDisk(this.home, () => checkWritable(this.home));
      removeDrafts(this.home);
      const condition = inspect(this.file);
      if (condition === 'newer') return this.#report('newer', msg('backups.trouble.newer'));
      if (condition === 'damaged' || condition === 'foreign') return this.#setAside();
      // Where there are backups, an empty store is not a first start but a loss.
      if (condition === 'empty' && this.shelf.all().length > 0) return this.#setAside();
      if (!evenIfBehind && this.#isBehind()) {
        this.shelf.rescueLatestWork();
        return this.#report('behind', msg('backups.trouble.behind', { clients: clientsIn(this.file) ?? 0 }));
      }
      if (condition === 'older') {
        step = 'migration';
        await this.shelf.add(this.file, 'migration');
      }
      this.#use();
      this.scrubIfOwed();
    } catch (error) {
      logError(this.home, `opening the store (${step})`, error);
      const fault = explainFault(error);
      this.#report(step, fault instanceof Refusal ? fault.describe() : msg('backups.trouble.migration'));
    }
  }

  /** Only where there is no file: on a first start, or once a damaged one is set aside. */
  startEmpty(): void {
    if (existsSync(this.file)) throw new Refusal(msg('platform.unknownCall'));
    this.#use();
    this.store.upkeep.noteBackup(this.#newestSerial);
  }

  async keepStore(): Promise<void> {
    if (this.trouble?.kind === 'behind') await this.open({ evenIfBehind: true });
    if (!this.trouble) this.store.upkeep.noteBackup(this.#newestSerial);
  }

  status(): BackupStatus {
    const { problem, secondFolder = null, sealingKey } = this.shelf;
    const sealing = sealingKey !== undefined;
    return { home: this.home, backups: this.shelf.list(), secondFolder, sealing, problem, undo: this.#undo };
  }

  backUp(reason: BackupReason): Promise<string> {
    return this.whenIdle(() => this.#backUp(reason));
  }

  get hasUnsavedWork(): boolean {
    return !this.trouble && this.store.changes() > this.#changesBackedUp;
  }

  /** The day's first backup, or else a fresh copy of the latest work, if there is any. It never throws. */
  async backUpIfDue(): Promise<void> {
    await this.whenIdle(async () => {
      if (this.trouble) return;
      this.scrubIfOwed();
      this.#logging('remembering the date', () => this.clock.tick());
      const all = this.shelf.all();
      const today = placeAfter(all[0], this.around.today()).dayOfUse;
      if (!all.some(({ dayOfUse, reason }) => dayOfUse === today && reason === 'daily'))
        await this.#backUp('daily');
      else if (this.hasUnsavedWork) await this.#backUp('recent');
    }).catch((error: unknown) => logError(this.home, 'automatic backup', error));
  }

  /** Finishes an erasure. False if that has to wait, as for room on the disk. */
  scrubIfOwed(): boolean {
    const { upkeep } = this.store;
    return !upkeep.owesScrub() || this.#logging('finishing an erasure', () => upkeep.scrub());
  }

  async exportTo(path: string, passphrase?: string): Promise<void> {
    if (join(path) === this.file) throw new Refusal(msg('platform.disk.locked'), { file: path });
    const { jobs } = this.around;
    await this.whenIdle(() => {
      if (passphrase === undefined) return jobs.run('store.copy', { from: this.file, to: path });
      // The plain copy never leaves the data folder.
      return withDraft(this.home, async (plain) => {
        await jobs.run('store.copy', { from: this.file, to: plain });
        await jobs.run('backups.seal', { from: plain, to: path, secret: passphrase });
      });
    });
  }

  /** Puts a copy of the database at `path` in the store's place, having backed the store up. A sealed one waits for `unseal`. */
  async restore(path: string): Promise<void> {
    const file = basename(path);
    this.#awaitsPassphrase = (await isSealed(path)) ? path : undefined;
    if (this.#awaitsPassphrase) throw new Refusal(msg('backups.sealed.needed'), { file });
    await this.whenIdle(() => this.#restore(path, file));
  }

  async unseal(passphrase: string, signal?: AbortSignal): Promise<void> {
    const from = this.#awaitsPassphrase;
    if (!from) throw new Refusal(msg('platform.unknownCall'));
    await this.whenIdle(() =>
      withDraft(this.home, async (plain) => {
        await this.around.jobs.run('backups.unseal', { from, to: plain, secret: passphrase });
        await this.#restore(plain, basename(from), signal);
      }),
    );
    this.#awaitsPassphrase = undefined;
  }

  async close(): Promise<void> {
    await this.backUpIfDue();
    this.#store?.close();
  }

  /** For work that can be left for another time. */
  #logging(where: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      logError(this.home, where, error);
      return false;
    }
  }

  get #newestSerial(): number {
    return this.shelf.all()[0]?.serial ?? 0;
  }

  /** The store is told of each backup before it is made, so a backup that it has not heard of holds work that it has lost. */
  #isBehind(): boolean {
    const known = lastBackupKnownTo(this.file);
    const unknown = this.shelf.all().filter(({ serial, reason }) => serial > known && reason !== 'migration');
    return !this.shelf.good(unknown).next().done;
  }

  async #backUp(reason: BackupReason): Promise<string> {
    if (this.trouble) throw new Refusal(this.trouble.cause);
    const changes = this.store.changes();
    const id = await this.shelf.add(this.file, reason, (serial) => this.store.upkeep.noteBackup(serial));
    this.#changesBackedUp = changes;
    return id;
  }

  async #restore(path: string, file: string, signal?: AbortSignal): Promise<void> {
    if (this.trouble && this.trouble.kind !== 'behind' && existsSync(this.file))
      throw new Refusal(this.trouble.cause);
    const unusable = UNUSABLE[inspect(path)];
    if (unusable) throw new Refusal(unusable, { file });
    await withDraft(this.home, async (incoming) => {
      // Copied first, as the backup below may be what makes this one expire. It must know of that backup too.
      const lastBackup = this.#newestSerial + Number(existsSync(this.file));
      await this.around.jobs.run('store.copy', { from: path, to: incoming, upgrade: true, lastBackup });
      const undo = existsSync(this.file) ? await this.#backUpForUndo() : null;
      // The work list's job holds the file open while it runs.
      await latestSavings(this.store).inTurn(() => {
        if (signal?.aborted) throw cancelled();
        return onDisk(this.file, () => this.#swapIn(incoming));
      });
      this.#undo = undo;
    });
  }

  async #backUpForUndo(): Promise<string> {
    if (!this.trouble) return this.#backUp('restore');
    // It is behind, and was never opened: closing it now folds its log in.
    const id = await this.shelf.add(this.file, 'restore');
    connect(this.file).close();
    return id;
  }

  #use(): void {
    const store = this.openFile(this.file);
    this.#store?.close();
    this.#store = store;
    // On a full disk the others must still be hidden, if only until a restart.
    store.desk.resume(readMachineSettings(this.home).desk, (desk) =>
      this.#logging('remembering desk mode', () => updateMachineSettings(this.home, { desk })),
    );
    this.#changesBackedUp = 0;
    this.trouble = null;
  }

  #swapIn(incoming: string): void {
    this.#store?.close();
    this.#store = undefined;
    try {
      // The log outlives our connection only if another has the file open. It would be replayed onto the new one.
      if (existsSync(`${this.file}-wal`)) throw new Refusal(msg('platform.store.busy'));
      moveSync(incoming, this.file);
      syncFolder(this.home);
    } finally {
      if (existsSync(this.file)) this.#use();
    }
    // In other data the sitter's number may be somebody else's.
    if (this.store.desk.state().on) this.store.desk.open(null);
    // What was restored is now the latest work, so that damage would not bring back what it replaced.
    this.#changesBackedUp = -1;
  }

  #setAside(): void {
    const wasThere = existsSync(this.file);
    const target = join(this.damagedFolder, `lucerna-${stamp(this.around.today())}.db`);
    // Its log goes with it, and first: left here, it would be replayed onto the next database.
    for (const side of ['-wal', '-shm', '-journal', ''].filter((end) => existsSync(this.file + end))) {
      mkdirSync(this.damagedFolder, { recursive: true });
      moveSync(this.file + side, target + side);
    }
    this.shelf.rescueLatestWork();
    if (wasThere) this.#report('damaged', msg('backups.trouble.damaged'), target);
    else this.#report('missing', msg('backups.trouble.missing'));
  }

  #report(kind: Trouble['kind'], cause: Message, file = this.file): void {
    const offer = NEEDS_A_BACKUP.includes(kind) ? (this.shelf.good().next().value ?? null) : null;
    this.trouble = { kind, cause, file, offer };
    logError(this.home, 'opening the store', new Refusal(cause));
  }
}
