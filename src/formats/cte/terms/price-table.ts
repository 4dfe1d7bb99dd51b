import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import type { PriceDraft } from '@/domain/offer/draft';
import { MAX_KWH_PRICE, SCHEME_BANDS } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { INDEX_PLUS } from '../text/vocabulary';
import { schemeOf } from './scheme';

export interface PriceTable extends Pick<PriceDraft, 'price' | 'bands'> {
  /** The figures that were taken. */
  readonly sources: readonly Figure[];
}

/** Above this, a price per kWh is in another unit than the one printed. */
const HIGHEST_PRICE = Math.min(MAX_KWH_PRICE, 2);
const LOSS_FACTORS = [1.1, 1.102, 1.104, 1.038];

function valueOf({ value, before }: Figure): number {
  return INDEX_PLUS.test(before) && /(?:[-–]|meno) ?(?:€ ?)?$/.test(before) ? -Math.abs(value) : value;
}

/** The same price, written once with the losses and once without. */
export function isRestated(a: Figure, b: Figure): boolean {
  const [low, high] = a.value < b.value ? [a, b] : [b, a];
  return LOSS_FACTORS.some(
    (factor) => Math.abs(low.value * factor - high.value) <= Math.min(high.precision, 1e-4) + 1e-5,
  );
}

/** One price, or one for each band, from all the figures that state it. The first statement of each counts. */
export function priceTable({ sheet, notes }: Reading, figures: readonly Figure[], field: string): PriceTable {
  const byBand = new Map<PriceBand | 'any', Figure>();
  for (const figure of figures) {
    const sameAsOthers = /medesim|stess[oa] (?:spread|prezzo|valore|corrispettivo)/.test(
      figure.before.slice(-60),
    );
    const [first] = byBand.values();
    if (first && sameAsOthers && first.value !== figure.value) {
      notes.add(
        'printed-figure',
        'warning',
        msg('sheets.printed.sameSpread', { printed: figure.value, taken: first.value }),
        figure.passage,
      );
      continue;
    }
    for (const band of figure.bands.length ? figure.bands : (['any'] as const)) {
      const rivals = band === 'any' ? [...byBand.values()] : [byBand.get(band) ?? []].flat();
      const [rival] = rivals;
      if (!rival) byBand.set(band, figure);
      else if (!rivals.some((other) => valueOf(other) === valueOf(figure) || isRestated(other, figure)))
        notes.doubt(
          'contradiction',
          msg('sheets.contradiction.price', {
            taken: rival.value,
            other: figure.value,
            quote: sheet.quote(figure.passage),
          }),
          figure.passage,
        );
    }
  }
  const any = byBand.get('any');
  const named = [...byBand].filter(([band]) => band !== 'any');
  if (
    any &&
    named.length > 1 &&
    !named.some(([, figure]) => figure.value === any.value || isRestated(figure, any)) &&
    !byBand.has('F0') &&
    !/orari|unic/.test(any.sentence.text) &&
    named.every(([, figure]) => figure.value === named[0]?.[1].value)
  )
    notes.doubt(
      'contradiction',
      msg('sheets.contradiction.price', {
        taken: named[0]?.[1].value ?? 0,
        other: any.value,
        quote: sheet.quote(any.passage),
      }),
      any.passage,
    );

  const bands =
    schemeOf(named.map(([band]) => band as PriceBand)) ?? (byBand.has('F1') ? 'F1-F23' : undefined);
  const figureFor = (band: PriceBand): Figure | undefined =>
    byBand.get(band) ?? (band === 'F2' || band === 'F3' ? byBand.get('F23') : undefined) ?? any;
  const needed = SCHEME_BANDS[bands ?? 'mono'];
  const wanted = bands && byBand.has('F0') ? [...needed, 'F0' as const] : needed;
  const sources = wanted.flatMap((band) => figureFor(band) ?? []);
  const [first] = sources;
  if (!first) return { sources };
  notes.citeFigure(field, first);

  const absurd = sources.find(({ value }) => Math.abs(value) > HIGHEST_PRICE);
  if (absurd) {
    notes.doubt('unit', msg('sheets.unit.absurd', { quote: sheet.quote(absurd) }), field);
    return { bands, sources: [] };
  }
  if (sources.length === wanted.length && sources.every((figure) => valueOf(figure) === valueOf(first)))
    return { price: valueOf(first), bands, sources };
  const price: Partial<Record<PriceBand, number>> = {};
  for (const band of wanted) {
    const figure = figureFor(band);
    if (figure) {
      price[band] = valueOf(figure);
      notes.citeFigure(`${field}.${band}`, figure);
    } else notes.doubt('missing', msg('sheets.missing.band', { band }), `${field}.${band}`);
  }
  return { price, bands, sources };
}
