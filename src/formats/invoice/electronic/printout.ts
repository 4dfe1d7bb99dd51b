import type { Bill } from '@/domain/bill/bill';
import type { Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { found, type Found } from '../findings';
import { ranked } from '../printed/lists';
import { italian, italianDay, lineOf, printLine, type InvoiceLine } from './lines';
import type { XmlNode } from './tree';

const CREDIT_NOTES = ['TD04', 'TD08'];
const DEBIT_NOTES = ['TD05', 'TD09'];
const GENERAL = 'DatiGenerali/DatiGeneraliDocumento';
const MAX_CHARACTERS = 500_000;

/** The invoice in words, so that every field has a passage to show. */
export class Printout {
  text = '';

  add(line: string): Span {
    const start = this.text.length;
    this.text += `${line}\n`;
    if (this.text.length > MAX_CHARACTERS)
      throw new Refusal(msg('documents.tooLong', { limit: MAX_CHARACTERS }));
    return { start, end: this.text.length - 1 };
  }

  field<Value>(label: string, shown: string, value: Value): Found<Value> | undefined {
    return shown ? found(value, this.add(`${label}\t${shown}`)) : undefined;
  }

  words(label: string, text: string): Found<string> | undefined {
    return this.field(label, text, text);
  }

  euro(label: string, amount: number | undefined): Found<number> | undefined {
    if (amount === undefined) return undefined;
    return this.field(label, `${italian(amount.toFixed(2))} €`, amount);
  }
}

function nameOf(party: XmlNode | undefined): string {
  const part = (name: string): string => party?.value(`DatiAnagrafici/Anagrafica/${name}`) ?? '';
  return part('Denominazione') || `${part('Nome')} ${part('Cognome')}`.trim();
}

function seatOf(party: XmlNode | undefined): string {
  const part = (...names: string[]): string =>
    names
      .map((name) => party?.value(`Sede/${name}`))
      .filter(Boolean)
      .join(' ');
  const province = part('Provincia');
  return [part('Indirizzo', 'NumeroCivico'), part('CAP', 'Comune') + (province && ` (${province})`)]
    .filter(Boolean)
    .join(', ');
}

export interface Invoice extends Span {
  readonly lines: readonly InvoiceLine[];
  readonly linesFrom: number;
  readonly isCredit: boolean;
  readonly isDebit: boolean;
  /** The numbers in `DatiFattureCollegate`. */
  readonly linked: readonly Found<string>[];
  /** What the invoice has fields of its own for. */
  readonly heading: { [Field in keyof Bill]?: Found<Bill[Field]> | undefined };
  /** With VAT. */
  readonly total: Found<number> | undefined;
  readonly vat: Found<number> | undefined;
  readonly isSplitPayment: boolean;
}

export function printInvoice(header: XmlNode | undefined, body: XmlNode, out: Printout): Invoice {
  const start = out.text.length;
  const [buyer] = header?.all('CessionarioCommittente') ?? [];
  const general = (name: string): string => body.value(`${GENERAL}/${name}`);
  const isCredit = CREDIT_NOTES.includes(general('TipoDocumento'));
  const texts = {
    supplier: out.words('Cedente', nameOf(header?.all('CedentePrestatore')[0])),
    holder: out.words('Cessionario', nameOf(buyer)),
    taxCode: out.words('Codice fiscale', buyer?.value('DatiAnagrafici/CodiceFiscale') ?? ''),
    vatNumber: out.words('Partita IVA', buyer?.value('DatiAnagrafici/IdFiscaleIVA/IdCodice') ?? ''),
    number: out.words(isCredit ? 'Nota di credito' : 'Fattura', general('Numero')),
    issuedOn: out.field('Data', italianDay(general('Data')), body.day(`${GENERAL}/Data`)),
  };
  for (const { text } of body.all(`${GENERAL}/Causale`))
    // A blank line keeps an address from running on into what follows it.
    out.add(
      text
        .trim()
        .replace(/ ?; | - (?=[A-Z][A-Za-z]+[ :][^\d])/g, '\n')
        .replace(/^indirizzo.*\d{5}.*(?=\n)/gim, '$&\n'),
    );
  const references = header?.all('CedentePrestatore/RiferimentoAmministrazione') ?? [];
  for (const { text } of [...references, ...body.all('DatiGenerali/DatiContratto/IdDocumento')])
    out.words('Riferimento', text.trim());
  const linked = body
    .all('DatiGenerali/DatiFattureCollegate')
    .flatMap((one) => out.words('Documento collegato', one.value('IdDocumento')) ?? []);
  const linesFrom = out.add('').end;
  const lines = body
    .all('DatiBeniServizi/DettaglioLinee')
    .map((node) => lineOf(node, out.add(printLine(node))));
  out.add('');
  const summaries = body.all('DatiBeniServizi/DatiRiepilogo');
  const [main] = ranked(summaries, (summary) => Math.abs(summary.number('Imposta') ?? 0));
  const vatPercent = main?.number('AliquotaIVA');
  const rate = out.field('Aliquota IVA', vatPercent === undefined ? '' : `${vatPercent}%`, vatPercent);
  const vat = out.euro('IVA', main && sumBy(summaries, (summary) => summary.number('Imposta') ?? 0));
  const stated = out.euro('Totale documento', body.number(`${GENERAL}/ImportoTotaleDocumento`));
  // The document's total is optional, and under split payment some leave the VAT out of it. The summaries never do.
  const taxable = sumBy(summaries, (summary) => summary.number('ImponibileImporto') ?? 0);
  const isNet = !stated || (vat?.value && Math.abs(stated.value - taxable) < 0.005);
  const total = isNet && vat ? out.euro('Imponibile e IVA', taxable + vat.value) : stated;
  const isSplitPayment = summaries.some((summary) => summary.value('EsigibilitaIVA') === 'S');
  const creditNote = isCredit ? found(true, texts.number ?? { start, end: start }) : undefined;
  // It is left out of the printout, where it would be taken for the supply's address.
  const seat = seatOf(buyer);
  const holderAddress = seat && texts.holder ? found(seat, texts.holder) : undefined;
  const heading = { ...texts, vatPercent: rate, creditNote, holderAddress };
  const kind = { isCredit, isDebit: DEBIT_NOTES.includes(general('TipoDocumento')), linked };
  return { start, end: out.add('').end, lines, linesFrom, ...kind, heading, total, vat, isSplitPayment };
}
