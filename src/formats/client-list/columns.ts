import type { PlainKey } from '@/domain/message';
import { keysOf } from '@/domain/records';
import { LANGUAGES } from '@/locales/catalogue';
import { translate } from '@/locales/translate';
import type { Cell, Row } from '../table/sheet';
import { plainWords } from '../table/text';

/** The headings that each column goes by, beside those that Lucerna writes. */
const ALIASES = {
  name: 'cliente|client|customer|nominativo|intestatario|titolare|nome cliente|client name|customer name|nome e cognome|cognome e nome|nome cognome|cognome nome|full name|ragione sociale|rag sociale|rag soc|denominazione|azienda|company|company name|cliente ragione sociale',
  firstName: 'nome|name|first name',
  surname: 'cognome|surname|last name',
  taxCode:
    'cf|c f|cod fiscale|cod fisc|tax code|fiscal code|cf piva|cf p iva|c f p iva|piva cf|p iva cf|p iva c f|codice fiscale partita iva|codice fiscale p iva',
  vatNumber: 'piva|p iva|p i|part iva|vat number|vat no|vat id',
  contact: 'contatto|contact',
  phone: 'tel|cellulare|cell|recapito|numero di telefono|telephone|phone number|mobile',
  email: 'e mail|mail|posta elettronica|indirizzo email|email address',
  address: 'via|sede|sede legale|indirizzo cliente',
  notes: 'nota|annotazioni|note cliente|comments',
  vatRecoveredPercent: 'iva detraibile|detrazione iva|detraibilita iva|recupero iva|vat recovery',
  largeFirm: '',
  pod: 'codice pod|cod pod|pod code|punto di prelievo|pod pdr',
  label: 'fornitura|utenza|sito|nome sito|site|site name|etichetta|supply point|label',
  supplyAddress: 'indirizzo fornitura|indirizzo sito|site address|indirizzo pod|ubicazione',
  municipality: 'citta|localita|town|city|codice istat',
  province: 'prov|pr|sigla provincia',
  region: '',
  use: 'tipo uso|tipologia|tipologia cliente|tipo cliente|tipo utenza|destinazione d uso|tipo di uso|usage|customer type',
  resident: 'residenza|residence',
  kW: 'kw|potenza|potenza contrattuale|power',
  availableKw: 'kw disponibili|available kw',
  meter: 'misuratore',
  voltage: 'livello di tensione',
  vatPercent: 'iva|vat',
  vulnerable: 'vulnerabile|vulnerable',
  capacityPrice: '',
  directDebit: 'sdd|rid|addebito diretto|domiciliazione|direct debit',
  eBill: 'bolletta web|bolletta elettronica|e bill',
  yearlyKwh:
    'kwh|consumo|consumi|consumi annui|consumo annuale|consumo anno|kwh annui|kwh anno|kwh annuali|yearly kwh|annual kwh|kwh year|kwh a year|kwh per year|annual consumption|consumption',
  supplier: 'fornitore attuale|venditore|gestore|current supplier',
  offer: 'offerta|offerta attuale|nome offerta|contratto|contratto attuale|offer|current offer|contract',
  offerCode: 'cod offerta',
  since:
    'inizio|data inizio|decorrenza|data decorrenza|inizio fornitura|inizio contratto|data attivazione|attivazione|dal|start|start date|since|contract start',
  until:
    'scadenza|data scadenza|data di scadenza|scadenza contratto|scadenza offerta|fine|data fine|fine contratto|al|end|end date|until|expiry|expiry date|contract end',
  notice: 'preavviso|preavviso recesso|notice',
  kind: 'tipo prezzo|tipo offerta|indice|price type|index',
  price: 'prezzo|prezzo energia|prezzo fisso|prezzo f0|f0|price|energy price|fixed price',
  spread: 'spread|spread sul pun',
  priceF1: 'prezzo f1|price f1',
  priceF2: 'prezzo f2|price f2',
  priceF3: 'prezzo f3|price f3',
  priceF23: 'prezzo f23|price f23',
  losses: 'perdite|losses',
  fee: 'ccv|pcv|qfc|commercializzazione|fee',
  otherPerKwh: '',
  discount: 'bonus',
  discountMonths: '',
  exitFee: 'penale',
  dispatching: '',
  dispBT: '',
  fullTerms: '',
  commodity: 'servizio|vettore|luce gas|tipo fornitura|commodity|fuel',
  pdr: 'codice pdr|cod pdr|pdr code|punto di riconsegna',
  yearlySmc:
    'smc|smc annui|smc anno|smc annuali|consumo gas|consumi gas|yearly smc|annual smc|gas consumption',
  gasUse: 'uso gas|categoria d uso|gas use',
  meterClass: 'classe contatore|calibro',
  climateZone: '',
  C: '',
  pcs: 'pcs',
  excise: '',
  mezzogiorno: '',
  dwellings: 'unita abitative|appartamenti|alloggi',
  gasPrice: 'prezzo gas|gas price',
  otherPerSmc: '',
  ccr: 'ccr',
  qvd: '',
} as const;

export type Column = keyof typeof ALIASES;
export const COLUMNS = keysOf(ALIASES);

export const PRICE_COLUMNS: Column[] = [
  'price',
  'spread',
  'priceF1',
  'priceF2',
  'priceF3',
  'priceF23',
  'gasPrice',
];
const AMOUNT_COLUMNS: Column[] = [
  'fee',
  'otherPerKwh',
  'otherPerSmc',
  'discount',
  'exitFee',
  'capacityPrice',
];
export const NUMBER_COLUMNS: Column[] = [
  'kW',
  'availableKw',
  'C',
  'pcs',
  'dwellings',
  ...PRICE_COLUMNS,
  ...AMOUNT_COLUMNS,
];

export const headingKey = (column: Column): PlainKey => `clientList.column.${column}`;

const BRACKETED = /[([]([^)\]]*)[)\]]/g;
/** As in "Potenza kW" and "Quota fissa €/mese". */
const TRAILING_UNIT = /\s(?:in\s)?((?:c?€|eur|euro|[km]wh|smc|kw\b|%).*|(?:annua|mensile)$)/i;

function headingsByWords(): Map<string, Column> {
  return new Map(
    COLUMNS.flatMap((column) => {
      const own = LANGUAGES.map((language) =>
        translate(language, { key: headingKey(column) }).replace(BRACKETED, ''),
      );
      return [...own, ...ALIASES[column].split('|')]
        .filter(Boolean)
        .map((words) => [plainWords(words), column] as const);
    }),
  );
}

export interface Heading {
  readonly column: Column;
  readonly at: number;
  /** As written in the heading, or ''. */
  readonly unit: string;
}

export interface Header {
  readonly row: Row;
  readonly headings: readonly Heading[];
  readonly ignored: readonly string[];
}

function headingOf(cell: Cell, at: number, known: ReadonlyMap<string, Column>): Heading | undefined {
  const text = String(cell).slice(0, 100).normalize('NFKC');
  const bare = text.replace(BRACKETED, '');
  const column = known.get(plainWords(bare));
  if (column) return { column, at, unit: [...text.matchAll(BRACKETED)].at(-1)?.[1] ?? '' };
  const [, unit] = TRAILING_UNIT.exec(bare) ?? [];
  const withoutUnit = known.get(plainWords(bare.replace(TRAILING_UNIT, '')));
  return unit && withoutUnit ? { column: withoutUnit, at, unit } : undefined;
}

const TITLE_ROWS = 30;
const NAME_COLUMNS: readonly Column[] = ['name', 'firstName', 'surname'];

/** Of the first rows, the one with most known headings, a client's name among them. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  const known = headingsByWords();
  const candidates = rows.slice(0, TITLE_ROWS).map((row): Header => {
    const found = row.cells.flatMap((cell, at) => headingOf(cell, at, known) ?? []);
    // Of two columns for one thing, such as a landline and a mobile, a row's first filled cell is taken.
    const ignored = row.cells.filter(
      (cell, at) => cell !== '' && !found.some((heading) => heading.at === at),
    );
    return { row, headings: found, ignored: ignored.map(String) };
  });
  return candidates
    .filter(({ headings }) => headings.some(({ column }) => NAME_COLUMNS.includes(column)))
    .reduce<Header | undefined>(
      (best, header) => (best && best.headings.length >= header.headings.length ? best : header),
      undefined,
    );
}

const UNIT = /^[([]?(c?€|eur|euro|[km]wh|smc|kw|%)(\s?\/\s?\w+)?[)\]]?$/i;

/** Where the row under the headings holds their units and nothing else, it is part of the header. */
export function withUnitsRow(header: Header, rows: readonly Row[]): Header {
  const next = rows.find(({ number }) => number > header.row.number);
  const filled = next?.cells.filter((cell) => cell !== '') ?? [];
  const units = filled.filter((cell) => UNIT.test(String(cell)));
  if (!next || units.length === 0 || filled.some((cell) => /\d/.test(String(cell)))) return header;
  const headings = header.headings.map((heading) => {
    const cell = String(next.cells[heading.at] ?? '');
    return heading.unit === '' && UNIT.test(cell)
      ? { ...heading, unit: cell.replace(/[()[\]]/g, '') }
      : heading;
  });
  return { ...header, row: { ...header.row, number: next.number }, headings };
}

export function hasItalianHeadings({ row }: Header): boolean {
  return row.cells.some((cell) =>
    /\b(cliente|nome|cognome|ragione|nominativo|intestatario|scadenza|decorrenza|inizio|fornitore|potenza)\b/i.test(
      String(cell),
    ),
  );
}
