import { monthOf, type Day } from '@/domain/calendar/dates';
import type { SupplyCase } from '@/domain/clients/client';
import { latestYear } from '@/domain/commodity';
import { unlessRefused } from '@/domain/refusal';

/** Null where its consumption is not known. */
export function yearlyOf({ consumption, supplyPoint }: SupplyCase, today: Day): number | null {
  return unlessRefused(
    () => latestYear(consumption, supplyPoint.supply, monthOf(today)).total,
    () => null,
  );
}
