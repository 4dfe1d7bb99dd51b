import { named, WORDS, type Said } from './words';

/** What a price may or may not cover. */
const PARTS = ['losses', 'dispatching', 'capacity', 'green', 'ccr', 'qvd', 'charge', 'fee'] as const;
export type Part = (typeof PARTS)[number];
const STATUSES = ['inclusive', 'exclusive', 'included', 'excluded'] as const;

export interface Covering extends Said<Part> {
  /** Absent where the line does not say. */
  readonly isIncluded?: boolean;
  /** The end of the words that say so. */
  readonly until: number;
}

interface Status extends Said<boolean> {
  /** It speaks of what follows it, as "al netto di" does, and not of what comes before, as "perdite escluse". */
  readonly opens: boolean;
}

const BREAK = /[;()]|\. |\b(?:mentre|invece|ma|while|but)\b/;
/** Before a participle that begins a list: "restano esclusi…". */
const OPENING =
  /(?:^|[,;.(]|\d|wh|smc)\W*(?:(?:e|ed|ma|sono|è|restano|resta|rimangono|si intendono|non|gia|sempre|invece|nel prezzo|voci|oneri) ?)*$/;

function statusesIn(text: string, parts: readonly Said<Part>[]): Status[] {
  return named(STATUSES, text).map(({ value, from, to }) => {
    const before = text.slice(0, from);
    const isDenied = /\b(?:non|not)(?: (?:sono|è|si|vanno|va|viene|vengono|gia|intendono))* $/.test(before);
    const isParticiple = value === 'included' || value === 'excluded';
    const last = parts.findLast((part) => part.to <= from);
    // "Perdite (10%) escluse" and "capacity 5 €/MWh incluso" still look back.
    const looksBack = last && /^[ :(]*(?:\(?[\d,.]+ ?%\)?)?[ :(]*$/.test(text.slice(last.to, from));
    const isLast = !parts.some((part) => part.from >= to && !/[,;]/.test(text.slice(to, part.from)));
    const opens = isParticiple
      ? !looksBack && OPENING.test(before)
      : !(isLast && last && /^\W*(?:$|[,;]|al prezzo)/.test(text.slice(to)));
    return { from, to, opens, value: value.startsWith('in') !== isDenied };
  });
}

/** Each part that a line names, and whether the price covers it. `heading` is the line that opens its list. */
export function coveringsIn(text: string, heading = ''): Covering[] {
  const parts = named(PARTS, text);
  const statuses = statusesIn(text, parts);
  const ofList = statuses.length === 0 ? statusesIn(heading, []).at(-1) : undefined;
  return parts.map((part) => {
    const isNear = (from: number, to: number): boolean =>
      !BREAK.test(text.slice(from, to).replace(/\([^()]*\)|\($/g, ''));
    const last = statuses.findLast(({ to }) => to <= part.from);
    const next = statuses.find(({ from }) => from >= part.to);
    const before =
      last?.opens && isNear(last.to, part.from) && !/\d ?(?:€|eur|c€)/.test(text.slice(last.to, part.from))
        ? last
        : undefined;
    const between = text.slice(part.to, next?.from);
    const after =
      next && !next.opens && isNear(part.to, next.from) && !/\d ?(?:€|eur|c€).*,/.test(between)
        ? next
        : undefined;
    // In "comprensivo di perdite, dispacciamento escluso" the comma parts the two.
    const status = after && !(before && /,(?!\d)/.test(between)) ? after : (before ?? ofList);
    const isOnLosses = part.value === 'losses' && WORDS.onLosses.test(text.slice(0, part.to + 12));
    return {
      ...part,
      isIncluded: isOnLosses ? false : status?.value,
      until: status === after ? (after?.to ?? part.to) : part.to,
    };
  });
}
