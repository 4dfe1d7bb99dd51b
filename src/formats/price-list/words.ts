import type { ListBand, ListRole } from '@/domain/catalogue/price-list';
import type { Cell } from '../table/sheet';

/** Longer than any heading or note, and short enough for every pattern. */
const MAX_TEXT = 1500;

/** In lower case, without accents or footnote marks, on one line. Signs stay, for units and formulas. */
export function plain(text: Cell): string {
  return String(text)
    .slice(0, MAX_TEXT)
    .replace(/[¹²⁴]|\(\*+\)|\*+(?=\s*$)|^\*+/g, '')
    .replace(/([a-z]{3})([A-Z][a-z]{2})/g, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}|\p{Cf}/gu, '')
    .toLowerCase()
    .replace(/[‐-―−]/g, '-')
    .replace(/[’`]/g, "'")
    .replace(/[\s_]+/g, ' ')
    .trim();
}

const MONTH =
  '(?:gen(?:naio)?|feb(?:braio|ruary)?|mar(?:zo|ch)?|apr(?:ile?)?|mag(?:gio)?|giu(?:gno)?|lug(?:lio)?|ago(?:sto)?|set(?:t|tembre)?|ott(?:obre)?|nov(?:embre|ember)?|dic(?:embre)?|jan(?:uary)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|dec(?:ember)?)';
export const A_MONTH = new RegExp(
  `\\b${MONTH}(?![a-z])\\.?(?:[ '/-]{0,2}(?:20)?\\d\\d\\b(?! ?mesi))?|\\b(?:\\d\\d?[/.-]){1,2}20\\d\\d\\b|\\b20\\d\\d-\\d\\d(?:-\\d\\d)?\\b`,
  'g',
);

/** What stays the same in a heading or a name from one month's list to the next. */
export const keyOf = (text: string): string =>
  plain(text)
    .replace(A_MONTH, ' ')
    .replace(/[^\p{L}\d€%<>]+/gu, ' ')
    .trim()
    .slice(0, 400);

export const COMMISSION =
  /provv|commission|compens[oi]\b|getton|ricorren|recurring|\bagen[tz]|broker|partner|rete (di )?vendita|margine (rete|commerciale)|remunera|consulent|kickback|payout|\bmark ?up ag/;
/** "Listino agenti" only says who reads it. */
export const isOfCommission = (text: string): boolean =>
  COMMISSION.test(
    /^[^€%]*listino[^€%]*$/.test(text) ? text.replace(/\b(agenti|agenzie|rete (di )?vendita)\b/g, '') : text,
  );
export const SPREAD =
  /spread|\b(delta|alfa|alpha|omega|mark.?up|margin|adder|premium)\b|[αΔδω]|maggiorazione|\b(pun|psv)\b[a-z ]*\+/;
export const PRICE =
  /prezz[oi]|\bprices?\b|\brates?\b|materia (prima|energia|gas)|\bp ?(vol|fix|0|e)\b|(componente|corrispettivo|quota|costo) (energia|gas|luce)/;
const FEE =
  /(quot[ae]|cost[oi]|corrispettiv[oi]|spes[ae]|contributo|componente|parte) (fiss|mensil|annu)|\bq\.? ?f(issa)?\b|commercializ|\b(pcv|qvd|ccv|cvv|canone|abbonamento|fees?)\b|(standing|fixed|monthly|annual|yearly) (charge|cost)|gestione/;

export const START =
  /\b(inizio|avvio|decorrenz[ae]|partenza|data|mese)( di| della)? (fornitur[ae]|attivazione|consegna|switch\w*)|(fornitur[ae]|attivazion[ei]) (dal?\b|(con|in) (decorrenza|inizio|avvio|partenza))|(supply|delivery) (start|from)|start of (supply|delivery)/;
/** Over a column or a group of offers, these need no word of supply. */
export const BARE_START =
  /^((data|mese)( di)? )?(decorrenz[ae]|partenza|start)\b(?!.*(listino|valid|offert|prezz))/;
/** Words that narrow who may sign, or on what terms. */
export const RESTRICTING =
  /\b(sol[oi]|soltanto|unicamente|esclus\w+|riservat\w+|tranne|eccetto|salvo|purche|obblig\w+|necessari\w*|richiest\w+|richiede|subordinat\w+|previ[ao]|vincol\w+|minim[oai]|massim[oai]|almeno|limitat\w+|a condizione|non (\w+ )?(valid|disponibil|applicabil|sottoscrivibil|ammess|attivabil|vendibil)\w+|sospes[ao]|esaurit\w+|ritirat[ao]|nuovi clienti|insieme|congiunt\w+|dual|dedicat\w+|destinat\w+|^per|no|abbinat\w+|abbinamento|fideiussion\w+|deposito|penal[ei]|maggiorazion\w+|only|except|exclud\w+|requir\w+|subject to|minimum|maximum|not (valid|available))\b/;

/** The first that fits a heading is its role. */
const ROLES: readonly (readonly [ListRole, RegExp])[] = [
  ['commission', COMMISSION],
  [
    'ignore',
    /^(n|nr|num|no|pos|prog\w*|riga|#)[.°o]?$|stima|estimat|indicativ|spesa (annua|totale)|risparmio|precedente|previous|variazione|(mese|month) (scorso|prima)|last month|\b(pun|psv|indice)\b[^+]*(riferimento|medio|attuale|ultimo|reference)|valore (dell'|del )?(pun|psv|indice)/,
  ],
  [
    'unknown',
    /recesso|penal|exit|deposit|cauzion|\b(cap|floor|tetto)\b|tolleranz|(dopo|after|dal) (il )?\d+.? ?(mes|month)|rinnovo|secondo anno|2.? anno/,
  ],
  ['start', START],
  ['start', BARE_START],
  ['discount', /\bscont[oi]\b|discount|bonus|rebate/],
  ['code', /^(cod(ice)?|code|id|sku)\b(?!.*(pod|pdr|ateco|istat|regio))|\bcode$/],
  ['supplier', /^(fornitore|supplier|venditore|societa( di vendita)?|seller|gestore|operatore)$/],
  ['dispatching', /^(\w+ (di )?)?(dispacc|dispatch)/],
  ['capacity', /^(\w+ (di |della )?){0,2}capacit/],
  [
    'green',
    /garanzi[ae] d|\bg\.?o\b|^(opzione |energia |sovrapprezzo )?(verde|green)\b|guarantees? of origin/,
  ],
  [
    'charge',
    /sbilanc|bilanciament|balanc|\bccr\b|(quota|commercializzazione|qvd|ccv|pcv) variabile|attivazione|una tantum|one.off|quota potenza|approvvig|profila|modulazion/,
  ],
  [
    'term',
    /^(durata|mesi\b|months\b|term\b|duration|contract (length|term)|blocco|periodo (di )?(fornitura|blocco))|^[^\d]*(\(|in )(mesi|months)\)?$/,
  ],
  [
    'signUntil',
    /^(valid\w*|sottoscri\w*|offerta valida|offer valid) (fino|entro|al|until|to|through)\b|scadenza|fine (validita|vendita)|data fine|expir|^(fino )?al$/,
  ],
  [
    'signFrom',
    /^(valid\w*|sottoscri\w*) (dal|da|from)\b|(inizio|decorrenza) (validita|vendita|listino|offerta|prezzi)|data inizio|^dal$/,
  ],
  ['signUntil', /^(periodo di )?validit/],
  ['fee', FEE],
  [
    'kind',
    /^(tipo|type|tipologia|struttura)\b|\btype$|^(indice|index|indicizzazione|formula)( di riferimento)?$|^fisso ?[/o-] ?(var|ind)/,
  ],
  ['spread', SPREAD],
  ['price', PRICE],
  ['losses', /^(perdite|(network |grid )?losses)/],
  ['power', /^(potenza|power)\b/],
  [
    'class',
    /consum|scaglion|\bclass[ei]?\b|cluster|volum[ei]|soglia|\btier\b|\busage\b|^(da|a|from|to|min|max|fino a|up to)\b[^\d]*$|^(kwh|mwh|smc)\b[^\d€]*$/,
  ],
  ['band', /^(fasci[ae]( orari[ae])?|(time )?bands?)$/],
  ['unit', /^(u\.? ?d?\.? ?m\.?|unita( di misura)?|units?|uom)$/],
  ['paymentDays', /pagament|payment/],
  ['note', /^(not[ae]s?|condizioni|conditions|remarks|vincoli|requisiti|comments?)\b/],
  [
    'kind',
    /^(commodity|fornitura|servizio|vettore|mercato|uso|use|destinazione|segment\w*|target|clientela|utenza|tensione|livello|voltage|fuel|settore|categoria)\b/,
  ],
  [
    'name',
    /^(nome|name|denominazione|offert[ae]|offers?|prodott[oi]|products?|listino|tariff[ae]?|piano|plan|descrizione|opzione)\b[^\d€]*$/,
  ],
];

export const roleNamed = (text: string): ListRole | undefined =>
  ROLES.find(([, words]) => words.test(text))?.[0];

const BANDS: readonly (readonly [ListBand, RegExp])[] = [
  ['F0', /\bf ?1\W*f ?2\W*f ?3\b/],
  ['F23', /\b(f|fascia |fasce )-?2 ?([-/+&,]|e)? ?f?3\b/],
  ['F1', /\b(p?f|fascia |band )1\b/],
  ['F2', /\b(p?f|fascia |band )2\b/],
  ['F3', /\b(p?f|fascia |band )3\b/],
  ['offPeak', /off.?peak|fuori.?(picco|punta)|ore vuote/],
  ['peak', /\b(peak|picco|punta|ore piene)\b/],
  ['F0', /\b(p?f ?0|mono\w*|single.rate|(fascia|prezzo) unic[ao])\b/],
];

export const bandNamed = (text: string): ListBand | undefined =>
  BANDS.find(([, words]) => words.test(text))?.[0];

/** The one value that these have, if they agree. */
export function only<Value>(values: Iterable<Value | undefined>): Value | undefined {
  const [first, second] = [...new Set(values)].filter((value) => value !== undefined);
  return second === undefined ? first : undefined;
}

/** "Esempio Energia S.p.A." and "ESEMPIO ENERGIA" are one supplier. */
export const supplierKeyOf = (name: string): string =>
  plain(name)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/ (s ?p ?a|s ?r ?l) ?$/, '')
    .trim();
