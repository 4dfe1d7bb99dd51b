import { CHARGE_QUANTITIES } from '../charge-quantities';
import { msg } from '../message';
import type { EnergyPrice, Offer } from '../offer/schema';
import { offerTerms, type Scope, type TermRules } from '../pricing/offer-terms';
import { bounded, MONTHS, regulated, tariff } from '../pricing/figures';
import type { TermMaker } from '../pricing/plan';
import { makeTerm, type Term } from '../pricing/term';
import { memoized } from '../records';
import type { GasSupply } from '../supply';
import { GAS_INDEX_FIGURES, SMC, smcIn, smcOf } from './figures';
import { GAS_INDEXES } from '../market/gas-series';
import { reducedVatSmc, splitByVat } from './vat';

const SPREAD = msg('pricing.line.spread', { band: 'F0' });
const FIXED = msg('pricing.line.fixedGas');
const QVD_FIXED = regulated('sale', tariff('gas.qvdFixed'), MONTHS);
const QVD_VARIABLE = regulated('sale', tariff('gas.qvdVariable'), SMC);

function addEnergyTerms(terms: Term[], energy: EnergyPrice, { ids, window }: Scope, pcs: boolean): void {
  const name = GAS_INDEXES.find((one) => one === energy.index);
  const index = name && GAS_INDEX_FIGURES[name];
  const price = typeof energy.price === 'number' ? energy.price : (energy.price.F0 ?? 0);
  const quantity = smcIn({ pcs });
  if (index)
    terms.push(
      makeTerm({
        id: ids.index.F0,
        heading: 'sale',
        part: 'index',
        label: index.label,
        quantity,
        rate: bounded(index, energy, 'Smc'),
        price: energy.coefficient ?? 1,
        window,
      }),
    );
  const label = index ? SPREAD : FIXED;
  if (price)
    terms.push(
      makeTerm({
        id: ids.price.F0,
        heading: 'sale',
        part: 'price',
        label,
        quantity,
        price,
        per: 'Smc',
        window,
      }),
    );
}

/** The gas price and CCR scale with the calorific value; no other charge of the seller's does. */
function rulesAt(pcs: boolean): TermRules {
  const ccr = regulated('sale', tariff('gas.ccr'), smcIn({ pcs }));
  return {
    addEnergyTerms: (terms, energy, scope, { fixedPcs }: Offer) =>
      addEnergyTerms(terms, energy, scope, pcs && !fixedPcs),
    passThrough: {
      ccr: [ccr],
      qvd: [QVD_FIXED, QVD_VARIABLE],
      qvdFixed: [QVD_FIXED],
      qvdVariable: [QVD_VARIABLE],
    },
    charged: CHARGE_QUANTITIES,
    portion: (portion, of = SMC) => smcIn({ ...smcOf(of), portion }),
    indexed: ({ fixedPcs }) => smcIn({ pcs: pcs && !fixedPcs }),
    discounted(quantity, { bracket }) {
      const smc = smcOf(quantity);
      return smc && bracket ? smcIn({ ...smc, bracket }) : quantity;
    },
  };
}

const makerFor = memoized((pcs: boolean) => {
  const rules = rulesAt(pcs);
  return memoized(
    (limit: number): TermMaker =>
      (offer) =>
        splitByVat(offerTerms(offer, rules), limit),
  );
});

export const gasTermsFor = (supply: GasSupply): TermMaker =>
  makerFor(supply.pcs !== undefined)(reducedVatSmc(supply));
