import { z } from 'zod';
import type { OwnTariff } from '@/domain/supply';
import { call, rowId } from './call';

export const tariffCalls = {
  /** Those that the supply points hold, each once, the latest first. */
  'tariffs.list': call('sifted').returns<OwnTariff[]>(),
  /** Copies a supply point's tariff to the client's others that share it. Gives a token for each, for `clients.undo`. */
  'tariffs.share': call({ id: 'supply_points' }, z.strictObject({ id: rowId })).returns<string[]>(),
};
