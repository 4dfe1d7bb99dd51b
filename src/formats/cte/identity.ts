import type { Span } from '@/domain/document';
import { isVatNumber } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { decodeOfferCode } from '@/domain/offer/code';
import type { OfferDraft } from '@/domain/offer/draft';
import { cellsOf, spanIn } from '../document/model';
import { fold, matches } from '../document/vocabulary';
import type { Notes } from './notes';
import type { Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

/** Some words as they are printed. */
interface Printed extends Span {
  readonly text: string;
}

// Names go by their capitals, so these patterns are for printed text. The first group of each is what it finds.
const CODES = [
  /\b([\dO]{6}[EGD][STPN][FV][MFO][LPT][\w-]{8,30})/d,
  /\bcod(?:ice|\.) ?(?:identificativo )?(?:dell')?(?:offerta|prodotto|listino|cte)[^:\n\d]{0,12}?[:\s]+"?((?=[\w-]*\d|[\w-]{12})[a-z\d][\w-]{3,50})/di,
];
const NAME_ENDS = String.raw`(?:Client[ei]|Uso|Usi|Valid[aei]|Validità|Riservat[ae]|Codice|CODICE|MERCATO(?= LIBERO)|Mercato(?= [Ll]ibero)|Condizioni|Per|Offerta|Le|Il|La)\s|di (?:\p{Lu}\S+ ){1,4}S\.? ?[pPrR]\.? ?[aAlL]\b`;
const NAME = String.raw`[\p{Lu}\d][\p{L}\d&+!'%._/-]*(?: (?!${NAME_ENDS})(?:[\p{Lu}\d&+][\p{L}\d&+!'%._/-]*|(?:e|di|a|per|in|del|al) (?=\p{Lu})\S+)){0,7}`;
/** Each with how much it counts. */
const NAMES: readonly (readonly [RegExp, number])[] = [
  [
    /\b(?:nome|denominazione)(?: commerciale)? (?:dell')?(?:offerta|prodotto)[:\s]+"?([^\n"]{2,100}?)(?= [-–] cod| cod(?:ice|\.)| \(|[\n"]|$)/di,
    9,
  ],
  [
    /^(?:[-•] )?(?:scheda )?(?:offerta|prodotto|denominazione|nome|listino|tariffa)(?: commerciale| luce| gas)?(?::\s*|\n)"?([^\n"]{2,80}?)(?= [-–] | cod(?:ice|\.)| \(|[\n"]|$)/dim,
    6,
  ],
  [
    new RegExp(
      String.raw`(?:^|\. )(?:L'[oO]fferta )?"?(${NAME})"?(?: è |,?\s(?=un'))(?:un'|l'|la nostra )offerta`,
      'dmu',
    ),
    4,
  ],
  [/\b(?:offerta|proposta|denominata|condizioni economiche|listino)(?: \p{L}+){0,5}? "([^"\n]{2,70})"/diu, 3],
  [
    new RegExp(
      String.raw`"?(?<![\p{L}\d])(?!(?:\S+ ){0,9}(?:ELETTRICA|NATURALE|FORNITURA|ECONOMICHE|Economiche|OFFERTA|Offerta) (?!\d{6}))(${NAME})"?(?: [-–—|] | E |\s(?=[Cc][Oo][Dd]))(?:[Cc][Oo][Dd]\w*\.? (?:[Oo]fferta:? |OFFERTA:? )?"?)?\d{6}[EGD][STPN]`,
      'du',
    ),
    4,
  ],
  [
    new RegExp(
      String.raw`\b(?<!(?:CODICE|[Cc]odice) |un'|altra )(?:[Oo]fferta|OFFERTA|Listino|LISTINO|Proposta(?: economica| commerciale)?) (${NAME})`,
      'du',
    ),
    2.5,
  ],
  [
    /(?<![^]{300})(?:^|(?<=^.{0,90})(?: [-–—] |(?<=condizioni|economiche|CTE)[^\n:]{0,30}: ))(?:(?:Offerta|OFFERTA) )?"?(?!Offerta |OFFERTA )([\p{Lu}\d][^\n:"]{2,60}?)"?(?<![.,;])(?=$| la | [-–—] )/dmu,
    1,
  ],
];
const LEGAL_FORM = String.raw`(?:[Ss]\.? ?[Pp]\.? ?[Aa]\b\.?|[Ss]\.? ?(?:[Cc]\.? ?(?:[Aa]\.? ?)?)?[Rr]\.? ?[Ll]\b\.?(?:[Ss]\.)?|S\.[Nn]\.[Cc]\.|S\.[Aa]\.[Ss]\.|S\.[Cc]\.(?:[Pp]\.[Aa]\.)?|Soc(?:\.|ietà) [Cc]oop(?:erativa|\.)?|SOC(?:\.|IETÀ) COOP(?:ERATIVA|\.)?|Coop\b|GmbH)`;
const COMPANY = new RegExp(
  String.raw`((?<![\p{L}'_]|[Oo]fferta (?:\p{Lu}\S* ){0,4}(?=(?:\p{Lu}\S* ){1,4}di ))(?!Un'|L'[oO]|\S+ L'[oO]|(?:Offerta|Con|Da|La|Il|Nessun[oa]|No|Venditore|Fornitore) )\p{Lu}[\p{L}\d'.+-]*(?: (?:\p{Lu}[\p{L}\d'+-]*|&|e|del|di|della)){0,5}? ${LEGAL_FORM})`,
  'du',
);
const LABELLED_SELLER =
  /^(?:[-•] )?(?:[Ff]ornitore|[Vv]enditore|[Rr]agione sociale|[Ss]ociet[aà] di vendita)(?::\s*|\n)(\p{Lu}[^\n,(]{2,80}?)(?= [-–—] |[,(\n]| \(| www| [pP]\. ?(?:iva|IVA)|$)/dmu;
/** With no legal form, the seller is whoever does the selling. */
const SELLING =
  /(?:(?:commercializzat|propost|offert|vendut|fornit)[aeio] da |\b(?=\S+(?: \p{Lu}\S+)? (?:applicher|fatturer|invier|comunicher|si riserva|propone|offre)))(?!Il\b|La\b|Fornitore|Venditore|Distributore|Cliente|ARERA|Terna|L')(\p{Lu}[\p{L}\d&]+(?: \p{Lu}[\p{L}\d&]+){0,2})/du;
const VAT_NUMBER = /(?:p\. ?iva|partita iva|p\.i\.)[^\d\n]{0,25}(\d{11})\b/di;

/** Searches the cells as one text, with a line for each line of a title. */
function searchOf({ document }: Sheet): (pattern: RegExp) => Printed[] {
  const cells = cellsOf(document.blocks);
  let length = 0;
  const starts = cells.map(({ text }) => (length += text.length + 1) - text.length - 1);
  const all = cells.map(({ text }) => text).join('\n');
  return (pattern) =>
    matches(pattern, all)
      .slice(0, 200)
      .flatMap(({ indices }) => {
        const [from = 0, to = 0] = indices?.[1] ?? [];
        const at = starts.findLastIndex((start) => start <= from);
        const [cell, start = 0] = [cells[at], starts[at]];
        const text = all
          .slice(from, to)
          .replace(/(?<!\.\w)[.,]$/, (sign) => (/(?:coop|soc)\.$/i.test(all.slice(from, to)) ? sign : ''));
        const span = cell && spanIn(cell, from - start, to - start);
        const exact = span ? document.text.slice(span.start, span.end).indexOf(text) : -1;
        return span
          ? [
              {
                ...(exact < 0 ? span : { start: span.start + exact, end: span.start + exact + text.length }),
                text,
              },
            ]
          : [];
      });
}

function findSupplier(search: (pattern: RegExp) => Printed[]): Printed | undefined {
  const companies = search(COMPANY).filter(({ text }) => !WORDS.notASeller.test(fold(text)));
  const shortest = companies.map(
    (one) =>
      companies.find(({ text }) => text.length < one.text.length && fold(one.text).endsWith(fold(text))) ??
      one,
  );
  const [mostNamed] = [...Map.groupBy(shortest, ({ text }) => fold(text).slice(0, 8)).values()].sort(
    (a, b) => b.length - a.length,
  );
  return search(LABELLED_SELLER)[0] ?? mostNamed?.[0] ?? search(SELLING)[0];
}

/** The candidate that is best introduced, most often repeated, and spelt at the end of the code. */
function findName(
  sheet: Sheet,
  search: (pattern: RegExp) => Printed[],
  supplier: string,
  code: string,
): Printed | undefined {
  const scored = NAMES.flatMap(([pattern, weight]) =>
    search(pattern).flatMap((name) => {
      const plain = fold(name.text);
      if (
        !/[a-z]{2}/.test(plain) ||
        WORDS.notAName.test(plain) ||
        sheet.trade.otherName.test(plain) ||
        fold(supplier).startsWith(plain)
      )
        return [];
      const isCoded = fold(code).includes(plain.replace(/[^a-z\d]/g, '').slice(0, 7));
      const repeats = Math.min(2, sheet.text.split(plain).length - 1) * (plain.includes(' ') ? 0.3 : 0.1);
      return [{ name, score: weight + repeats + (isCoded ? 2 : 0) + (name.start < 500 ? 1 : 0) }];
    }),
  );
  return scored.sort((a, b) => b.score - a.score || a.name.start - b.name.start)[0]?.name;
}

export function readIdentity(
  sheet: Sheet,
  notes: Notes,
): Pick<OfferDraft, 'name' | 'supplier' | 'supplierVat' | 'code'> {
  const search = searchOf(sheet);
  const take = (field: string, found: Printed | undefined): string | undefined => {
    notes.cite(field, found);
    return found?.text.slice(0, 120);
  };
  // The seller's number and the release number are digits, whatever the recogniser saw.
  const mended = (code: string): string =>
    sheet.document.kind === 'scan'
      ? (code.length === 33 ? code.replace(/0O|O0/, '0') : code).replace(
          /(?<=^[\dO]{0,5}|^[\dO]{6}[A-Z]{5}[\dO]?)O/g,
          '0',
        )
      : code;
  const codes = CODES.flatMap(search).map((found) => ({ ...found, text: mended(found.text) }));
  const coded = (commodity?: string): Printed | undefined =>
    codes.find(({ text }) => decodeOfferCode(text)?.commodity === commodity);
  const code = take(
    'code',
    coded(sheet.commodity) ?? coded('dual') ?? coded() ?? (sheet.isDual ? undefined : codes[0]),
  );
  const supplier = take('supplier', findSupplier(search));
  const name = take('name', findName(sheet, search, supplier ?? '', code ?? ''));
  if (!name) notes.add('missing', 'warning', msg('sheets.missing.name'), 'name');
  if (!supplier) notes.add('missing', 'warning', msg('sheets.missing.supplier'), 'supplier');
  if (!code) notes.add('missing', 'note', msg('sheets.missing.code'), 'code');
  return {
    name,
    supplier,
    code,
    supplierVat: take(
      'supplierVat',
      search(VAT_NUMBER).find(({ text }) => isVatNumber(text)),
    ),
  };
}
