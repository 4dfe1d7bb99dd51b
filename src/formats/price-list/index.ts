import type {
  ListAnswers,
  ListColumn,
  ListedOffer,
  ListQuestion,
  PriceList,
} from '@/domain/catalogue/price-list';
import { distinctMessages, msg, type Message } from '@/domain/message';
import { finding } from '@/domain/offer/finding';
import { memoized } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { shortened } from '@/domain/text';
import { dayInName } from '../file-day';
import type { InputFile } from '../input-file';
import { readDay } from '../table/dates';
import { markProvedBy } from '../table/numbers';
import { readSheets } from '../table/read-sheets';
import { placeIn } from '../table/sheet';
import { draftsOf } from './drafts';
import { factsIn, isHedged, nearest, stated, type Facts } from './facts';
import { chosen, fieldsOf, isPrice, noteFields, type Field } from './fields';
import { figureIn } from './figures';
import { linesOf, noteOf, type Spot } from './grid';
import { dayNamed, isOfSigning, sentencesOf, supplierIn, validityIn } from './notes';
import { offerOf, type Made } from './offer';
import type { Reading, Setting } from './reader';
import { isOfPrices, survey } from './recognise';
import type { Table } from './tables';
import { COMMISSION, isOfCommission, only, plain } from './words';

const textsOf = (notes: readonly Spot[]): string[] => sentencesOf(notes).map(({ text }) => text);

/** A title speaks of all that is under it. A footnote may speak of some offers only, unless it is this plain. */
function factsOf(titles: readonly Spot[], footnotes: readonly Spot[], supplier = ''): Facts {
  const said = [
    ...textsOf(titles).filter((text) => !/perdite.*%/.test(text) && !isHedged(text) && !isOfCommission(text)),
    ...textsOf(footnotes).filter((text) =>
      /^(durata|(tutte le )?offerte (sono )?riservat|listino riservat|term\b)/.test(text),
    ),
  ];
  // A list's own "decorrenza" may be its first day, so a start of supply is left to its remarks.
  return { ...factsIn(said.join(' ; ').replace(plain(supplier) || /$^/, ' ')), start: undefined };
}

function offersNamed({ entries }: Table, fields: readonly Field[], text: string): string[] {
  const at = fields.find(({ role }) => role === 'name')?.at;
  const words = ` ${text.replace(/[:,.]( |$)/g, ' ')} `;
  const names = new Set(
    entries.flatMap(({ line }) => (typeof at === 'number' ? (line[at]?.text ?? []) : [])),
  );
  const named = [...names].filter((name) => words.includes(` ${name} `));
  // "Fix" is not meant by "Fix 24".
  return named.filter((name) => !named.some((other) => other !== name && other.includes(name)));
}

function settingsOf(
  tables: readonly Table[],
  general: readonly Spot[],
  file: string,
  answers: ListAnswers,
): Setting[] {
  // The last line over the first of several tables is that table's own title, unless it names the list.
  const above =
    tables.length > 1
      ? (tables[0]?.titles ?? []).filter(
          ({ text }, at, all) => at < all.length - 1 || /listino|price list/.test(text),
        )
      : [];
  const below = tables.length > 1 ? (tables.at(-1)?.footnotes ?? []) : [];
  return tables.map((table) => {
    const own = fieldsOf(table);
    const layers = [[...table.titles, ...table.footnotes], [...above, ...below], general];
    const supplier = supplierIn([...above, ...table.titles]);
    const sections = table.entries.flatMap((entry) => entry.sections);
    const amounts = sentencesOf([...new Set([...layers.flat(), ...sections])]).flatMap((sentence) => {
      const isOfSection = sections.some(({ row }) => row === sentence.row);
      return noteFields(table, sentence, own).map((field): Field =>
        isOfSection && field.role !== 'ignore' ? { ...field, role: 'unknown' } : field,
      );
    });
    const { commodity, use } = factsIn(plain(file));
    return {
      table,
      fields: [...own, ...amounts].map((field) => chosen(field, answers)),
      notes: [...layers.map(textsOf), [plain(table.sheet.name)]],
      namesIn: memoized((text: string) => offersNamed(table, own, text)),
      remarks: [...new Set(layers.flat())],
      titles: [
        ...table.titles,
        ...above,
        ...general.filter(
          ({ text }) => /listino|price list/.test(text) || text.includes(plain(supplierIn(general) ?? '\0')),
        ),
      ],
      facts: nearest(
        tables.length > 1
          ? {
              ...factsOf(table.titles.slice(-1), [], supplier),
              start: factsIn(table.titles.at(-1)?.text ?? '').start,
            }
          : {},
        factsIn(plain(table.sheet.name)),
        factsOf(table.titles, table.footnotes, supplier),
        factsOf(above, below, supplier),
        { commodity, use },
      ),
    };
  });
}

const cellsOf = (settings: readonly Setting[], wanted: (field: Field) => boolean): Spot[] =>
  settings.flatMap(({ table, fields }) =>
    fields
      .filter(wanted)
      .flatMap(({ at }) =>
        typeof at === 'number' ? table.entries.flatMap(({ line }) => line[at] ?? []) : at,
      ),
  );

function dayOf(settings: readonly Setting[], titles: readonly Spot[], file: string): string | undefined {
  const signing = settings.flatMap(({ notes }) => notes.flat()).filter(isOfSigning);
  return [
    ...signing.map((text) => validityIn(text).from),
    ...textsOf(titles)
      .filter((text) => !/\b(pun|psv)\b|fornitur/.test(text) || /listino/.test(text))
      .map(dayNamed),
    ...cellsOf(settings, ({ role }) => role === 'signFrom')
      .map(({ value }) => readDay(value))
      .sort()
      .reverse(),
    ...settings.map(({ table }) => dayNamed(plain(table.sheet.name))),
    dayInName(file),
    dayNamed(plain(file)),
  ].find(Boolean);
}

/** Namesakes gain the list's own words for what sets them apart. A commission goes by the name, whatever the commodity. */
function toldApart(made: readonly Made[]): ListedOffer[] {
  const isPaid = made.some(({ commission, offer }) => commission && !offer.code);
  const keyOf = ({ offer }: Made): string =>
    JSON.stringify([offer.name, offer.supplier, isPaid || offer.commodity]);
  const namesakes = Map.groupBy(made, keyOf);
  return made.map((one) => {
    let rivals = namesakes.get(keyOf(one)) ?? [];
    const marks = one.marks.filter((mark, at) => {
      const before = rivals.length;
      rivals = rivals.filter((other) => other.marks[at] === mark);
      return mark !== '' && rivals.length < before;
    });
    return stated({
      offer: { ...one.offer, name: shortened([one.offer.name, ...marks].join(' · '), 300) },
      commission: one.commission,
    });
  });
}

/** Where nothing in the list sets two offers apart, nothing says which is the client's. */
function numbered(listed: readonly ListedOffer[]): ListedOffer[] {
  const keyOf = ({ offer }: ListedOffer): string =>
    JSON.stringify([offer.name, offer.supplier, offer.commodity]);
  const namesakes = Map.groupBy(listed, keyOf);
  return listed.map((one) => {
    const alike = namesakes.get(keyOf(one)) ?? [];
    if (alike.length < 2) return one;
    const { name, findings = [] } = one.offer;
    const doubt = finding('namesake', 'warning', msg('priceList.finding.namesake'));
    const offer = {
      ...one.offer,
      name: `${shortened(name, 290)} · ${alike.indexOf(one) + 1}`,
      unconfirmed: true,
      findings: [...findings, doubt],
    };
    return { ...one, offer };
  });
}

function columnWarnings({ fields }: Setting): Message[] {
  return fields.flatMap(({ role, heading, place, texts, at }) => {
    const isSaid =
      role === 'unknown' ||
      (role === 'ignore' &&
        typeof at === 'number' &&
        !/^(n|nr|no|num|pos|prog\w*|riga)\b|^#/.test(texts[0] ?? ''));
    return isSaid && !COMMISSION.test(texts.join(' '))
      ? msg('common.located', { at: place, cause: msg('priceList.warning.column', { heading, role }) })
      : [];
  });
}

/** A supplier's price list, as far as it and the answers go. */
export async function readPriceList(file: InputFile, answers: ListAnswers = {}): Promise<PriceList> {
  const name = file.name.split(/[/\\]/).at(-1) ?? file.name;
  const sheets = survey(await readSheets(file));
  const others = sheets.filter(({ tables }) => !tables.some(isOfPrices));
  const isOfNotes = ({ sheet, tables }: (typeof sheets)[number]): boolean =>
    tables.length === 0 && sheet.rows.length <= 60 && !COMMISSION.test(plain(sheet.name));
  const general = others.filter(isOfNotes).flatMap(({ sheet }) => linesOf(sheet).flatMap(noteOf));
  const settings = sheets.flatMap(({ tables }) =>
    settingsOf(tables.filter(isOfPrices), general, name, answers),
  );
  if (settings.length === 0) throw new Refusal(msg('priceList.refusal.noTable'), { file: file.name });

  const titles = [...settings.flatMap(({ table }) => table.titles), ...general];
  const supplier =
    only(cellsOf(settings, ({ role }) => role === 'supplier').map(({ value }) => String(value))) ??
    supplierIn(titles);
  const figures = cellsOf(
    settings,
    (field) => isPrice(field) || ['fee', 'charge', 'discount', 'commission'].includes(field.role),
  );
  const reading: Reading = {
    file: name,
    answers,
    mark: only(figures.map(({ value }) => markProvedBy(figureIn(value)?.number ?? ''))),
    supplier: shortened(answers.supplier ?? supplier ?? '', 200) || undefined,
    day: dayOf(settings, titles, name),
    asked: new Map(),
    units: new Map(),
    unread: new Set(),
  };
  const results = settings.flatMap((setting) =>
    draftsOf(setting.table, setting.fields)
      .filter(({ items }) => items.some(({ field }) => typeof field.at === 'number'))
      .flatMap((draft) => offerOf(draft, setting, reading) ?? []),
  );
  const made = results.filter((result) => 'offer' in result);

  const fields = settings.flatMap((setting) => setting.fields);
  const columnOf = ({ key, heading, place, samples, role, band, unit }: Field): ListColumn => {
    const units = fields
      .filter((field) => field.key === key)
      .flatMap((field) => [...(reading.units.get(field) ?? [])]);
    return stated({ key, heading, place, samples, role, band, unit: unit ?? only(units) });
  };
  const columnsOf = (some: Iterable<Field>): ListColumn[] =>
    [...Map.groupBy(some, ({ key }) => key).values()].flatMap((alike) => alike.slice(0, 1).map(columnOf));
  const unread = [
    ...others
      .filter((one) => !isOfNotes(one) && one.tables.length === 0)
      .map(({ sheet }) => placeIn(sheet, sheet.rows[0]?.number ?? 1)),
    ...sheets.flatMap(({ sheet, tables }) =>
      tables
        .filter((table) => !isOfPrices(table))
        .map(({ headings }) => placeIn(sheet, headings.flat()[0]?.row ?? 1)),
    ),
  ];
  return stated({
    name,
    title: titles.map(({ value }) => value).join(' '),
    supplier,
    day: reading.day,
    columns: columnsOf(fields),
    questions: [...reading.asked].map(([topic, asking]): ListQuestion => ({
      topic,
      columns: columnsOf(asking),
      isOpen: topic === 'column' || !answers[topic],
    })),
    offers: numbered(toldApart(made)),
    unread: [...reading.unread],
    skipped: results.filter((result) => 'reason' in result),
    warnings: distinctMessages([
      ...settings.flatMap(columnWarnings),
      ...unread.map((at) => msg('common.located', { at, cause: msg('priceList.warning.table') })),
      ...made.flatMap(({ warning }) => warning ?? []),
    ]),
  });
}
