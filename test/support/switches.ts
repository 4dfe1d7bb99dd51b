import { marketWith } from '@/bundled/market';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { freezeComparison } from '@/domain/proposal/freeze';
import { GAS_HOME, STANDARD_HOME } from '@/domain/supply';
import { switchInput } from '@/domain/worklist/savings';

const supplier = 'Example Nuova S.p.A.';
export const NEW_POWER = { name: 'Example fixed', supplier, energy: { price: 0.1 } };
/** It has the electricity offer's name, as a tender's bids often do. */
export const NEW_GAS = { ...NEW_POWER, commodity: 'gas', energy: { price: 0.4 } };
const old = (price, more = {}) => ({
  offer: { name: 'Example old', supplier: 'Vecchia Esempio', energy: { price }, ...more },
  since: '2024-06',
});

export const POWER_SITE = {
  supplyPoint: { pod: 'IT000E00000001', label: 'Home', supply: STANDARD_HOME, hints: { yearlyKwh: 3650 } },
  contract: old(0.2),
};
export const GAS_SITE = {
  supplyPoint: {
    pod: '00000000000001',
    label: 'Home',
    supply: { ...GAS_HOME, location: { region: '03' } },
    hints: { yearlyKwh: 1000 },
  },
  contract: old(0.6, { commodity: 'gas' }),
};

/** A client with these sites, and a proposal of the new offers for them all. `main` has `call`. */
export async function proposedClient(main, on, sites = [POWER_SITE, GAS_SITE], name = 'Example switcher') {
  const { clientId } = await main.call('clients.create', { client: { name } });
  for (const site of sites) await main.call('supplies.create', { clientId, ...site });
  const { cases } = await main.call('clients.get', { id: clientId });
  const market = marketWith();
  const points = cases.map((one) => {
    const { id, pod, label, address, supply } = one.supplyPoint;
    const offers = prepareOffers([supply.commodity === 'gas' ? NEW_GAS : NEW_POWER]);
    const comparison = compare(switchInput(one, on), offers, market);
    const selection = {
      place: { id, pod, label, address },
      offers: comparison.ranking,
      recommended: comparison.best,
    };
    return freezeComparison(comparison, market, selection).points[0];
  });
  const portfolio = { best: points.map(() => 0), single: null, recommended: 'best' };
  const content = { points, portfolio: points.length > 1 ? portfolio : null, note: '', sections: [] };
  const { summary } = await main.call('proposals.create', {
    clientId,
    content,
    language: 'en',
    format: 'xlsx',
  });
  const proposalId = summary.id;
  const switches = () => main.call('switches.list', { proposalId });
  return {
    clientId,
    proposalId,
    siteIds: cases.map(({ supplyPoint }) => supplyPoint.id),
    switches,
    accept: (since) =>
      main.call('proposals.accept', { id: proposalId, choice: points.length > 1 ? 'best' : 0, since }),
    /** Changes the progress of the switches at these positions, or of all. */
    async record(change, ...positions) {
      const changes = (await switches())
        .filter((_, at) => positions.length === 0 || positions.includes(at))
        .map(({ id, progress }) => ({ id, progress: { ...progress, ...change }, was: progress }));
      await main.call('switches.record', { proposalId, changes });
    },
  };
}
