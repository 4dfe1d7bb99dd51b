import type { Offer } from '@/domain/offer/schema';

/** A small seeded generator, so that every run measures the same work. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Made-up offers for timing only, mixed roughly as the market is: four in five indexed, half for homes. */
export function variedOffers(count: number, seed = 1): Offer[] {
  const random = seededRandom(seed);
  const between = (low: number, high: number, decimals: number): number =>
    Number((low + random() * (high - low)).toFixed(decimals));
  return Array.from({ length: count }, (_, number): Offer => {
    const indexed = random() < 0.8;
    const price = (): number => (indexed ? between(0.002, 0.05, 5) : between(0.13, 0.26, 5));
    const scheme = random();
    const banded =
      scheme < 0.4
        ? { price: price() }
        : scheme < 0.6
          ? { bands: 'F1-F23' as const, price: { F1: price(), F23: price() } }
          : { bands: 'F1-F2-F3' as const, price: { F1: price(), F2: price(), F3: price() } };
    return {
      name: `Example offer ${number + 1}`,
      supplier: `Example supplier ${1 + (number % 330)}`,
      code: `EXAMPLE${String(number).padStart(7, '0')}`,
      use: random() < 0.54 ? 'domestic' : 'business',
      signFrom: '2025-01-01',
      signUntil: random() < 0.95 ? '2099-12-31' : '2025-03-31',
      termMonths: random() < 0.8 ? 12 : 24,
      energy: { ...(indexed && { index: 'PUN' }), ...banded, losses: random() < 0.3 ? 'added' : 'included' },
      charges: [
        { label: 'Fixed fee', amount: between(60, 240, 2), per: 'year' },
        ...(random() < 0.3
          ? [{ label: 'Imbalance', amount: between(0.001, 0.01, 4), per: 'kWh' as const }]
          : []),
      ],
      passThrough: random() < 0.5 ? ['dispatching', 'capacity'] : ['dispatching', 'capacity', 'dispBT'],
      discounts: [
        ...(random() < 0.25
          ? [
              {
                label: 'Welcome',
                amount: between(1, 6, 2),
                per: 'month' as const,
                months: random() < 0.5 ? 6 : 12,
              },
            ]
          : []),
        ...(random() < 0.2
          ? [
              {
                label: 'Direct debit',
                amount: between(0.5, 2, 2),
                per: 'invoice' as const,
                requires: ['directDebit' as const],
              },
            ]
          : []),
      ],
    };
  });
}

/** An offer of gas with its twin's fees and discounts, at five times its price. */
export function gasTwinOf({
  energy: { index, price },
  charges = [],
  passThrough = [],
  ...offer
}: Offer): Offer {
  return {
    ...offer,
    commodity: 'gas',
    energy: {
      ...(index && { index: 'PSV' }),
      price: 5 * (typeof price === 'number' ? price : (price.F1 ?? 0)),
    },
    charges: charges.map((charge) => (charge.per === 'kWh' ? { ...charge, per: 'Smc' } : charge)),
    passThrough: passThrough.includes('dispBT') ? ['ccr', 'qvd'] : [],
  };
}

export const variedGasOffers = (count: number): Offer[] => variedOffers(count).map(gasTwinOf);
