import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where Electron keeps an app's data on each system. */
function appData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** The app's database, found without Electron. */
export function storeFile(): string {
  return join(resolve(process.env.LUCERNA_HOME || join(appData(), 'Lucerna')), 'lucerna.db');
}
