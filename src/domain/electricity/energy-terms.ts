import { msg, type Message } from '../message';
import { SCHEME_BANDS, type EnergyPrice } from '../offer/schema';
import { ALWAYS, type Scope } from '../pricing/offer-terms';
import type { Figure } from '../rules/rule';
import { makeTerm, type Term } from '../pricing/term';
import { memoized, recordOf } from '../records';
import type { Meter } from '../supply';
import { PRICE_BANDS, type PriceBand } from '../calendar/bands';
import { HOURS, indexFor, kWhIn } from './figures';

const LABELS = recordOf(['pun', 'pe', 'spread', 'fixed'], (kind): Record<PriceBand, Message> =>
  recordOf(PRICE_BANDS, (band) => msg(`pricing.line.${kind}`, { band })),
);

type Scheme = keyof typeof SCHEME_BANDS;
type IndexPrice = Pick<EnergyPrice, 'index' | 'coefficient' | 'f2Weight' | 'indexCap' | 'indexFloor'>;

function indexTerms(energy: IndexPrice, scheme: Scheme, { ids, window }: Scope): Term[] {
  const { index, coefficient = 1, f2Weight } = energy;
  const term = (band: PriceBand, indexBand: PriceBand, weight: number): Term =>
    makeTerm({
      id: ids.index[indexBand],
      heading: 'sale',
      part: 'index',
      label:
        band === indexBand
          ? LABELS[index === 'PE' ? 'pe' : 'pun'][band]
          : msg('pricing.line.weighted', { band: indexBand, weight }),
      quantity: kWhIn({ band, losses: index === 'PUN' ? 'with' : undefined }),
      rate: indexFor(energy, indexBand, scheme === 'hourly'),
      price: coefficient * weight,
      window,
    });
  return SCHEME_BANDS[scheme].flatMap((band) =>
    band !== 'F23' || f2Weight === undefined
      ? term(band, band, 1)
      : [term(band, 'F2', f2Weight), term(band, 'F3', 1 - f2Weight)],
  );
}

/** Most indexed offers take the PUN as it is, and share its terms. */
const plainPun = memoized((scheme: Scheme) => indexTerms({ index: 'PUN' }, scheme, ALWAYS));

function addIndexTerms(terms: Term[], energy: EnergyPrice, meter: Meter, scope: Scope): void {
  const { index, coefficient = 1, f2Weight, indexCap, indexFloor } = energy;
  if (!index) return;
  const scheme = meter === 'mono' ? 'mono' : (energy.bands ?? 'mono');
  const isPlain = index === 'PUN' && coefficient === 1 && (f2Weight ?? indexCap ?? indexFloor) === undefined;
  for (const term of isPlain && scope === ALWAYS ? plainPun(scheme) : indexTerms(energy, scheme, scope))
    terms.push(term);
}

function priceTerm(id: string, label: Message, quantity: Figure, price: number, { window }: Scope): Term {
  return makeTerm({ id, heading: 'sale', part: 'price', label, quantity, price, per: 'kWh', window });
}

function peakTerms(peak: number, offPeak: number, { losses, index }: EnergyPrice, scope: Scope): Term[] {
  return HOURS.flatMap((hours) => {
    const parts = [LABELS[index ? 'spread' : 'fixed'].F0, msg(`pricing.figure.${hours}`)];
    const quantity = kWhIn({ band: 'F0', hours, losses: losses === 'added' ? 'with' : undefined });
    const price = hours === 'peak' ? peak : offPeak;
    return price
      ? priceTerm(`${scope.ids.price.F0}.${hours}`, msg('offer.item.list', { parts }), quantity, price, scope)
      : [];
  });
}

/** The index and the fixed price or spread, by band. */
export function addEnergyTerms(terms: Term[], energy: EnergyPrice, meter: Meter, scope: Scope): void {
  addIndexTerms(terms, energy, meter, scope);
  const { price, peakPrice } = energy;
  if (typeof price === 'number' && peakPrice !== undefined)
    return void terms.push(...peakTerms(peakPrice, price, energy, scope));
  const losses = energy.losses === 'added' ? 'with' : undefined;
  const labels = energy.index ? LABELS.spread : LABELS.fixed;
  const onePrice = typeof price === 'number' || (meter === 'mono' && price.F0 !== undefined);
  for (const band of SCHEME_BANDS[onePrice ? 'mono' : (energy.bands ?? 'mono')]) {
    const own = typeof price === 'number' ? price : price[band];
    if (own) terms.push(priceTerm(scope.ids.price[band], labels[band], kWhIn({ band, losses }), own, scope));
  }
}
