import type { Catalogue } from '../catalogue';

export const clients: Catalogue = {
  'clients.doubt.pod': {
    en: 'A POD has 14 or 15 characters, like IT001E12345678.',
    it: 'Un POD ha 14 o 15 caratteri, come IT001E12345678.',
  },
  'clients.doubt.gasCode': {
    en: 'This looks like a gas PDR. A POD begins with IT.',
    it: 'Sembra un PDR del gas. Un POD inizia con IT.',
  },
  'clients.doubt.vatForm': { en: 'A partita IVA has 11 digits.', it: 'Una partita IVA ha 11 cifre.' },
  'clients.doubt.vatCheck': {
    en: 'The check digit of this partita IVA does not match: look for a slip.',
    it: 'La cifra di controllo della partita IVA non torna: verifica le cifre.',
  },
  'clients.doubt.taxCodeForm': {
    en: 'A codice fiscale has 16 letters and digits in a set order, or 11 digits for a company.',
    it: 'Un codice fiscale ha 16 lettere e cifre in un ordine preciso, o 11 cifre per una società.',
  },
  'clients.doubt.taxCodeCheck': {
    en: 'The last character of this codice fiscale does not match: look for a slip.',
    it: 'Il carattere di controllo del codice fiscale non torna: verifica i caratteri.',
  },
  'clients.gone.client': {
    en: 'This client is no longer on record.',
    it: 'Questo cliente non è più in archivio.',
  },
  'clients.gone.supplyPoint': {
    en: 'This supply point is no longer on record.',
    it: 'Questa fornitura non è più in archivio.',
  },
  'clients.gone.contract': {
    en: 'This contract is no longer on record.',
    it: 'Questo contratto non è più in archivio.',
  },
  'clients.undo.tooLate': {
    en: 'This deletion can no longer be undone.',
    it: 'Questa eliminazione non si può più annullare.',
  },
  'clients.contract.backwards': {
    en: 'The contract ends before it starts.',
    it: 'Il contratto finisce prima di iniziare.',
  },
  'clients.contract.sameStart': {
    en: '“{name}” has the same start: only one contract can be in force.',
    it: '«{name}» ha la stessa decorrenza: può esserci un solo contratto in vigore.',
  },
  'clients.desk.hidden': { en: 'This is hidden in desk mode.', it: 'Nascosto in modalità sportello.' },
};
