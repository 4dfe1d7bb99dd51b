import { SERVICES } from '@/bundled/offers';
import type { BillCase, BillCheck } from '@/domain/advice/bill-check/case';
import { checkBill } from '@/domain/advice/bill-check/check';
import { describeCheck, shownStatus, totalsToPay } from '@/domain/advice/bill-check/describe';
import { doubtsAgainstCheck, messagesOf } from '@/domain/bill/bear-out';
import type { Bill, BillDoubt } from '@/domain/bill/bill';
import { contractOfBill, supplyOfBill } from '@/domain/bill/records';
import { completeLocation, type Location } from '@/domain/clients/places';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { roundEuro } from '@/domain/numbers';
import { contractDates } from '@/domain/offer/contract';
import { inFile, Refusal } from '@/domain/refusal';
import { chosenUse, isElectricity, type Supply } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { recoveredPercentOf } from '../arguments';
import { refuseForeignOptions, type GasOptions } from '../comparison/gas-options';
import { loadOneOffer } from '../comparison/load';
import { preferencesOf, type ClientOptions } from '../comparison/options';
import { loadConsumption } from '../consumption';
import { loadMarketData } from '../market-data';
import { namedFor } from '../named';
import { Output, right } from '../output';
import { withTariff } from '../tariff';
import { loadBills, type LoadedBill } from './read';

export interface CheckOptions extends ClientOptions, GasOptions, Location {
  readonly previous?: string;
  readonly resident?: boolean;
  readonly socialBonus?: Bill['household'];
}

async function loadOneBill(path: string, { pod, commodity, layouts }: CheckOptions): Promise<LoadedBill> {
  const all = await loadBills([path], layouts);
  const sought = commodity ?? commodityIdOf(all[0]?.bill ?? {});
  const [bill, another] = all.filter((one) =>
    pod ? podKey(one.bill.pod ?? '') === podKey(pod) : commodityIdOf(one.bill) === sought,
  );
  const isHalf = !pod && !commodity && all.length > 1;
  if (bill && !another)
    return isHalf ? { ...bill, notes: [...(bill.notes ?? []), msg('bills.note.half')] } : bill;
  throw new Refusal(
    msg('bills.refusal.several', { count: all.length, pods: all.map((one) => one.bill.pod ?? '?') }),
  );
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

function supplyOf(bill: Bill, options: CheckOptions): Supply {
  refuseForeignOptions(options, commodityIdOf(bill));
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

async function caseOf({ bill, file, isTyped }: LoadedBill, options: CheckOptions): Promise<BillCase> {
  const { current, currentSince, previous, consumption, socialBonus } = options;
  const printed = contractOfBill(bill, SERVICES, file);
  // Terms that were typed are the contract's own, and no reading of the bill.
  const own =
    printed && isTyped && printed.offer.source?.kind === 'bill'
      ? { ...printed, offer: { ...printed.offer, source: { kind: 'typed' as const } } }
      : printed;
  const contract = current
    ? { offer: await loadOneOffer(current, options.layouts), since: printed?.since }
    : own;
  const { pcs = bill.pcs, smcBefore = bill.smcBefore, meterClass } = options;
  const supply = await withTariff(supplyOf(bill, options), options);
  const sought = { pod: options.pod, commodity: commodityIdOf(bill) };
  return {
    bill: {
      ...bill,
      household: socialBonus ?? bill.household,
      pcs,
      smcBefore,
      meterClass: bill.meterClass ?? meterClass,
    },
    supply,
    preferences: preferencesOf(options),
    contract: contract
      ? { ...contract, ...(currentSince && { sinceDay: undefined }), ...contractDates(currentSince) }
      : null,
    termsUnconfirmed: contract?.offer.source?.kind === 'bill',
    months:
      consumption &&
      (await loadConsumption(consumption, sought, isElectricity(supply) ? undefined : supply)).months,
    previous: previous ? { offer: await loadOneOffer(previous, options.layouts) } : undefined,
  };
}

function checkJson(check: BillCheck): object {
  const { from, to, kWh, verdict, billed, expected, excess, saving } = check;
  return {
    ...{ from, to, kWh, verdict, summary: check.sentence, billed, expected, excess },
    lines: check.lines.map(({ rows, workings, ...line }) => ({
      ...line,
      difference: roundEuro(line.billed - line.expected),
      workings: rows.map(({ label, quantity, unit, price, amount }) => ({
        label,
        quantity,
        unit,
        price,
        amount,
      })),
      notes: workings,
    })),
    differences: check.differences.map(({ code, message, amount }) => ({ code, message, amount })),
    saving: saving?.achieved ?? null,
  };
}

function print(check: BillCheck, out: Output): void {
  for (const sentence of describeCheck(check)) out.line(sentence);
  out.line();
  const amounts = ({ billed, expected }: { billed: number; expected: number }): string[] =>
    [billed, expected, roundEuro(billed - expected)].map((euro) => out.number(euro, 'euro'));
  const totals = totalsToPay(check);
  out.table(
    [
      out.t('market.item'),
      ...(['billed', 'expected', 'difference'] as const).map((key) => right(out.t(`bills.check.${key}`))),
      out.t('bills.check.result'),
    ],
    [
      ...check.lines.map((line) => [
        out.t(`bills.item.${line.item === 'total' ? 'rest' : line.item}`),
        ...amounts(line),
        out.t(`bills.status.${shownStatus(line)}`),
      ]),
      ...(totals ? [[out.t('bills.check.total'), ...amounts(totals)]] : []),
    ],
  );
}

/** A bill whose figures are in doubt accuses nobody. */
function reportUnchecked(bill: Bill, doubts: readonly BillDoubt[], out: Output): void {
  const { from, to, kWh } = bill;
  const questions = messagesOf(doubts).map((message) => out.t(message));
  const reason = msg('bills.notChecked', { questions: questions.join(' ') });
  const nothing = {
    billed: null,
    expected: null,
    excess: 0,
    lines: [],
    differences: [],
    saving: null,
    warnings: [],
  };
  if (out.wantsJson)
    out.json(namedFor(bill, { from, to, kWh, verdict: 'unchecked', reason, summary: reason, ...nothing }));
  else out.line(reason);
}

export async function runCheck(path: string, options: CheckOptions): Promise<void> {
  const out = new Output(options);
  await inFile(path, async () => {
    const loaded = await loadOneBill(path, options);
    out.about = loaded.bill;
    const told: Record<string, number | undefined> = {
      kW: options.kw,
      pcs: options.pcs,
      smcBefore: options.smcBefore,
    };
    const open = doubtsAgainstCheck(loaded).filter(({ field }) => told[field] === undefined);
    if (open.length > 0) return reportUnchecked(loaded.bill, open, out);
    const { market, warnings: marketNotes } = await loadMarketData(options.marketData);
    const check = checkBill(await caseOf(loaded, options), market);
    const warnings = out.warn([
      ...marketNotes,
      ...(loaded.notes ?? []),
      ...messagesOf(loaded.doubts),
      ...check.notes,
    ]);
    if (out.wantsJson) out.json(namedFor(check, { ...checkJson(check), warnings }));
    else print(check, out);
  });
}
