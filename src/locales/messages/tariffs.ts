/** Reactive energy, public lighting and tariffs that the consultant enters. */
export const tariffs = {
  'consumption.reactiveDrawn': { en: 'kvarh drawn, F1+F2', it: 'kvarh prelevati F1+F2' },
  'consumption.reactiveInjected': { en: 'kvarh injected, F3', it: 'kvarh immessi F3' },
  'meter.reactiveUnread': {
    en: 'The reactive energy in {names} was left out, as it cannot be read with certainty. Type it in the months’ grid.',
    it: 'L’energia reattiva di {names} è stata tralasciata perché non si legge con certezza. Inseriscila nella griglia dei mesi.',
  },
  'pricing.figure.reactiveDrawn': {
    en: 'Reactive energy drawn in F1 and F2',
    it: 'Energia reattiva prelevata in F1 e F2',
  },
  'pricing.figure.reactiveInjected': {
    en: 'Reactive energy injected in F3',
    it: 'Energia reattiva immessa in F3',
  },
  'pricing.figure.reactiveExcess': {
    en: 'Reactive energy above the free share',
    it: 'Energia reattiva oltre la franchigia',
  },
  'pricing.rate.reactive.drawn': { en: 'Reactive energy drawn', it: 'Energia reattiva prelevata' },
  'pricing.rate.reactive.injected': { en: 'Reactive energy injected', it: 'Energia reattiva immessa' },
  'pricing.rate.reactive.freeShare': {
    en: 'Free share of reactive energy',
    it: 'Franchigia di energia reattiva',
  },
  'pricing.source.kvarh': { en: 'The client’s readings', it: 'Le letture del cliente' },
  'pricing.source.noKvarh': { en: 'Not known: taken as none', it: 'Non nota: assunta pari a zero' },
  'pricing.source.ownTariff': {
    en: 'Entered by the consultant: {name}, from {source} ({month, date, month})',
    it: 'Inserita dal consulente: {name}, da {source} ({month, date, month})',
  },
  'pricing.warning.reactive': {
    en: 'The reactive energy on record costs {amount, number, euro} before VAT for each supply point over {months} months, the same with every seller. Power-factor correction cures it, and a switch does not.',
    it: 'L’energia reattiva rilevata costa {amount, number, euro} più IVA per fornitura in {months} mesi, uguale con ogni venditore. Si elimina con il rifasamento, non cambiando fornitore.',
  },
  'pricing.warning.noKvarh': {
    en: 'The reactive energy{what, select, drawn { drawn} injected { injected} other {}} is not known for {months}, and is not counted. It would cost the same with every seller.',
    it: 'L’energia reattiva{what, select, drawn { prelevata} injected { immessa} other {}} non è nota per {months} e non è conteggiata. Costerebbe lo stesso con ogni venditore.',
  },
  'pricing.warning.noTariff': {
    en: 'Public lighting has a tariff of its own, which has not been entered: costs leave out network and system charges. They are the same with every seller, so savings hold unless an offer is all-inclusive.',
    it: 'L’illuminazione pubblica ha una tariffa propria, che non è stata inserita: i costi escludono rete e oneri di sistema. Sono uguali con ogni venditore, quindi i risparmi restano validi, salvo con offerte onnicomprensive.',
  },
  'pricing.warning.ownTariff': {
    en: 'Network and system charges are those that the consultant entered as “{name}”, from {source} ({month, date, month}).',
    it: 'Rete e oneri di sistema sono quelli inseriti dal consulente come «{name}», da {source} ({month, date, month}).',
  },
  'bills.field.publicLighting': { en: 'Public lighting', it: 'Illuminazione pubblica' },
  'bills.refusal.noTariff': {
    en: 'No tariff is on record for public lighting. Enter the supply point’s own, from a bill, and this one can be checked.',
    it: 'Per l’illuminazione pubblica non c’è una tariffa in archivio. Inserisci quella della fornitura, da una bolletta, e questa potrà essere verificata.',
  },
  'clients.use.lighting': { en: 'Public lighting', it: 'Illuminazione pubblica' },
  'tariff.describeLighting': {
    en: 'Public lighting{voltage, select, MV {, medium voltage} other {}} · {kW, number, quantity} kW',
    it: 'Illuminazione pubblica{voltage, select, MV {, media tensione} other {}} · {kW, number, quantity} kW',
  },
  'tariff.label': { en: 'Network and system tariff', it: 'Tariffa di rete e oneri' },
  'tariff.onRecord': { en: 'The one on record for its class', it: 'Quella in archivio per la sua classe' },
  'tariff.notYet': { en: 'Not entered yet', it: 'Non ancora inserita' },
  'tariff.own': { en: 'Enter one from a bill', it: 'Inseriscila da una bolletta' },
  'tariff.name': { en: 'Name of the tariff', it: 'Nome della tariffa' },
  'tariff.sourceHint': { en: 'The seller and the bill’s number', it: 'Venditore e numero della bolletta' },
  'tariff.month': { en: 'Month billed', it: 'Mese fatturato' },
  'tariff.hint': {
    en: 'Before VAT. Add up each heading’s lines, and multiply by 12 what the bill gives by the month. Reactive energy is not part of it.',
    it: 'IVA esclusa. Somma le righe di ogni voce e moltiplica per 12 ciò che la bolletta indica al mese. L’energia reattiva non ne fa parte.',
  },
  'tariff.incomplete': {
    en: 'The tariff needs a name, a source, a month and its rates.',
    it: 'Alla tariffa servono nome, fonte, mese e corrispettivi.',
  },
  'tariff.share': {
    en: 'Use it too for {count, plural, one {the other supply point} other {the other # supply points}} of this client with this tariff, or with none yet',
    it: 'Usala anche per {count, plural, one {l’altra fornitura} other {le altre # forniture}} di questo cliente con questa tariffa, o ancora senza',
  },
  'tariff.shared': {
    en: 'The tariff was copied to {count, plural, one {one supply point} other {# supply points}}.',
    it: 'Tariffa copiata su {count, plural, one {una fornitura} other {# forniture}}.',
  },
  'tariff.businessOnly': {
    en: '--public-lighting and --tariff are for electricity, with --use business.',
    it: '--public-lighting e --tariff valgono per l’energia elettrica, con --use business.',
  },
  'tariff.badFile': {
    en: 'It is not a tariff: check {field}. It needs a name, a source, a month and six values, in €/year, €/kW/year and €/kWh.',
    it: 'Non è una tariffa: controlla {field}. Servono name, source, month e sei valori in values, in €/anno, €/kW/anno e €/kWh.',
  },
} as const;
