import { existsSync } from 'node:fs';
import {
  app,
  dialog,
  Menu,
  shell,
  type BrowserWindow,
  type MenuItemConstructorOptions as Item,
} from 'electron';
import type { KeyUnder } from '@/domain/message';
import { entriesOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import type { Translator } from '@/locales/translate';
import type { Files } from '../files/files';
import { logFileIn } from '../log';
import { tell } from './ipc';

interface MenuNeeds {
  readonly window: BrowserWindow;
  readonly files: Files;
  readonly home: string;
  readonly t: Translator;
}

const isMac = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

/** In the order of their shortcuts, from Ctrl+1. */
const SCREENS = {
  today: '/',
  quote: '/quote',
  clients: '/clients',
  proposals: '/proposals',
  bills: '/bills',
  offers: '/offers',
  review: '/review',
  market: '/market',
  audit: '/audit',
};

/** Electron's own labels are in English only. */
const roles = (t: Translator, ...names: (Item['role'] & KeyUnder<'menu'>)[]): Item[] =>
  names.map((role) => ({ role, label: t(`menu.${role}`) }));

export function applicationMenu({ window, files, home, t }: MenuNeeds): Menu {
  const go = (label: string, route: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => tell(window.webContents, 'navigate', route),
  });

  async function openFiles(): Promise<void> {
    try {
      const grants = await files.pick({ multiple: true });
      if (grants.length > 0) tell(window.webContents, 'opened', grants);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await dialog.showMessageBox(window, { type: 'warning', message: t(error.describe()) });
    }
  }

  function showLog(): void {
    if (existsSync(logFileIn(home))) shell.showItemInFolder(logFileIn(home));
    else void dialog.showMessageBox(window, { type: 'info', message: t('menu.logEmpty') });
  }

  const about: Item = {
    id: 'about',
    label: t('menu.about'),
    click: () => tell(window.webContents, 'about', undefined),
  };
  const settings = go(t('shell.settings'), '/settings', 'CmdOrCtrl+,');
  const quit: Item = { role: 'quit', label: t('menu.quit'), accelerator: 'CmdOrCtrl+Q' };

  return Menu.buildFromTemplate([
    ...(isMac
      ? [{ label: app.name, submenu: [about, SEPARATOR, settings, SEPARATOR, ...roles(t, 'hide'), quit] }]
      : []),
    {
      label: t('menu.file'),
      submenu: [
        go(t('menu.newClient'), '/clients?new', 'CmdOrCtrl+N'),
        { id: 'open', label: t('menu.open'), accelerator: 'CmdOrCtrl+O', click: () => void openFiles() },
        ...(isMac ? [] : [SEPARATOR, settings, SEPARATOR, quit]),
      ],
    },
    {
      label: t('menu.edit'),
      submenu: [...roles(t, 'undo', 'redo'), SEPARATOR, ...roles(t, 'cut', 'copy', 'paste', 'selectAll')],
    },
    {
      label: t('menu.go'),
      submenu: entriesOf(SCREENS).map(([name, route], at) =>
        go(t(`shell.${name}`), route, `CmdOrCtrl+${at + 1}`),
      ),
    },
    {
      label: t('menu.view'),
      submenu: [
        ...roles(t, 'zoomIn', 'zoomOut', 'resetZoom'),
        SEPARATOR,
        ...roles(t, 'togglefullscreen', 'minimize'),
        ...(app.isPackaged ? [] : roles(t, 'toggleDevTools')),
      ],
    },
    {
      role: 'help',
      label: t('menu.help'),
      submenu: [
        {
          label: t('shell.manual'),
          accelerator: 'F1',
          click: () => tell(window.webContents, 'manual', undefined),
        },
        SEPARATOR,
        { label: t('menu.dataFolder'), click: () => void shell.openPath(home) },
        { label: t('menu.log'), click: showLog },
        ...(isMac ? [] : [SEPARATOR, about]),
      ],
    },
  ]);
}

export function addContextMenu(window: BrowserWindow, t: Translator): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(roles(t, 'cut', 'copy', 'paste', 'selectAll')).popup({ window });
    else if (selectionText) Menu.buildFromTemplate(roles(t, 'copy')).popup({ window });
  });
}
