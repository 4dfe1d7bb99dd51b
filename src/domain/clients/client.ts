import { z } from 'zod';
import type { Day, Month } from '../calendar/dates';
import { consumptionHintsSchema, type Consumption } from '../consumption/history';
import { normaliseCode, normaliseVatNumber } from '../identifiers';
import { contractDatesSchema, firstDayOf, withMonths, type PresentContract } from '../offer/contract';
import { gasSupplySchema, NO_PREFERENCES, preferencesSchema, supplySchema, type Supply } from '../supply';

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
  /** These two hold for every business supply point. Null: it was never asked. */
  vatRecoveredPercent: gasSupplySchema.shape.vatRecoveredPercent.unwrap().nullable(),
  largeFirm: z.boolean(),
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
  vatRecoveredPercent: null,
  largeFirm: false,
};

export type Standing = Pick<ClientFields, 'vatRecoveredPercent' | 'largeFirm'>;

/** A supply as this client holds it. */
export function heldBy({ vatRecoveredPercent, largeFirm }: Partial<Standing>, supply: Supply): Supply {
  if (supply.use !== 'business') return supply;
  return {
    ...supply,
    vatRecoveredPercent: vatRecoveredPercent ?? undefined,
    largeFirm: largeFirm || undefined,
  };
}

export const newClientSchema = clientFieldsSchema.partial().required({ name: true });
export type NewClient = z.infer<typeof newClientSchema>;

export interface Client extends ClientFields {
  readonly id: number;
  /** One of those that the first start shows. */
  readonly example: boolean;
}

/** What a client list often gives of a contract: enough to call the client in time, but not to price it. */
const unpricedContractSchema = contractDatesSchema
  .extend({ supplier: line, name: line })
  .overwrite(withMonths);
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
  /** The stage of its switch, until the supplier or a first bill has confirmed the start. */
  readonly unconfirmed?: 'accepted' | 'signed' | 'sent';
}

/** Its switch has not gone to the supplier, so it does not take over when its day comes. */
export const isExpected = ({ unconfirmed }: ContractRecord): boolean =>
  unconfirmed === 'accepted' || unconfirmed === 'signed';

/** A history without the contracts that are only expected. */
export const heldContracts = (history: readonly ContractRecord[]): ContractRecord[] =>
  history.filter((record) => !isExpected(record));

/** The last that holds or will hold: the one whose end is to be watched. */
export const latestContractOf = (history: readonly ContractRecord[]): ContractRecord | undefined =>
  heldContracts(history).at(-1);

/** All that a comparison needs to know of one supply point. */
export interface SupplyCase {
  readonly client: Client;
  readonly supplyPoint: SupplyPoint;
  readonly consumption: Consumption;
  /** The one in force today, or else the next to start. */
  readonly contract: PresentContract | null;
  /** Oldest first, with those that are only expected. */
  readonly contracts: readonly ContractRecord[];
}

/** The last of a history, oldest first, to have begun by this month. One with no start has always been there. */
export function contractInForce(
  history: readonly ContractRecord[],
  month: Month,
): ContractRecord | undefined {
  return heldContracts(history).findLast(({ contract }) => (contract.since ?? month) <= month);
}

/** The one in force on a day or in a month, or else the next to start. */
export function presentContractOf(
  history: readonly ContractRecord[],
  on: Day | Month,
): ContractRecord | undefined {
  const held = heldContracts(history);
  return held.findLast(({ contract }) => (firstDayOf(contract) ?? on).slice(0, on.length) <= on) ?? held[0];
}

export function hasConsumption({ months, yearlyKwh }: Consumption): boolean {
  return months.length > 0 || yearlyKwh !== undefined;
}
