import type { Offer } from '@/domain/offer/schema';
import { worthOf } from '@/domain/quote/option';
import { wordsOf } from '@/domain/units';
import { quotedScale } from '../editor/form';
import { useT } from '../ui';
import { unitIn } from '../ui/price-units';

/** A quote's price as suppliers write it: "F1 131 · F2 128 · F3 112 €/MWh", "PUN + 8,5 €/MWh". */
export function usePriceWords(): (offer: Offer) => string {
  const { t, n } = useT();
  return (offer) => {
    const { index, price, peakPrice, coefficient } = offer.energy;
    const scale = quotedScale(offer);
    const figure = (value: number): string => n(value / worthOf(scale, offer.commodity === 'gas'));
    const figures =
      typeof price === 'object'
        ? Object.entries(price)
            .map(([band, value]) => `${band} ${figure(value)}`)
            .join(' · ')
        : peakPrice === undefined
          ? figure(price)
          : t('quotes.peakPrices', { peak: figure(peakPrice), other: figure(price) });
    const base = index ? `${index}${coefficient ? ` × ${n(coefficient)}` : ''} + ` : '';
    return `${base}${figures} ${unitIn(scale, wordsOf(offer).unit)}`;
  };
}
