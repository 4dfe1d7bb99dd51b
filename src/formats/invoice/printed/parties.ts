import type { Day } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import { found, type Findings, type Found } from '../findings';
import type { Page } from './page';
import type { Token } from './tokens';

export function firstDay(tokens: readonly Token[]): Found<Day> | undefined {
  const token = tokens.find(({ kind }) => kind === 'day' || kind === 'period');
  return token?.kind === 'day'
    ? found(token.day, token)
    : token?.kind === 'period'
      ? found(token.from, token)
      : undefined;
}

const COMPANY_FORM =
  /\b(?:s\.? ?p\.? ?a|s\.? ?r\.? ?l(?:\.? ?s)?|s\.? ?c\.? ?(?:a\.? ?r\.? ?l|p\.? ?a)|soc(?:\.|ieta) coop\w*)\b\.?/;
const HOLDER_LABELS = [
  /intestatari[oa](?: (?:del(?:la)? )?(?:contratto|fornitura|bolletta|fattura))?|intestat[ao] a|titolare(?: (?:del(?:la)? )?(?:contratto|fornitura))?(?! del trattamento)(?=:|\s\s|\t|$)|ragione sociale|nominativo|nome e cognome/,
  /(?<=^|\s\s|\t|^ )(?:dati (?:del )?)?(?:cliente(?: finale)?|destinatario)(?=:|\s\s|\t| ?$)/,
  /\b(?:gentile|gent\.(?:mo|ma|le)|egregio|egr\.|spett(?:abile|\.le|\.))(?: (?:sig(?:nora?|\.ra|\.)|ditta|cliente))?|^\s*sig(?:\.ra|\.)/,
];
const STREET =
  /^(?:via|viale|v\.le|piazza|p\.zza|piazzale|corso|c\.so|largo|vicolo|strada|contrada|loc(?:alita|\.)|frazione|borgo|lungo\w+) /;
const NO_NAME =
  /^(?:cliente(?:$|,| domestic| finale| non )|domestic|non |altri usi|business|residente|vulnerabile|ti |la informiamo|ecco|questa|dati |bolletta|fattura|energia elettrica|luce$|servizio|fornitura)/;

const isName = (text: string): boolean =>
  /^(?:\d{1,2} ?)?[a-z][a-z\d .,'&-]{3,80}$/.test(text) &&
  !/\d{4}/.test(text) &&
  !NO_NAME.test(text) &&
  !STREET.test(text);

/** The envelope’s window: a name over a street, and that over a postcode. */
function addressee(page: Page, supplier: string | undefined): Found<string> | undefined {
  for (const [at, line] of page.lines.slice(0, 40).entries()) {
    for (const cell of line.cells) {
      const name = page.textOf(cell);
      const street = page.cellUnder(at, cell);
      const town = street && page.cellUnder(at + 1, street);
      if (
        at === 0 ||
        !street ||
        !isName(name) ||
        !STREET.test(page.textOf(street)) ||
        /sede|indirizzo|fornitura/.test(name)
      )
        continue;
      if (
        supplier?.toLowerCase().includes(name.split(' ')[0] ?? '') ||
        !/\d{5}/.test(page.textOf(street) + (town ? page.textOf(town) : ''))
      )
        continue;
      return found(page.wordsOf(cell), cell);
    }
  }
  return undefined;
}

function supplierOf(page: Page, holder: Span | undefined): Found<string> | undefined {
  const labelled = page.words(/(?<=^|\s\s|\t)(?:fornitore|venditore|societa di vendita)(?=:|\s\s|\t)/);
  if (labelled) return labelled;
  for (const form of page.matches(COMPANY_FORM)) {
    const cell = form.line.cells.find(({ end }) => end > form.start);
    const isOthers =
      /distribu|banca|guasti|poste/.test(form.line.text) ||
      (holder && form.start < holder.end && form.end > holder.start);
    const isSellers =
      form.at < 3 || /sede legale|capitale|cap\. soc|energ|luce|power|elettr/.test(form.line.text);
    if (!cell || isOthers || !isSellers) continue;
    const lead =
      /^.*(?:[:,]| -| da| a) /.exec(page.textOf({ start: cell.start, end: form.start - 2 }))?.[0].length ?? 0;
    const span = { start: cell.start + lead, end: form.end };
    if (span.end - span.start < 70) return found(page.wordsOf(span), span);
  }
  return undefined;
}

/** The seller prints its own numbers too: in the letterhead, and in the small print. */
function isSellersLine(
  page: Page,
  at: number,
  holder: Span | undefined,
  supplier: string | undefined,
): boolean {
  const line = page.lines[at];
  if (
    !line ||
    /sede legale|capitale|cap\. ?soc|registro|reg\. ?imp|\brea\b|r\.e\.a|gruppo iva|www\./.test(line.text)
  )
    return true;
  if (supplier && page.wordsOf(line).includes(supplier)) return true;
  return !holder || line.end < holder.start || line.start - holder.end > 700;
}

function readCodes(page: Page, findings: Findings): void {
  const [personal] = page.matches(
    /\b[a-z]{6} ?[\dlmnp-v]{2}[a-ehlmprst][\dlmnp-v]{2} ?[a-z][\dlmnp-v]{3}[a-z]\b/,
  );
  if (personal && /\d/.test(page.textOf(personal)))
    findings.set('taxCode', found(page.wordsOf(personal).replaceAll(' ', '').toUpperCase(), personal));
  for (const code of page.matches(/(?<=\bit|\b)\d{11}\b/)) {
    if (isSellersLine(page, code.at, findings.passage('holder'), findings.bill.supplier)) continue;
    const beside = page
      .textOf({ start: Math.max(code.line.start, code.start - 45), end: code.start })
      .replace(/.*\d/, '');
    const label = /[a-z]{2}/.test(beside.replace(/it$/, '')) ? beside : (page.lines[code.at - 1]?.text ?? '');
    if (/\biva\b|p\.? ?i\b|piva/.test(label)) findings.set('vatNumber', found(page.textOf(code), code));
    if (/fisc|\bc\.? ?f\b/.test(label)) findings.set('taxCode', found(page.textOf(code), code));
  }
}

/** Who bills whom, and the document’s own number and date. */
export function readParties(page: Page, findings: Findings): void {
  const labelled = HOLDER_LABELS.map((label) => page.words(label, isName)).find(Boolean);
  findings.set('supplier', supplierOf(page, labelled));
  findings.set('holder', labelled ?? addressee(page, findings.bill.supplier));
  readCodes(page, findings);

  const numbered =
    /(?:fattura|bolletta|documento|nota di credito)[a-z ]{0,40}? (?:n[°.º*]|nr\.?|num\.|numero)|(?:n[°.º]|numero) ?(?:fattura|bolletta|documento)[a-z ]{0,12}|(?:fattura|bolletta)(?= \S*\d\S* del )/;
  const number = page.words(numbered, (text) => /^\S*\d/.test(text));
  findings.set('number', number && found(number.value.split(' ')[0]?.replace(/[.,]$/, ''), number));
  findings.set(
    'issuedOn',
    page.figure(/data (?:di )?(?:emissione|fattura|bolletta|documento)|emess[ao] (?:il|in data)/, firstDay) ??
      page.figure(numbered, (tokens) => firstDay(tokens.filter(({ kind }) => kind === 'day'))),
  );
  const credit = page.first(/^\s*nota (?:di )?(?:ac)?credito|nota di (?:ac)?credito n/);
  findings.set('creditNote', credit && credit.start < 600 ? found(true, credit) : undefined);
}
