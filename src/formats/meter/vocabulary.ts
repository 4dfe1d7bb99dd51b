import { commodityIn, UNITS, type ColumnRole, type Unit } from '@/domain/consumption/answers';
import type { CommodityId } from '@/domain/units';
import type { Cell } from '../table/sheet';
import { plainWords } from '../table/text';

export type Role =
  | ColumnRole
  | 'unknown'
  | 'otherBand'
  | 'previous'
  | 'offset'
  | 'meter'
  | 'constant'
  | 'series'
  | 'label'
  | 'unit';

/** What a column's title, or a row's label, says that it holds. */
export interface Meaning {
  readonly role: Role;
  /** What an ignored column holds instead of the consumption that is sought. */
  readonly holds?: CommodityId | 'injected' | 'reactive' | 'money';
  /** What a column of gas is, where gas is sought. */
  readonly asGas?: Meaning;
  /** What a column of energy fed into the grid is, where that is sought. What panels produce has none. */
  readonly asInjected?: Meaning;
  /** Of several columns that could be the consumption, the most explicit is. */
  readonly certainty?: number;
  readonly unit?: Unit;
  readonly cumulative?: boolean;
  readonly phase?: string;
  readonly pod?: string;
  readonly year?: number;
}

export const VALUE_ROLES: ReadonlySet<Role> = new Set([
  'total',
  'F1',
  'F2',
  'F3',
  'F23',
  'otherBand',
  'peak',
  'previous',
]);

/** A title as plain words, with the trade's signs spelled out and `DataLettura` split. */
export function wordsOf(title: Cell): string {
  return plainWords(
    String(title)
      .slice(0, 200)
      .replace(/\b(?:s|std)(?:m[3³]|m?c)(?![a-z])|standard metri cubi|metri cubi standard/gi, ' smc ')
      .replace(/\bm[3³]|metri cubi/gi, ' mc ')
      .replace(/\bE?A ?\+/g, ' attiva prelevata ')
      .replace(/\bE?A ?[-−](?![\w ]*\w)/g, ' immessa ')
      .replace(/\bR[1-4CIci]? ?[-−+]/g, ' reattiva ')
      .replace(/(?<![a-z])([km])[ _.-]?w(?:[ _./·-]?(h))?(?![a-z])/gi, ' $1w$2 ')
      .replace(/([a-z]{2}|\bEa|\bEr)([A-Z])/g, '$1 $2'),
  );
}

export function podIn(text: Cell): string | undefined {
  return /(?<![A-Z0-9])IT ?\d{3} ?E ?[0-9A-Z]{8,9}(?![A-Z0-9])/i
    .exec(String(text))?.[0]
    .replaceAll(' ', '')
    .toUpperCase();
}

export function yearIn(words: string): number | undefined {
  const years = new Set(words.match(/\b(199|20\d)\d\b/g));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

const UNIT_WORDS = UNITS.map((unit): [Unit, RegExp] => [unit, new RegExp(`\\b${unit}\\b`, 'i')]);

/** Of several, that of the commodity which is sought. */
export function unitIn(words: string, sought?: CommodityId): Unit | undefined {
  const named = UNIT_WORDS.flatMap(([unit, word]) => (word.test(words) ? unit : []));
  const own = named.find((unit) => commodityIn(unit) === sought);
  return own ?? named[0] ?? (/\bwatts?\b/.test(words) ? 'W' : undefined);
}

export const isPower = (unit: Unit | undefined): boolean => unit?.endsWith('W') ?? false;

const FED_IN =
  /immess|immission|return|\bret\b|export(ed)?\b(?! data)|esportat[ae]|inject|feed ?in|\bfed\b|to grid|cedut|vendut/;
const FED_IN_WORDS = new RegExp(`\\w*(${FED_IN.source})\\w* ?`, 'g');
/** Beside "immessa", these name its worth, a limit or a balance. */
const NOT_FED_IN =
  /ricav|incentiv|contribut|tariff|corrispettiv|rimbors|credit|valore|revenue|earn|income|limit|saldo|\bnet(t[ao])?\b|prelev|preliev|\bimport/;

const HOLDS: readonly [NonNullable<Meaning['holds']>, RegExp][] = [
  ['gas', /\b(pdr|smc|mc|gas|metano|punto di riconsegna)\b/],
  ['money', /€|\b(eur|euro|cost[oi]?|costs|prezz[oi]|prices?|importo|spesa|pun|compensation)\b/],
  ['reactive', /reattiv|reactive|\b[km]?var|\ber[ic]?\b|induttiv|capacitiv|apparent|\b(lag|lead) react/],
  ['injected', FED_IN],
  ['injected', /prodott[ae]|produ[zc]|generat(ion|ed)|solar|fotovolt|\b(pv|fv)\b/],
];

export function otherThanDrawn(words: string, apartFrom?: 'gas'): Meaning['holds'] {
  return HOLDS.find(([holds, pattern]) => holds !== apartFrom && pattern.test(words))?.[0];
}

const BESIDE_THE_POINT =
  /%|autoconsum|self cons|batter|\b(fund|cos|cosfi|cosphi|co2|note?s?|water|acqua|giorni|days|gg|delta perc)\b|tension|\bvolt|corrente|\bcurrent\b(?! (read|power|consum))|temperat|umidit|humid|frequen|fattore|factor|ricezione|emissione|scadenza|pagamento|perdite|losses|impegnat|disponibil|contratt|contract|coeff|\bpcs\b|calorific|annu[oa]|yearly|variazion|anno prec|(previous|last) year|\bmin (act|power)|forecast|previs/;
const TIME_WORD =
  /\b(data|date|giorno|day|mese|mesi|months?|periodo?|bimestre|trimestre|timestamp|datetime|dataora|annomese|meseanno|last (changed|updated)|competenza|istante|settimana|week|ts)\b/;
const CLOCK_WORD =
  /\b(ora|ore|orario|time|hour|quarto|quartora|quarter|intervallo|interval|qh|slot|dalle|alle)\b/;
const START_WORD = /\b(dal|dalle|from|start|inizio|begin)\b|^da$/;
const END_WORD = /\b(fine|end|ending|until|stop|finale)\b|^(periodo? |data |date )?(fino )?(al|alle|a|to)$/;
const DRAWN_WORD = /prelev|preliev|grid (cons|imp)|from grid|\bimport(ed)?\b|\bdrawn\b|\brete\b|acquistat/;
const ENERGY_WORD =
  /consum|energ|\battiva\b|\bactive\b|\b(ea|usage|use|used|load|carico|potenza|power|monorari[ao]|mono|f0)\b/;
const VAGUE_WORD =
  /\b(total[ei]?|tot|valor[ei]|values?|state|sum|somma|quantita|quantity|qta|misura|amount)\b/;
export const REGISTER_WORD =
  /\b(lettur[ae]|readings?|registr[oi]|register|cumul\w+|progressiv[oa]|totalizzatore|contatore|counter|segnante|valori al)\b/;

const NAMED_ROLES: readonly [Role, RegExp][] = [
  ['offset', /ora legale|\b(dst|offset|fuso)\b/],
  [
    'status',
    /^tipo (di )?(dato|lettura|consumo)|^(stato|status|qualita|quality|motivazione|reading type)\b|^(stimat[oa]|estimated)$|\breale? stima/,
  ],
  ['ignore', /^tipo (di )?(misuratore|contatore)/],
  ['meter', /matricola|serial|^(meter|contatore|misuratore)( id| n\w*)?$/],
  ['constant', /^(costante|k|ka)\b(?! ?wh)/],
  ['series', /^(entity|statistic) id|^(entity|entita|sensore?|canale|channel|sede|site|utenza)$/],
  ['unit', /^(unit|unita|um|u m|udm)\b/],
  ['band', /^(fascia|fasce|band|tariffa|time band)( oraria| orarie)?$/],
  ['label', /^(tipo|type|tipologia|grandezza|direzione|direction|verso|measure|descrizione|voce)\b/],
  ['year', /^(anno|year)( di)?( riferimento| competenza)?$/],
];

/** ARERA's names for the bands, and the meter display's A1 to A3. */
const BAND_NAMES: readonly [Role, RegExp][] = [
  ['F23', /fuori punta|off peak/],
  ['F1', /(?<!potenza (di )?)\bpunta\b|(^|lettura |consumo |^x )a ?1( kwh)?$/],
  ['F2', /\bintermedi[ae]\b|(^|lettura |consumo |^x )a ?2( kwh)?$/],
  ['F3', /(^|lettura |consumo |^x )a ?3( kwh)?$/],
  ['otherBand', /^(f[a-z]|fascia [a-z])( k?wh)?$/],
];

function bandIn(words: string): Role | undefined {
  if (/\bf ?2 ?(f ?|e f ?)?3\b|\bfascia 2 ?3\b/.test(words)) return /\bf ?1\b/.test(words) ? 'total' : 'F23';
  const band = /(?:\b(?:ea ?|kwh)?f|\bfascia|\bband) ?(\d+)(?:kwh)?\b/.exec(words)?.[1];
  if (band === undefined) return BAND_NAMES.find(([, name]) => name.test(words))?.[0];
  return (['total', 'F1', 'F2', 'F3'] as const)[Number(band)] ?? 'otherBand';
}

function timeRole(words: string): Role | undefined {
  if (END_WORD.test(words) && !START_WORD.test(words)) return 'end';
  if (TIME_WORD.test(words)) return 'date';
  if (CLOCK_WORD.test(words)) return 'time';
  return START_WORD.test(words) ? 'date' : undefined;
}

function valueMeaning(words: string, pod: string | undefined): Meaning | undefined {
  const [band, year] = [bandIn(words), yearIn(words)];
  const stated = unitIn(words);
  const unit = stated ?? (/\bact energy\b/.test(words) ? 'Wh' : undefined);
  const saysPower = isPower(unit) || (!unit && /\b(potenza|power|pot)\b/.test(words));
  if (
    /\b(picco|picchi|demand)\b/.test(words) ||
    (/\bpeak\b/.test(words) && !band && (saysPower || !unit)) ||
    (saysPower && /\b(max|massim[ao]|maximum|di punta)\b/.test(words))
  )
    return { role: 'peak', unit: isPower(unit) ? unit : 'kW', pod, year };
  if (!saysPower && /\b(medi[ao]|average|mean|avg|max|min)\b(?<!\d min)/.test(words))
    return { role: 'ignore' };
  const cumulative = REGISTER_WORD.test(words);
  const phase = /^([abc]) total act|(?:\bwh|\bfase|\bphase) ([abcrst123])$|\bl([123])\b/
    .exec(words)
    ?.slice(1)
    .join('');
  const certainty = DRAWN_WORD.test(words)
    ? 4
    : ENERGY_WORD.test(words) || unit
      ? 3
      : VAGUE_WORD.test(words)
        ? 2
        : 0;
  if (!band && !certainty && !cumulative && !pod && String(year) !== words) return undefined;
  return {
    role: cumulative && /\b(prec\w*|previous|iniziale)\b/.test(words) ? 'previous' : (band ?? 'total'),
    // What was drawn is better evidence than a register or a power beside it.
    certainty:
      (certainty || 2) - (cumulative || saysPower ? 2.5 : 0) + (/\btot/.test(words) && !phase ? 0.25 : 0),
    unit: unit ?? (saysPower && /potenza/.test(words) ? 'kW' : undefined),
    cumulative,
    phase: phase?.toUpperCase(),
    pod,
    year,
  };
}

export function meaningOf(title: Cell): Meaning {
  const pod = podIn(title);
  const words = wordsOf(title)
    .replace(/\bit ?\d{3} ?e ?\w+/, '')
    .trim();
  if (!pod && /^(codice |cod |id )?pod\b|punto di prelievo/.test(words)) return { role: 'pod' };
  const named = NAMED_ROLES.find(([, pattern]) => pattern.test(words));
  if (named) return { role: named[0] };
  const holds = otherThanDrawn(words);
  if (holds === 'gas') return { role: 'ignore', holds, asGas: gasMeaning(words) };
  if (holds === 'injected') return { role: 'ignore', holds, asInjected: injectedMeaning(words, pod) };
  return holds ? { role: 'ignore', holds } : plainMeaning(words, pod);
}

function injectedMeaning(words: string, pod: string | undefined): Meaning | undefined {
  if (!FED_IN.test(words) || NOT_FED_IN.test(words)) return undefined;
  const meaning = plainMeaning(words.replace(FED_IN_WORDS, '').trim(), pod);
  if (meaning.role === 'unknown') return { role: 'total', certainty: 3 };
  return VALUE_ROLES.has(meaning.role) && meaning.role !== 'peak' ? meaning : undefined;
}

function gasMeaning(words: string): Meaning {
  const pod = /\b\d{14}\b/.exec(words)?.[0];
  if (!pod && /^(codice |cod |id )?pdr\b|punto di riconsegna/.test(words)) return { role: 'pod' };
  const holds = otherThanDrawn(words, 'gas');
  if (holds) return { role: 'ignore', holds };
  const meaning = plainMeaning(words, pod);
  // A title that says gas beats one that does not, and Smc beat the cubic metres beside them.
  const certainty = (meaning.certainty ?? 3) + (meaning.unit === 'Smc' ? 2 : 1.5);
  return { ...meaning, role: meaning.role === 'unknown' ? 'total' : meaning.role, certainty };
}

function plainMeaning(words: string, pod: string | undefined): Meaning {
  if (BESIDE_THE_POINT.test(words.replace(/\bgg mm\b/, ''))) return { role: 'ignore' };
  const time = timeRole(words);
  const opensWithTime =
    timeRole(words.split(' ')[0] ?? '') !== undefined &&
    !unitIn(words) &&
    !/^ore .*(punta|intermedie)/.test(words);
  if (time && (opensWithTime || /^(reading|meter) (date|time)/.test(words))) return { role: time };
  return valueMeaning(words, pod) ?? { role: time ?? 'unknown' };
}

const ITALIAN =
  /\b(data|giorno|mese|periodo|ora|orario|dal|al|consum[oi]|lettura|energia|fascia|valore|totale|prelievo|prelevata|potenza|anno|inizio|pod|gg)\b/;

export const isItalian = (words: string): boolean => ITALIAN.test(words);

export function isEstimate(status: Cell | undefined, title: string): boolean {
  if (status === undefined || status === '' || status === 'E') return false;
  const words = plainWords(status);
  if (/^(stimat[oa]|estimated)$/.test(title)) return /^(s|si|y|yes|true|vero|x|1)$/.test(words);
  return /^s$|\bstim|\bestim|presunt|calcolat|acconto|ricostru/.test(words) && !/\bnon? /.test(words);
}
