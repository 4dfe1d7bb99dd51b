import { call } from './call';

export interface AppInfo {
  readonly version: string;
  /** The ISO day in Italy. */
  readonly today: string;
}

export const appCalls = {
  'app.info': call().returns<AppInfo>(),
};
