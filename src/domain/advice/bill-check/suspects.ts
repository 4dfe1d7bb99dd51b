import { VAT_RATES, type Bill } from '../../bill/bill';
import { energyOfBill } from '../../bill/records';
import { termsFor } from '../../commodity';
import { kWhIn, kWhOf } from '../../electricity/figures';
import { METER_CLASSES } from '../../market/gas-series';
import { msg, type Message } from '../../message';
import { describePrice, yearlyFee } from '../../offer/describe';
import type { Offer } from '../../offer/schema';
import { valueAt } from '../../paths';
import { makeTerm, type Term } from '../../pricing/term';
import { isElectricity, type ElectricitySupply, type GasSupply } from '../../supply';
import type { BillInputs, ExpectedBill } from './expected';

export type DifferenceCode =
  | 'residence'
  | 'use'
  | 'power'
  | 'meter'
  | 'excise'
  | 'vat'
  | 'discount'
  | 'losses'
  | 'fee'
  | 'price'
  | 'reactive'
  | 'social-bonus'
  | 'tv-licence'
  | 'estimated'
  | 'unexplained';

/** A way in which the seller may have gone wrong. */
export interface Suspect {
  readonly code: DifferenceCode;
  readonly message: Message;
  /** The bill itself says so: it need only bring the figures closer, not make them agree. */
  readonly printed: boolean;
  readonly inputs: BillInputs;
}

const POWER_STEPS = [1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 15, 20, 25, 30];

function gasSuspects(inputs: BillInputs, supply: GasSupply, bill: Bill): Suspect[] {
  const suspect = (code: DifferenceCode, message: Message, changes: Partial<GasSupply>): Suspect => {
    const changed = { ...supply, ...changes };
    const printed = Object.entries(changes).some(([field, value]) => valueAt(bill, field) === value);
    return { code, message, printed, inputs: { ...inputs, supply: changed } };
  };
  const use = supply.use === 'domestic' ? 'business' : 'domestic';
  const hasNetworkLine = (bill.amounts.network ?? bill.amounts.networkAndSystem) !== undefined;
  const className = (name: GasSupply['meterClass']): Message => msg(`bills.choice.${name}`);
  return [
    ...(bill.use === use ? [suspect('use', msg('bills.found.use', { use }), { use })] : []),
    ...METER_CLASSES.filter(
      (one) => one !== supply.meterClass && (hasNetworkLine || one === bill.meterClass),
    ).map((meterClass) =>
      suspect(
        'meter',
        msg('bills.found.meter', { billed: className(meterClass), own: className(supply.meterClass) }),
        { meterClass },
      ),
    ),
    ...(supply.excise === 'non-domestic'
      ? [suspect('excise', msg('bills.found.excise'), { excise: 'domestic' })]
      : []),
  ];
}

/** Gas's two rates have a mean between them, which is no rate to name. */
function vatSuspects(inputs: BillInputs, bill: Bill, { vatPercent, reducedShare }: ExpectedBill): Suspect[] {
  return VAT_RATES.filter((rate) => rate !== vatPercent).map((rate) => ({
    code: 'vat',
    message:
      reducedShare > 0
        ? msg('bills.found.gasVat', { billed: rate / 100 })
        : msg('bills.found.vat', { billed: rate / 100, own: vatPercent / 100 }),
    printed: rate === bill.vatPercent,
    inputs: { ...inputs, supply: { ...inputs.supply, vatPercent: rate } },
  }));
}

function electricitySuspects(inputs: BillInputs, supply: ElectricitySupply, bill: Bill): Suspect[] {
  const changed = (changes: Partial<ElectricitySupply>): BillInputs => ({
    ...inputs,
    supply: { ...supply, ...changes },
  });
  const use = supply.use === 'domestic' ? 'business' : 'domestic';
  // Among so many steps one would fit any sum by chance, so they are tried only against a line of the network’s own.
  const hasNetworkLine = (bill.amounts.network ?? bill.amounts.networkAndSystem) !== undefined;
  const powers = [
    ...new Set([bill.kW ?? supply.kW, ...(hasNetworkLine && !bill.billedKw ? POWER_STEPS : [])]),
  ].filter((kW) => kW !== supply.kW);
  const residence: Suspect = {
    code: 'residence',
    message: msg('bills.found.residence', { resident: String(supply.resident) }),
    printed: bill.resident === !supply.resident,
    inputs: changed({ resident: !supply.resident }),
  };
  return [
    ...(supply.use === 'domestic' ? [residence] : []),
    {
      code: 'use',
      message: msg('bills.found.use', { use }),
      printed: bill.use === use,
      inputs: changed({ use, resident: use === 'domestic', vatPercent: undefined }),
    },
    ...powers.map((kW): Suspect => ({
      code: 'power',
      message: msg('bills.found.power', { billed: kW, own: supply.kW }),
      printed: kW === bill.kW,
      inputs: changed({ kW, availableKw: undefined }),
    })),
  ];
}

function sellerSuspects(inputs: BillInputs, bill: Bill, { statement }: ExpectedBill): Suspect[] {
  const { plan, supply } = inputs;
  const under = (terms: readonly Term[]): BillInputs => ({ ...inputs, plan: { ...plan, terms } });
  const replacing = (parts: readonly Term['part'][], offer: Offer): BillInputs =>
    under([
      ...plan.terms.filter(({ part }) => !parts.includes(part)),
      ...termsFor(supply)(offer).filter(({ part }) => parts.includes(part)),
    ]);
  const given = statement.rows.filter(({ heading, amount }) => heading === 'discounts' && amount !== 0);
  const without = (rows: typeof given): Suspect => {
    const isDropped = ({ id, choice }: Term): boolean =>
      rows.some(
        ({ term }) =>
          term.id === id || `${term.id}.ordinary` === id || (choice && choice.group === term.choice?.group),
      );
    const message = msg('bills.found.discount', { labels: rows.map(({ label }) => label) });
    return {
      code: 'discount',
      message,
      printed: false,
      inputs: under(plan.terms.filter((term) => !isDropped(term))),
    };
  };
  const withLosses = plan.terms.map((term) => {
    const kWh = term.part === 'price' && kWhOf(term.quantity);
    return kWh ? makeTerm({ ...term, quantity: kWhIn({ ...kWh, losses: 'with' }) }) : term;
  });
  const energy =
    bill.priceKind === 'average'
      ? undefined
      : energyOfBill({
          ...bill,
          losses: bill.losses ?? plan.offer.energy.losses,
          byBand: bill.byBand ?? (plan.offer.energy.bands ?? 'mono') !== 'mono',
        });
  const [fee, ownFee] = [bill.yearlyFee, yearlyFee(plan.offer, inputs.yearlyKwh)];
  // The contract's own prices, with losses on top, are a fault of the losses alone.
  const isSamePrice =
    JSON.stringify(energy?.price) === JSON.stringify(plan.offer.energy.price) &&
    energy?.index === plan.offer.energy.index &&
    bill.losses === 'added';
  const stated: Suspect[] = [];
  if (energy && !isSamePrice) {
    const prices = { billed: describePrice(energy, supply), own: describePrice(plan.offer.energy, supply) };
    const inputs = replacing(['index', 'price'], { ...plan.offer, energy });
    stated.push({ code: 'price', message: msg('bills.found.printedPrice', prices), printed: true, inputs });
  }
  if (fee !== undefined) {
    const message = msg('bills.found.fee', { billed: fee, own: ownFee });
    const inputs = replacing(['fee'], { ...plan.offer, charges: [{ amount: fee, per: 'year' }] });
    stated.push({ code: 'fee', message, printed: true, inputs });
  }
  return [
    ...stated,
    ...given.map((row) => without([row])),
    ...(given.length > 1 ? [without(given)] : []),
    ...(isElectricity(supply)
      ? [
          {
            code: 'losses' as const,
            message: msg('bills.found.losses'),
            printed: false,
            inputs: under(withLosses),
          },
        ]
      : []),
  ];
}

export function suspectsOf(
  inputs: BillInputs,
  bill: Bill,
  expectedBill: ExpectedBill,
  hasContract: boolean,
): Suspect[] {
  const { supply } = inputs;
  return [
    ...(isElectricity(supply)
      ? electricitySuspects(inputs, supply, bill)
      : gasSuspects(inputs, supply, bill)),
    ...vatSuspects(inputs, bill, expectedBill),
    ...(hasContract ? sellerSuspects(inputs, bill, expectedBill) : []),
  ];
}
