import { z } from 'zod';
import { monthSchema, type Month } from '../calendar/dates';
import { consumptionHintsSchema, type Consumption } from '../consumption/history';
import { normaliseCode, normaliseVatNumber } from '../identifiers';
import type { PresentContract } from '../offer/contract';
import { NO_PREFERENCES, preferencesSchema, supplySchema } from '../supply';

const line = z.string().trim().max(200);
const code = z.string().max(40);

export const clientFieldsSchema = z.strictObject({
  name: line.min(1),
  taxCode: code.overwrite(normaliseCode),
  vatNumber: code.overwrite(normaliseVatNumber),
  /** Whom to ask for, at a company. */
  contact: line,
  phone: line,
  email: line,
  address: line,
  notes: z.string().max(10_000),
});
export type ClientFields = z.infer<typeof clientFieldsSchema>;

export const BLANK_CLIENT: ClientFields = {
  name: '',
  taxCode: '',
  vatNumber: '',
  contact: '',
  phone: '',
  email: '',
  address: '',
  notes: '',
};

export const newClientSchema = clientFieldsSchema.partial().required({ name: true });
export type NewClient = z.infer<typeof newClientSchema>;

export interface Client extends ClientFields {
  readonly id: number;
  /** One of those that the first start shows. */
  readonly example: boolean;
}

/** What a client list often gives of a contract: enough to call the client in time, but not to price it. */
const unpricedContractSchema = z.strictObject({
  supplier: line,
  name: line,
  since: monthSchema.optional(),
  until: monthSchema.optional(),
});
export type UnpricedContract = z.infer<typeof unpricedContractSchema>;

export const supplyPointFieldsSchema = z.strictObject({
  pod: code.overwrite(normaliseCode),
  label: line,
  address: line,
  supply: supplySchema,
  preferences: preferencesSchema,
  hints: consumptionHintsSchema,
  /** It counts only until a contract is entered. */
  unpricedContract: unpricedContractSchema.nullable(),
});
export type SupplyPointFields = z.infer<typeof supplyPointFieldsSchema>;

export const BLANK_SUPPLY_POINT: Omit<SupplyPointFields, 'supply'> = {
  pod: '',
  label: '',
  address: '',
  preferences: NO_PREFERENCES,
  hints: {},
  unpricedContract: null,
};

export const newSupplyPointSchema = supplyPointFieldsSchema.partial().required({ supply: true });
export type NewSupplyPoint = z.infer<typeof newSupplyPointSchema>;

export interface SupplyPoint extends SupplyPointFields {
  readonly id: number;
  readonly clientId: number;
}

export interface ContractRecord {
  readonly id: number;
  readonly supplyPointId: number;
  /** It holds its own copy of the offer, so a change in the catalogue leaves it alone. */
  readonly contract: PresentContract;
}

/** All that a comparison needs to know of one supply point. */
export interface SupplyCase {
  readonly client: Client;
  readonly supplyPoint: SupplyPoint;
  readonly consumption: Consumption;
  /** The one in force today, or else the next to start. */
  readonly contract: PresentContract | null;
  /** Oldest first. */
  readonly contracts: readonly ContractRecord[];
}

/** The last of a history, oldest first, to have begun by this month. One with no start has always been there. */
export function contractInForce(
  history: readonly ContractRecord[],
  month: Month,
): ContractRecord | undefined {
  return history.findLast(({ contract }) => (contract.since ?? month) <= month);
}

export function presentContractOf(
  history: readonly ContractRecord[],
  month: Month,
): ContractRecord | undefined {
  return contractInForce(history, month) ?? history[0];
}

export function hasConsumption({ months, yearlyKwh }: Consumption): boolean {
  return months.length > 0 || yearlyKwh !== undefined;
}
