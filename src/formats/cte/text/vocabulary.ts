import { anyOf, pattern } from './sheet';

// The trade's words, as they stand in folded text: lower case, no accents.

export const INDEX = /\bpun(?![a-z]{2})|prezzo unico nazionale|\bp_? ?ing(?![a-z]{2})/;
/** The index with its qualifiers, as a formula writes it: "PUN Index GME (m;i)", "P_ING_M-F1". */
export const INDEX_TERM = pattern(
  anyOf(INDEX, /\bindice(?= ?[+×*)]| x )/),
  /(?:[ _]?(?:index|gme|medio|mensile|orario|monorario|mono|mese|(?:di|per) fascia|fascia)|[ _,-]?f[\di]{1,2}\b|[ _]?[mihtf](?![a-z])|\s?\((?!1 ?\+)[^()+]{1,40}\))*/,
);
export const LOSS_FACTOR = /\( ?1 ?\+ ?[^()+]{1,22}\)|\b1[.,](?:10?0?|10[24]|038)(?!\d)/;
export const TIMES = / ?[×*x·∙•] ?/;
/** What stands between the index and its spread. */
export const INDEX_PLUS = pattern(
  INDEX_TERM,
  '(?:(?:',
  TIMES,
  ')?(?:',
  LOSS_FACTOR,
  '|\\d[.,]\\d+))?[)\\]]? ?(?:\\+|piu|[-–]|meno) ?(?:€ ?)?$',
);

export const SPREAD =
  /spread|[αβωδ]|\balfa\b|\balpha\b|\bomega\b|\bdelta\b|\bfee\b|mark.?up|margine|ricarico|maggiorazione|contributo (?:al|sul) consumo|\bparametro\b/;
export const DISCOUNT =
  /\bscont[oi]\b|\bbonus\b|riduzione|\baccredit|cashback|\bpremio\b|\bscont(?:at[oi]|iamo)\b(?= ?$| d)|regal[oai]|agevolazion[ei](?! fisc)|promozion|storniamo|\bstornat[oi]\b|\btogli|\bdetra|\bdecurt|rimborsiamo|\brisparmi(?:erai|a|are)?\b|restitui\w+ $|abbuono|omaggio/;
export const DIRECT_DEBIT =
  /\bsdd\b|\brid\b|\bsepa\b|domiciliazion|domicili[ao]\b|addebito (?:diretto|automatico|(?:su|in|sul) (?:conto|c\/c)|conto|bancario|permanente|ricorrente)|direct debit/;
export const E_BILL = anyOf(
  /(?:bollett|fattur)\w+ (?:in formato |in forma |solo |esclusivamente )*(?:web|digital|elettronic|on.?line|dematerializzat|smart|paperless)/,
  /(?:bollett|fattur|invio|spedizion|recapit)[^.;]{0,50}(?:e-?mail|\bmail\b|posta elettronica|formato (?:elettronico|digitale))/,
  /(?:per|via|tramite) (?:posta elettronica|e-?mail)[^.;]{0,60}(?:bollett|fattur)|\be-?bill|bollett@|rinunci\w+ all\w+ (?:bolletta |fattura )?cart|(?:invio|recapito) (?:digitale|elettronico|telematico)/,
);
export const MEMBER = /\bsoci[oae]?\b|\bassociat[oi]\b|\btesserat|\biscritt[oi] all/;
export const WITH_GAS =
  /\bdual\b|luce ?(?:e|\+|&) ?gas|anche (?:\w+ ){0,4}gas|(?:contestual|congiunt|abbina|entrambe)[^.;]{0,80}\bgas\b/;
export const GAS = /\bgas\b(?! ?(?:&|e) ?(?:power|luce))|\bsmc\b|\bpdr\b|\bpsv\b/;
export const ELECTRICITY = /\bluce\b|elettric|kwh|\bpod\b|\bpun\b/;
export const FEE =
  /commercializzazione|\b(?:ccv|qfc|pcv|qvd|cfv|p_?fix)\b|(?:quota|corrispettivo|costo|contributo|componente|canone|parte|importo) (?:fiss[oa]|annu[oa]|annuale|mensile|commerciale)|costi fissi|oneri di vendita|spese fisse|(?:gestione|servizio) commerciale|quota di servizio|abbonamento|\bcanone\b/;

/** A sentence about what the price was, or would be for some example. */
export const LOOKING_BACK = anyOf(
  /valor[ei] (?:\w+ ){0,2}(?:massim|minim)|(?:massimo|minimo|media|picco) (?:\w+ ){0,2}ultimi|\bpicco d|piu (?:alt|bass)[oa]|mesi precedenti|ultimi (?:12|dodici)|ultimo (?:mese|valore|anno)|ultima quotazione/,
  /\besempio|esemplificativ|a titolo (?:\w+ )?(?:indicativo|informativo|di confronto)|valor[ei] (?:di riferimento|indicativ|storic)|andamento storico|(?:è|sono|sarebbe) (?:stat|risultat)[oaie]\b|sarebbe|ha raggiunto|\bera\b|per (?:\w+ )?confronto|per dare un'idea|\bvaleva|si è attestat|ha toccato|\bfosse\b|mese scorso/,
);

/** A sentence about terms that are not this offer's. */
export const OTHER_TERMS =
  /\besempio|esemplificativ|scorso anno|anno scorso|(?:listino|offerta|prezzo|convenzione|versione) precedente|precedente (?:listino|offerta)|prevedeva|prezzo (?:\w+ ){1,3}maggior tutela|(?:anziche|invece d\w+|in luogo d\w+|al posto d\w+|rispetto a\w*)(?: i| gli)? ?(?:€ ?)?$/;

/** Words before an amount that nobody pays or is credited: what a gift is worth, a saving in an advertisement, a threshold. */
export const NOT_DUE =
  /(?:valore (?:commerciale|di mercato|indicativo)|(?:omaggio|regalo|gratuit\w+|gratis|inclus[oa])[^.;]{0,50}\b(?:polizza|servizio|assistenza|kit)[^.;]{0,50}valore|(?:polizza|servizio|assistenza|kit)[^.;]{0,50}(?:omaggio|regalo|gratuit|gratis|inclus)[^.;]{0,30}valore|risparmi\w+ (?:\w+ )?(?:fino a|circa|in media|oltre)|(?:massimal[ei]|franchigia|isee)[^.;]{0,25}|(?:importi|fatture|bollette) (?:\w+ ){0,2}(?:superior|inferior)[ei] a)(?: di| pari a|:)? ?$/;

/** What is charged to those who do not pay by direct debit. */
export const WITHOUT_DEBIT = pattern(
  /\b(?:senza|(?:assenza|mancanza|revoca) d\w+|mancata(?: attivazione d\w+)?|divers[oaie] da\w*|non (?:[\wè]+ ){0,2}(?:attiv|scegl|pag|utilizz|us)\w+(?: con| tramite)?)[ '](?:l[a'] ?|il )?(?:addebito |pagamento (?:con |tramite )?)?/,
  DIRECT_DEBIT,
);

/** A sentence about a meter that cannot tell the bands apart. */
export const NO_BAND_METER =
  /\bnon (?:\w+ ){0,4}(?:trattat|abilitat|telegestit|telelett|rilev|disponibil|programmat|misur|in grado|consent|legg|dotat)|lettura monoraria|(?:contator|misurator)[ei] (?:monorari|meccanic|tradizional|totalizzator)|(?:assenza|mancanza) d/;
