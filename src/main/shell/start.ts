import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { app, Menu, nativeTheme, type BrowserWindow } from 'electron';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { canWriteIn } from '@/system/disk';
import { today } from '@/system/today';
import { Vault } from '../backups/vault';
import { welcome } from '../examples/first-start';
import { Files } from '../files/files';
import { workerJobs } from '../jobs/jobs';
import { logError } from '../log';
import { readMachineSettings, updateMachineSettings } from '../machine-settings';
import { whenRowIsSkipped } from '../store/codec';
import { keepSavingsFresh } from '../worklist/background';
import { electronDesktop } from './desktop';
import { answerCalls, tell } from './ipc';
import { addContextMenu, applicationMenu } from './menu';
import { PAGES, servePage } from './page';
import { printPdf } from './print';
import { createWindow } from './window';

const FIRST_BACKUP_AFTER_MS = 5_000;
const BACKUP_EVERY_MS = 60 * 60_000;

const home = resolve(process.env.LUCERNA_HOME || app.getPath('userData'));

function onError(where: string, error: unknown): void {
  if (!app.isPackaged) console.error(where, error);
  logError(home, where, error);
}

/** The store's language. Until one is chosen there, it is the last one used here, or the system's. */
function settleLanguage({ store }: Vault): Language {
  const lastUsed = readMachineSettings(home).language;
  const language = store.settings.has('language')
    ? store.settings.get().language
    : (lastUsed ?? (app.getLocale().startsWith('it') ? 'it' : 'en'));
  try {
    if (!store.settings.has('language')) store.settings.update({ language });
    if (language !== lastUsed) updateMachineSettings(home, { language });
  } catch (error) {
    onError('remembering the language', error);
  }
  return language;
}

function keepBackingUp(vault: Vault, window: BrowserWindow): void {
  const timers = [
    setTimeout(() => void vault.backUpIfDue(), FIRST_BACKUP_AFTER_MS),
    setInterval(() => void vault.backUpIfDue(), BACKUP_EVERY_MS),
  ];
  // Windows sends no `will-quit` when it shuts down, so it is asked to wait for the last backup.
  window.on('query-session-end', (event) => {
    if (!vault.hasUnsavedWork) return;
    event.preventDefault();
    app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    timers.forEach(clearTimeout);
    void vault.close().finally(() => app.exit());
  });
}

function showOnSecondStart(window: BrowserWindow): void {
  app.on('second-instance', () => {
    // The window is gone while the last backup is made: the user wants a new one.
    if (window.isDestroyed()) return app.relaunch();
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

/** GTK would load the graphics driver into this process, where nothing draws with it. */
async function whenReady(): Promise<void> {
  if (process.platform !== 'linux' || process.env.GDK_GL) return app.whenReady();
  process.env.GDK_GL = 'disable';
  await app.whenReady();
  // The programs that open the user's files inherit this environment.
  delete process.env.GDK_GL;
}

export async function startApp(): Promise<void> {
  // Chromium needs a profile that it can write, if only to say that the data folder is read-only.
  app.setPath('userData', canWriteIn(home) ? home : mkdtempSync(join(tmpdir(), 'lucerna-')));
  if (!app.requestSingleInstanceLock()) {
    console.error('Lucerna is already open.');
    return app.exit();
  }
  process.on('uncaughtException', (error) => onError('uncaught', error));
  process.on('unhandledRejection', (error) => onError('unhandled', error));
  Menu.setApplicationMenu(null);

  const vault = new Vault({ home, today, jobs: workerJobs() });
  await Promise.all([whenReady(), vault.open()]);
  servePage(join(import.meta.dirname, '../renderer'));
  nativeTheme.themeSource = vault.store.settings.get().theme;

  const window = createWindow(home, onError);
  let language: Language | undefined;
  const t = translator(() => language ?? 'en');
  const files = new Files(electronDesktop(window, t));

  function followSettings(): void {
    nativeTheme.themeSource = vault.store.settings.get().theme;
    const before = language;
    language = settleLanguage(vault);
    if (language !== before) Menu.setApplicationMenu(applicationMenu({ window, files, home, t }));
  }

  const refreshSavingsSoon = keepSavingsFresh(
    () => vault.store,
    today,
    (error) => onError('the work list', error),
  );

  answerCalls(window.webContents, {
    vault,
    files,
    printPdf,
    today,
    onError,
    async onAnswered(name) {
      refreshSavingsSoon();
      // The page's storage may hold traces of release 0.1.0's drafts.
      if (name === 'privacy.erase')
        await window.webContents.session.clearStorageData({ storages: ['localstorage'] });
      if (/^(settings\.update|backups\.)/.test(name)) followSettings();
    },
  });
  followSettings();
  if (!vault.trouble)
    await welcome(vault.store, today()).catch((error: unknown) => onError('the examples', error));
  addContextMenu(window, t);
  showOnSecondStart(window);
  keepBackingUp(vault, window);
  whenRowIsSkipped(() => void (window.isDestroyed() || tell(window.webContents, 'damage', undefined)));
  window.on('closed', () => app.quit());
  window
    .loadURL(vault.trouble ? PAGES.recovery : PAGES.app)
    .catch((error: unknown) => onError('loading the page', error));
}
