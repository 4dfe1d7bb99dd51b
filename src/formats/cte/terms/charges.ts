import type { Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { ChargeDraft, DiscountDraft } from '@/domain/offer/draft';
import { MAX_KWH_PRICE } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { pattern, type Sheet } from '../text/sheet';
import { subjectIn, type Subject } from '../text/subjects';
import { endIn } from '../text/timing';
import { FEE, WITHOUT_DEBIT } from '../text/vocabulary';
import type { EnergyReading } from './energy';
import { labelOf } from './labels';
import { generalLosses, ownLosses, type GeneralStatement, type Losses } from './losses';
import { isSellersOwn } from './pass-through';
import { conditionsIn, scopeOf } from './scope';
import { distinct } from './distinct';

export type Waiver = DiscountDraft & { readonly passage: Span };

export interface ChargesReading {
  readonly charges: ChargeDraft[];
  /** A fee that falls on some condition is the fee and a discount. */
  readonly waivers: Waiver[];
  /** The figures that were read as charges, repeats among them. */
  readonly due: Figure[];
  /** Options and fees for services, which are shown and not priced. */
  readonly unpriced: Figure[];
}

/** An amount per kWh this large is a price of the energy or a value of the index, and no mere charge. */
export const PRICE_SIZED = 0.06;
const SYMBOL = /[\wα-ω]+/;
const CHARGES: readonly (Subject | undefined)[] = [
  'fee',
  'imbalance',
  'green',
  'activation',
  'surcharge',
  'charge',
];
const OPTIONAL =
  /(?<!non )(?:facoltativ|opzional)|(?:su|a) richiesta|(?:se|qualora|ove) (?:\w+ ){0,3}(?:richie|scel|attivat|selezion|aderis)|puo[i]? (?:\w+ )?(?:scegliere|richiedere|attivare|aderire|aggiungere)|(?:è possibile|facolta di) (?:scegliere|richiedere|attivare|aggiungere)/;
const NO_FEE = pattern(
  '(?:(?:nessun[a]?|senza|zero|non (?:è|sono) previst[oaie]|non prevede|non si applica) (?:\\w+ ){0,2}(?:',
  FEE,
  '|costi fissi|quote fisse)|',
  FEE,
  '[^.;]{0,30}(?:azzerat|gratuit|non previst|assente|nessun))',
);

const FREE_FEE = pattern(
  FEE,
  '[^.;\\d]{0,40}(?:[\\d,]+ ?(?:€|euro)[^.;,(\\d]{0,20}[,(] ?(?:(?:ma|ed?|è|in|che) ){0,2}(?:(?:per|ne)i? ?i? primi \\d+ mesi (?:è )?)?)?',
  '(?:azzerat|gratuit|gratis|omaggio|non si paga|(?:l[oa]|le|te l[oa]) (?:offriamo|regaliamo|azzeriamo)|non l[oa] paghi)',
);

const UNPAID_FEE = pattern(
  /\bnon (?:si )?pagh?(?:i|a|ano|era|erai) (?:la|il|gli|i|le) /,
  FEE,
  /[^.;]{0,30} prim[oi] /,
);

function isOptional({ sentences }: Sheet, { sentence }: Figure): boolean {
  const at = sentences.indexOf(sentence);
  const beside = [sentences[at - 1], sentences[at + 1]].filter(
    (other) =>
      other?.line === sentence.line &&
      /opzion|servizio|facoltativ/.test(other.text) &&
      !other.text.includes('€'),
  );
  return OPTIONAL.test(
    [sentence.text, sentence.line.intro.slice(-80), ...beside.map((other) => other?.text)].join(' '),
  );
}

function lossesOf(
  reading: Reading,
  figure: Figure,
  { energy, formulas }: EnergyReading,
  general: readonly GeneralStatement[],
): Losses {
  const { sheet, figures } = reading;
  const own = ownLosses(figure, figures);
  if (own) return own.losses;
  const next = sheet.sentences.find(
    ({ start, line }) => line === figure.sentence.line && start >= figure.sentence.end,
  );
  const following = general.find(({ start }) => start === next?.start);
  const inFormula = formulas.some(({ text }) =>
    text
      .split('+')
      .slice(1)
      .some(
        (part) =>
          subjectIn(part, 'kWh') === figure.subject ||
          figure.sentence.text.match(SYMBOL)?.[0] === (part.match(SYMBOL)?.[0] ?? '+') ||
          figure.clause.match(SYMBOL)?.[0] === (part.match(SYMBOL)?.[0] ?? '+'),
      ),
  );
  return (
    (inFormula ? energy.losses : undefined) ??
    following?.losses ??
    general.find(({ about }) => about === 'all')?.losses ??
    'included'
  );
}

function isCharge(figure: Figure, { used }: EnergyReading): boolean {
  if (figure.illustrates || used.has(figure) || figure.per === 'percent') return false;
  if (figure.per === 'none')
    return (
      figure.subject === 'activation' ||
      (figure.subject === 'surcharge' &&
        /(?:ogni|ciascuna) (?:bolletta|fattura|invio)/.test(figure.sentence.text))
    );
  if (figure.per === 'kWh' && figure.value >= PRICE_SIZED) return false;
  return CHARGES.includes(figure.subject) || isSellersOwn(figure);
}

function perOf({ per, subject }: Figure): ChargeDraft['per'] {
  return per === 'none' || per === 'percent' || per === 'gas'
    ? subject === 'surcharge'
      ? 'invoice'
      : 'once'
    : per;
}

export function readCharges(reading: Reading, energy: EnergyReading): ChargesReading {
  const { sheet, figures, notes } = reading;
  const all = figures.filter((figure) => isCharge(figure, energy));
  const optional = all.filter(
    (figure) => figure.subject !== 'surcharge' && figure.subject !== 'fee' && isOptional(sheet, figure),
  );
  for (const { passage } of optional)
    notes.add(
      'unsupported',
      'note',
      msg('sheets.unsupported.option', { quote: sheet.quote(passage) }),
      passage,
    );
  const general = generalLosses(sheet, figures);
  const due = all.filter((figure) => !optional.includes(figure));
  const fullFee = (figure: Figure): Figure | undefined =>
    conditionsIn(figure.clause).length && figure.subject === 'fee'
      ? due.find((other) => other.subject === 'fee' && other.per === figure.per && other.value > figure.value)
      : undefined;
  const waivers = due.flatMap((figure): Waiver[] => {
    const full = fullFee(figure);
    return full
      ? [
          {
            passage: figure.sentence,
            label: labelOf(sheet, full),
            amount: roundTo(full.value - figure.value, 8),
            per: perOf(figure),
            requires: conditionsIn(figure.clause),
          },
        ]
      : [];
  });

  const free = sheet.find(FREE_FEE) ?? sheet.find(UNPAID_FEE);
  const freeMonths = free && !free.sentence.text.includes('%') ? endIn(free.sentence.text) : undefined;
  if (free && freeMonths)
    waivers.push({
      passage: free.sentence,
      label: sheet.quote(free.sentence).slice(0, 90),
      amount: 100,
      per: 'percent',
      of: 'fees',
      months: freeMonths,
      requires: conditionsIn(free.sentence.text),
    });

  const kept = distinct(
    reading,
    due.filter((figure) => !fullFee(figure)),
  );
  const charges = kept
    .filter((figure) => figure.value !== 0)
    .slice(0, 40)
    .map((figure, at): ChargeDraft => {
      const label = labelOf(sheet, figure);
      const absurd = Math.abs(figure.value) > (figure.per === 'kWh' ? MAX_KWH_PRICE / 10 : 1e5);
      notes.citeFigure(`charges.${at}`, figure);
      if (absurd)
        notes.doubt(
          'unit',
          msg('sheets.unit.absurd', { quote: sheet.quote(figure) }),
          `charges.${at}.amount`,
        );
      if (figure.subject === 'surcharge')
        waivers.push({
          passage: figure.sentence,
          label,
          amount: Math.abs(figure.value),
          per: perOf(figure),
          requires: [
            /cartace/.test(figure.sentence.text) && !WITHOUT_DEBIT.test(figure.before)
              ? 'eBill'
              : 'directDebit',
          ],
        });
      const next = kept.find(
        (other) =>
          other.subject === figure.subject &&
          (other.per === 'kWh') === (figure.per === 'kWh') &&
          (other.fromMonth ?? 1) > (figure.fromMonth ?? 1),
      );
      // "Fisso per 12 mesi" says how long the amount holds, and not that the charge then ends.
      const ends = /(?:solo|soltanto|limitatamente)[^.;]{0,15} prim/.test(figure.clause)
        ? endIn(figure.clause)
        : undefined;
      return {
        label,
        amount: absurd ? undefined : figure.value,
        per: perOf(figure),
        losses: figure.per === 'kWh' ? lossesOf(reading, figure, energy, general) : undefined,
        ...scopeOf(figure),
        fromMonth: figure.fromMonth,
        months: next?.fromMonth ? next.fromMonth - 1 : ends,
      };
    });

  for (const { figure, amount, bracket } of energy.steps) {
    notes.citeFigure(`charges.${charges.length}`, figure);
    charges.push({ amount, per: 'kWh', losses: energy.energy.losses, bracket });
  }

  const fee = kept.find(
    (figure) =>
      figure.subject !== 'green' &&
      figure.subject !== 'surcharge' &&
      ['year', 'month', 'invoice'].includes(figure.per) &&
      !figure.fromMonth,
  );
  if (!fee && (freeMonths || !sheet.find(NO_FEE))) {
    notes.cite(`charges.${charges.length}`, sheet.find(FEE)?.sentence);
    notes.doubt('missing', msg('sheets.missing.fee'), `charges.${charges.length}.amount`);
    charges.push({ per: 'year' });
  } else if (
    fee &&
    /\bpcv\b/.test(fee.sentence.text) &&
    /variazioni|aggiornat/.test(fee.sentence.text) &&
    /arera|autorita/.test(fee.sentence.text)
  ) {
    notes.doubt('missing', msg('sheets.missing.regulatedFee', { quote: sheet.quote(fee) }), fee.passage);
  }
  return {
    charges,
    waivers,
    due,
    unpriced: [...optional, ...figures.filter(({ subject }) => subject === 'service')],
  };
}
