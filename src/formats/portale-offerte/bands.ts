import { BANDS, type Band, type ByBand, type PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import type { BandScheme, EnergyPrice } from '@/domain/offer/schema';
import { unreadable, type Remarks } from './draft';

const F23: readonly Band[] = ['F2', 'F3'];

/** FASCIA_COMPONENTE. Peak hours are F1 and the hour after it, so they are taken as F1. */
const BANDS_BY_CODE = new Map<string, readonly Band[]>([
  ['', BANDS],
  ['01', ['F1']],
  ['02', ['F2']],
  ['03', ['F3']],
  ['07', ['F1']],
  ['08', F23],
  ['91', F23],
  ['92', ['F1', 'F3']],
  ['93', ['F1', 'F2']],
]);

/** The bands that a code stands for under this TIPOLOGIA_FASCE. */
export function bandsOf(code: string, layout: string): readonly Band[] {
  if (layout === '01' && code === '01') return BANDS;
  if (layout === '02' && code === '02') return F23;
  // The seller's own four to six bands can be priced only where they all cost the same.
  const bands = ['04', '05', '06'].includes(layout) ? BANDS : BANDS_BY_CODE.get(code);
  if (!bands) throw unreadable('FASCIA_COMPONENTE', code);
  return bands;
}

export function schemeOf(layout: string, remarks: Remarks): BandScheme {
  if (layout === '07') remarks.warn('assumed', msg('portal.assumed.peak'), 'energy.bands');
  if (['02', '04', '05', '06'].includes(layout))
    remarks.warn('assumed', msg('portal.assumed.ownBands'), 'energy.bands');
  if (layout === '01' || layout === '') return 'mono';
  if (['02', '07', '91'].includes(layout)) return 'F1-F23';
  if (['03', '04', '05', '06', '92', '93'].includes(layout)) return 'F1-F2-F3';
  throw unreadable('TIPOLOGIA_FASCE', layout);
}

export function byBand(amountIn: (band: Band) => number): ByBand {
  return { F1: amountIn('F1'), F2: amountIn('F2'), F3: amountIn('F3') };
}

/** The fewest bands that carry these amounts; a band left undefined is all hours. */
export function byFewestBands({ F1, F2, F3 }: ByBand): { band: PriceBand | undefined; amount: number }[] {
  const amounts: [PriceBand | undefined, number][] =
    F2 !== F3
      ? [
          ['F1', F1],
          ['F2', F2],
          ['F3', F3],
        ]
      : F1 !== F2
        ? [
            ['F1', F1],
            ['F23', F2],
          ]
        : [[undefined, F1]];
  return amounts.map(([band, amount]) => ({ band, amount })).filter(({ amount }) => amount !== 0);
}

/** Prices that differ within one of the scheme's bands take a finer scheme. */
export function energyPriceOf(
  { F1, F2, F3 }: ByBand,
  bands: BandScheme,
): Pick<EnergyPrice, 'bands' | 'price'> {
  if (F1 === F2 && F2 === F3) return { bands, price: F1 };
  return F2 === F3 && bands !== 'F1-F2-F3'
    ? { bands: 'F1-F23', price: { F1, F23: F2 } }
    : { bands: 'F1-F2-F3', price: { F1, F2, F3 } };
}
