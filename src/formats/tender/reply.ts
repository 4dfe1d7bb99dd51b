import type { Day } from '@/domain/calendar/dates';
import { BANDS } from '@/domain/calendar/bands';
import { normaliseCode, podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { finding } from '@/domain/offer/finding';
import type { Charge, Energy, Offer } from '@/domain/offer/schema';
import { unsaidBy, unsaidFinding } from '@/domain/offer/unsaid';
import { parseOffer } from '@/domain/offer/validate';
import { keysOf } from '@/domain/records';
import { inFile, Refusal, unlessRefused } from '@/domain/refusal';
import { wordsOf } from '@/domain/units';
import { LANGUAGES, type Language } from '@/locales/catalogue';
import { translate } from '@/locales/translate';
import type { InputFile } from '../input-file';
import { kindOf } from '../table/kind';
import { readSheets } from '../table/read-sheets';
import { columnLetter, type Row, type Sheet } from '../table/sheet';
import { openingText, plainWords } from '../table/text';
import { FORM, type Field } from './form';
import { isAnswer, OptionCells, type PriceSize } from './option-cells';

interface Form {
  readonly sheet: Sheet;
  readonly language: Language;
  readonly rows: ReadonlyMap<Field, Row>;
}

const FIRST_OPTION = 2;
const LEAST_LABELS = 12;
const PRICES: readonly Field[] = ['price', ...BANDS, 'peak', 'offPeak'];

function formIn(sheet: Sheet): Form[] {
  const opening = sheet.rows.slice(0, 80);
  const forms = LANGUAGES.map((language) => {
    const rows = keysOf(FORM).flatMap((field) => {
      const label = plainWords(translate(language, msg(`request.ask.${field}`)));
      const row = opening.find(({ cells: [first = ''] }) => plainWords(first) === label);
      return row ? [[field, row] as const] : [];
    });
    return { sheet, language, rows: new Map(rows) };
  });
  return forms.filter(({ rows }) => rows.size >= LEAST_LABELS && rows.has('kind')).slice(0, 1);
}

type Price = Pick<Energy, 'price' | 'peakPrice' | 'bands'>;

/** One price, the three bands, or peak and off-peak: never two of those. */
function priceIn(cells: OptionCells, size: PriceSize): Price | undefined {
  const [price, F1, F2, F3, peak, offPeak] = PRICES.map((field) => cells.price(field, size));
  const given = PRICES.filter((field) => cells.cell(field) !== undefined);
  if (given.length === 0) return undefined;
  if (price !== undefined && given.length === 1) return { price };
  if (given.join() === BANDS.join()) return { bands: 'F1-F2-F3', price: { F1, F2, F3 } };
  if (peak !== undefined && offPeak !== undefined && given.length === 2)
    return { price: offPeak, peakPrice: peak };
  throw cells.refusal(given.at(-1) ?? 'price', msg('request.fault.prices'));
}

function passThroughIn(cells: OptionCells): Pick<Offer, 'passThrough' | 'capacityPrice' | 'findings'> {
  if (cells.commodity === 'gas') {
    const ccr = cells.answer('ccr');
    return { passThrough: ccr && (ccr === 'passed' ? ['ccr'] : []) };
  }
  const ids = ['dispatching', 'capacity'] as const;
  const unsaid = ids.filter((id) => cells.cell(id) === undefined);
  if (unsaid.length === ids.length) return {};
  return {
    passThrough: ids.filter((id) => unsaid.includes(id) || cells.answer(id) === 'passed'),
    capacityPrice: cells.answer('capacity') ? undefined : cells.price('capacity', 'margin'),
    findings: unsaid.map(unsaidFinding),
  };
}

/** So many months of bills, or an amount. */
function depositIn(cells: OptionCells): Offer['deposit'] {
  const months = /^(\d+) *(mensilit|mes[ei]|month)/i.exec(cells.text('deposit'))?.[1];
  if (months) return { months: Number(months) };
  const amount = cells.number('deposit', { '€': 1 });
  return amount === undefined ? undefined : { amount };
}

function termsIn(cells: OptionCells): Partial<Offer> {
  const fee = cells.number('fee', { '€': 1, '€/month': 1, '€/year': 1 / 12 });
  const other = cells.price('other', 'margin');
  const charges: Charge[] = [
    ...(fee ? [{ amount: fee, per: 'month' } as const] : []),
    ...(other ? [{ amount: other, per: wordsOf(cells).unit }] : []),
  ];
  const green = cells.answer('green');
  const [share, penalty] = [cells.share('tolerance'), cells.price('penalty', 'margin')];
  if (share === undefined && penalty !== undefined)
    throw cells.refusal('tolerance', msg('request.fault.needed'));
  const deposit = depositIn(cells);
  const passed = passThroughIn(cells);
  return {
    ...passed,
    ...cells.lapse(),
    termMonths: cells.number('months', { months: 1, years: 12 }),
    charges: fee === undefined && charges.length === 0 ? undefined : charges,
    green: green && green === 'within',
    greenPrice: green ? undefined : cells.price('green', 'margin'),
    tolerance: share === undefined ? undefined : { share, penalty },
    paymentDays: cells.number('paymentDays', { days: 1 }),
    deposit,
    conditions: cells.text('notes') ? [cells.text('notes').slice(0, 4000)] : undefined,
    findings: [...(passed.findings ?? []), ...(fee === undefined && other ? [unsaidFinding('fee')] : [])],
  };
}

function tranchesIn(cells: OptionCells): Energy['tranches'] {
  const [share, price] = [cells.share('trancheShare'), cells.price('tranchePrice', 'whole')];
  if (share && price) return [{ share, price }];
  if (share || price)
    throw cells.refusal(share ? 'tranchePrice' : 'trancheShare', msg('request.fault.needed'));
  return undefined;
}

/** A price that says nothing of losses is 4% to 10% in doubt. */
function doubted(offer: Offer): Offer {
  if (!unsaidBy(offer).includes('losses')) return offer;
  const doubt = finding('losses', 'warning', msg('request.doubt.losses'), 'energy.losses');
  return { ...offer, unconfirmed: true, findings: [...(offer.findings ?? []), doubt] };
}

const siteRows = ({ sheet, rows }: Form): Row[] =>
  sheet.rows.filter(({ number, cells: [pod] }) => pod && number > (rows.get('bySite')?.number ?? Infinity));
const podIn = ({ cells: [pod = ''] }: Row): string => normaliseCode(String(pod));

/** A general price would otherwise hold for sites that the supplier never saw. */
function checkLot(forms: readonly Form[], lot: readonly string[]): void {
  const listed = forms
    .flatMap(siteRows)
    .map(podIn)
    .filter((pod) => /\d{8}/.test(pod));
  const own = new Set(lot.map(podKey));
  if (listed[0] && !listed.some((pod) => own.has(podKey(pod))))
    throw new Refusal(msg('tender.otherLot', { pod: listed[0] }));
}

/** The option's general price, and one offer for each other price that some sites have. */
function offersIn(form: Form, cells: OptionCells, shared: Partial<Offer>): Offer[] {
  const sites = siteRows(form);
  const apart = sites.filter((row) => cells.cell(row) !== undefined);
  const priced = apart.filter((row) => !isAnswer(cells.cell(row) ?? '', 'no'));
  const declined = apart.filter((row) => !priced.includes(row));
  const kind = cells.answer('kind');
  if (!kind && priced.length === 0 && PRICES.every((field) => cells.cell(field) === undefined)) return [];
  if (!kind) throw cells.refusal('kind', msg('request.fault.needed'));
  if (!shared.supplier) throw cells.refusal('supplier', msg('request.fault.needed'));

  const [isGas, isFixed] = [cells.commodity === 'gas', kind === 'fixed'];
  const size = isFixed ? 'whole' : 'margin';
  const general = priceIn(cells, size);
  if (!general && priced.length === 0) throw cells.refusal('price', msg('request.fault.needed'));
  const terms = termsIn(cells);
  const losses = cells.answer('losses');
  const energy = {
    index: isFixed ? undefined : isGas ? 'PSV' : 'PUN',
    bands: isFixed || isGas ? undefined : 'F1-F2-F3',
    losses: losses === 'within' ? 'included' : losses,
    tranches: tranchesIn(cells),
  };
  const name =
    cells.text('name') ||
    translate(form.language, msg('request.name', { kind, months: terms.termMonths ?? 0, ...wordsOf(cells) }));
  const offerOf = (price: Price, at: Field | Row, some?: readonly Row[]): Offer =>
    unlessRefused(
      () => {
        const fields = {
          ...shared,
          ...terms,
          name,
          commodity: isGas ? 'gas' : undefined,
          energy: { ...energy, ...price, ...(kind === 'hourly' && { bands: 'hourly' }) },
          pods: some?.map(podIn),
          declinedPods: declined.length > 0 ? declined.map(podIn) : undefined,
        };
        return doubted(parseOffer(JSON.parse(JSON.stringify(fields))));
      },
      (refusal) => {
        throw cells.refusal(at, refusal.describe());
      },
    );
  const rest = sites.filter((row) => !apart.includes(row));
  return [
    ...(general && (rest.length > 0 || sites.length === 0)
      ? [offerOf(general, 'price', declined.length > 0 ? rest : undefined)]
      : []),
    ...[...Map.groupBy(priced, (row) => cells.price(row, size) ?? 0)].map(([price, some]) =>
      offerOf({ price }, some[0] ?? 'price', some),
    ),
  ];
}

const overlap = (a: Offer, b: Offer): boolean =>
  a.name === b.name &&
  a.commodity === b.commodity &&
  (!a.pods || !b.pods || a.pods.some((pod) => b.pods?.includes(pod)));

async function formsIn(file: InputFile): Promise<Form[]> {
  const kind = kindOf(file.bytes);
  const hasLabel = (language: Language): boolean =>
    openingText(file.bytes).includes(translate(language, msg('request.ask.kind')));
  if (kind === 'text' ? !LANGUAGES.some(hasLabel) : kind !== 'zip' && kind !== 'ole') return [];
  return (
    await unlessRefused(
      () => readSheets(file),
      () => [],
    )
  ).flatMap(formIn);
}

export const isReply = async (file: InputFile): Promise<boolean> => (await formsIn(file)).length > 0;

/** The bids in a filled reply sheet, or undefined where the file holds none of the request's forms. `lot` is the tender's PODs. */
export async function readReply(
  file: InputFile,
  today: Day,
  lot?: readonly string[],
): Promise<Offer[] | undefined> {
  const forms = await formsIn(file);
  if (forms.length === 0) return undefined;
  return inFile(file.name, () => {
    if (lot) checkLot(forms, lot);
    const offers: Offer[] = [];
    let supplier = '';
    for (const form of forms) {
      const { sheet, rows } = form;
      const width = Math.max(...sheet.rows.map(({ cells }) => cells.length));
      for (let column = FIRST_OPTION; column < width; column++) {
        const cells = new OptionCells(sheet, rows, column, rows.has('ccr') ? 'gas' : 'electricity');
        supplier = cells.text('supplier') || supplier;
        const own = offersIn(form, cells, {
          supplier,
          source: { kind: 'quote', name: file.name.slice(-300), date: today },
        });
        // Two options of one name would pass for two rounds of one bid.
        const isTaken = own.some((offer) => offers.some((other) => overlap(offer, other)));
        offers.push(
          ...own.map((offer) =>
            isTaken ? { ...offer, name: `${offer.name} (${columnLetter(column)})` } : offer,
          ),
        );
      }
    }
    if (offers.length === 0) throw new Refusal(msg('request.fault.blank'));
    return offers;
  });
}
