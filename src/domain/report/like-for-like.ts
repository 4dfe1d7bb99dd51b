import { monthOfYear } from '../calendar/dates';
import { roundEuro, sumBy } from '../numbers';
import type { YearlyReport } from './report';
import { spentIn } from './spend';

/** Months of supply, and the positions of their supply points. */
interface Lack {
  readonly count: number;
  readonly sites: readonly number[];
}

interface LikeForLike {
  readonly unspent: Lack;
  readonly unbudgeted: Lack;
  /** Over the months of the year that both have in full. Null with none. */
  readonly shared: { readonly spent: number; readonly budget: number } | null;
}

/** Null where the spend and the budget cover the same months of the same supply points, or one is wholly unknown. */
export function likeForLike({ sites, budgetMonths }: YearlyReport): LikeForLike | null {
  const pairs = sites.flatMap(({ months, budget }, site) =>
    months.map((one) => ({
      site,
      spent: spentIn(one),
      isWhole: one.state === 'billed' || one.state === 'priced',
      cost: budget.months[budgetMonths.map(monthOfYear).indexOf(monthOfYear(one.month))]?.cost ?? null,
    })),
  );
  const lack = (some: typeof pairs): Lack => ({
    count: some.length,
    sites: [...new Set(some.map(({ site }) => site))],
  });
  const unspent = lack(pairs.filter(({ isWhole, cost }) => !isWhole && cost !== null));
  const unbudgeted = lack(pairs.filter(({ spent, cost }) => spent !== null && cost === null));
  const isBlank = (name: 'spent' | 'cost'): boolean => pairs.every((pair) => pair[name] === null);
  if (unspent.count + unbudgeted.count === 0 || isBlank('spent') || isBlank('cost')) return null;
  const both = pairs.filter(({ isWhole, cost }) => isWhole && cost !== null);
  const total = (name: 'spent' | 'cost'): number => roundEuro(sumBy(both, (pair) => pair[name] ?? 0));
  return {
    unspent,
    unbudgeted,
    shared: both.length > 0 ? { spent: total('spent'), budget: total('cost') } : null,
  };
}
