import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import icon from '../../../packaging/icon.png?asset';
import { readMachineSettings, updateMachineSettings } from '../machine-settings';
import { PAGES } from './page';

const FIRST_SIZE = { width: 1366, height: 768 };
const TITLE_AND_MENU = 60;
const CRASHES_TO_GIVE_UP = 3;
const CRASH_MEMORY_MS = 20_000;

/** False for a place on a monitor that is no longer there. */
function isWithinReach({ x, y, width }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        x + width > area.x + 100 &&
        x < area.x + area.width - 100 &&
        y >= area.y - 50 &&
        y < area.y + area.height - 100,
    );
}

function reloadAfterCrash(window: BrowserWindow, onError: (where: string, error: unknown) => void): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    onError(`window ended (${reason})`, undefined);
    crashes = [...crashes.filter((at) => Date.now() - at < CRASH_MEMORY_MS), Date.now()];
    // Electron must finish with the old page first.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (crashes.length < CRASHES_TO_GIVE_UP) window.webContents.reload();
      // It may be this screen that crashes.
      else if (crashes.length === CRASHES_TO_GIVE_UP) void window.loadURL(PAGES.app);
      else app.quit();
    });
  });
}

/** The app's one window, where the user last left it. It has no page yet. */
export function createWindow(home: string, onError: (where: string, error: unknown) => void): BrowserWindow {
  const last = readMachineSettings(home).window;
  const remembered = last && isWithinReach(last) ? last : undefined;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const isCramped = room.width <= FIRST_SIZE.width || room.height <= FIRST_SIZE.height + TITLE_AND_MENU;
  const window = new BrowserWindow({
    ...(remembered ?? (isCramped ? room : { ...FIRST_SIZE, useContentSize: true })),
    minWidth: 960,
    minHeight: 600,
    title: 'Lucerna',
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111418' : '#f6f6f4',
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (remembered?.maximised ?? isCramped) window.maximize();

  window.on('close', () => {
    try {
      updateMachineSettings(home, {
        window: { ...window.getNormalBounds(), maximised: window.isMaximized() },
      });
    } catch (error) {
      onError('remembering the window', error);
    }
  });
  reloadAfterCrash(window, onError);
  return window;
}
