import { marketWith } from '@/bundled/market';
import { expectedBillOf } from '@/domain/advice/bill-check/expected';
import { wholeMonths } from '@/domain/bill/usage';
import { addDays, monthRange, type Day, type Month } from '@/domain/calendar/dates';
import { termsFor } from '@/domain/commodity';
import { isVatNumber } from '@/domain/identifiers';
import { roundEuro, roundTo, sumBy } from '@/domain/numbers';
import type { Offer } from '@/domain/offer/schema';
import { contractPlan } from '@/domain/pricing/plan';
import type { Line } from '@/domain/pricing/statement';
import { isElectricity, NO_PREFERENCES, type Supply } from '@/domain/supply';
import { translator } from '@/locales/translate';

// Invented FatturaPA invoices. The engine prices their lines, so they test what is done with bills, and never the pricing.

export const SELLER = 'Esempio Energia S.p.A.';
export const SHOP: Supply = { use: 'business', kW: 15, resident: false, meter: 'bands', voltage: 'LV' };
export const GAS_SHOP: Supply = {
  commodity: 'gas',
  use: 'business',
  gasUse: 'heating',
  meterClass: 'G6',
  pcs: 0.03852,
  excise: 'non-domestic',
  location: { region: '08', province: '037', municipality: '037006' },
};

export const podOf = (serial: number): string => `IT000E${String(serial).padStart(8, '0')}`;
export const pdrOf = (serial: number): string => String(serial).padStart(14, '0');

/** With the check digit that makes it valid. */
export const vatNumberOf = (serial: number): string =>
  Array.from({ length: 10 }, (_, digit) => `${String(serial + 1).padStart(7, '0')}001${digit}`).find(
    isVatNumber,
  ) ?? '';

/** The PUN by band, or the PSV, plus a spread, and 150 € a year. */
export function indexedOffer(spread: number, commodity?: 'gas'): Offer {
  return {
    name: 'Esempio Impresa Indice',
    supplier: SELLER,
    charges: [{ label: 'Commercializzazione', amount: 150, per: 'year' }],
    ...(commodity
      ? { commodity, energy: { index: 'PSV', price: spread } }
      : { energy: { index: 'PUN', bands: 'F1-F2-F3', price: spread, losses: 'added' } }),
  };
}

/** What is drawn in each of some whole months. */
interface Drawn {
  readonly month: Month;
  /** Default: `month`. */
  readonly lastMonth?: Month;
  /** A month's, or its Smc: 45% in F1, 25% in F2 and the rest in F3. */
  readonly kWh: number;
  readonly estimated?: boolean;
  /** Gas: the Smc of the calendar year before `month`. Default: 0. */
  readonly smcBefore?: number;
}

interface Heading {
  /** A PDR makes it gas. */
  readonly pod?: string;
  readonly number?: string;
  readonly issuedOn?: Day;
  readonly holder?: string;
  readonly vatNumber?: string;
  readonly supplier?: string;
  /** The invoices named in `DatiFattureCollegate`. */
  readonly corrects?: readonly string[];
  readonly reason?: string;
}

export interface InvoiceSpec extends Heading, Drawn {
  readonly pod: string;
  /** Default: `SHOP` or `GAS_SHOP`. */
  readonly supply?: Supply;
  /** Default: `indexedOffer(spread)`. */
  readonly offer?: Offer;
  /** Default: 0.014 €/kWh, or 0.1 €/Smc. */
  readonly spread?: number;
  /** Earlier months: what was billed for them (`was`) is reversed, and `kWh` billed in its place. */
  readonly recalculates?: readonly (Drawn & { readonly was: number })[];
  /** Earlier months of which so many kWh are taken back, with nothing billed again. */
  readonly takesBack?: readonly Drawn[];
  /** It has those alone, and nothing for `month`, which then only dates it. */
  readonly onlyRecalculates?: boolean;
  /** TD04 takes all these lines back; TD05 is a debit note. */
  readonly type?: 'TD01' | 'TD04' | 'TD05';
  /** Lines with no quantity or period, before VAT. */
  readonly extras?: readonly { readonly text: string; readonly amount: number }[];
  /** It leaves out the power, the use and the address, as many do. */
  readonly bare?: boolean;
}

interface Row {
  readonly text: string;
  readonly quantity: number;
  readonly unit: string;
  readonly price: number;
  readonly vatPercent: number;
  readonly from?: Day;
  readonly to?: Day;
}

export interface MadeInvoice {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly number: string;
  readonly taxable: number;
  /** With VAT. */
  readonly total: number;
}

const MARKET = marketWith();
const italian = translator('it');
const PREFIXES: Partial<Record<Line['heading'], string>> = {
  discounts: 'Sconto: ',
  network: 'Trasporto: ',
  system: 'Oneri generali: ',
};

const isGas = (pod = ''): boolean => /^\d/.test(pod);
const supplyOf = ({ supply, pod }: InvoiceSpec): Supply => supply ?? (isGas(pod) ? GAS_SHOP : SHOP);
const amountOf = ({ quantity, price }: Row): number => roundEuro(quantity * price);
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const tag = (name: string, ...inner: (string | false | undefined)[]): string => {
  const content = inner.filter(Boolean).join('');
  return content && `<${name}>${content}</${name}>`;
};

/** As sellers print them: the energy on the metered kWh, and its losses on a line of their own. */
function withLossesApart(row: Row, supply: Supply): Row[] {
  const text = row.text.replace(', con perdite', '');
  if (text === row.text || /^(Disp|Mercato)/.test(text) || !isElectricity(supply)) return [{ ...row, text }];
  const metered = Math.round(row.quantity / (supply.voltage === 'MV' ? 1.038 : 1.1));
  return [
    { ...row, text, quantity: metered },
    { ...row, text: `Perdite di rete: ${text}`, quantity: roundTo(row.quantity - metered, 4) },
  ];
}

function rowsOf(spec: InvoiceSpec, { month, lastMonth = month, kWh, estimated, smcBefore }: Drawn): Row[] {
  const supply = supplyOf(spec);
  const offer =
    spec.offer ??
    (isGas(spec.pod) ? indexedOffer(spec.spread ?? 0.1, 'gas') : indexedOffer(spec.spread ?? 0.014));
  const [F1, F2] = isElectricity(supply) ? [Math.round(kWh * 0.45), Math.round(kWh * 0.25)] : [kWh, 0];
  const uses = monthRange(month, lastMonth).map((one) => ({
    month: one,
    kWh: { F1, F2, F3: kWh - F1 - F2 },
  }));
  const plan = contractPlan({ offer: { billingMonths: uses.length, ...offer } }, termsFor(supply), month);
  const inputs = { supply, preferences: NO_PREFERENCES, plan, uses, before: smcBefore, yearlyKwh: undefined };
  const { statement } = expectedBillOf({ ...inputs, added: {}, otherBearsVat: true }, MARKET);
  return statement.months.flatMap(({ lines }) => {
    const rates = lines
      .filter(({ heading }) => heading === 'vat')
      .map(({ price }) => roundTo(price * 100, 2));
    return lines
      .filter(({ term, amount }) => term && amount !== 0)
      .map((line) => ({
        text: `${PREFIXES[line.heading] ?? ''}${italian(line.label)}${estimated && line.heading === 'sale' ? ' (stimato)' : ''}`,
        quantity: roundTo(line.quantity, 4),
        unit:
          line.unit === 'month'
            ? 'MESE'
            : line.unit.startsWith('kWh')
              ? 'KWH'
              : line.unit.startsWith('kW')
                ? 'KW'
                : line.unit.toUpperCase(),
        price: roundTo(line.amount / line.quantity, 8),
        vatPercent: (line.term?.reducedVat ? rates[0] : rates.at(-1)) ?? 0,
        ...wholeMonths(line.month),
      }))
      .flatMap((row) => withLossesApart(row, supply));
  });
}

function supplyLine(spec: InvoiceSpec): string {
  const supply = supplyOf(spec);
  const datum = (kind: string, text: string, number?: number): string =>
    tag(
      'AltriDatiGestionali',
      tag('TipoDato', kind),
      tag('RiferimentoTesto', text),
      tag('RiferimentoNumero', number?.toFixed(5).replace(/0{1,3}$/, '')),
    );
  const home = isElectricity(supply) ? `Domestico ${supply.resident ? '' : 'non '}residente` : 'Domestico';
  return [
    datum('TIPOLOGIA', `Tipologia cliente: ${supply.use === 'business' ? 'Altri usi' : home}`),
    datum('INDIRIZZO', 'Indirizzo di fornitura: Via degli Esempi 1, Bologna (BO)'),
    ...(isElectricity(supply)
      ? [datum('POTIMP', 'Potenza impegnata kW', supply.kW)]
      : [
          datum('PCS', 'Potere calorifico superiore GJ/Smc', supply.pcs ?? 0.03852),
          datum('CLASSE', 'Classe contatore G4'),
          datum('PROGR', `Già fatturati nell'anno: ${spec.smcBefore ?? 0} Smc`),
        ]),
  ].join('');
}

function documentOf(
  heading: Required<Pick<Heading, 'number' | 'issuedOn'>> & Heading,
  type: string,
  rows: readonly Row[],
  about = '',
): MadeInvoice {
  const { pod, number, issuedOn, corrects = [], supplier = SELLER } = heading;
  const { holder = 'Bar Esempio S.r.l.', vatNumber = '00000110007' } = heading;
  const fiscalId = (name: string, code: string): string =>
    tag(name, tag('IdPaese', 'IT'), tag('IdCodice', code));
  const party = (name: string, code: string, regime?: string): string =>
    tag(
      'DatiAnagrafici',
      fiscalId('IdFiscaleIVA', code),
      tag('Anagrafica', tag('Denominazione', escaped(name))),
      tag('RegimeFiscale', regime),
    ) +
    tag(
      'Sede',
      tag('Indirizzo', 'Viale Inventato 1'),
      tag('CAP', '00000'),
      tag('Comune', 'Borgo Esempio'),
      tag('Nazione', 'IT'),
    );
  const article =
    pod && tag('CodiceArticolo', tag('CodiceTipo', isGas(pod) ? 'PDR' : 'POD'), tag('CodiceValore', pod));
  const lines = rows.map((row, at) =>
    tag(
      'DettaglioLinee',
      tag('NumeroLinea', String(at + 1)),
      at === 0 && article,
      tag('Descrizione', escaped(row.text)),
      tag('Quantita', row.quantity.toFixed(4)),
      tag('UnitaMisura', row.unit),
      tag('DataInizioPeriodo', row.from),
      tag('DataFinePeriodo', row.to),
      tag('PrezzoUnitario', row.price.toFixed(8)),
      tag('PrezzoTotale', amountOf(row).toFixed(2)),
      tag('AliquotaIVA', row.vatPercent.toFixed(2)),
      at === 0 && about,
    ),
  );
  const sums = [...Map.groupBy(rows, ({ vatPercent }) => vatPercent)].map(([rate, own]) => {
    const taxable = roundEuro(sumBy(own, amountOf));
    return { rate, taxable, vat: roundEuro((taxable * rate) / 100) };
  });
  const total = roundEuro(sumBy(sums, ({ taxable, vat }) => taxable + vat));
  const xml = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<p:FatturaElettronica versione="FPR12" xmlns:p="http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.2">',
    tag(
      'FatturaElettronicaHeader',
      tag(
        'DatiTrasmissione',
        fiscalId('IdTrasmittente', '00009110008'),
        tag('ProgressivoInvio', '1'),
        tag('FormatoTrasmissione', 'FPR12'),
        tag('CodiceDestinatario', '0000000'),
      ),
      tag('CedentePrestatore', party(supplier, '00009110008', 'RF01')),
      tag('CessionarioCommittente', party(holder, vatNumber)),
    ),
    tag(
      'FatturaElettronicaBody',
      tag(
        'DatiGenerali',
        tag(
          'DatiGeneraliDocumento',
          tag('TipoDocumento', type),
          tag('Divisa', 'EUR'),
          tag('Data', issuedOn),
          tag('Numero', escaped(number)),
          tag('ImportoTotaleDocumento', total.toFixed(2)),
          tag(
            'Causale',
            escaped(heading.reason ?? `Fornitura di ${isGas(pod) ? 'gas naturale' : 'energia elettrica'}`),
          ),
        ),
        ...corrects.map((one) => tag('DatiFattureCollegate', tag('IdDocumento', escaped(one)))),
      ),
      tag(
        'DatiBeniServizi',
        lines.join('\n'),
        ...sums.map(({ rate, taxable, vat }) =>
          tag(
            'DatiRiepilogo',
            tag('AliquotaIVA', rate.toFixed(2)),
            tag('ImponibileImporto', taxable.toFixed(2)),
            tag('Imposta', vat.toFixed(2)),
          ),
        ),
      ),
    ),
    '</p:FatturaElettronica>',
  ].join('\n');
  const name = `IT00009110008_${number.replace(/\W/g, '')}.xml`;
  return {
    name,
    bytes: new TextEncoder().encode(xml),
    number,
    taxable: roundEuro(sumBy(sums, ({ taxable }) => taxable)),
    total,
  };
}

/** An invoice that is right under its offer and the tariffs on record. It is issued ten days after its last month. */
export function madeInvoice(spec: InvoiceSpec): MadeInvoice {
  const { pod, month, lastMonth = month, type = 'TD01', recalculates = [] } = spec;
  const metered = (drawn: Drawn, prefix: string, sign: number): Row[] =>
    rowsOf(spec, drawn)
      .filter(({ unit }) => unit === 'KWH' || unit === 'SMC')
      .map((row) => ({ ...row, text: `${prefix}: ${row.text}`, price: sign * row.price }));
  const rows = [
    ...(spec.onlyRecalculates ? [] : rowsOf(spec, spec)),
    ...(spec.extras ?? []).map(({ text, amount }) => ({
      text,
      quantity: 1,
      unit: '',
      price: amount,
      vatPercent: 22,
    })),
    ...(spec.takesBack ?? []).flatMap((drawn) =>
      metered(drawn, 'Conguaglio', 1).map((row) => ({ ...row, quantity: -row.quantity })),
    ),
    ...recalculates.flatMap((drawn) => [
      ...metered({ ...drawn, kWh: drawn.was }, 'Storno', -1),
      ...metered(drawn, 'Ricalcolo', 1),
    ]),
  ];
  const number =
    spec.number ??
    `${type === 'TD04' ? 'NC' : 'E'}${lastMonth.replace('-', '')}/${pod.slice(-6)}${isGas(pod) ? 'G' : ''}`;
  const issuedOn = spec.issuedOn ?? addDays(wholeMonths(lastMonth).to, 10);
  return documentOf({ ...spec, number, issuedOn }, type, rows, spec.bare ? '' : supplyLine(spec));
}

/** A credit note of one line, for `amount` before 22% VAT. It has a POD and a period only where they are given. */
export function madeCreditNote(
  note: Heading & { amount: number; issuedOn: Day; month?: Month },
): MadeInvoice {
  const { amount, month, issuedOn, number = `NC${issuedOn.replaceAll('-', '')}` } = note;
  const row = {
    text: 'Rimborso di importi non dovuti',
    quantity: 1,
    unit: '',
    price: amount,
    vatPercent: 22,
  };
  return documentOf({ ...note, number }, 'TD04', [{ ...row, ...(month && wholeMonths(month)) }]);
}
