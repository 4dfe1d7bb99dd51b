import { messagesOf } from '@/domain/bill/bear-out';
import type { BillDocument, BillReading } from '@/domain/bill/bill';
import { periodsOfBill } from '@/domain/bill/usage';
import type { Period } from '@/domain/consumption/readings';
import { msg, spokenOf, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

export interface BillConsumption {
  readonly pod: string | undefined;
  /** They do not overlap. */
  readonly periods: readonly Period[];
  readonly yearlyKwh: number | undefined;
  readonly warnings: readonly Message[];
}

const ABOUT_CONSUMPTION = /^(kWh|F1|F2|F3|F23|history|yearlyKwh|from|to)$/;

function consumptionOf({ bill, doubts, verified }: BillReading, name: string): BillConsumption {
  const { kWh, from, to } = bill;
  const causes = [
    ...(bill.creditNote
      ? [spokenOf(bill, msg('bills.doubt.creditNote'))]
      : verified
        ? []
        : [msg('bills.unverified')]),
    ...messagesOf(doubts.filter(({ field }) => ABOUT_CONSUMPTION.test(field))),
    ...(kWh === undefined || (from && to) ? [] : [msg('bills.refusal.noPeriod', { kWh })]),
  ];
  return {
    pod: bill.pod,
    periods: periodsOfBill(bill),
    yearlyKwh: bill.creditNote ? undefined : bill.yearlyKwh,
    warnings: causes.map((cause) => msg('common.located', { at: name, cause })),
  };
}

/** What a bill says of each supply point’s consumption. Refused where it says nothing, unless it is a credit note. */
export function billConsumption({ name, readings }: BillDocument): BillConsumption[] {
  const all = readings.map((reading) => consumptionOf(reading, name));
  const isEmpty = all.every(({ periods, yearlyKwh }) => periods.length === 0 && yearlyKwh === undefined);
  if (!isEmpty || readings.some(({ bill }) => bill.creditNote)) return all;
  const kWh = readings[0]?.bill.kWh;
  const cause =
    kWh === undefined ? msg('bills.refusal.noConsumption') : msg('bills.refusal.noPeriod', { kWh });
  throw new Refusal(cause, { file: name });
}
