import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, BrowserWindow } from 'electron';
import { translator, type Translator } from '@/locales/translate';
import { today } from '@/system/today';
import { Files } from './files/files';
import { electronDesktop } from './shell/desktop';
import { answerCalls } from './shell/ipc';
import { PAGE_ROOT, registerPageScheme, servePage } from './shell/page';
import { PRINT_SWITCH } from '@/system/print-pdf';
import { printPdf } from './shell/print';
import { printOnce } from './shell/print-once';
import { openStore } from './store/store';

const home = resolve(process.env.LUCERNA_HOME || app.getPath('userData'));
mkdirSync(home, { recursive: true });
app.setPath('userData', home);
registerPageScheme();

if (app.commandLine.hasSwitch(PRINT_SWITCH))
  void printOnce(app.commandLine.getSwitchValue(PRINT_SWITCH)).finally(() => app.exit());
else
  void app.whenReady().then(() => {
    const store = openStore(join(home, 'lucerna.db'));
    if (!store.settings.has('language'))
      store.settings.update({ language: app.getLocale().startsWith('it') ? 'it' : 'en' });
    const t: Translator = (key, values) => translator(store.settings.get().language)(key, values);
    servePage(join(import.meta.dirname, '../renderer'));
    const window = new BrowserWindow({
      width: 1366,
      height: 768,
      useContentSize: true,
      autoHideMenuBar: true,
      webPreferences: {
        preload: join(import.meta.dirname, '../preload/index.cjs'),
        sandbox: true,
        spellcheck: false,
      },
    });
    const files = new Files(electronDesktop(window, t));
    answerCalls(window.webContents, () => ({ store, files, printPdf, today }));
    window.on('closed', () => app.quit());
    app.on('will-quit', () => store.close());
    void window.loadURL(PAGE_ROOT);
  });
