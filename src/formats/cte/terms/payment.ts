import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { DEFAULT_BILLING_MONTHS, type Condition, type PAYMENT_METHODS } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import { COUNT, countOf } from '../text/numbers';
import { anyOf, pattern, type Found } from '../text/sheet';
import { DIRECT_DEBIT, DISCOUNT, E_BILL, MEMBER, WITH_GAS } from '../text/vocabulary';

const PERIODS: Record<string, number> = { mens: 1, bimestr: 2, trimestr: 3, quadrimestr: 4, semestr: 6 };
const PERIOD = pattern(
  '(?:\\b(mens|bimestr|trimestr|quadrimestr|semestr)[ai]l(?:e|i|mente)\\b|(?:ogni|al|per) (?:(?<=ogni )',
  COUNT,
  ' mesi|(mese|bimestre)))',
);
const BILLING = [
  pattern(
    '(?:fatturazione|\\bfatture\\b|\\bbollette\\b|^(?:[-•] )?(?:la |una )?(?:bolletta|fattura)\\b)(?:(?!rate|quote|aggiorna|indic|€|scont)[^.;]){0,80}?',
    PERIOD,
  ),
  pattern('(?:bolletta|fattura) (?:è |viene |arriva |emessa |sara |con |a |cadenza )*', PERIOD),
  pattern(PERIOD, ' (?:\\w+ ){1,3}(?:una|la) (?:bolletta|fattura)'),
];

function readBilling({ sheet, notes }: Reading): number {
  const underHeading = sheet
    .findAll(PERIOD)
    .filter(
      ({ sentence }) =>
        /fatturazione|fatture|bollette/.test(sentence.line.intro.length < 50 ? sentence.line.intro : '') &&
        sentence.start === sentence.line.start &&
        !sentence.text.includes('€'),
    );
  const [found] = [
    ...BILLING.flatMap((search) => sheet.findAll(search, /^\W*(?:uno |lo |il )?(?:sconto|bonus)/)),
    ...underHeading,
  ];
  const [adjective = '', count, noun] = found?.groups ?? [];
  const months = PERIODS[adjective] ?? (noun ? (noun === 'mese' ? 1 : 2) : countOf(count));
  if (found && months >= 1 && months <= 12) {
    notes.cite('billingMonths', found);
    return months;
  }
  notes.assume(msg('sheets.assumed.billing'), 'billingMonths');
  return DEFAULT_BILLING_MONTHS;
}

const METHODS: readonly (readonly [(typeof PAYMENT_METHODS)[number], RegExp])[] = [
  ['directDebit', DIRECT_DEBIT],
  ['transfer', /bonifico/],
  ['slip', /bollettin|\bmav\b/],
  ['pagoPA', /pago ?pa/],
  ['card', /cart[ae] di (?:credito|debito|pagamento)|\b(?:o|con) carta\b/],
];
const ONLY =
  /\bsol[oa]\b|soltanto|esclusiv|unicamente|obblig|necessari|richie(?:de|st[aoie])\b|requisit|a condizione|subordinat|vincolat|riservat|\bdeve\b|condizione (?:per|di)/;
/** A way of paying that is named for what it earns or costs is not thereby demanded. */
const INCIDENTAL = anyOf(DISCOUNT, /€|\beuro\b|deposito|cauzion|revoca|scontat|ridott/);

type Payment = Pick<OfferDraft, 'billingMonths' | 'paymentMethods' | 'requires' | 'bundleOnly'>;

export function readPayment(reading: Reading): Payment {
  const { sheet, notes } = reading;
  const plain = (words: RegExp): Found[] =>
    sheet
      .findAll(words, INCIDENTAL)
      .filter(
        ({ sentence }) =>
          !DISCOUNT.test(sentence.line.intro) &&
          !DISCOUNT.test(sheet.text.slice(sentence.line.start, sentence.start).slice(-300)),
      );
  const demanded = (words: RegExp): Found | undefined =>
    plain(words).find(
      ({ sentence }) =>
        ONLY.test(`${sentence.text} ${sentence.line.intro}`) &&
        !/non (?:è )?(?:obblig|necess|richie)|facoltativ|a scelta|puo (?:scegliere|richiedere)|qualora/.test(
          sentence.text,
        ),
    );

  const named = METHODS.flatMap(([method, words]) =>
    plain(words)
      .slice(0, 1)
      .map((found) => ({ method, ...found })),
  );
  const debit = demanded(DIRECT_DEBIT);
  const debitOnly =
    debit &&
    !named.some(
      ({ method, sentence }) => method !== 'directDebit' && !/\bnon (?:sono|è)/.test(sentence.text),
    );
  const soleButFree =
    named.length === 1 &&
    named[0]?.method === 'directDebit' &&
    !debitOnly &&
    !/^\W*(?:(?:modalita|metod[oi]) di )?pagament|pagamento (?:avviene|avverra|tramite|con|mediante)/.test(
      named[0].sentence.text,
    );
  const methods = debitOnly
    ? [{ ...debit, method: 'directDebit' as const }]
    : soleButFree
      ? []
      : named.sort((a, b) => a.start - b.start);
  notes.cite('paymentMethods', methods[0]?.sentence);

  const eBill = demanded(E_BILL);
  const member = sheet.find(
    pattern(
      '(?:offerta[^.;]{0,60}(?:riservata|dedicata|destinata)|(?:aderire|partecipare|sottoscri\\w+) (?:solo|soltanto|esclusivamente))[^.;]{0,40}',
      MEMBER,
    ),
    DISCOUNT,
  );
  const requires: Condition[] = [];
  if (
    eBill &&
    !/cartace|interscambio|\bsdi\b/.test(
      eBill.sentence.text.replace(/non [^,;]*cartace|rinunci[^,;]*|senza [^,;]*/, ''),
    )
  )
    requires.push('eBill');
  if (member) requires.push('member');
  if (requires.length) notes.cite('requires', (member ?? eBill)?.sentence);

  const bundle = plain(WITH_GAS).find(({ sentence }) =>
    /esclusivamente|\bsolo\b|unicamente|obblig|subordinat|vincolat/.test(sentence.text),
  );
  notes.cite('bundleOnly', bundle?.sentence);
  return {
    billingMonths: readBilling(reading),
    paymentMethods: methods.map(({ method }) => method),
    requires,
    bundleOnly: bundle && true,
  };
}
