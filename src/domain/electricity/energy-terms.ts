import { msg, type Message } from '../message';
import { SCHEME_BANDS, type EnergyPrice } from '../offer/schema';
import type { Scope } from '../pricing/offer-terms';
import type { Figure } from '../rules/rule';
import { makeTerm, type Term } from '../pricing/term';
import { recordOf } from '../records';
import type { Meter } from '../supply';
import { PRICE_BANDS, type PriceBand } from '../calendar/bands';
import { HOURS, indexFor, kWhIn } from './figures';

const LABELS = recordOf(['pun', 'pe', 'spread', 'fixed'], (kind): Record<PriceBand, Message> =>
  recordOf(PRICE_BANDS, (band) => msg(`pricing.line.${kind}`, { band })),
);

function addIndexTerms(terms: Term[], energy: EnergyPrice, meter: Meter, { ids, window }: Scope): void {
  const { index, coefficient = 1, f2Weight } = energy;
  if (!index) return;
  const scheme = meter === 'mono' ? 'mono' : (energy.bands ?? 'mono');
  const add = (band: PriceBand, indexBand: PriceBand, weight: number): void => {
    terms.push(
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
      }),
    );
  };
  for (const band of SCHEME_BANDS[scheme]) {
    if (band !== 'F23' || f2Weight === undefined) add(band, band, 1);
    else {
      add(band, 'F2', f2Weight);
      add(band, 'F3', 1 - f2Weight);
    }
  }
}

function addPriceTerms(terms: Term[], energy: EnergyPrice, meter: Meter, { ids, window }: Scope): void {
  const losses = energy.losses === 'added' ? 'with' : undefined;
  const labels = LABELS[energy.index ? 'spread' : 'fixed'];
  const add = (id: string, label: Message, quantity: Figure, price: number | undefined): void => {
    if (price)
      terms.push(
        makeTerm({ id, heading: 'sale', part: 'price', label, quantity, price, per: 'kWh', window }),
      );
  };
  if (energy.peakPrice !== undefined && typeof energy.price === 'number') {
    for (const hours of HOURS) {
      const label = msg('offer.item.list', { parts: [labels.F0, msg(`pricing.figure.${hours}`)] });
      const price = hours === 'peak' ? energy.peakPrice : energy.price;
      add(`${ids.price.F0}.${hours}`, label, kWhIn({ band: 'F0', hours, losses }), price);
    }
    return;
  }
  const prices = typeof energy.price === 'number' ? { F0: energy.price } : energy.price;
  const onePrice = typeof energy.price === 'number' || (meter === 'mono' && prices.F0 !== undefined);
  for (const band of SCHEME_BANDS[onePrice ? 'mono' : (energy.bands ?? 'mono')])
    add(ids.price[band], labels[band], kWhIn({ band, losses }), prices[band]);
}

/** The index and the fixed price or spread, by band. */
export function priceTerms(energy: EnergyPrice, meter: Meter, scope: Scope): Term[] {
  const terms: Term[] = [];
  addIndexTerms(terms, energy, meter, scope);
  addPriceTerms(terms, energy, meter, scope);
  return terms;
}
