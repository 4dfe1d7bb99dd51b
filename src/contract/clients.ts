import { z } from 'zod';
import type { DailyCurves } from '@/domain/advice/hourly-load';
import {
  clientFieldsSchema,
  newClientSchema,
  newSupplyPointSchema,
  supplyPointFieldsSchema,
  type Client,
  type ContractRecord,
  type SupplyCase,
  type SupplyPoint,
} from '@/domain/clients/client';
import type { ContractBrief } from '@/domain/clients/describe';
import { presentContractSchema } from '@/domain/offer/contract';
import type { Supply } from '@/domain/supply';
import { call, rowId, was } from './call';

/** A supply point, as lists show it. */
export interface SupplySummary
  extends
    Pick<SupplyPoint, 'id' | 'clientId' | 'pod' | 'label' | 'address'>,
    Pick<Supply, 'use' | 'condominium' | 'commodity'> {
  readonly kW: number | null;
  readonly clientName: string;
  readonly contract: ContractBrief | null;
}

export interface ClientSummary extends Omit<Client, 'notes'> {
  readonly supplies: readonly SupplySummary[];
}

export interface ClientFile {
  readonly client: Client;
  readonly cases: readonly SupplyCase[];
}

/** For `clients.undo`. */
export interface Undo {
  readonly undo: string;
}

export interface DeskState {
  readonly on: boolean;
  /** The one client who may be shown. */
  readonly clientId: number | null;
}

const byId = z.strictObject({ id: rowId });

export const clientCalls = {
  /** In the order of their names. */
  'clients.ids': call('sifted').returns<number[]>(),
  /** These, or all. The window asks for some at a time, through `loadClients`. */
  'clients.list': call('sifted', z.strictObject({ ids: z.array(rowId) }).optional()).returns<
    ClientSummary[]
  >(),
  'clients.get': call({ id: 'clients' }, byId).returns<ClientFile>(),
  'clients.create': call(
    'open',
    z
      .strictObject({
        client: newClientSchema,
        supplyPoint: newSupplyPointSchema.optional(),
        contract: presentContractSchema.nullish(),
      })
      .refine(({ supplyPoint, contract }) => supplyPoint || !contract, { path: ['supplyPoint'] }),
  ).returns<{ clientId: number; supplyPointId: number | null }>(),
  'clients.update': call(
    { id: 'clients' },
    byId.extend({ changes: clientFieldsSchema.partial(), was }),
  ).returns<Client & Undo>(),
  'clients.delete': call({ id: 'clients' }, byId).returns<Undo>(),
  /** Brings back whatever was deleted or written over, with all that hung from it. */
  'clients.undo': call('open', z.strictObject({ undo: z.uuid() })).returns(),

  /** All of them, or those with this POD. */
  'supplies.list': call('sifted', z.strictObject({ pod: z.string().max(40).optional() })).returns<
    SupplySummary[]
  >(),
  'supplies.case': call({ id: 'supply_points' }, byId).returns<SupplyCase>(),
  'supplies.curves': call({ id: 'supply_points' }, byId).returns<DailyCurves>(),
  'supplies.create': call(
    { clientId: 'clients' },
    z.strictObject({
      clientId: rowId,
      supplyPoint: newSupplyPointSchema,
      contract: presentContractSchema.nullish(),
    }),
  ).returns<SupplyPoint>(),
  'supplies.update': call(
    { id: 'supply_points' },
    byId.extend({ changes: supplyPointFieldsSchema.partial(), was }),
  ).returns<SupplyPoint & Undo>(),
  'supplies.delete': call({ id: 'supply_points' }, byId).returns<Undo>(),

  /** From its `since` on. The earlier contracts stay in the history. */
  'contracts.start': call(
    { supplyPointId: 'supply_points' },
    z.strictObject({ supplyPointId: rowId, contract: presentContractSchema }),
  ).returns<ContractRecord>(),
  'contracts.update': call(
    { id: 'contracts' },
    byId.extend({ contract: presentContractSchema, was }),
  ).returns<ContractRecord & Undo>(),
  'contracts.delete': call({ id: 'contracts' }, byId).returns<Undo>(),

  'desk.get': call('open').returns<DeskState>(),
  /** Shows, in place of the one at the desk, the only client with just this name, POD or tax code. */
  'desk.seat': call('sifted', z.strictObject({ query: z.string().max(200) })).returns<number | null>(),
  /** `withQuote`: the quick quote is the sitter's. */
  'desk.set': call(
    'open',
    z.strictObject({ on: z.boolean(), clientId: rowId.nullable(), withQuote: z.boolean().optional() }),
  ).returns<DeskState>(),
};
