import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { CodeMeaning } from '@/domain/offer/code';
import type { OfferDraft, PeriodDraft } from '@/domain/offer/draft';
import { MAX_KWH_PRICE } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { parseNumber } from '../text/numbers';
import { anyOf, pattern, type Found, type Sheet } from '../text/sheet';
import { startIn } from '../text/timing';
import { INDEX, INDEX_TERM, SPREAD } from '../text/vocabulary';
import { stepsOf, type Step } from './brackets';
import { findFormulas, type Formula } from './formula';
import { generalLosses, ownLosses, type LossStatement } from './losses';
import { priceTable } from './price-table';
import { readIndexScheme } from './scheme';
import { followsIndex, isIndexed } from './price-kind';

export interface EnergyReading {
  readonly energy: OfferDraft['energy'];
  /** The figures that the price was made of, which are therefore no further charges. */
  readonly used: ReadonlySet<Figure>;
  readonly formulas: readonly Formula[];
  readonly steps: readonly Step[];
  /** The sheet says both things about the losses. */
  readonly lossesContested: boolean;
}

const OTHER_INDEX = /\b(?:psv|ttf|itec|brent|eex)\b|prezzo zonale/;
/** The summary of the regulator's form, which adds up terms that are stated elsewhere. */
const isSummary = ({ clause }: Figure): boolean => /costo per consumi/.test(clause);

function readLosses(
  reading: Reading,
  sources: readonly Figure[],
  formulas: readonly Formula[],
  indexed: boolean,
): { taken: LossStatement | undefined; contested: boolean } {
  const general = generalLosses(reading.sheet, reading.figures);
  const restated = reading.figures.filter((figure) =>
    sources.some(({ value, subject }) => value === figure.value && subject === figure.subject),
  );
  const own = [...sources, ...restated].flatMap((figure) => ownLosses(figure, reading.figures) ?? []);
  const ofFormulas = formulas.flatMap(({ losses, start, end }) => (losses ? [{ losses, start, end }] : []));
  const ofSpread = general.filter(({ about }) => about === 'spread');
  const ofPrice = general.filter(({ about }) => about === 'price' || about === 'all');
  // Where only the index is said to bear the losses, the spread does not.
  const ofIndex = general
    .filter(({ about }) => indexed && about === 'index')
    .map((statement) => ({ ...statement, losses: 'included' as const }));
  // "(PUN + 0,01) × 1,1, perdite incluse" speaks of the whole price, so a formula outranks the words beside it.
  const beside = (statement: LossStatement): boolean =>
    ofFormulas.some(({ start, end }) => start <= statement.start && statement.start < end);
  const direct = [...own.filter((statement) => !beside(statement)), ...ofFormulas];
  const [taken] = [...direct, ...ofSpread, ...ofPrice, ...ofIndex];
  return {
    taken,
    contested: [...own.slice(0, 1).filter((statement) => !beside(statement)), ...ofFormulas].some(
      ({ losses }) => losses !== taken?.losses,
    ),
  };
}

function readPeriods(
  reading: Reading,
  later: readonly Figure[],
  base: OfferDraft['energy'],
  code: CodeMeaning | undefined,
): PeriodDraft[] {
  const byStart = [...Map.groupBy(later, (figure) => figure.fromMonth ?? 1)].sort(([a], [b]) => b - a);
  return byStart.slice(0, 12).flatMap(([fromMonth, figures], at) => {
    const spreads = figures.filter(({ subject }) => subject === 'spread');
    const { price, bands, sources } = priceTable(
      reading,
      spreads.length ? spreads : figures,
      `energy.periods.${at}.price`,
    );
    const [first] = sources;
    if (!first || (base.index && !spreads.length && !/fiss/.test(first.sentence.text))) return [];
    const formula = findFormulas(reading.sheet).find(({ start }) => start === first.sentence.start);
    const losses = formula?.losses ?? ownLosses(first, reading.figures)?.losses ?? base.losses;
    const byBand =
      /fasci?[ae]/.test(first.sentence.text) && code?.bands !== 'hourly' && base.bands === 'mono'
        ? 'F1-F2-F3'
        : base.bands;
    return [
      {
        fromMonth,
        index: spreads.length ? 'PUN' : undefined,
        bands: bands ?? (spreads.length ? byBand : 'mono'),
        price,
        losses,
      },
    ];
  });
}

function readBound({ figures, notes }: Reading, subject: 'cap' | 'floor'): number | undefined {
  const figure = figures.find(
    (one) => one.subject === subject && !one.illustrates && Math.abs(one.value) < MAX_KWH_PRICE,
  );
  if (!figure) return undefined;
  const field = subject === 'cap' ? 'energy.indexCap' : 'energy.indexFloor';
  if (
    anyOf(INDEX, /indice/).test(figure.sentence.text) &&
    !/spread (?:inclus|compres)|comprensiv\w+ d\w+ spread/.test(figure.sentence.text)
  ) {
    notes.citeFigure(field, figure);
    return figure.value;
  }
  // A bound on the whole price is not one on the index: leaving a cap out can only overstate the cost.
  notes.add(
    'unsupported',
    'warning',
    msg('sheets.unsupported.bound', { value: figure.value }),
    figure.passage,
  );
  if (subject === 'floor') notes.doubtful = true;
  return undefined;
}

const SHARE_ADDED = pattern(
  INDEX_TERM,
  ",? (?:(?:maggiorat|aumentat|incrementat)o (?:del(?:l')?|di un)|\\+) ?(\\d{1,2}(?:,\\d+)?) ?%",
);

/** "PUN maggiorato del 5%" scales the index, unless the share is that of the losses. */
function findShareAdded(sheet: Sheet): (Found & { coefficient: number }) | undefined {
  const found = sheet
    .findAll(SHARE_ADDED, /% ?\(?(?:\w+ ){0,3}(?:perdite|iva)/)
    .find(({ groups }) => !/^(?:10(?:,[024]0?)?|3,80?)$/.test(groups[0] ?? ''));
  return found && { ...found, coefficient: roundTo(1 + parseNumber(found.groups[0] ?? '') / 100, 6) };
}

export function readEnergy(reading: Reading, code: CodeMeaning | undefined): EnergyReading {
  const { sheet, notes, term } = reading;
  const terms = reading.figures.filter((figure) => figure.per === 'kWh' && !figure.illustrates);
  const stated = (subject: Figure['subject']): Figure[] => {
    const all = terms.filter((figure) => figure.subject === subject && !figure.fromMonth);
    return all.some((figure) => !isSummary(figure)) ? all.filter((figure) => !isSummary(figure)) : all;
  };
  const prices = stated('price').length
    ? stated('price')
    : stated(undefined).filter(({ bands }) => bands.length);
  const indexed = isIndexed(reading, prices, stated('spread'), code);
  const formulas = indexed ? findFormulas(sheet).filter(({ text }) => !startIn(text, term)) : [];
  // A mark-up on the index may go by any name.
  const unnamed = [
    ...stated('fee').filter(
      ({ sentence, clause }) => INDEX.test(sentence.text) && /corrispettivo fisso/.test(clause),
    ),
    ...stated('charge').filter(
      ({ sentence }) => !SPREAD.test(sheet.text) || anyOf(SPREAD, INDEX).test(sentence.text),
    ),
    ...prices.filter(
      ({ value }) =>
        value < 0.05 &&
        value > 0 &&
        prices.every((other) => other.value < 0.05) &&
        followsIndex(reading).length > 0 &&
        !/quotazione/.test(sheet.text),
    ),
  ];
  const own = !indexed
    ? prices
    : stated('spread').length
      ? stated('spread')
      : unnamed.filter(
          (figure) =>
            figure === unnamed[0] || (figure.bands.length && figure.subject === unnamed[0]?.subject),
        );
  const steps = stepsOf(own);
  const table = priceTable(reading, steps.length ? own.slice(0, 1) : own, 'energy.price');

  let { price } = table;
  const promisesSpread = sheet.find(
    anyOf(SPREAD, pattern(INDEX_TERM, '[^.;]{0,60}(?:\\+|(?:maggiora|aumenta|incrementa)to di)')),
    /(?:senza|nessun[oa]?|zero) (?:\w+ )?(?:spread|maggiorazion|margine|ricaric)|spread (?:è )?(?:pari a )?(?:zero|nullo)/,
  );
  if (indexed && own.length === 0 && !promisesSpread) {
    price = 0;
    notes.assume(msg('sheets.assumed.noSpread'), 'energy.price');
  }
  const foreign = indexed && !INDEX.test(sheet.text) ? (sheet.find(OTHER_INDEX) ?? own[0]) : undefined;
  if (foreign) {
    price = undefined;
    notes.doubt('unsupported', msg('sheets.unsupported.index'), foreign);
  }
  if (price === undefined && own.length === 0)
    notes.doubt(
      'missing',
      indexed ? msg('sheets.missing.spread') : msg('sheets.missing.price'),
      'energy.price',
    );

  const { taken, contested } = readLosses(reading, table.sources, formulas, indexed);
  notes.cite('energy.losses', taken);
  // One fixed price for all the bands is a single rate.
  const tabled =
    !indexed && new Set(table.sources).size === 1 && typeof price === 'number' ? undefined : table.bands;
  const bands = tabled ?? (indexed ? readIndexScheme(reading, code) : 'mono');
  if (table.bands) notes.cite('energy.bands', table.sources[0]?.sentence);
  if (!indexed && table.bands && own.some((figure) => figure.bands.includes('F0')))
    notes.assume(msg('sheets.assumed.bands'), 'energy.bands');
  const scaled =
    formulas.find(({ coefficient }) => coefficient !== undefined && coefficient > 0.3 && coefficient < 2) ??
    (indexed ? findShareAdded(sheet) : undefined);
  notes.cite('energy.coefficient', scaled);
  const weight =
    indexed && bands === 'F1-F23' ? sheet.find(/(?:0,(4\d+)|(4\d(?:,\d+)?) ?%)[^.;]{0,25}f2\b/) : undefined;

  const energy: OfferDraft['energy'] = {
    index: indexed ? 'PUN' : undefined,
    bands,
    price,
    losses: taken?.losses,
    coefficient: scaled?.coefficient,
    indexCap: indexed ? readBound(reading, 'cap') : undefined,
    indexFloor: indexed ? readBound(reading, 'floor') : undefined,
    f2Weight: weight && Number(`0.${(weight.groups[0] ?? weight.groups[1] ?? '').replace(',', '')}`),
  };
  const later = terms.filter(
    ({ subject, fromMonth }) => fromMonth && (subject === 'spread' || subject === 'price'),
  );
  energy.periods = readPeriods(reading, later, energy, code);
  return { energy, used: new Set([...own, ...later]), formulas, steps, lossesContested: contested };
}
