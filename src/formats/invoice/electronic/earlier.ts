import type { EarlierPeriod } from '@/domain/bill/bill';
import { liesWithin, type Period } from '@/domain/bill/usage';
import { roundEuro, sumBy } from '@/domain/numbers';
import { earlierPeriod, widest } from '../corrections';
import type { Found } from '../findings';
import { says } from '../printed/words';
import type { InvoiceLine, Lines } from './lines';
import { kwhOfLines } from './usage';

export interface Parted {
  /** The lines of the invoice's own period. None where it only puts earlier ones right. */
  readonly own: Lines;
  readonly earlier: readonly Found<EarlierPeriod>[];
}

const periodsOf = (lines: Lines): Period[] => widest(lines.flatMap(({ period }) => period ?? []));
const isWithin = ({ period }: InvoiceLine, outer: Period): boolean => !!period && liesWithin(period, outer);
const takesBack = ({ reversal, kWh }: InvoiceLine): boolean => reversal && kWh !== undefined;
const isMarked = (line: InvoiceLine): boolean => line.reversal || says(line.words, 'recalculation');

/** The kWh of lines that all add, or all take back. A new price alone would leave the network's charges as they were. */
function changeIn(lines: Lines, period: Period): number | undefined {
  const metered = lines.filter(({ kWh }) => kWh !== undefined);
  const sign = metered.every(takesBack) ? -1 : metered.some(takesBack) ? 0 : 1;
  if (metered.length < lines.length || !metered.some(({ role }) => role.startsWith('network')))
    return undefined;
  const plain = metered.map((line) => ({ ...line, kWh: Math.abs(line.kWh ?? 0), reversal: false }));
  return sign * (kwhOfLines(plain, period) ?? 0);
}

function settled(period: Period, lines: Lines): Found<EarlierPeriod> {
  const inside = lines.filter((line) => isWithin(line, period));
  // With nothing reversed, the kWh may be only the change, or those that a new price is for.
  const kWh = inside.some(takesBack) ? kwhOfLines(inside, period) : undefined;
  return earlierPeriod(period, inside, {
    kWh,
    change: changeIn(inside, period),
    amount: roundEuro(sumBy(inside, ({ amount }) => amount)),
  });
}

/** Tells an invoice's own lines from those that reverse an earlier period, or bill it again. */
export function partLines(lines: Lines, isDebitNote: boolean): Parted {
  const charged = lines.filter(({ amount }) => amount !== 0);
  const reversed = periodsOf(charged.filter(takesBack));
  // A period is billed for the first time where its fixed charges are, with none reversed.
  const isFirstBilled = (period: Period): boolean => {
    const fixed = charged.filter(
      (line) => line.kWh === undefined && isWithin(line, period) && /sale|network|system/i.test(line.role),
    );
    return fixed.length > 0 && !fixed.some(isMarked);
  };
  const again = reversed.filter((period) => !isFirstBilled(period));
  const fresh = charged.filter(
    (line) => line.kWh !== undefined && !isMarked(line) && !again.some((period) => isWithin(line, period)),
  );
  const hasOwn =
    fresh.length > 0 ||
    charged.some(
      (line) => !isMarked(line) && line.role === 'sale' && !again.some((period) => isWithin(line, period)),
    );
  // More kWh for a period, with none of its fixed charges, top up the bill that had those.
  const topsUp =
    charged.length > 0 && charged.every((line) => isMarked(line) && line.kWh !== undefined && line.period);
  const isOnlyEarlier = isDebitNote || topsUp || (!hasOwn && again.length > 0);
  if (isOnlyEarlier)
    return { own: [], earlier: periodsOf(charged).map((period) => settled(period, charged)) };

  const [{ from: start = '' } = {}] = periodsOf(fresh);
  const apart = widest([...again, ...periodsOf(charged.filter(isMarked))]).filter(({ to }) => to < start);
  const isApart = (line: InvoiceLine): boolean => apart.some((period) => isWithin(line, period));
  const own = lines.filter((line) => !isApart(line));
  // Advances that are taken off the very period that is billed have no amount of their own.
  const netted = periodsOf(own.filter(takesBack)).map((period) =>
    earlierPeriod(
      period,
      own.filter((line) => takesBack(line) && isWithin(line, period)),
    ),
  );
  return { own, earlier: [...apart.map((period) => settled(period, charged)), ...netted] };
}
