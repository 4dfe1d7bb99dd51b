import { sameKwh, type Bill, type Usage } from '../../bill/bill';
import { billFaults, refuseOtherCommodity } from '../../bill/records';
import { billedUsage } from '../../bill/usage';
import { monthOf } from '../../calendar/dates';
import { termsFor } from '../../commodity';
import { BANDS } from '../../calendar/bands';
import { describeOwnTariff } from '../../electricity/own-tariff';
import type { Market } from '../../market/market';
import { msg, spokenOf, type Message } from '../../message';
import { roundEuro, sumBy } from '../../numbers';
import { partMonthWarnings, pricesEndIn } from '../../offer/contract';
import { contractPlan } from '../../pricing/plan';
import { recordOf } from '../../records';
import { Refusal } from '../../refusal';
import { assumesVatRecovery, isElectricity, lacksTariff } from '../../supply';
import { commodityIdOf, wordsOf } from '../../units';
import type { BillCase, BillCheck, CheckedLine } from './case';
import {
  billedLines,
  billedTotal,
  expectedBillOf,
  expectedFor,
  isComplete,
  type BilledLine,
  type BillInputs,
  type ExpectedBill,
} from './expected';
import type { Difference, TestedLine } from './explain';
import { reactiveCharge, socialBonus, tvLicence, type Extra } from './extras';
import { billedSupply } from './gas-unknowns';
import { carriedIn, rowsOf } from './margin';
import { judgesTotal, matchBill, type BillMatch, type Extras } from './match';
import { billedMonths, type BilledMonths } from './months';
import { checkSaving, previousPlanOf } from './saving';

/** What the billed kWh cost beyond those that the meter is known to have counted. */
function readingDifference(
  { bill, months = [] }: BillCase,
  usage: Usage,
  inputs: BillInputs,
  base: ExpectedBill,
  market: Market,
): Difference[] {
  const read = inputs.uses.flatMap(
    ({ month, share }) =>
      months.find((one) => one.month === month && share === 1 && !one.estimated && !one.coverage) ?? [],
  );
  const kWh = sumBy(read, (month) => month.kWh);
  if (read.length < inputs.uses.length || sameKwh(kWh, usage.kWh, 6 * read.length) || usage.kWh === 0)
    return [];
  const uses = inputs.uses.map((use) => ({
    ...use,
    kWh: recordOf(BANDS, (band) => (use.kWh[band] * kWh) / usage.kWh),
  }));
  const message = msg('bills.found.reading', {
    billed: usage.kWh,
    read: kWh,
    estimated: String(bill.estimated === true),
  });
  const amount = roundEuro(base.total - expectedBillOf({ ...inputs, uses }, market).total);
  return [{ code: 'estimated', message, amount }];
}

function notesOf(
  { bill, contract, supply, previous, promised }: BillCase,
  usage: Usage,
  split: BilledMonths,
  base: ExpectedBill,
  extraNotes: readonly Message[],
): Message[] {
  const carried = base.statement.rows.filter((row) => carriedIn([row]) >= 0.5);
  const end = contract && !contract.renewal ? pricesEndIn(contract) : undefined;
  const notes: (Message | false | undefined | null | '')[] = [
    !contract && msg('bills.note.noContract'),
    contract?.offer.source?.kind === 'bill' && msg('bills.note.fromBill'),
    end && end < monthOf(usage.to) && msg('bills.note.pricesEnded', { month: end }),
    ...(contract ? partMonthWarnings(contract, monthOf(usage.from), monthOf(usage.to)) : []),
    (previous ?? promised) && assumesVatRecovery(supply) && msg('pricing.warning.vatAssumed'),
    carried.length > 0 && msg('bills.note.carried', { labels: carried.map(({ label }) => label) }),
    isElectricity(supply) && supply.ownTariff && describeOwnTariff(supply.ownTariff),
    split.monthsGuessed && msg('bills.note.monthsGuessed'),
    split.bandsGuessed &&
      usage.F1 === undefined &&
      contract &&
      (contract.offer.energy.bands ?? 'mono') !== 'mono' &&
      msg('bills.note.bandsGuessed'),
    bill.estimated && msg('bills.note.estimated'),
    ...extraNotes,
  ];
  return notes.filter((note): note is Message => Boolean(note)).map((note) => spokenOf(supply, note));
}

function usageOf(bill: Bill): Usage {
  const usage = billedUsage(bill);
  const [fault] = Object.values(billFaults(bill));
  if (bill.creditNote) throw new Refusal(msg('bills.refusal.creditNote'));
  if (!usage || fault) throw new Refusal(fault ?? msg('bills.refusal.needsUsage', wordsOf(bill)));
  return usage;
}

function verdictOf(
  differences: readonly Difference[],
  excess: number,
  isWhole: boolean,
): BillCheck['verdict'] {
  if (differences.length > 0) return excess > 0 ? 'overcharged' : 'undercharged';
  return isWhole ? 'right' : 'partly';
}

function checkedLine(line: TestedLine, input: BillCase, match: BillMatch, extras: Extras): CheckedLine {
  const { contract, termsUnconfirmed } = input;
  const { base, excused } = match;
  const { item, parts, billed, margin } = line;
  const expected = expectedFor(line, base);
  const isTaken =
    excused.some((one) => one.item === item) ||
    item === 'other' ||
    Boolean(line.leansOn?.length) ||
    (item === 'socialBonus' && input.supply.commodity === 'gas') ||
    (item === 'reactive' && !extras.reactive) ||
    (!contract && (item === 'sale' || item === 'discounts'));
  const status = isTaken ? 'taken' : Math.abs(billed - expected) > margin ? 'differs' : 'agrees';
  const workings = parts.flatMap((part) => {
    if (part === 'vat')
      return base.reducedShare > 0
        ? msg('bills.workings.gasVat', { share: base.reducedShare })
        : msg('pricing.line.vat', { rate: base.vatPercent / 100 });
    return part === item || extras[part]?.amount ? (extras[part]?.workings ?? []) : [];
  });
  const isSellers = parts.includes('sale') || parts.includes('discounts');
  return {
    item,
    billed,
    expected,
    status,
    ...(termsUnconfirmed && isSellers && { termsUnconfirmed }),
    margin,
    rows: rowsOf(line, base),
    workings,
  };
}

function checkLicence(
  billed: number,
  { amount: expected, workings }: Extra,
): { line: CheckedLine; differences: Difference[] } {
  const amount = roundEuro(billed - expected);
  return {
    line: {
      item: 'tvLicence',
      billed,
      expected,
      status: amount ? 'differs' : 'agrees',
      margin: 0,
      rows: [],
      workings: [workings],
    },
    differences: amount
      ? [{ code: 'tv-licence', amount, message: msg('bills.found.tvLicence', { billed, reason: workings }) }]
      : [],
  };
}

/** Every line may be right, and the total still not their sum. */
function sumDifference(lines: readonly BilledLine[], total: number | undefined): Difference[] {
  const sum = roundEuro(sumBy(lines, ({ billed }) => billed));
  if (total === undefined || !isComplete(lines) || Math.abs(total - sum) < 0.035) return [];
  return [
    { code: 'unexplained', amount: roundEuro(total - sum), message: msg('bills.found.sum', { sum, total }) },
  ];
}

/** Prices a bill’s own period under the contract on record, and names each difference from what was billed. */
export function checkBill(given: BillCase, market: Market): BillCheck {
  const input = { ...given, supply: billedSupply(given.bill, given.supply) };
  const { bill, supply, contract, promised } = input;
  refuseOtherCommodity(bill, supply);
  if (
    lacksTariff(isElectricity(supply) && bill.publicLighting ? { ...supply, publicLighting: true } : supply)
  )
    throw new Refusal(msg('bills.refusal.noTariff'));
  for (const offer of [contract?.offer, input.previous?.offer])
    if (offer && commodityIdOf(offer) !== commodityIdOf(supply))
      throw new Refusal(msg('bills.refusal.otherContract', { name: offer.name, ...wordsOf(supply) }));
  const usage = usageOf(bill);
  const printed = billedLines(bill.amounts);
  const total = billedTotal(bill.amounts, printed);
  if (printed.length === 0 && total === undefined) throw new Refusal(msg('bills.refusal.needsAmounts'));

  const split = billedMonths(bill, usage, supply, input.months ?? []);
  const extras = {
    reactive: reactiveCharge(bill, supply, split.uses, market),
    socialBonus: socialBonus(bill, usage, supply, market),
  };
  const match = matchBill(input, split, extras, market);
  const { inputs, base, excused } = match;
  const dueLicence = tvLicence(bill, usage, supply, market);
  const licence = dueLicence && checkLicence(bill.amounts.tvLicence ?? 0, dueLicence);
  const lines = [
    ...match.lines.map((line) => checkedLine(line, input, match, extras)),
    ...(licence ? [licence.line] : []),
  ];
  if (lines.length === 0) throw new Refusal(msg('bills.refusal.needsContract'));
  const differences = [
    ...match.differences,
    ...sumDifference(printed, total),
    ...(licence?.differences ?? []),
    ...readingDifference(input, usage, inputs, base, market),
  ];

  const { from, to, kWh } = usage;
  const excess = roundEuro(sumBy(differences, ({ amount }) => amount));
  const needsContract = contract === null || input.termsUnconfirmed === true;
  const unknowns = [...new Set(match.lines.flatMap(({ leansOn = [] }) => leansOn))];
  const isBonusTaken = supply.commodity === 'gas' && Boolean(bill.amounts.socialBonus);
  const isWhole =
    !needsContract &&
    total !== undefined &&
    excused.length === 0 &&
    unknowns.length === 0 &&
    !isBonusTaken &&
    carriedIn(base.statement.rows) < 0.02 * Math.abs(base.total);
  const verdict = verdictOf(differences, excess, isWhole);
  const found = msg('bills.verdict', { verdict, from, to, amount: Math.abs(excess) });
  const previous = promised
    ? previousPlanOf(promised, monthOf(from))
    : input.previous && contractPlan(input.previous, termsFor(supply), monthOf(from));
  return {
    commodity: commodityIdOf(supply),
    from,
    to,
    kWh,
    verdict,
    needsContract,
    sentence: needsContract ? msg('bills.needsContract', { verdict, from, to, found }) : found,
    lines,
    billed: judgesTotal(input) ? (total ?? null) : null,
    expected: base.total,
    vatPercent: base.vatPercent,
    excess,
    differences: differences.map((one) => ({ ...one, message: spokenOf(supply, one.message) })),
    notes: notesOf(input, usage, split, base, [
      ...(unknowns.length > 0
        ? [msg('bills.note.unknown', { what: unknowns.map((name) => msg(`bills.unknown.${name}`)) })]
        : []),
      ...(isBonusTaken ? [msg('bills.note.gasBonus')] : []),
      ...(bill.amounts.reactive && !extras.reactive ? [msg('bills.note.reactive')] : []),
      ...excused.map(({ item, excuse }) =>
        msg('bills.note.excused', { item: msg(`bills.item.${item}`), excuse }),
      ),
    ]),
    saving:
      previous && contract && total !== undefined
        ? checkSaving(inputs, base, total, previous, promised, market)
        : null,
  };
}
