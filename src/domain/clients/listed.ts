import type { Message } from '../message';
import type { PresentContract } from '../offer/contract';
import type { ClientFields, SupplyPointFields } from './client';

/** One row of a client list, as read. */
export interface ListedClient {
  /** As the user's spreadsheet numbers it. */
  readonly row: number;
  readonly client: ClientFields;
  readonly supplyPoint: SupplyPointFields | null;
  readonly contract: PresentContract | null;
  /** With any, nothing of the list is imported. */
  readonly errors: readonly Message[];
  readonly warnings: readonly Message[];
}

export interface ClientList {
  readonly rows: readonly ListedClient[];
  /** What concerns the whole file, such as columns that were not read. */
  readonly warnings: readonly Message[];
}
