import type { BillCase, BillCheck } from '@/domain/advice/bill-check/case';
import { checkBill } from '@/domain/advice/bill-check/check';
import { describeCheck, shownStatus, totalsToPay } from '@/domain/advice/bill-check/describe';
import type { BriefCheck } from '@/domain/audit/audit';
import { messagesOf } from '@/domain/bill/bear-out';
import type { Bill } from '@/domain/bill/bill';
import { podKey } from '@/domain/identifiers';
import { msg, type Message } from '@/domain/message';
import { roundEuro } from '@/domain/numbers';
import { inFile, Refusal } from '@/domain/refusal';
import { isElectricity } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { refuseForeignOptions } from '../comparison/gas-options';
import { loadOneOffer } from '../comparison/load';
import { preferencesOf } from '../comparison/options';
import { loadConsumption } from '../consumption';
import { loadMarketData } from '../market-data';
import { namedFor } from '../named';
import { Output, right } from '../output';
import { withTariff } from '../tariff';
import { contractOf, doubtOf, supplyOf, toldBill, type CheckOptions } from './case';
import { loadBills, type LoadedBill } from './read';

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

async function caseOf(loaded: LoadedBill, options: CheckOptions): Promise<BillCase> {
  const { current, previous, consumption, layouts } = options;
  const { bill } = loaded;
  const contract = contractOf(loaded, current ? await loadOneOffer(current, layouts) : undefined, options);
  refuseForeignOptions(options, commodityIdOf(bill));
  const supply = await withTariff(supplyOf(bill, options), options);
  const sought = { pod: options.pod, commodity: commodityIdOf(bill) };
  return {
    bill: toldBill(bill, options),
    supply,
    preferences: preferencesOf(options),
    contract,
    termsUnconfirmed: contract?.offer.source?.kind === 'bill',
    months:
      consumption &&
      (await loadConsumption(consumption, sought, isElectricity(supply) ? undefined : supply)).months,
    previous: previous ? { offer: await loadOneOffer(previous, layouts) } : undefined,
  };
}

export function checkJson(check: BriefCheck): object {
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

export function uncheckedJson({ from, to, kWh }: Bill, reason: Message): object {
  const nothing = { billed: null, expected: null, excess: 0, lines: [], differences: [], saving: null };
  return { from, to, kWh, verdict: 'unchecked', reason, summary: reason, ...nothing };
}

export async function runCheck(path: string, options: CheckOptions): Promise<void> {
  const out = new Output(options);
  await inFile(path, async () => {
    const loaded = await loadOneBill(path, options);
    out.about = loaded.bill;
    const doubt = doubtOf(loaded, options, out);
    if (doubt)
      return out.wantsJson
        ? out.json(namedFor(loaded.bill, { ...uncheckedJson(loaded.bill, doubt), warnings: [] }))
        : out.line(doubt);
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
