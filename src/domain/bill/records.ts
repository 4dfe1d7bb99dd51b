import { addDays, monthOf } from '../calendar/dates';
import type { UnpricedContract } from '../clients/client';
import { completeLocation } from '../places';
import { msg, type Message } from '../message';
import { contractDates, type ContractDates, type PresentContract } from '../offer/contract';
import { finding } from '../offer/finding';
import { DEFAULT_PASS_THROUGH, type Energy, type Offer } from '../offer/schema';
import { offerSchema } from '../offer/validate';
import { Refusal } from '../refusal';
import { GAS_HOME, type ElectricitySupply, type GasSupply, type Supply } from '../supply';
import { commodityIdOf, wordsOf } from '../units';
import { bandsTotal, sameKwh, USAGE_BANDS, type Bill } from './bill';
import { daysIn } from './usage';

export type RegulatedServices = Readonly<Record<'protected' | 'gradual' | 'vulnerable', Offer>>;

const STANDARD_VAT = { domestic: 10, business: 22 };
export const LONGEST_BILL_DAYS = 1100;

function gasSupplyOfBill(bill: Bill): GasSupply | undefined {
  const { use, condominium, gasUse = GAS_HOME.gasUse, meterClass = GAS_HOME.meterClass, vatPercent } = bill;
  const location = completeLocation(bill);
  if (!use || !location?.region) return undefined;
  const isFirm = use === 'business' && !condominium;
  return {
    commodity: 'gas',
    use,
    gasUse,
    meterClass,
    location,
    ...(bill.C && { C: bill.C }),
    ...(bill.pcs && { pcs: bill.pcs }),
    ...(use === 'business' && condominium && { condominium }),
    ...(isFirm && bill.excise && { excise: bill.excise }),
    ...(isFirm && vatPercent !== undefined && vatPercent !== STANDARD_VAT.business && { vatPercent }),
  };
}

/** Undefined until the use is known, and for gas the region, and for electricity the power and a home’s residence. */
export const supplyOfBill = (bill: Bill): Supply | undefined =>
  bill.commodity === 'gas' ? gasSupplyOfBill(bill) : electricitySupplyOfBill(bill);

function electricitySupplyOfBill({
  use,
  billedKw,
  kW = billedKw,
  availableKw,
  resident,
  voltage = 'LV',
  publicLighting,
  vatPercent,
}: Bill): ElectricitySupply | undefined {
  if (!use || !kW || (use === 'domestic' && resident === undefined)) return undefined;
  return {
    use,
    kW,
    ...(availableKw && availableKw >= kW && { availableKw }),
    resident: use === 'domestic' && resident === true,
    meter: 'bands',
    voltage: use === 'domestic' ? 'LV' : voltage,
    ...(use === 'business' && publicLighting && { publicLighting }),
    // A home that is billed 22% is billed wrongly, where a business at 10% has the reduced rate.
    ...(use === 'business' && vatPercent !== undefined && vatPercent !== STANDARD_VAT[use] && { vatPercent }),
  };
}

function pricesOf({ price = {}, priceKind, byBand }: Bill): Pick<Energy, 'bands' | 'price'> | undefined {
  const { F0, F1, F2, F3, F23 } = price;
  if (F1 !== undefined && F2 !== undefined && F3 !== undefined)
    return { bands: 'F1-F2-F3', price: { F1, F2, F3 } };
  if (F1 !== undefined && F23 !== undefined) return { bands: 'F1-F23', price: { F1, F23 } };
  if (F0 === undefined) return undefined;
  return { bands: priceKind === 'indexed' && byBand !== false ? 'F1-F2-F3' : 'mono', price: F0 };
}

export function energyOfBill(bill: Bill): Energy | undefined {
  const { priceKind, averagePrice, losses = 'included' } = bill;
  if (bill.commodity === 'gas') {
    const price = priceKind === 'average' ? averagePrice : bill.price?.F0;
    if (price === undefined || !['average', 'fixed', 'indexed'].includes(priceKind ?? '')) return undefined;
    return { ...(priceKind === 'indexed' && { index: bill.index ?? 'PSV' }), price };
  }
  if (priceKind === 'average')
    return averagePrice === undefined ? undefined : { price: averagePrice, losses: 'included' };
  const prices = priceKind === 'fixed' || priceKind === 'indexed' ? pricesOf(bill) : undefined;
  return prices && { ...(priceKind === 'indexed' && { index: 'PUN' }), ...prices, losses };
}

/** What the contract takes for granted because the bill does not say. */
export function contractAssumptions(bill: Bill): Message[] {
  if (!energyOfBill(bill)) return [];
  const isAverage = bill.priceKind === 'average';
  const isGas = bill.commodity === 'gas';
  return [
    ...(isAverage ? [msg('bills.assumed.average', wordsOf(bill))] : []),
    ...(!isGas && !isAverage && !bill.losses ? [msg('bills.assumed.losses')] : []),
    ...(!isGas && bill.priceKind === 'indexed' && bill.byBand === undefined
      ? [msg('bills.assumed.byBand')]
      : []),
    ...(bill.yearlyFee === undefined ? [msg('bills.assumed.noFee')] : []),
    ...(bill.discounts?.length ? [msg('bills.assumed.discounts')] : []),
  ];
}

export function offerOfBill(bill: Bill, fallbackName: string): Offer | undefined {
  const { yearlyFee, charges = [], discounts = [], priceKind, passesOnDispBT, issuedOn } = bill;
  const findings = contractAssumptions(bill).map((text) => finding('assumed', 'note', text));
  // An average price has every charge per kWh in it already.
  const isAverage = priceKind === 'average';
  return offerSchema.safeParse({
    name: bill.offerName ?? bill.supplier ?? fallbackName,
    supplier: bill.supplier,
    code: bill.offerCode?.slice(0, 64),
    energy: energyOfBill(bill),
    charges: [
      ...(yearlyFee ? [{ amount: yearlyFee, per: 'year' }] : []),
      ...charges.filter(({ per }) => !isAverage || per !== wordsOf(bill).unit),
    ],
    passThrough: [...(isAverage ? [] : DEFAULT_PASS_THROUGH), ...(passesOnDispBT ? ['dispBT'] : [])],
    ...(bill.commodity === 'gas' && {
      commodity: 'gas',
      passThrough: bill.passesOnCcr && !isAverage ? ['ccr'] : [],
      ...((bill.fixedPcs || isAverage) && { fixedPcs: true }),
    }),
    discounts,
    source: { kind: 'bill', date: issuedOn },
    ...(findings.length > 0 && { findings }),
  }).data;
}

/** Prices that end on the first of a month last through the month before. */
const datesOf = ({ since, until }: Bill): ContractDates => ({
  ...contractDates(since, until),
  ...(until && { until: monthOf(addDays(until, -1)) }),
});

/** Undefined where the bill does not give the price. */
export function contractOfBill(
  bill: Bill,
  services: RegulatedServices,
  fallbackName: string,
): PresentContract | undefined {
  const offer =
    bill.priceKind === 'protected' || bill.priceKind === 'gradual'
      ? services[bill.commodity === 'gas' ? 'vulnerable' : bill.priceKind]
      : offerOfBill(bill, fallbackName);
  return offer && { offer, ...datesOf(bill) };
}

/** Terms that were read from a bill, once the consultant has seen them in the contract. An average price never is there. */
export function asSigned(contract: PresentContract, isAverage = false): PresentContract {
  return contract.offer.source?.kind === 'bill' && !isAverage
    ? { ...contract, offer: { ...contract.offer, source: { kind: 'typed' } } }
    : contract;
}

export function unpricedContractOfBill(bill: Bill): UnpricedContract | null {
  const { supplier = '', offerName: name = '' } = bill;
  return supplier || name || bill.until ? { supplier, name, ...datesOf(bill) } : null;
}

/** What contradicts itself in a bill as it was confirmed or typed, by field. */
export function billFaults(bill: Bill): Record<string, Message> {
  const { from, to, kWh, since, until } = bill;
  const faults: Record<string, Message> = {};
  if (from && to && from > to) faults.to = msg('bills.fault.order');
  if (from && to && daysIn({ from, to }) > LONGEST_BILL_DAYS) faults.to = msg('bills.fault.tooLong');
  if (since && until && since >= until) faults.until = msg('bills.fault.order');
  const given = USAGE_BANDS.filter((band) => bill[band] !== undefined).join();
  if (given !== '' && bill.commodity === 'gas') faults.F1 = msg('bills.fault.noBands');
  else if (given !== '' && given !== 'F1,F2,F3' && given !== 'F1,F23') faults.F1 = msg('bills.fault.bands');
  else if (given !== '' && kWh !== undefined && !sameKwh(kWh, bandsTotal(bill), 6))
    faults.kWh = msg('bills.fault.sum', { sum: bandsTotal(bill) });
  return faults;
}

export function refuseOtherCommodity(bill: Bill, supply: Supply): void {
  if (commodityIdOf(bill) !== commodityIdOf(supply))
    throw new Refusal(msg('bills.refusal.otherCommodity', wordsOf(bill)));
}
