import type { KeyUnder } from '@/domain/message';
import { keysOf } from '@/domain/records';
import type { CommodityId } from '@/domain/units';

export type Answer = KeyUnder<'request.answer'>;

interface Question {
  readonly only?: CommodityId;
  readonly answers?: readonly Answer[];
  /** A figure may stand in place of an answer. */
  readonly orFigure?: true;
}

const ELECTRIC = { only: 'electricity' } as const;
const PASSED: readonly Answer[] = ['passed', 'included'];

const QUESTIONS = {
  supplier: {},
  name: {},
  kind: { answers: ['fixed', 'indexed', 'hourly'] },
  months: {},
  unit: {},
  price: {},
  F1: ELECTRIC,
  F2: ELECTRIC,
  F3: ELECTRIC,
  peak: ELECTRIC,
  offPeak: ELECTRIC,
  losses: { ...ELECTRIC, answers: ['added', 'within'] },
  dispatching: { ...ELECTRIC, answers: PASSED },
  capacity: { ...ELECTRIC, answers: PASSED, orFigure: true },
  ccr: { only: 'gas', answers: PASSED },
  other: {},
  fee: {},
  trancheShare: {},
  tranchePrice: {},
  green: { ...ELECTRIC, answers: ['within', 'no'], orFigure: true },
  tolerance: {},
  penalty: {},
  paymentDays: {},
  deposit: {},
  until: {},
  time: {},
  notes: {},
  bySite: {},
} as const satisfies Record<KeyUnder<'request.ask'>, Question>;

export type Field = keyof typeof QUESTIONS;

/** The rows of a reply sheet, in order. The request writes them, and the reader finds each by its label in either language. */
export const FORM: Readonly<Record<Field, Question>> = QUESTIONS;

export const fieldsFor = (commodity: CommodityId): Field[] =>
  keysOf(FORM).filter((field) => (FORM[field].only ?? commodity) === commodity);

export const answersTo = (field: Field, commodity: CommodityId): Answer[] =>
  (FORM[field].answers ?? []).filter((answer) => answer !== 'hourly' || commodity !== 'gas');

/** The first is filled in. */
export const PRICE_UNITS: Record<CommodityId, readonly string[]> = {
  electricity: ['€/MWh', 'c€/kWh', '€/kWh'],
  gas: ['c€/Smc', '€/Smc', '€/MWh'],
};
