import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { DEFAULT_BILLING_MONTHS, type Condition } from '@/domain/offer/schema';
import type { Reading } from './notes';
import { countOf, endIn } from './scope';
import type { Mention } from './sheet';
import { WORDS } from '../document/sheet-words';

const METHODS = ['directDebit', 'transfer', 'slip', 'pagoPA', 'card'] as const;
const MONTHS_APART: Record<string, number> = {
  mens: 1,
  mese: 1,
  bimestr: 2,
  bimestre: 2,
  trimestr: 3,
  quadrimestr: 4,
  semestr: 6,
};

function readBilling({ sheet, notes }: Reading): number {
  const found = sheet.find(WORDS.billing, /^\W*(?:uno |lo |il )?(?:sconto|bonus)/);
  const [often = ''] = found?.groups ?? [];
  const months = MONTHS_APART[often] ?? countOf(often);
  notes.cite('billingMonths', found);
  if (months >= 1 && months <= 12) return months;
  notes.assume(msg('sheets.assumed.billing'), 'billingMonths');
  return DEFAULT_BILLING_MONTHS;
}

/** How the client must pay and be billed, and what else the offer demands. */
export function readPayment(
  reading: Reading,
): Pick<OfferDraft, 'billingMonths' | 'paymentMethods' | 'requires' | 'bundleOnly'> {
  const { sheet, notes } = reading;
  // A way of paying that is named for what it earns or costs is not thereby demanded.
  const named = (notion: RegExp): Mention[] =>
    sheet
      .findAll(notion, WORDS.incidental)
      .filter(
        ({ line: { intro, previous, text } }) =>
          !WORDS.discount.test(`${intro} ${WORDS.anaphora.test(text) ? previous?.text : ''}`),
      );
  const demanded = (notion: RegExp): Mention | undefined =>
    named(notion).find(
      ({ line }) =>
        WORDS.demanded.test(`${line.labelled} ${line.intro}`) && !WORDS.notDemanded.test(line.text),
    );

  const methods = METHODS.flatMap((method) =>
    named(WORDS[method])
      .filter(({ line }) => !/\bnon (?:sono|è)/.test(line.text) || method === 'directDebit')
      .slice(0, 1)
      .map((found) => ({ ...found, method })),
  );
  const [sole] = methods.length === 1 ? methods : [];
  const isFree =
    sole?.method === 'directDebit' && !demanded(WORDS.directDebit) && !WORDS.paying.test(sole.line.labelled);
  notes.cite('paymentMethods', isFree ? undefined : methods[0]?.line);

  const demands: [Condition, Mention | undefined][] = [
    ['eBill', demanded(WORDS.eBill)],
    ['member', sheet.find(WORDS.membersOnly, WORDS.discount)],
  ];
  for (const [, found] of demands) notes.cite('requires', found?.line);
  const bundle = named(sheet.trade.withOther).find(
    ({ line: { text } }) =>
      // A sheet for both names them side by side throughout.
      WORDS.only.test(text) && !WORDS.aside.test(text) && (!sheet.isDual || WORDS.together.test(text)),
  );
  notes.cite('bundleOnly', bundle?.line);
  return {
    billingMonths: readBilling(reading),
    paymentMethods: isFree ? [] : methods.sort((a, b) => a.start - b.start).map(({ method }) => method),
    requires: demands.flatMap(([condition, found]) => (found ? [condition] : [])),
    bundleOnly: bundle && true,
  };
}

export function readExitFee({ sheet, amounts, notes }: Reading): OfferDraft['exitFee'] {
  const stated = amounts.filter(({ topic }) => topic === 'exit');
  const amount = stated.find(
    ({ value, per }) => value > 0 && value < 1e6 && per !== 'kWh' && per !== 'percent',
  );
  const named = sheet.findAll(WORDS.exitFee, WORDS.noExitFee).find(({ line }) => line.text.length > 40);
  notes.cite('exitFee', amount?.sentence ?? named?.line);
  if (!amount) return named && stated.length === 0 ? {} : undefined;
  const { text } = amount.sentence;
  const within = /prima d\w+ (\d+) mesi/.exec(text)?.[1];
  return {
    amount: amount.value,
    per: WORDS.monthsLeft.test(text) ? 'month-left' : 'once',
    months: within ? Number(within) : endIn(text),
  };
}

export function readGreen({ sheet, notes }: Reading): true | undefined {
  const green = notes.unpriced.some(({ sentence }) => /verde|green|rinnovabil/.test(sentence.text))
    ? undefined
    : sheet.find(WORDS.green, WORDS.notGreen);
  notes.cite('green', green?.line);
  return green && true;
}
