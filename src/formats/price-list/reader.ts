import type { Day } from '@/domain/calendar/dates';
import {
  ELECTRICITY_UNITS,
  GAS_UNITS,
  ROLE_UNITS,
  type ListAnswers,
  type ListQuestion,
  type ListTopic,
  type ListUnit,
} from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { finding, type Finding } from '@/domain/offer/finding';
import type { Charge, Offer } from '@/domain/offer/schema';
import { Refusal } from '@/domain/refusal';
import { shortened } from '@/domain/text';
import { MWH_PER_SMC, type CommodityId } from '@/domain/units';
import { isAmbiguousNumber, markProvedBy, readNumber, type DecimalMark } from '../table/numbers';
import { columnLetter, placeIn, quoted, type Cell } from '../table/sheet';
import type { Item } from './drafts';
import type { Facts } from './facts';
import { isPrice, type Field } from './fields';
import { AMOUNTS, figureIn, unitsIn, unitsSpelt } from './figures';
import type { Spot } from './grid';
import { saidOf } from './notes';
import type { Table } from './tables';
import { keyOf, only } from './words';

/** What holds for a whole file, and what its offers turn out to ask. */
export interface Reading {
  readonly file: string;
  readonly answers: ListAnswers;
  /** The decimal mark that the file's figures prove. */
  readonly mark?: DecimalMark | undefined;
  readonly supplier?: string | undefined;
  readonly day?: Day | undefined;
  readonly asked: Map<ListQuestion['topic'], Set<Field>>;
  readonly units: Map<Field, Set<ListUnit>>;
  readonly unread: Set<string>;
}

/** A table with what is written around it. */
export interface Setting {
  readonly table: Table;
  readonly fields: readonly Field[];
  /** The plain sentences of its notes, in layers from the nearest. */
  readonly notes: readonly (readonly string[])[];
  /** Its notes as they are written, and which of them stand above a table. */
  readonly remarks: readonly Spot[];
  readonly titles: readonly Spot[];
  /** The names of its offers that a sentence has. */
  readonly namesIn: (text: string) => readonly string[];
  readonly facts: Facts;
}

export function ask<Topic extends ListTopic>(
  reading: Reading,
  topic: Topic,
  field: Field,
): ListAnswers[Topic] {
  reading.asked.set(topic, (reading.asked.get(topic) ?? new Set<Field>()).add(field));
  return reading.answers[topic];
}

const SCALES: Readonly<Record<ListUnit, readonly [per: Charge['per'] | 'percent', factor: number]>> = {
  '€/MWh': ['kWh', 0.001],
  'c€/kWh': ['kWh', 0.01],
  '€/kWh': ['kWh', 1],
  '€/Smc': ['Smc', 1],
  'c€/Smc': ['Smc', 0.01],
  month: ['month', 1],
  year: ['year', 1],
  quarter: ['quarter', 1],
  twoMonths: ['year', 6],
  day: ['year', 365],
  kWMonth: ['kW-year', 12],
  kWYear: ['kW-year', 1],
  once: ['once', 1],
  percent: ['percent', 1],
};

export interface Sum {
  readonly amount: number;
  readonly per: Charge['per'] | 'percent';
}

/** Reads the figures of one offer, and gathers what is to be said of them. */
export class OfferReader {
  readonly findings: Finding[] = [];
  readonly evidence: NonNullable<Offer['evidence']> = {};
  /** Some figure lacks an answer, so that the offer cannot be made. */
  isWaiting = false;
  isDoubted = false;

  constructor(
    readonly reading: Reading,
    readonly setting: Setting,
    readonly commodity: CommodityId,
  ) {}

  refusal({ spot }: Item, reason: Message): Refusal {
    return new Refusal(reason, { place: placeIn(this.setting.table.sheet, spot.row, spot.column) });
  }

  unreadable(item: Item): Refusal {
    return this.refusal(
      item,
      msg('priceList.skip.unreadable', { text: quoted(item.spot.value), heading: item.field.heading }),
    );
  }

  say(code: string, severity: Finding['severity'], text: Message, field?: string): void {
    if (!this.findings.some((found) => JSON.stringify(found.text) === JSON.stringify(text)))
      this.findings.push(finding(code, severity, text, field));
  }

  doubt(code: string, text: Message, field?: string): void {
    this.isDoubted = true;
    this.say(code, 'warning', text, field);
  }

  /** Words that may bear on the offer cast doubt on it until the consultant has read them. */
  unread(words: string): void {
    const [key, text] = [keyOf(words), msg('priceList.finding.note', { text: shortened(words, 300) })];
    this.reading.unread.add(key);
    if (this.reading.answers.seen?.includes(key)) this.say('unread-note', 'warning', text);
    else this.doubt('unread-note', text);
  }

  cite(path: string, items: readonly Item[]): void {
    const { name } = this.setting.table.sheet;
    const cells = items.map(
      ({ field, spot }) =>
        `${name ? `${name}!` : ''}${columnLetter(spot.column)}${spot.row} (${field.heading}): ${spot.value}`,
    );
    this.evidence[path] = { text: shortened(cells.join('; '), 2000) };
  }

  number(written: Cell, item: Item): number {
    const mark = isAmbiguousNumber(written)
      ? (this.reading.mark ?? ask(this.reading, 'decimal', item.field))
      : (markProvedBy(written) ?? '.');
    this.isWaiting ||= !mark;
    const value = readNumber(written, mark ?? '.');
    if (value === undefined) throw this.unreadable(item);
    return value;
  }

  /** A cell's figure in euro for each kWh, Smc, month and so on. */
  sum(item: Item, role = item.field.role): Sum {
    const figure = figureIn(item.spot.value);
    if (!figure || (figure.index && !isPrice(item.field))) throw this.unreadable(item);
    const value = this.number(figure.number, item);
    // Nothing is nothing in any unit.
    const unit = this.unitOf(item, figure.units, role, value !== 0);
    if (!unit) return { amount: 0, per: 'year' };
    this.reading.units.set(item.field, (this.reading.units.get(item.field) ?? new Set<ListUnit>()).add(unit));
    const [per, factor] = SCALES[unit];
    if (this.commodity === 'electricity' || unit !== '€/MWh')
      return { amount: roundTo(value * factor, 8), per };
    if (role !== 'commission')
      this.say('converted', 'note', msg('priceList.finding.gasByMwh', { factor: MWH_PER_SMC * 1000 }));
    return { amount: roundTo(value * MWH_PER_SMC, 8), per: 'Smc' };
  }

  /** From the cell, the consultant's choice, the line, the heading, the notes, and only then an answer. Never from its size. */
  private unitOf(
    item: Item,
    own: readonly ListUnit[],
    role: Field['role'],
    isNeeded: boolean,
  ): ListUnit | undefined {
    const { field } = item;
    const ofCommodity: readonly ListUnit[] = this.commodity === 'gas' ? GAS_UNITS : ELECTRICITY_UNITS;
    const fitting = (units: readonly ListUnit[]): ListUnit[] => {
      const fit = units.filter(
        (unit) => ROLE_UNITS[role]?.includes(unit) && (!unit.includes('€') || ofCommodity.includes(unit)),
      );
      // Beside a unit of gas's own, €/MWh is electricity's.
      return fit.some((unit) => unit.includes('Smc')) ? fit.filter((unit) => unit !== '€/MWh') : fit;
    };
    if (own.length > 0 && fitting(own).length === 0) throw this.unreadable(item);
    const ofHeading = ({ texts }: Field): ListUnit[][] => [
      ...texts.map(unitsSpelt),
      unitsIn(texts.join(' ')),
    ];
    const siblings = this.setting.fields.filter(
      (other) => isPrice(field) && other.role === field.role && other.band !== field.band,
    );
    const layers = [
      own,
      field.unit ? [field.unit] : [],
      ...(isPrice(field) ? [] : ofHeading(field)),
      ...item.units.map(unitsIn),
      ...ofHeading(field),
      siblings.flatMap(ofHeading).flat(),
    ];
    const written = layers.map(fitting).find(({ length }) => length > 0);
    const clauses = this.setting.notes.map((texts) =>
      texts.flatMap((text) => (unitsSpelt(text).length > 1 ? text.split(/, | e | and | - /) : text)),
    );
    const read = (text: string): ListUnit[] => {
      const bare = text.replace(AMOUNTS, ' ');
      return fitting(role === 'fee' ? unitsIn(bare) : unitsSpelt(bare));
    };
    const unit = written ? only(written) : saidOf(clauses, role, this.commodity, read);
    if (unit || !isNeeded) return unit;
    const topic =
      role === 'fee' ? role : isPrice({ role }) ? (this.commodity === 'gas' ? 'gasUnit' : 'unit') : undefined;
    if (!topic)
      this.reading.asked.set('column', (this.reading.asked.get('column') ?? new Set<Field>()).add(field));
    const answer = topic && ask(this.reading, topic, field);
    if (answer)
      this.say(
        'answered',
        'note',
        msg('priceList.finding.answeredUnit', { given: msg(`priceList.choice.${answer}`) }),
      );
    this.isWaiting ||= !answer && role !== 'commission';
    return answer;
  }
}
