export const audit = {
  'audit.claim.gone': { en: 'This claim no longer exists.', it: 'Questo reclamo non esiste più.' },
  'audit.changedWithin': {
    en: '“{name}” begins on {day, date, day}, within this bill’s period, so the seller’s price is not checked.',
    it: '«{name}» decorre dal {day, date, day}, entro il periodo di questa bolletta: il prezzo del venditore non è quindi verificato.',
  },
  'audit.reason.tariff': {
    en: 'Not on record for this period: {labels}. Add them under Market data.',
    it: 'Non in archivio per questo periodo: {labels}. Si aggiungono in Dati di mercato.',
  },
  'audit.reason.cancelled': { en: 'Cancelled in full by {by}.', it: 'Stornata per intero da {by}.' },
  'audit.reason.correction': {
    en: '{netted, plural, =0 {It corrects a bill that is not here, and counts only in what was spent.} other {{netted, number, euro} are netted against the bills that it corrects.{rest, select, yes { The rest counts only in what was spent.} other {}}}}',
    it: '{netted, plural, =0 {Rettifica una bolletta che non è presente, e conta solo nella spesa.} other {{netted, number, euro} sono compensati con le bollette che rettifica.{rest, select, yes { Il resto conta solo nella spesa.} other {}}}}',
  },
  'audit.reason.recalculated': {
    en: 'It differs from what was due, but {by} recalculates it by an amount that could not be read. Compare the two.',
    it: 'Differisce dal dovuto, ma {by} la ricalcola per un importo che non è stato possibile leggere. Vanno confrontate.',
  },
  'audit.reason.waiting': {
    en: 'It still waits in the review. {questions}',
    it: 'È ancora in attesa di revisione. {questions}',
  },
  'audit.detail.double': {
    en: '{days, plural, one {One day is} other {# days are}} already billed in {others}.',
    it: '{days, plural, one {Un giorno è già fatturato} other {# giorni sono già fatturati}} in {others}.',
  },
  'audit.detail.lapsed': {
    en: 'Issued on {issuedOn, date, day}, it charges for days up to {day, date, day}, over {years} years earlier. The amount is shared by days.',
    it: 'Emessa il {issuedOn, date, day}, addebita giorni fino al {day, date, day}, anteriori di oltre {years} anni. L’importo è ripartito per giorni.',
  },
  'audit.detail.estimates': {
    en: '{count, number} bills in a row rest on estimates.',
    it: '{count, number} bollette consecutive si basano su stime.',
  },
  'audit.detail.idle': {
    en: 'No {unit} in the last {count, plural, one {bill} other {# bills}}: it costs about {yearly, number, wholeEuro} a year.',
    it: 'Nessun {unit} {count, plural, one {nell’ultima bolletta} other {nelle ultime # bollette}}: costa circa {yearly, number, wholeEuro} l’anno.',
  },
  'audit.detail.reactive': {
    en: 'Penalties on {count, plural, one {one bill} other {# bills}}.',
    it: 'Penali su {count, plural, one {una bolletta} other {# bollette}}.',
  },
  'audit.detail.power': {
    en: '{kW, number, quantity} kW are paid for, and the highest peak in {months, number} months is {peak, number, quantity} kW. {step, number, quantity} kW would have done.',
    it: 'Si pagano {kW, number, quantity} kW, e il picco più alto in {months, number} mesi è di {peak, number, quantity} kW. Sarebbero bastati {step, number, quantity} kW.',
  },
  'audit.detail.season': {
    en: '{used, number, whole} {unit} in {month, date, month}, against {usual, number, whole} {against, select, lastYear {a year before} other {at most in the months on either side}}.',
    it: '{used, number, whole} {unit} in {month, date, month}, contro {usual, number, whole} {against, select, lastYear {un anno prima} other {al massimo nei mesi vicini}}.',
  },
  'audit.detail.missing': {
    en: 'No bill covers {days, plural, one {this day} other {these # days}}.',
    it: 'Nessuna bolletta copre {days, plural, one {questo giorno} other {questi # giorni}}.',
  },
  'audit.cause.residence': {
    en: 'The wrong tariff for the home’s residence',
    it: 'Tariffa errata per la residenza',
  },
  'audit.cause.use': { en: 'The tariffs of another use', it: 'Tariffe di un altro uso' },
  'audit.cause.power': { en: 'Charges for another power', it: 'Corrispettivi di un’altra potenza' },
  'audit.cause.meter': {
    en: 'Charges for another meter class',
    it: 'Corrispettivi di un’altra classe di contatore',
  },
  'audit.cause.excise': { en: 'The wrong excise', it: 'Accisa errata' },
  'audit.cause.vat': { en: 'The wrong VAT', it: 'IVA errata' },
  'audit.cause.discount': { en: 'A discount that was not given', it: 'Sconto non riconosciuto' },
  'audit.cause.discount-stopped': {
    en: 'A discount that stopped early',
    it: 'Sconto interrotto in anticipo',
  },
  'audit.cause.losses': { en: 'Network losses charged twice', it: 'Perdite di rete addebitate due volte' },
  'audit.cause.fee': { en: 'A fixed fee above the contract’s', it: 'Quota fissa superiore al contratto' },
  'audit.cause.price': {
    en: 'A price or spread above the contract’s',
    it: 'Prezzo o spread superiore al contratto',
  },
  'audit.cause.price-moved': {
    en: 'A price that moved, with no notice on record',
    it: 'Prezzo variato senza preavviso agli atti',
  },
  'audit.cause.reactive': { en: 'Reactive energy that is not due', it: 'Energia reattiva non dovuta' },
  'audit.cause.social-bonus': { en: 'The social bonus is short', it: 'Bonus sociale insufficiente' },
  'audit.cause.tv-licence': { en: 'A TV licence that is not due', it: 'Canone TV non dovuto' },
  'audit.cause.estimated': {
    en: 'More billed than the distributor metered',
    it: 'Fatturato più di quanto misurato dal distributore',
  },
  'audit.cause.unexplained': {
    en: 'Amounts that the tariffs do not account for',
    it: 'Importi che le tariffe non giustificano',
  },
  'audit.cause.double': { en: 'Days billed twice', it: 'Doppia fatturazione' },
  'audit.cause.lapsed': { en: 'Back-billing past the time limit', it: 'Addebiti oltre la prescrizione' },
  'audit.cause.missing': { en: 'Bills that are missing', it: 'Bollette mancanti' },
  'audit.cause.estimates': { en: 'A long run of estimates', it: 'Lunga serie di stime' },
  'audit.cause.reactive-penalty': { en: 'Penalties for reactive energy', it: 'Penali per energia reattiva' },
  'audit.cause.power-unused': { en: 'Power that is never used', it: 'Potenza mai utilizzata' },
  'audit.cause.season': {
    en: 'Use far from the site’s own season',
    it: 'Consumi lontani dalla stagionalità del sito',
  },
  'audit.cause.idle': { en: 'A site that pays and draws nothing', it: 'Sito che paga senza consumare' },
  'audit.cause.undercharged': { en: 'Bills below what is due', it: 'Bollette inferiori al dovuto' },
} as const;
