import type { Amount } from './amounts';
import { anyOf, everywhere } from './sheet';
import { UNIT, type Per } from './units';
import { DISCOUNT, FEE, INDEX, INDEX_PLUS, SPREAD, WITHOUT_DEBIT } from './vocabulary';

/** What an amount is an amount of. `charge` is any other of the seller's own; `service` is due only on some event. */
export type Subject =
  | 'price'
  | 'spread'
  | 'index'
  | 'cap'
  | 'floor'
  | 'fee'
  | 'imbalance'
  | 'green'
  | 'activation'
  | 'surcharge'
  | 'charge'
  | 'discount'
  | 'dispatching'
  | 'regulated'
  | 'network'
  | 'service'
  | 'exit'
  | 'total'
  | 'share';

const LEXICON: readonly (readonly [Subject, RegExp])[] = [
  [
    'regulated',
    /bonus sociale|capacita|capacity|\bart(?:icolo|\.)? ?25 ?(?:bis|ter)|salvaguardia|\brst\b|oneri (?:generali )?di sistema|oneri generali|\b(?:asos|arim|uc3|uc6|ppe)\b|\baccis[ae]\b|imposta erariale|canone (?:rai|tv|di abbonamento (?:alla )?(?:tv|rai|televis))|reattiva|aggregazione (?:delle )?misure|maggior tutela/,
  ],
  ['dispatching', /dispacciamento|\bc_?disp|\bdisp_? ?bt\b/],
  [
    'network',
    /\btrasporto\b|^\W*rete\b|trasmissione,? (?:e )?distribuzione|distribuzione e misura|uso della rete|servizi di rete|gestione del contatore|tariff[ae] di (?:rete|distribuzione)/,
  ],
  ['exit', /recesso|reced[ae]|\bpenal[ei]\b|uscita anticipata/],
  [
    'service',
    /sollecit|diffida|\bmora\b|morosita|raccomandata|deposito|cauzion|voltur|subentro|pratic[ah]|prestazion|\bbollo\b|storno|insolut|riattivazion|disattivazion|sospensione|indennizz|duplicat|rateizz|ciascuna richiesta|ogni richiesta|(?:aumento|variazione) di potenza|oneri amministrativi|fideiussi|allacci/,
  ],
  [
    'total',
    /spesa (?:\w+ )?(?:annua|complessiva|totale|stimata)|(?:onere|costo) (?:annuo )?(?:complessivo|totale|previsto|stimato)|stima della spesa|\bspend(?:e|era|erebbe|ono)\b|\brisparmio (?:annuo|stimato)|capitale sociale|cap\. ?soc|quota (?:sociale|associativa)|fatturato annuo/,
  ],
  ['discount', DISCOUNT],
  [
    'cap',
    /\btetto\b|\bcap\b|(?:prezzo|limite|soglia) massim[oa](?! raggiunt| registrat| degli| negli)|non (?:potra|puo) (?:\w+ ){0,3}super|non superera/,
  ],
  ['floor', /\bfloor\b|(?:prezzo|limite|soglia) minim[oa](?! raggiunt| registrat| degli| negli)/],
  ['imbalance', /sbilanciament/],
  [
    'green',
    /garanzi[ae] d(?:i |')origine|\bg\.?o\b|(?:energia|opzione|componente|corrispettivo|contributo|quota|certificazione|servizio) (?:\d+% )?(?:verde|green|rinnovabile)|font[ei] rinnovabil/,
  ],
  [
    'activation',
    /(?:costo|contributo|corrispettivo|spese|quota|oneri?) (?:una tantum )?(?:di|per l') ?(?:attivazione|adesione|ingresso)|(?:costo|contributo|quota) iniziale/,
  ],
  ['surcharge', /cartace|bollettino/],
  ['fee', FEE],
  [
    'charge',
    /modulazione|profilazione|rischio (?:di )?(?:profilo|volume|prezzo|credito)|spese di (?:incasso|fatturazione|emissione)|gestione (?:del contratto|della fornitura|del cliente)|approvvigionamento|(?:di|per la) gestione|(?:quota|corrispettivo|costo|componente)(?: per| di| in)?(?: quota)? potenza|servizio? (?:aggiuntiv|accessori|di assistenza)|assicura[tz]|polizza/,
  ],
  ['spread', SPREAD],
  ['index', anyOf(INDEX, /\bindice\b/)],
  [
    'price',
    /\bprezz[oi]\b|(?:componente|corrispettivo|quota|costo|tariffa) (?:(?:della|dell'|per la|per l'|di) ?)?(?:materia|energia|luce|vendita)|materia (?:prima|energia)|(?:corrispettivo|costo) (?:per (?:il |i )?|al |a )consum|\bp_? ?(?:vol|var|e)\b|\btariffa\b/,
  ],
];

const SERVICE = anyOf(...LEXICON.filter(([subject]) => subject === 'service').map(([, words]) => words));
const ONLY_PER_KWH: readonly Subject[] = ['price', 'spread', 'index', 'cap', 'floor'];

/** Words that name something only to set it aside: "non coperti dal PUN", "senza sconti". */
const ASIDES = everywhere(
  anyOf(
    /\bnon (?:\w+ ){0,2}(?:dal|nel|al|dall'|all')[^,.;:]{0,40}/,
    /\b(?:al netto|al lordo|comprensiv[oaie]|inclusiv[oaie]|senza|esclus[oaie]|inclus[oaie]|in aggiunta|oltre) (?:d[ie]\w*|a[il]\w*|l[oa']|il|gli) ?(?:applicazione d\w+ )?(?:eventuali )?[a-z]+/,
    /(?<!stima )\b(?:sulla|della|alla) (?:stima della )?spesa/,
  ),
);

const NOUN =
  '(?:(?:ulteriore|altr[oa]|seguente) )?(?:corrispettiv|component|quot[ae]|oner[ei]|contribut|spread|prezz|scont[oi]|bonus|cost[oi]|fee|canone|maggiorazione|tetto|deposito|penale)';
/** Where a sentence turns to another thing: "... e un corrispettivo", "oltre alla quota". */
const NEW_THING = new RegExp(
  `(?<!è |: |come |quale |\\t)\\b(?=un[oa']? ?${NOUN})|(?:[,;+] | ed? | piu | nonche | oltre (?:che )?|aggiung\\w+ )(?=(?:a?(?:il|l[oae']|ll[oae']|l|i|gli) ?)${NOUN})|; | \\+ |(?<=: )(?=[a-z ]{3,40}:)`,
);
const GENERIC =
  /corrispettiv|component|\bquota\b|\boner[ei]\b|contribut|\bcost[oi]\b|\bfee\b|supplement|maggiorazione|addebit/;
const PAYING = /\bpagh?(?:i|a|er)|fatturat|valorizzat|\bcost(?:a|era)\b|\benergia\b|\bluce\b/;
const FOR_SELLING = /(?:per il|costo del) servizio|(?:attivita|servizi[oi]) di vendita/;
const SHARE = /incid|rappresenta|\bpes[oa]\b|percentual|\bcirca\b|in media|\biva\b|aliquota/;

export function subjectIn(words: string, per: Per): Subject | undefined {
  const text = words.replace(ASIDES, (aside) => ' '.repeat(aside.length));
  const named = LEXICON.filter(([subject]) => per === 'kWh' || !ONLY_PER_KWH.includes(subject))
    .map(([subject, names]) => ({ subject, at: text.search(names) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ subject }) => subject);
  // The head of an Italian phrase comes first, but a broad word gives way to a narrower one after it.
  const yieldsTo: Partial<Record<Subject, readonly Subject[]>> = {
    price: ['cap', 'floor', 'spread', 'discount'],
    index: ['cap', 'floor', 'spread', 'discount'],
    spread: ['imbalance', 'green'],
    fee: [
      'service',
      'exit',
      'green',
      'imbalance',
      'activation',
      ...(/quota fissa|parte fissa|componente fissa/.test(text) && !/commercializz/.test(text)
        ? (['dispatching', 'network', 'regulated'] as const)
        : []),
    ],
    charge: ['service', 'regulated', 'fee', 'imbalance', 'spread'],
    surcharge: ['discount', 'service'],
    exit: ['discount'],
  };
  const [first] = named;
  return (first && named.find((subject) => yieldsTo[first]?.includes(subject))) ?? first;
}

/** The last thing that a sentence names before an amount. */
export function lastPhrase(before: string): string {
  return before.split(NEW_THING).at(-1) ?? '';
}

/** The words after an amount, up to where the sentence turns to another thing. */
export function firstPhrase(after: string): string {
  return after.split(NEW_THING)[0] ?? '';
}

/** The words between two amounts: those that end the first one's clause, and those that begin the second's. */
export function parted(between: string): [trailing: string, leading: string] {
  if (NEW_THING.test(between)) return [firstPhrase(between), lastPhrase(between)];
  const cut =
    /(?:,| ed?| oppure| o|,? poi) (?:(?:uno? )?(?:di|del|da|a|pari a) )?$/.exec(between) ??
    /, /.exec(between);
  return cut ? [between.slice(0, cut.index), between.slice(cut.index)] : [between, between];
}

function ownSubject({ before, after, per, value }: Amount): Subject | undefined {
  // "Prezzo scontato del 20%: 0,144 €/kWh" gives the price that results.
  if (per === 'kWh' && value >= LEAST_PRICE && /prezzo (?:\w+ ){0,2}scontato del \d+ ?%\W*$/.test(before))
    return 'price';
  if (/(?:(?:scontat|ridott|decurtat|diminuit)[oaie]|si riduce|diminuisce|scende) (?:di|del) ?$/.test(before))
    return 'discount';
  if (/^ in meno\b/.test(after)) return 'discount';
  if (/(?:cauzion|deposito|sollecit|\bbollo)[^,;]{0,30}$/.test(before) && per !== 'kWh') return 'service';
  if (per === 'kWh' && INDEX_PLUS.test(before)) return 'spread';
  const isExtra =
    /maggiora|aument|supplement|sovrapprezzo/.test(before) || (per !== 'kWh' && !FEE.test(before));
  if (isExtra && per !== 'percent' && WITHOUT_DEBIT.test(before) && !anyOf(DISCOUNT, SERVICE).test(before))
    return 'surcharge';
  const postposed = /^ ?(?:di|a titolo di|come|quale|in) (?!cui)([^,;.]{3,45})/.exec(after)?.[1];
  const named = postposed && subjectIn(postposed, per);
  if (named && (/(?:\bpiu|\bed?|oltre a|nonche|\+) $/.test(before) || !subjectIn(lastPhrase(before), per)))
    return named;
  if (
    per === 'kWh' &&
    INDEX.test(before) &&
    /(?:(?:maggiorat|aumentat|incrementat)[oaie] di|aggiung\w+|somma\w*|\bpiu|\+) ?$/.test(before)
  )
    return subjectIn(lastPhrase(before), per) === 'imbalance' ? 'imbalance' : 'spread';
  for (const phrase of before.split(NEW_THING).reverse()) {
    const subject = subjectIn(phrase, per);
    if (subject) return subject;
    if (/^un[oa']? ?/.test(phrase) && GENERIC.test(phrase))
      return subjectIn(firstPhrase(after).slice(0, 120), per === 'kWh' ? 'year' : per) ?? 'charge';
  }
  return undefined;
}

/** A regulated tariff, named just before the list of its parts: "Trasporto: quota fissa …, quota potenza …". */
const TARIFF_LISTED =
  /(?:trasporto|uso della rete|servizi di rete|tariff[ae] di (?:rete|distribuzione)|oneri (?:generali )?di sistema)[^.;:\d]{0,40}(?::|\(|prevedono|prevede|si (?:paga|applica)(?:no)?|(?:è|sono) dovut[ae]|comprend\w+|(?:compost|costituit|format)[aoie] da)(?: una?| la)? ?(?:quota|componente) (?:fissa|potenza|energia|variabile)/g;

function isListedUnderTariff({ start, sentence }: Amount): boolean {
  const upToIt = sentence.text.slice(0, start - sentence.start);
  const named = [...upToIt.matchAll(TARIFF_LISTED)].at(-1);
  return (
    named !== undefined &&
    !/esclus|netto|oltre/.test(upToIt.slice(Math.max(0, named.index - 50), named.index) + named[0]) &&
    !/commerc|vendita|fornitore|venditore/.test(upToIt.slice(named.index))
  );
}

/** No energy sells for less: a smaller "corrispettivo per l'energia verde" is a charge on top of the price. */
export const LEAST_PRICE = 0.04;

/** `earlier` is the subject of the amount before it on the same line. */
export function subjectOf(
  amount: Amount,
  earlier: Subject | undefined,
  lineSoFar: string,
): Subject | undefined {
  const { per, before, after, column, sentence } = amount;
  const { line } = sentence;
  if (per === 'percent') {
    const isShare =
      SHARE.test(lastPhrase(before).slice(-90)) ||
      SHARE.test(column) ||
      (/%/.test(column) && !DISCOUNT.test(column)) ||
      /^ ?(?:circa|della spesa|sulla spesa|verde|green|rinnov|da font)/.test(after);
    const isLosses = /(?:perdite|potenza|tasso|interessi)[^,;]{0,40}$/.test(before);
    return !isShare && !isLosses && ownSubject(amount) === 'discount' ? 'discount' : 'share';
  }
  const own = ownSubject(amount);
  if (per === 'none' && own !== 'discount' && own !== 'exit' && SERVICE.test(sentence.text)) return 'service';
  const small = own === 'price' && amount.value < LEAST_PRICE ? lastPhrase(before) : '';
  if (/verde|green|rinnovabil|origine/.test(small) && !/prezz/.test(small)) return 'green';
  if (
    /\b(?:quota|componente) (?:fissa|potenza|energia|variabile)\b/.test(before) &&
    isListedUnderTariff(amount)
  )
    return 'network';
  // The network's tariff has a fixed part, a power part and an energy part of its own.
  const isTariffPart =
    /\bquota (?:fissa|potenza|energia|variabile)\b/.test(`${before} ${column}`) &&
    !/commerc|vendita|fornitore|venditore/.test(`${sentence.text} ${line.heading}`);
  const section = [lineSoFar, line.intro, line.heading].map((text) => subjectIn(text, 'year')).find(Boolean);
  if (
    isTariffPart &&
    own !== 'discount' &&
    (section === 'network' || section === 'regulated') &&
    /rete|trasporto|sistema|distribuz/.test(line.heading + line.intro + (line.header[0]?.text ?? ''))
  )
    return section;
  // A bare "e 0,19 €/kW" goes on with the regulated charge before it, whatever the sentence began with.
  if (earlier && ['regulated', 'network'].includes(earlier) && /^,? (?:ed? )?$/.test(before)) return earlier;
  const ofColumn = subjectIn(column, per);
  const isBroad = (subject?: Subject): boolean => !subject || subject === 'price' || subject === 'charge';
  // In a row of bare amounts, each is what its column says.
  if (ofColumn && !/[a-z]/.test(line.cells[0]?.text.replace(everywhere(UNIT), '') ?? '')) return ofColumn;
  if (
    ofColumn &&
    (!own || (isBroad(own) && !isBroad(ofColumn)) || ofColumn === 'total') &&
    !(ofColumn === 'price' && earlier && !isBroad(earlier) && earlier !== 'index' && earlier !== 'spread')
  )
    return ofColumn;
  if (own) return own;
  const follows = amount.start - before.length > sentence.start;
  if (follows && earlier && (!GENERIC.test(before) || line.cells.length > 1)) return earlier;
  if ((per === 'month' || per === 'year') && FOR_SELLING.test(before)) return 'fee';
  const label = /^[^:\t]{2,70}[:\t]/.exec(line.text)?.[0] ?? '';
  const around = subjectIn(label, per) ?? subjectIn(firstPhrase(after).slice(0, 120), per);
  if (around) return around;
  const isNamed =
    /(?:corrispettivo|componente|onere|contributo|quota) (?!pari|è|sara|vale|ammonta|di importo|unitari)/.test(
      before,
    ) && !/\b(?:tale|questo|detto|suddetto) /.test(before);
  const context = [line.header[0]?.text ?? '', lineSoFar.slice(-500), line.intro]
    .map((text) => subjectIn(text, per))
    .find((subject) => subject && !(PAYING.test(before) && (subject === 'cap' || subject === 'floor')));
  if (isNamed && (!context || ONLY_PER_KWH.includes(context))) return 'charge';
  return (
    earlier ??
    context ??
    subjectIn(line.heading, per) ??
    (GENERIC.test(before) ? 'charge' : per === 'kWh' && PAYING.test(before) ? 'price' : undefined)
  );
}
