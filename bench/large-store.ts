import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addMonths, monthRange, type Month } from '@/domain/calendar/dates';
import { gasProfileOf } from '@/domain/consumption/gas-profile';
import type { MonthReading } from '@/domain/consumption/history';
import type { Offer } from '@/domain/offer/schema';
import { GAS_HOME, isElectricity, STANDARD_HOME, type Supply } from '@/domain/supply';
import { seedCatalogue } from '@/main/catalogue/load';
import { addSupplyPoint } from '@/main/clients/cases';
import { openStore } from '@/main/store/store';
import { gasTwinOf, seededRandom, variedOffers } from './varied-offers';

const SHOP: Supply = { ...STANDARD_HOME, use: 'business', kW: 10, resident: false };
const REGIONS = ['01', '03', '05', '08', '09', '12', '15', '19'];

function supplyFor({ commodity, use = 'domestic' }: Offer, at: number): Supply {
  if (commodity !== 'gas') return use === 'business' ? SHOP : STANDARD_HOME;
  const location = { region: REGIONS[at % REGIONS.length] };
  return { ...GAS_HOME, use: use === 'business' ? use : 'domestic', location };
}

function readingOf(supply: Supply, month: Month, random: () => number): MonthReading {
  if (!isElectricity(supply)) {
    const yearly = (supply.use === 'business' ? 3000 : 1000) * (0.6 + 0.8 * random());
    const Smc = Math.round(yearly * gasProfileOf(supply)(month));
    return { month, kWh: Smc, F1: null, F2: null, F3: null, peakKw: null };
  }
  const band = (): number => Math.round(supply.kW * (15 + random() * 20));
  const [F1, F2, F3] = [band(), band(), band()];
  return { month, kWh: F1 + F2 + F3, F1, F2, F3, peakKw: null };
}

/**
 * A new data folder with this many made-up clients and offers, beside those that come with the app.
 * Each supply point has a contract and twelve months of readings. `withGas` makes every third
 * supply point and offer one of gas. The caller removes it.
 */
export async function largeStore(
  clients: number,
  offers: number,
  { pointsEach = 1, withGas = false } = {},
): Promise<string> {
  const home = mkdtempSync(join(tmpdir(), 'lucerna-bench-'));
  const store = openStore(join(home, 'lucerna.db'));
  const random = seededRandom(1);
  const mixed = (count: number, seed: number): Offer[] =>
    variedOffers(count, seed).map((offer, at) => (withGas && at % 3 === 2 ? gasTwinOf(offer) : offer));
  await seedCatalogue(store);
  store.transaction(() => {
    let clientId = 0;
    for (const offer of mixed(offers, 1)) store.offers.add(offer);
    for (const [at, offer] of mixed(clients * pointsEach, 2).entries()) {
      const supply = supplyFor(offer, at);
      if (at % pointsEach === 0) clientId = store.clients.create({ name: `Example client ${at + 1}` }).id;
      const pod = (isElectricity(supply) ? 'IT001E' : '000001') + String(at).padStart(8, '0');
      const point = addSupplyPoint(
        store,
        clientId,
        { supply, pod },
        { offer, since: addMonths('2024-12', at % 11) },
      );
      const months = monthRange('2024-11', '2025-10').map((month) => readingOf(supply, month, random));
      store.consumption.addMonths(point.id, { kind: 'typed', name: '', madeOn: '2025-11-01' }, months);
    }
  });
  store.close();
  return home;
}
