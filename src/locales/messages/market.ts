import type { Catalogue } from '../catalogue';

export const market: Catalogue = {
  'market.refusal.unknown': {
    en: 'This is not market data that Lucerna knows: it reads the Portale Offerte’s parameters and index history, GME’s prices, and tables of the index (month, PUN or F0 to F3) or of tariffs (from, to and named values).',
    it: 'Non sono dati di mercato riconosciuti: Lucerna legge i parametri e i prezzi storici del Portale Offerte, i prezzi del GME e le tabelle dell’indice (mese, PUN o da F0 a F3) o delle tariffe (dal, al e voci).',
  },
  'market.refusal.noValues': { en: 'The table holds no values.', it: 'La tabella non contiene valori.' },
  'market.refusal.needsQuarter': {
    en: 'A parameters file holds no dates, and this one’s name gives none. Say which quarter it is for, or keep the date in its name, as in PO_Parametri_E_20260401.csv.',
    it: 'Il file dei parametri non contiene date e il suo nome non ne indica. Specifica il trimestre, oppure lascia la data nel nome, come in PO_Parametri_E_20260401.csv.',
  },
  'market.refusal.notElectricity': {
    en: 'These are not the parameters for electricity: the network tariffs (sigma1, dis_b1_f) are missing.',
    it: 'Non sono i parametri dell’energia elettrica: mancano le tariffe di rete (sigma1, dis_b1_f).',
  },
  'market.refusal.notANumber': { en: '“{text}” is not a number.', it: '«{text}» non è un numero.' },
  'market.refusal.ambiguous': {
    en: '“{text}” could have a decimal mark or a thousands mark. Write it with another number of decimals.',
    it: 'In «{text}» il separatore può indicare i decimali o le migliaia. Scrivilo con un altro numero di decimali.',
  },
  'market.refusal.tooManyCells': {
    en: 'The row has more cells than the header. Is a decimal comma splitting a number?',
    it: 'La riga ha più celle dell’intestazione. Forse una virgola decimale spezza un numero.',
  },
  'market.refusal.notAMonth': {
    en: '“{text}” is not a month with its year.',
    it: '«{text}» non è un mese con il suo anno.',
  },
  'market.refusal.notADay': { en: '“{text}” is not a day.', it: '«{text}» non è una data.' },
  'market.refusal.utc': {
    en: 'The times are in UTC. Prices are read by Italian day and market hour.',
    it: 'Gli orari sono in UTC. I prezzi si leggono per giorno italiano e ora di mercato.',
  },
  'market.refusal.implausible': {
    en: '{value, number, price} is outside the possible range, {min, number, quantity} to {max, number, quantity}. If it is in €/MWh, cents or per cent, say so in the header.',
    it: '{value, number, price} è fuori dall’intervallo possibile, da {min, number, quantity} a {max, number, quantity}. Se è in €/MWh, centesimi o percentuale, indicalo nell’intestazione.',
  },
  'market.refusal.twice': {
    en: '{what} appears twice, with different values.',
    it: '{what} compare due volte, con valori diversi.',
  },
  'market.refusal.noSuchHour': {
    en: '{day, date, day} has {size} market intervals, so there is no number {place}.',
    it: 'Il {day, date, day} ha {size} periodi di mercato: il numero {place} non esiste.',
  },
  'market.refusal.someBands': {
    en: 'Give the all-hours value (F0), or all three bands: {bands} missing.',
    it: 'Serve il valore monorario (F0) oppure tutte e tre le fasce: manca {bands}.',
  },
  'market.refusal.noSuchClass': {
    en: '“{text}” is not a tariff class ({classes}).',
    it: '«{text}» non è una classe tariffaria ({classes}).',
  },
  'market.refusal.halfCharge': {
    en: 'A system charge needs both ASOS and ARIM in one row, or their sum.',
    it: 'Per gli oneri di sistema servono ASOS e ARIM sulla stessa riga, oppure la loro somma.',
  },
  'market.refusal.period': {
    en: 'The period must end after it begins, and last at most {months} months.',
    it: 'Il periodo deve finire dopo l’inizio e durare al massimo {months} mesi.',
  },
  'market.note.quarter': {
    en: 'The parameters are taken for {from, date, month} to {to, date, month}. Dispatching and capacity are kept net of losses.',
    it: 'I parametri valgono da {from, date, month} a {to, date, month}. Dispacciamento e capacità sono registrati al netto delle perdite.',
  },
  'market.note.parametersMissing': {
    en: 'The file lacks {names}, so the values that need them stay as they were.',
    it: 'Nel file mancano {names}: i valori che ne dipendono restano invariati.',
  },
  'market.note.brokenDays': {
    en: '{count, plural, one {# day lacks some of its prices and is} other {# days lack some of their prices and are}} left out, from {first, date, day}.',
    it: '{count, plural, one {# giorno è incompleto ed è escluso} other {# giorni sono incompleti e sono esclusi}}, a partire dal {first, date, day}.',
  },
  'market.note.partMonth': {
    en: '{month, date, month} has prices for {days, plural, one {# day} other {# days}} only. Their mean, {mean, number, price} €/kWh, is not kept as the month’s index.',
    it: 'Per {month, date, month} ci sono i prezzi di {days, plural, one {un solo giorno} other {soli # giorni}}. La loro media, {mean, number, price} €/kWh, non viene registrata come indice del mese.',
  },
  'market.note.takenAsMwh': {
    en: 'The table names no unit: its figures are taken as €/MWh.',
    it: 'La tabella non indica l’unità: i valori sono intesi in €/MWh.',
  },
  'market.note.unknownNames': { en: 'Not read: {names}.', it: 'Voci non lette: {names}.' },
  'market.note.bandsKept': {
    en: '{month, date, month}: the all-hours value goes from {before, number, price} to {value, number, price} €/kWh, while the bands on record stay as they are.',
    it: '{month, date, month}: il valore monorario passa da {before, number, price} a {value, number, price} €/kWh, mentre le fasce già registrate restano invariate.',
  },
};
