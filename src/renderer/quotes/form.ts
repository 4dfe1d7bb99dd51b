import type { Day } from '@/domain/calendar/dates';
import { isFilled, pruned } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import { parseOffer } from '@/domain/offer/validate';
import { draftsOf, optionName, type QuoteOption } from '@/domain/quote/option';
import type { CommodityId, OfCommodity } from '@/domain/units';
import type { Choice } from '../ui';

/** A client's supply point, by its code. */
export type Site = Choice<string> & OfCommodity;

export interface OptionRow {
  readonly key: symbol;
  option: QuoteOption;
  kept: boolean;
}

/** A name that only says what the fields say is left to follow them. */
export function rowOf(option: QuoteOption): OptionRow {
  if (option.draft.name === optionName(option.draft)) option.draft.name = undefined;
  return { key: Symbol(), option, kept: true };
}

/** Another option of a quote has the terms of the one before, and a price of its own. */
export function blankOption(
  commodity: CommodityId | undefined,
  termMonths: number,
  like?: QuoteOption,
): QuoteOption {
  const terms = like && (JSON.parse(JSON.stringify(like.draft)) as QuoteOption['draft']);
  return {
    draft: {
      ...(terms ?? {
        termMonths,
        commodity: commodity === 'gas' ? commodity : undefined,
        source: { kind: 'quote' },
      }),
      name: undefined,
      evidence: undefined,
      findings: terms?.findings?.filter(({ code }) => code.startsWith('unsaid-')),
      energy: { losses: terms?.energy.losses },
    },
  };
}

/** What the consultant has seen and saves is confirmed, so its doubts become notes. */
export function offersOf(option: QuoteOption, supplier: string, today: Day): Offer[] {
  return draftsOf(option).map(({ charges, findings, source, unconfirmed: _unconfirmed, ...draft }) =>
    parseOffer(
      pruned({
        ...(JSON.parse(JSON.stringify(draft)) as typeof draft),
        supplier,

        charges: charges?.filter(isFilled),
        findings: JSON.parse(
          JSON.stringify(
            findings
              ?.filter(({ code }) => code !== 'missing')
              .map((found) => ({ ...found, severity: 'note' })) ?? [],
          ),
        ) as unknown,
        source: { date: today, ...source },
        priceConfirmedOn: today,
      }),
    ),
  );
}
