import { SERVICES } from '@/bundled/offers';
import { doubtsAgainstCheck } from '@/domain/bill/bear-out';
import type { Bill } from '@/domain/bill/bill';
import { contractOfBill, supplyOfBill } from '@/domain/bill/records';
import { completeLocation, type Location } from '@/domain/places';
import { msg, type Message } from '@/domain/message';
import { contractDates, type PresentContract } from '@/domain/offer/contract';
import type { Offer } from '@/domain/offer/schema';
import { Refusal } from '@/domain/refusal';
import { chosenUse, isElectricity, type Supply } from '@/domain/supply';
import { recoveredPercentOf } from '../arguments';
import type { GasOptions } from '../comparison/gas-options';
import type { ClientOptions } from '../comparison/options';
import type { Output } from '../output';
import type { LoadedBill } from './read';

// What `check-bill` and `audit` make of a bill and their options.

export interface CheckOptions extends ClientOptions, GasOptions, Location {
  readonly previous?: string;
  readonly resident?: boolean;
  readonly socialBonus?: Bill['household'];
}

function gasSupplyOf(bill: Bill, options: CheckOptions): Supply {
  const { gasUse = bill.gasUse, meterClass = bill.meterClass, coefficientC: C = bill.C, vat } = options;
  const { excise, climateZone, mezzogiorno, dwellings } = options;
  const given = { ...bill, ...(options.use && chosenUse(options.use)), gasUse, meterClass, C };
  const { region, province, municipality } = completeLocation(options) ?? bill;
  const supply = supplyOfBill({ ...given, region, province, municipality });
  const flags = [
    ...(given.use ? [] : ['--use']),
    ...((region ?? province ?? municipality) ? [] : ['--region']),
  ];
  if (supply?.commodity !== 'gas')
    throw new Refusal(msg('bills.refusal.noSupply', { flags: flags[0] ? flags : ['--region'] }));
  return {
    ...supply,
    climateZone,
    mezzogiorno,
    dwellings,
    excise: excise ?? supply.excise,
    vatPercent: vat ?? supply.vatPercent,
    vatRecoveredPercent: recoveredPercentOf(options),
  };
}

/** As the bill has it, and as the options correct it. */
export function supplyOf(bill: Bill, options: CheckOptions): Supply {
  if (bill.commodity === 'gas') return gasSupplyOf(bill, options);
  const { kw, availableKw, resident, nonResident, meter = 'bands', vat } = options;
  const use = options.use && chosenUse(options.use);
  const given = {
    ...bill,
    use: use?.use ?? bill.use,
    kW: kw ?? bill.kW,
    availableKw: availableKw ?? (kw ? undefined : bill.availableKw),
    resident: nonResident ? false : (resident ?? bill.resident),
  };
  const supply = supplyOfBill(given);
  const flags = [
    ...(given.use ? [] : ['--use']),
    ...((given.kW ?? given.billedKw) ? [] : ['--kw']),
    ...(given.use === 'business' || given.resident !== undefined ? [] : ['--resident/--non-resident']),
  ];
  if (!supply || !isElectricity(supply)) throw new Refusal(msg('bills.refusal.noSupply', { flags }));
  return {
    ...supply,
    ...use,
    meter,
    vatPercent: vat ?? supply.vatPercent,
    vatRecoveredPercent: recoveredPercentOf(options),
  };
}

export function toldBill(bill: Bill, options: CheckOptions): Bill {
  const { pcs = bill.pcs, smcBefore = bill.smcBefore, socialBonus = bill.household, meterClass } = options;
  return { ...bill, household: socialBonus, pcs, smcBefore, meterClass: bill.meterClass ?? meterClass };
}

/** `current`, or else the terms that the bill prints. */
export function contractOf(
  { bill, file, isTyped }: Pick<LoadedBill, 'bill' | 'file' | 'isTyped'>,
  current: Offer | undefined,
  { currentSince }: CheckOptions,
): PresentContract | null {
  const printed = contractOfBill(bill, SERVICES, file);
  // Terms that were typed are the contract's own, and no reading of the bill.
  const own =
    printed && isTyped && printed.offer.source?.kind === 'bill'
      ? { ...printed, offer: { ...printed.offer, source: { kind: 'typed' as const } } }
      : printed;
  const contract = current ? { offer: current, since: printed?.since } : own;
  return contract
    ? { ...contract, ...(currentSince && { sinceDay: undefined }), ...contractDates(currentSince) }
    : null;
}

/** Why a bill accuses nobody: its figures are in doubt, and the options do not settle them. */
export function doubtOf(
  loaded: LoadedBill,
  { kw: kW, pcs, smcBefore }: CheckOptions,
  out: Output,
): Message | undefined {
  const told: Record<string, number | undefined> = { kW, pcs, smcBefore };
  const open = doubtsAgainstCheck(loaded).filter(({ field }) => told[field] === undefined);
  const questions = [...new Set(open.map(({ message }) => out.t(message)))];
  return open.length > 0 ? msg('bills.notChecked', { questions: questions.join(' ') }) : undefined;
}
