import type { SheetRole } from '@/domain/bill/sheet';

const EURO =
  '(?:€|\\beuro?\\b|\\bimport[oi]\\b|\\bspes[ae]\\b|\\bcost[oi]?\\b|\\bamount\\b|\\bcorrispettiv[oi]\\b)';
const band = (name: string): RegExp => new RegExp(`^(?!.*${EURO}).*\\b(?:${name})\\b`);

/** Over a heading's plain words. The first that fits is its role. */
const ROLES: readonly (readonly [SheetRole, RegExp])[] = [
  [
    'pod',
    /^(?:cod(?:ice)? |n |numero |id )?(?:pod|pdr)\b(?! cliente)|^(?:cod(?:ice)? )?punto di (?:prelievo|riconsegna|fornitura)$|^supply point$/,
  ],
  [
    'corrects',
    /\b(?:fattur[ae]|documento|invoice) (?:di )?(?:collegat|rettificat|stornat|origin|riferimento|corrected)|\b(?:rif|riferimento|related|original) (?:fattura|invoice)/,
  ],
  ['vatNumber', /\b(?:partita iva|p ?iva|vat (?:number|no|id))\b/],
  ['taxCode', /\b(?:cod(?:ice)? fisc(?:ale)?|c ?f|tax code)\b/],
  ['pcs', /\b(?:pcs|potere calorifico)\b/],
  [
    'ignored',
    /\b(?:di cui|of which|prezz[oi]|price|unitari[oa]|medi[oa]|spread|pun|psv|kvarh|cos ?(?:fi|phi)|annu[oia]|annuale|yearly|matricola|scadenza|due date|pagamento|stato|note|offerta|tariffa|cap|comune|provincia|giorni|days|coefficiente|distributore|cig|iban|immess[ao])\b|(?:€|euro?) (?:[km]wh|smc|kw|mese)\b|^(?:cod(?:ice)?|n|numero|id) (?:cliente|contratto|utenza|sito)|\b(?:con|incluse|lordo) perdite|perdite.*\b[km]wh/,
  ],
  ['estimated', /^(?:tipo (?:di )?(?:lettura|consumo|misura|dato)|stimat[oa]|stima|estimated|reading type)$/],
  ['ignored', /\blettur[ae]\b|\breading\b/],
  [
    'type',
    /^(?:tipo(?:logia)?(?: (?:di )?(?:doc|documento|fattura|bolletta))?|(?:document |invoice )?type)$/,
  ],
  ['use', /^(?:uso|use|tipo(?:logia)? (?:di |d )?(?:uso|utenza|cliente))$/],
  ['from', /\b(?:dal|da|inizio|from|start)$|^(?:data )?inizio\b|^(?:dal|da) (?:giorno|data)|^start\b/],
  [
    'to',
    /\b(?:al|fine|to|end)$|^a$|^(?:periodo|competenza|data) a$|^(?:data )?fine\b|^(?:al|a) (?:giorno|data)|^end\b/,
  ],
  ['year', /^(?:anno|year)(?: (?:di )?(?:competenza|riferimento|consumo))?$/],
  ['ignored', /^(?:mese|anno) (?:di )?(?:emissione|fattura|fatturazione)$/],
  ['period', /^(?:periodo|competenza|mese|anno mese|period|month|billing (?:period|month))\b/],
  [
    'issuedOn',
    /^(?:data|date)$|^(?:data|dt) (?:di )?(?:fatt|doc|bolletta|emiss)|\bemissione\b|(?:invoice|issue) date/,
  ],
  [
    'number',
    /^(?:n|nr|num|numero|no)(?: (?:della )?(?:fatt|doc|bolletta|ft)\w*)?$|^(?:fattura|documento|bolletta|invoice)(?: (?:n|nr|num|numero|no|number))?$/,
  ],
  ['supplier', /^(?:fornitore|venditore|societa di vendita|supplier|seller)$/],
  [
    'holder',
    /^(?:cliente|nome cliente|ragione sociale(?: cliente)?|intestatario|denominazione(?: cliente)?|customer|client|holder)$/,
  ],
  ['address', /^(?:indirizzo|ubicazione|address)(?!.*(?:fatturazione|recapito|legale))/],
  ['network', /quota potenza/],
  ['availableKw', /\bpot(?:enza)? disp|available power/],
  ['billedKw', /\bpotenza fatturata|billed power/],
  ['peakKw', /\bpot(?:enza)? (?:massima|max|prelevata)|\bpicco kw\b|peak power/],
  ['kW', /^(?:pot(?:enza)?(?: (?:imp\w*|contrattuale))?|(?:contracted )?power)(?: kw)?$|^kw$/],
  ['reactive', new RegExp(`(?=.*(?:${EURO}|penal)).*(?:reattiv|reactive)`)],
  ['ignored', /reattiv|reactive|\bpotenza\b/],
  ['F23', band('f23|f2 f3')],
  ['F1', band('f1|fascia 1')],
  ['F2', band('f2|fascia 2')],
  ['F3', band('f3|fascia 3')],
  [
    'kWh',
    new RegExp(
      `^(?!.*${EURO}).*\\b(?:[km]wh|smc|sm3|consum[oi]|consumption|quantita|volum[ei]|prelievo|energia attiva)\\b`,
    ),
  ],
  ['tvLicence', /\bcanone (?:rai|tv|di abbonamento)|tv licen/],
  ['vatPercent', /aliquota|% ?iva\b|^iva ?%$|vat (?:rate|%)/],
  [
    'taxable',
    /imponibile|taxable|\b(?:iva esclusa|netto iva|senza iva|al netto)\b|^(?:totale|importo) netto|^net amount/,
  ],
  ['exciseAndVat', /(?:impost[ae]|accis[ae]) (?:e |ed )?iva\b/],
  ['total', /\b(?:iva inclusa|iva compresa|con iva|ivato|incl vat)\b/],
  ['vat', /\b(?:iva|vat)\b/],
  ['regional', /addizional|regional/],
  [
    'other',
    /\baltr[eio] (?:partite|importi|oneri|addebiti|voci)|oneri diversi|\bbollo\b|\bmora\b|interessi|\bcmor\b|deposito|arrotondament|^altro\b|^other\b/,
  ],
  ['excise', /\baccis[ae]\b|\bimposte\b|erarial|excise/],
  ['socialBonus', /bonus (?:sociale|elettrico|gas)/],
  ['discounts', /\bscont[oi]\b|\bbonus\b|discount/],
  ['recalculations', /ricalcol|conguagl|rettific/],
  ['networkAndSystem', /(?:rete|trasporto) (?:e |ed )?(?:gli )?oneri/],
  ['sale', /perdite|dispacc|oneri (?:di )?(?:commercial|vendita|sbilanc)/],
  ['system', /\boneri\b|\basos\b|\barim\b|system charges/],
  ['network', /trasporto|\brete\b|distribuzione|contatore|network|transport/],
  [
    'sale',
    new RegExp(
      `materia|vendita|commercializz|capacit|sbilanc|\\b(?:pcv|qvd|ccv)\\b|(?=.*${EURO}).*\\b(?:energia|energy|gas|f[123])\\b`,
    ),
  ],
  ['due', /da pagare|amount due|to pay/],
  [
    'total',
    /^(?:tot(?:ale)?|total|importo|amount)(?: (?:totale|total|fatt\w*|bolletta|documento|complessivo|lordo|spesa|invoice|amount|€|euro?))*$|^invoice total/,
  ],
];

export const roleOf = (words: string): SheetRole | undefined =>
  ROLES.find(([, pattern]) => pattern.test(words))?.[0];

export const ITALIAN = /\b(?:data|dal|periodo|mese|fattura|totale|importo|competenza|imponibile|consumo)\b/;
export const SUM_ROW = /^(?:(?:sub ?|grand )?total[ei]?|tot|somma|riepilogo)\b|\b(?:totale?|risultato)$/;
export const CREDIT = /credit|^n ?c\b|\btd0[48]\b|storno/;
export const ADJUSTMENT = /debit|^n ?d\b|\btd0[59]\b|ricalcol|rettific|adjust/;
export const ESTIMATE = /stim|estim|acconto|presunt/;
