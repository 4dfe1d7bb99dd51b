import type { Span } from '@/domain/document';
import { isVatNumber } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { decodeOfferCode } from '@/domain/offer/code';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Notes } from '../notes';
import { fold } from '../text/clean';
import type { Sheet } from '../text/sheet';

/** The span of a match's first group. The pattern needs the `d` flag. */
function spansOf(text: string, search: RegExp): Span[] {
  return [...text.matchAll(search)].flatMap(({ indices }) =>
    indices?.[1] ? [{ start: indices[1][0], end: indices[1][1] }] : [],
  );
}

const CODES = [
  /\b([\dO]{6}[EGD][STPN][FV][MFO][LPT][\w-]{8,30})/dg,
  /\bcod(?:ice|\.) ?(?:identificativo )?(?:dell')?(?:offerta|prodotto|listino|cte)[^:\t\n\d]{0,12}?[:\s]+"?((?=[\w-]*\d|[\w-]{12})[a-z\d][\w-]{3,50})/dgi,
];

export function findCode(sheet: Sheet, scanned: boolean): (Span & { code: string }) | undefined {
  const codes = CODES.flatMap((search) => spansOf(sheet.shown, search)).map((span) => {
    const code = sheet.quote(span);
    // The seller's number and the release number are digits, whatever the recogniser saw.
    const single = code.length === 33 ? code.replace(/0O|O0/, '0') : code;
    const mended = single.replace(
      /^([\dO]{6})([A-Z]{5})([\dO]{2})/,
      (_, seller: string, kind: string, release: string) =>
        [seller.replaceAll('O', '0'), kind, release.replaceAll('O', '0')].join(''),
    );
    return { ...span, code: scanned ? mended : code };
  });
  return codes.find(({ code }) => decodeOfferCode(code)?.commodity !== 'gas') ?? codes[0];
}

const BOILERPLATE =
  /\d{6}|prezzo (?:fisso|variabile)$|^scade|\?$|condizioni|maggior tutela|scheda|allegato|mercato libero|corrispettiv|fornitura|\bcte\b|codice|\bclienti\b|pagina|^offerta (?:a|per|di|luce$|valid|riserv)|^prezzo (?:fisso|variabile|offerta)$|^energia elettrica$|s\.?p\.?a\b|s\.?r\.?l\b|p\. ?iva|www|@|^(?:via|viale|piazza|corso) .*\d|^(?:fino|entro) |^(?:spesa|durata|sconti|caratteristiche|requisiti|validita|a chi|destinatari|venditore|fornitore|prezzi|voce|offerta$|gentile)/;
/** Words that open the next line of a title, once the lines are joined. */
const NEXT_LINE = String.raw`(?:Clienti|Uso|Usi|Valid[aei]|Validità|Riservat[ae]|Codice|Condizioni|Per clienti|Offerta)\s`;
/** The seller, named after its offer: "di Esempio Energia S.p.A.". */
const OF_SELLER = String.raw`di (?:\p{Lu}\S+ ){1,4}S\.? ?[pPrR]\.? ?[aAlL]\b`;
const WORDS = String.raw`[\p{Lu}\d][\p{L}\d&+!'%._-]*(?: (?!${NEXT_LINE}|${OF_SELLER})(?:[\p{Lu}\d&+][\p{L}\d&+!'%._-]*|(?:e|di|a|per|in|del|al) (?=\p{Lu})\S+)){0,7}`;
const NAMES = [
  /\b(?:nome|denominazione)(?: commerciale)? (?:dell')?(?:offerta|prodotto)[:\s]+"?([^\n\t"]{2,100}?)(?= [-–] cod| cod(?:ice|\.)| \(|[\n\t"]|$)/dgi,
  /^(?:[-•] |#+ )?(?:scheda )?(?:offerta|prodotto|denominazione|nome|listino|tariffa)(?: commerciale| luce)?(?::\s*|\t)"?([^\n\t"]{2,80}?)(?= [-–] | cod(?:ice|\.)| \(|[\n\t"]|$)/dgim,
  new RegExp(
    String.raw`(?:^|\. )(?:L'offerta )?"?(${WORDS})"?(?: è |,?\s(?=un'))(?:un'|l'|la nostra )offerta`,
    'dgmu',
  ),
  /\b(?:offerta|proposta|denominata|condizioni economiche|listino)(?: \p{L}+){0,5}? "([^"\n]{2,70})"/dgiu,
  /^([^\n\t:"]{3,60}?) [-–—] (?:cod\w*\.? (?:offerta:? )?)?\d{6}[EGD][STPN]/dgim,
  /^"([^"\n]{2,70})"(?=$| [-–—] )/dgm,
  new RegExp(
    String.raw`\b(?:[Oo]fferta|OFFERTA|Listino|LISTINO|Proposta(?: economica| commerciale)?) (${WORDS})`,
    'dgu',
  ),
];

function findName(sheet: Sheet, supplier: string, tail: string): Span | undefined {
  const isName = (span: Span): boolean => {
    const words = fold(sheet.quote(span));
    return (
      /[a-z]{2}/.test(words) &&
      !BOILERPLATE.test(words) &&
      !/^(?:a prezzo|per |di |valida|riservata|placet$|luce$|luce e gas$|gas naturale)|(?<!luce e )\bgas$/.test(
        words,
      ) &&
      words !== fold(supplier)
    );
  };
  const [labelled = [], keyed = [], ...inProse] = NAMES.map((search) =>
    spansOf(sheet.shown, search).filter(isName),
  );
  const titles = spansOf(
    sheet.shown.slice(0, 500),
    /(?:^#* ?|(?<=^.{0,90})(?: [-–—] |(?<=condizioni|economiche|CTE)[^\n:]{0,30}: ))(?:(?:Offerta|OFFERTA) )?"?([\p{Lu}\d][^\n\t:"]{2,60}?)"?(?=$|\t| [-–—] )/dgmu,
  ).filter(
    (span) =>
      isName(span) &&
      !/[.,;]$|\d\/|\d,\d|\d{5}/.test(sheet.quote(span)) &&
      !fold(supplier).startsWith(fold(sheet.quote(span))),
  );
  // Sellers put the start of the name at the end of the code.
  const coded = [...inProse.flat(), ...titles].find(
    (span) =>
      tail.includes(
        fold(sheet.quote(span))
          .replace(/[^a-z\d]/g, '')
          .slice(0, 7),
      ) && span.start < 500,
  );
  const name =
    labelled[0] ??
    keyed[0] ??
    coded ??
    inProse.flat().find((span) => span.start < 500) ??
    inProse.flat()[0] ??
    titles[0];
  return name && /[.,]$/.test(sheet.quote(name)) ? { ...name, end: name.end - 1 } : name;
}

const LEGAL_FORM = String.raw`(?:[Ss]\.? ?[Pp]\.? ?[Aa]\b\.?|[Ss]\.? ?(?:[Cc]\.? ?(?:[Aa]\.? ?)?)?[Rr]\.? ?[Ll]\b\.?(?:[Ss]\.)?|S\.[Nn]\.[Cc]\.|S\.[Aa]\.[Ss]\.|S\.[Cc]\.(?:[Pp]\.[Aa]\.)?|Soc(?:\.|ietà) [Cc]oop(?:erativa|\.)?|SOC(?:\.|IETÀ) COOP(?:ERATIVA|\.)?|Coop\b|GmbH)`;
const COMPANY = new RegExp(
  String.raw`((?<![\p{L}']|[Oo]fferta (?:\p{Lu}\S* ){0,4}(?=(?:\p{Lu}\S* ){1,4}di ))(?!Un'|L'o|(?:Offerta|Con|Da|La|Il) )\p{Lu}[\p{L}\d'.+-]*(?: (?:\p{Lu}[\p{L}\d'+-]*|&|e|del|di|della)){0,5}? ${LEGAL_FORM})`,
  'dgu',
);
const NOT_A_SELLER =
  /terna|gestore|\bg[ms]e\b|distribuzione|acquirente unico|unareti|areti\b|poste|banca|pagopa/;

function findSupplier(sheet: Sheet): Span | undefined {
  const [labelled] = spansOf(
    sheet.shown,
    /^(?:[-•] )?(?:fornitore|venditore|ragione sociale|societ[aà] di vendita)(?::\s*|\t)([^\n\t,(]{2,80}?)(?= [-–—] |[,(\n\t]| \(| www| p\. ?iva|$)/dgim,
  );
  if (labelled && /^\p{Lu}/u.test(sheet.quote(labelled))) return labelled;
  const companies = spansOf(sheet.shown, COMPANY)
    .slice(0, 200)
    .filter((span) => !NOT_A_SELLER.test(fold(sheet.quote(span))));
  const shortest = companies.map(
    (span) =>
      companies.find(
        (other) =>
          other.end - other.start < span.end - span.start &&
          fold(sheet.quote(span)).endsWith(fold(sheet.quote(other))),
      ) ?? span,
  );
  const [mostNamed] = [
    ...Map.groupBy(shortest.slice(0, 50), (span) => fold(sheet.quote(span)).slice(0, 8)).values(),
  ].sort((a, b) => b.length - a.length);
  if (mostNamed) return mostNamed[0];
  // With no legal form, the seller is whoever does the selling.
  return spansOf(
    sheet.shown,
    /(?:(?:commercializzat|propost|offert|vendut|fornit)[aeio] da |\b(?=\S+(?: \p{Lu}\S+)? (?:applicher|fatturer|invier|comunicher|si riserva|propone|offre)))(?!Il\b|La\b|Fornitore|Venditore|Distributore|Cliente|ARERA|Terna|L')(\p{Lu}[\p{L}\d&]+(?: \p{Lu}[\p{L}\d&]+){0,2})/dgu,
  )[0];
}

export function readIdentity(
  sheet: Sheet,
  notes: Notes,
): Pick<OfferDraft, 'name' | 'supplier' | 'supplierVat' | 'code'> {
  const take = (field: string, span: Span | undefined): string | undefined => {
    notes.cite(field, span);
    return span && sheet.quote(span).slice(0, 120);
  };
  const supplier = take('supplier', findSupplier(sheet));
  const code = findCode(sheet, notes.scanned);
  const name = take('name', findName(sheet, supplier ?? '', fold(code?.code ?? '')));
  const vat = spansOf(sheet.text, /(?:p\. ?iva|partita iva|p\.i\.)[^\d\n]{0,25}(\d{11})\b/dg).find((span) =>
    isVatNumber(sheet.quote(span)),
  );
  notes.cite('code', code);
  if (!name) notes.add('missing', 'warning', msg('sheets.missing.name'), 'name');
  if (!supplier) notes.add('missing', 'warning', msg('sheets.missing.supplier'), 'supplier');
  if (!code) notes.add('missing', 'note', msg('sheets.missing.code'), 'code');
  return { name, supplier, supplierVat: take('supplierVat', vat), code: code?.code };
}
