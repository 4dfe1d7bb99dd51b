import type { Day } from '@/domain/calendar/dates';
import { msg, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { MWH_PER_SMC, wordsOf, type CommodityId } from '@/domain/units';
import { LANGUAGES } from '@/locales/catalogue';
import { translate } from '@/locales/translate';
import { unitOf } from '../document/units';
import { readDate, readDay, readTime } from '../table/dates';
import { isAmbiguousNumber, isBlank, readQuantity, type Quantity } from '../table/numbers';
import { placeIn, quoted, type Cell, type Row, type Sheet } from '../table/sheet';
import { plainWords } from '../table/text';
import { answersTo, FORM, type Answer, type Field } from './form';

/** In €/kWh and €/Smc. A figure outside these is in another unit than the one given. */
const USUAL = {
  whole: { electricity: [0.02, 1], gas: [0.1, 3] },
  margin: { electricity: [0.00005, 0.09], gas: [0.002, 0.6] },
} as const;
export type PriceSize = keyof typeof USUAL;

/** Italian words agree in gender and number, so their last letter is not held against them. */
const stemOf = (text: Cell): string => plainWords(text).replace(/(?<=\w{3})[aeio]\b/g, '');

export const isAnswer = (cell: Cell, answer: Answer): boolean =>
  LANGUAGES.some((language) => stemOf(translate(language, msg(`request.answer.${answer}`))) === stemOf(cell));

/** One option's column of a reply sheet. Whatever cannot be read for certain is refused, naming its cell. */
export class OptionCells {
  constructor(
    private readonly sheet: Sheet,
    private readonly rows: ReadonlyMap<Field, Row>,
    private readonly column: number,
    readonly commodity: CommodityId,
  ) {}

  cell(at: Field | Row): Cell | undefined {
    const cell = this.rowOf(at)?.cells[this.column];
    return isBlank(cell) ? undefined : cell;
  }

  text(field: Field): string {
    return String(this.cell(field) ?? '');
  }

  place(at: Field | Row): Message {
    return placeIn(this.sheet, this.rowOf(at)?.number ?? 1, this.column);
  }

  refusal(at: Field | Row, cause: Message): Refusal {
    return new Refusal(cause, { place: this.place(at) });
  }

  answer(field: Field): Answer | undefined {
    const cell = this.cell(field);
    if (cell === undefined) return undefined;
    const answers = answersTo(field, this.commodity);
    const answer = answers.find((one) => isAnswer(cell, one));
    if (answer || (FORM[field].orFigure && /\d/.test(String(cell)))) return answer;
    const choices = answers.map((one) => msg(`request.answer.${one}`));
    throw this.refusal(field, msg('request.fault.answer', { text: quoted(cell), choices }));
  }

  /** `units` are those that may stand beside the figure, each with what it is worth. */
  number(field: Field, units: Readonly<Record<string, number>>): number | undefined {
    const quantity = this.quantity(field);
    if (!quantity?.unit) return quantity?.value;
    const [unit, scale] = unitOf(plain(quantity.unit));
    const factor = units[unit];
    if (factor === undefined) throw this.unreadable(field);
    return roundTo(quantity.value * scale * factor, 8);
  }

  /** A spreadsheet holds 10% as 0.1. */
  share(field: Field): number | undefined {
    const value = this.number(field, { '%': 1 });
    return value !== undefined && (value >= 1 || this.text(field).includes('%')) ? value / 100 : value;
  }

  /** In €/kWh or €/Smc. */
  price(at: Field | Row, size: PriceSize): number | undefined {
    const quantity = this.quantity(at);
    if (!quantity) return undefined;
    const written = quantity.unit.includes('/') ? quantity.unit : this.text('unit');
    const [unit, scale] = unitOf(plain(written));
    const isGas = this.commodity === 'gas';
    const factor =
      unit === `€/${wordsOf(this).unit}` ? 1 : isGas && unit === '€/kWh' ? 1000 * MWH_PER_SMC : 0;
    if (!factor)
      throw this.refusal(written === quantity.unit && written ? at : 'unit', msg('request.fault.unit'));
    if (quantity.unit && !/€|eur/i.test(quantity.unit)) throw this.unreadable(at);
    const price = roundTo(quantity.value * scale * factor, 8);
    const [low, high] = USUAL[size][this.commodity];
    if ((price !== 0 || size === 'whole') && (Math.abs(price) < low || Math.abs(price) > high))
      throw this.refusal(at, msg('request.fault.size', { value: quantity.value, written }));
    return price;
  }

  /** The day, and the hour from its own cell or from beside the day. */
  lapse(): { signUntil?: Day; signUntilTime?: string } {
    const [day, time] = [this.cell('until'), this.cell('time')];
    if (day === undefined && time === undefined) return {};
    const signUntil = readDay(day ?? '');
    if (!signUntil) throw this.refusal('until', msg('request.fault.day'));
    const minute = time === undefined ? readDate(day ?? '')?.minute || null : minuteOf(time);
    if (minute === undefined) throw this.unreadable('time');
    if (minute === null || minute >= 1440) return { signUntil };
    return { signUntil, signUntilTime: new Date(Math.round(minute) * 60_000).toISOString().slice(11, 16) };
  }

  private rowOf(at: Field | Row): Row | undefined {
    return typeof at === 'string' ? this.rows.get(at) : at;
  }

  private unreadable(at: Field | Row): Refusal {
    return this.refusal(at, msg('request.fault.figure', { text: quoted(this.cell(at) ?? '') }));
  }

  private quantity(at: Field | Row): Quantity | undefined {
    const cell = this.cell(at);
    if (cell === undefined) return undefined;
    const quantity = isAmbiguousNumber(cell)
      ? undefined
      : (readQuantity(cell, ',') ?? readQuantity(cell, '.'));
    if (!quantity) throw this.unreadable(at);
    return quantity;
  }
}

const plain = (unit: string): string => unit.normalize('NFKC').toLowerCase();

/** From "17:00", "ore 17", 17, 17.30 or a spreadsheet's own time. */
function minuteOf(cell: Cell): number | undefined {
  if (typeof cell === 'number' && cell < 1) return cell * 1440;
  const text = typeof cell === 'number' ? cell.toFixed(2) : cell.replace(/^(ore|h|alle)\s*/i, '');
  return readTime(/^\d\d?$/.test(text) ? `${text}:00` : text) ?? readDate(cell)?.minute;
}
