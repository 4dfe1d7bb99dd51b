import type { Bill, PriceKind } from '@/domain/bill/bill';
import type { Day } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { decodeOfferCode } from '@/domain/offer/code';
import { found, type Findings, type Found } from '../findings';
import { billedYearlyFee } from './amounts';
import type { Page } from './page';
import { firstDay } from './parties';
import { readPrices } from './prices';
import type { Token } from './tokens';

const TERMS = "(?:dell[ea'] ?)?(?:condizioni(?: economiche)?|cond\\. economiche|offerta|prezz[oi]|cte)";
const SINCE_LABELS = [
  new RegExp(
    `(?:decorrenza|inizio(?: validita)?|attivazione|applicazione) ${TERMS}|(?:decorrenza|(?<=^|\\t|\\s\\s)inizio)(?= ?:|\\s\\s|\\t| \\d| dal|$)`,
  ),
  new RegExp(
    `(?:validita|durata) ${TERMS}|(?:condizioni(?: economiche)?|offerta|prezz[oi])[a-z ]{0,14} (?:valid[aeio]|attiv[ao]|in vigore|bloccat[oi]) (?=dal)|\\be (?:attiva|valida) (?=dal)`,
  ),
  /(?:attivazione|inizio|decorrenza) (?:del(?:la)? )?(?:fornitura|contratto)|data (?:di )?attivazione|cliente dal/,
];
const UNTIL_LABELS = [
  new RegExp(
    `(?:scadenza|fine(?: validita)?|termine) ${TERMS}|(?:condizioni(?: economiche)?|offerta|prezz[oi])[a-z ]{0,24} (?:fino al|scad(?:e|ono|ra|ranno) il)|(?<=^|\\t ?|\\s\\s)termine(?= ?:|\\s\\s| ?\\t)`,
  ),
  SINCE_LABELS[1],
  SINCE_LABELS[0],
];

function lastDay(tokens: readonly Token[], onlyRange: boolean): Found<Day> | undefined {
  const token = tokens.find(({ kind }) => kind === 'day' || kind === 'period');
  if (token?.kind === 'period') return found(token.to, token);
  return token?.kind === 'day' && !onlyRange ? found(token.day, token) : undefined;
}

function readDates(page: Page, findings: Findings): void {
  SINCE_LABELS.forEach((label, at) => {
    const since = page.figure(label, firstDay);
    if (since && at === 2 && !findings.bill.since) findings.doubt('since', msg('bills.doubt.supplyStart'));
    findings.set('since', since);
  });
  UNTIL_LABELS.forEach((label, at) =>
    findings.set('until', label && page.figure(label, (tokens) => lastDay(tokens, at > 0))),
  );
}

/** Free-market bills mention the regulated services in their notices, so the first market named decides. */
function regulatedService(page: Page): Found<PriceKind> | undefined {
  for (const match of page.matches(
    /mercato libero|maggior tutela|tutele graduali|tutela (?:della )?vulnerabilita/,
  )) {
    const text = page.textOf(match);
    if (text === 'mercato libero') return undefined;
    const cell = match.line.cells.find(({ end }) => end > match.start);
    if (cell && cell.end - cell.start < 110 && !/\bpu[oi]|diritto|rientr|passa/.test(page.textOf(cell)))
      return found(text === 'tutele graduali' ? 'gradual' : 'protected', match);
  }
  return undefined;
}

function kindOf(page: Page, findings: Findings): Found<PriceKind> | undefined {
  const named = (text: string): PriceKind => (/variabil|indicizzat|pun/.test(text) ? 'indexed' : 'fixed');
  const labelled = page.words(
    /tipo(?:logia)?(?: di| d'| dell?'?)? ?(?:offerta|prezzo)|\bprezzo(?=:)/,
    (text) => /fiss[oa]|variabil|indicizzat|bloccat/.test(text),
  );
  if (labelled) return found(named(page.textOf(labelled)), labelled);
  const coded = decodeOfferCode(findings.bill.offerCode ?? '');
  const code = findings.passage('offerCode');
  if (coded && code) return found(coded.price, code);
  const words = page.first(
    /prezzo (?:fisso|bloccato|variabile|indicizzato)|offerta (?:fissa|variabile|indicizzata)|\bpun\b[^\n]{0,40}\+|\bspread\b/,
  );
  return words && found(page.textOf(words) === 'spread' ? 'indexed' : named(page.textOf(words)), words);
}

const LOSS_FACTOR = '(?:\\( ?1 ?\\+ ?(?:λ|lambda|perdite[a-z ]*|pr?|10 ?%|0[.,]10?) ?\\)|1[.,]10?(?!\\d))';
const LOSSES: readonly [NonNullable<Bill['losses']>, RegExp][] = [
  [
    'added',
    new RegExp(
      `\\([^()]*pun[^()]*\\+[^()]+\\) ?[x*×·] ?${LOSS_FACTOR}|${LOSS_FACTOR} ?[x*×·] ?\\([^()]*pun[^()]*\\+`,
    ),
  ],
  [
    'included',
    new RegExp(
      `pun[a-z\\d ]{0,22}[x*×·] ?${LOSS_FACTOR}[)\\]]? ?\\+|${LOSS_FACTOR} ?[x*×·] ?pun[a-z\\d ]{0,22}\\+`,
    ),
  ],
  [
    'added',
    /(?:al netto|nett[oi]) (?:dell?e |di )?perdite|perdite(?: di rete)?:? \(?(?:escluse|non (?:incluse|comprese))|(?:escluse|oltre(?: alle)?|non (?:include|comprende|comprensiv[oi])(?: delle)?|maggiorat[oi] delle)(?: le)? perdite|(?:anche|e) (?:alle|sulle) perdite/,
  ],
  [
    'included',
    /(?:al lordo|comprensiv[oiae]|inclusiv[oi]) (?:dell?e |di )?perdite|perdite(?: di rete)?(?: \([^)]*\))?:? \(?(?:gia )?(?:incluse|comprese)|(?:incluse|comprese|include|comprende|con)(?: le)? perdite/,
  ],
];

const capitalised = (name: Found<string> | undefined): Found<string> | undefined =>
  name && /^\p{Lu}/u.test(name.value) ? name : undefined;

/** The present contract, from the offer box or wherever its terms are printed. */
export function readContract(page: Page, findings: Findings): void {
  const isOfferName = (text: string): boolean =>
    /[a-z]{3}/.test(text) && text.length < 80 && !/^(?:a )?prezzo (?:fisso|variabile)$/.test(text);
  findings.set(
    'offerName',
    page.words(
      /(?:nome|denominazione) (?:commerciale )?(?:dell')?offerta(?: commerciale)?|offerta (?:commerciale|attiva|sottoscritta|in corso)/,
      isOfferName,
    ) ??
      page.words(
        /(?<=^|\s\s|\t|^ |la tua |- )(?:offerta|prodotto)(?: luce)?(?=:|\s\s|\t)|la tua offerta e\b/,
        isOfferName,
      ) ??
      page.words(
        /^\s*denominazione(?= ?[:\t]|\s\s)/,
        (text) => isOfferName(text) && !/s\.?[pr]\.?[al]/.test(text),
      ) ??
      capitalised(
        page.words(
          /^\s*(?:offerta(?= [a-z])|(?:box dell'offerta|la tua offerta)\s*$)/,
          (text) => isOfferName(text) && !/\d[.,]\d|prezzo|valid|spesa|[:\t]/.test(text),
        ),
      ),
  );
  const code = page.first(/\b\d{6}[ed][a-z]{4}[a-z\d_]{15,23}\b/);
  const labelled = page.words(/cod(?:ice|\.) (?:dell')?offerta/, (text) => /^[a-z\d_-]{4,40}\b/.test(text));
  findings.set(
    'offerCode',
    labelled ? found(labelled.value.split(' ')[0], labelled) : code && found(page.wordsOf(code), code),
  );
  findings.set('priceKind', regulatedService(page) ?? kindOf(page, findings));
  readDates(page, findings);
  if (findings.bill.priceKind === 'protected' || findings.bill.priceKind === 'gradual') return;

  readPrices(page, findings);
  for (const [losses, pattern] of LOSSES) {
    const words = page.first(pattern);
    findings.set('losses', words && found(losses, words));
  }
  const scheme = page.words(/tipo(?:logia)?(?: di| del)? (?:prezzo|tariffa)/, (text) =>
    /monorar|fasce|[bt]r?iorar|multiorar/.test(text),
  );
  const mono = page.first(/(?:variabile|indicizzat[oa]|pun[a-z ]{0,16}),? monorari/);
  findings.set('byBand', scheme ? undefined : mono && found(false, mono));
  const bandedIndex = page.first(
    /pun[a-z ]{0,24}(?:f1|fasci[ae]|fasce)|(?:variabile|indicizzat[oa]),? (?:per|a) fasce/,
  );
  findings.set(
    'byBand',
    scheme
      ? found(!page.textOf(scheme).includes('monorar'), scheme)
      : bandedIndex && found(true, bandedIndex),
  );
  const dispBT = page.first(/disp ?bt/);
  findings.set('passesOnDispBT', dispBT && found(true, dispBT));
  const billedFee = findings.bill.yearlyFee === undefined ? billedYearlyFee(page) : undefined;
  findings.set('yearlyFee', billedFee);
  if (billedFee) findings.doubt('yearlyFee', msg('bills.doubt.feeFromReceipt'));
}
