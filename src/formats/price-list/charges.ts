import type { ListedOffer } from '@/domain/catalogue/price-list';
import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import {
  DEFAULT_PASS_THROUGH,
  type Charge,
  type Condition,
  type Discount,
  type Offer,
  type PassedOn,
} from '@/domain/offer/schema';
import { unsaidFinding } from '@/domain/offer/unsaid';
import { isSame } from '@/domain/paths';
import { unlessRefused } from '@/domain/refusal';
import { MWH_PER_SMC } from '@/domain/units';
import { itemsOf, type Draft, type Item } from './drafts';
import { LOSSES, stanceIn, stated, termIn } from './facts';
import { figureIn, unitsSpelt } from './figures';
import type { OfferReader } from './reader';
import { only } from './words';

const IN_A_YEAR: Readonly<Record<string, number>> = { month: 12, quarter: 4, year: 1 };
/** Euro a year. Below, a month's fee has been taken for a year's; above, the other way round. */
const USUAL_FEE = [20, 1200] as const;
const DEAR_BY_UNIT: Readonly<Record<string, number>> = { kWh: 0.08, Smc: 0.35 };
const FREE = /^(gratis|gratuit[oa]|free|zero|azzerat[oa]|inclus[oaie]|included|compres[oaie])$/;
const YES = /^(si|yes|x|true|100 ?%)$/;

const yearly = ({ amount, per }: Pick<Charge, 'amount' | 'per'>): number => amount * (IN_A_YEAR[per] ?? 0);
const wordsAround = ({ field, spot }: Item): string => [spot.text, ...field.texts].join(' ');
/** A heading without its unit, which the amount may no longer be in. */
const labelOf = ({ field }: Item): string | undefined =>
  field.heading
    .replace(/[([][^)\]]*[)\]]|:?\s*[\d.,]*\s*\S*(€|%|\beur\b)\S*/gi, '')
    .replace(/[\s·]+$/, '')
    .trim() || undefined;

function requiresIn(text: string): Condition[] | undefined {
  const requires: Condition[] = [];
  if (/\b(sdd|rid|sepa)\b|domiciliazion|addebito|direct debit/.test(text)) requires.push('directDebit');
  if (/(bolletta|fattura) (web|digitale|online|elettronica|e?-?mail)|e-?bill|paperless/.test(text))
    requires.push('eBill');
  return requires.length > 0 ? requires : undefined;
}

/** "CCR: passante" and "PCV: ARERA" are the regulator's own amounts. */
function regulatedIn({ field, spot }: Item): PassedOn | undefined {
  if (/\d/.test(spot.text) || !/passant|pass.?through|arera|regolat/.test(spot.text)) return undefined;
  return (['ccr', 'qvd', 'pcv'] as const).find((name) => field.key.includes(name));
}

function chargeOf(item: Item, reader: OfferReader): Charge {
  const own = unitsSpelt(item.spot.text);
  const { amount, per } = reader.sum(
    item,
    item.field.role === 'fee' && own.length > 0 ? 'charge' : item.field.role,
  );
  if (per === 'percent') throw reader.unreadable(item);
  if (Math.abs(amount) > (DEAR_BY_UNIT[per] ?? Infinity))
    reader.doubt(
      'implausible',
      msg('priceList.finding.oddAmount', { heading: item.field.heading }),
      'charges',
    );
  const losses = per === 'kWh' ? stanceIn(wordsAround(item), LOSSES) : undefined;
  const band =
    per === 'kWh' && item.field.band?.startsWith('F') ? (item.field.band as Charge['band']) : undefined;
  return stated({ label: labelOf(item), amount, per, losses, band });
}

function chargesOf(draft: Draft, reader: OfferReader): Charge[] | undefined {
  const priced = itemsOf(draft, 'dispatching', 'green').filter(
    ({ spot }) => figureIn(spot.value) && !YES.test(spot.text),
  );
  const items = [...itemsOf(draft, 'fee', 'charge'), ...priced];
  const charges: Charge[] = [];
  for (const item of items.filter((one) => !FREE.test(one.spot.text) && !regulatedIn(one))) {
    const { role, facts } = item.field;
    const charge = chargeOf(item, reader);
    if (role === 'green' && charge.per in DEAR_BY_UNIT) continue;
    // One fee is often given both by the month and by the year.
    const isRestated = charges.some(
      (other) =>
        other.per !== charge.per && yearly(other) > 0 && Math.abs(yearly(other) - yearly(charge)) < 0.07,
    );
    if (charge.amount === 0 || isRestated) continue;
    const step = !isSame(draft.facts.volume, facts.volume) && facts.volume?.range;
    const isUnsettled = (['term', 'use', 'voltage', 'power'] as const).some(
      (name) => facts[name] && !draft.facts[name],
    );
    if (isUnsettled || role === 'green' || /\b(senza|con|with|without)\b/.test(item.field.key))
      reader.doubt(
        'conditional',
        msg('priceList.finding.conditional', { heading: item.field.heading }),
        'charges',
      );
    reader.cite(`charges.${charges.length}`, [item]);
    charges.push({
      ...charge,
      ...(step && { [reader.commodity === 'gas' ? 'yearlySmc' : 'yearlyKwh']: step }),
    });
  }
  const fee = sumBy(
    charges.filter(({ yearlyKwh, yearlySmc }) => !(yearlyKwh ?? yearlySmc)),
    yearly,
  );
  if (fee !== 0 && (fee < USUAL_FEE[0] || fee > USUAL_FEE[1]))
    reader.doubt('implausible', msg('priceList.finding.oddFee', { fee }), 'charges');
  return charges.length > 0 || itemsOf(draft, 'fee').length > 0 ? charges : undefined;
}

/** The words after a discount's amount that are understood: for how long, and on what condition. */
const DISCOUNT_TERMS = /\s(per|for|con|with|se|nei|i primi|il primo|sul\w*|on)\s.*$/;

function discountsOf(draft: Draft, reader: OfferReader): Discount[] | undefined {
  const discounts: Discount[] = [];
  for (const item of itemsOf(draft, 'discount')) {
    const { value, text } = item.spot;
    const bare =
      typeof value === 'string' && !figureIn(value)
        ? text.replace(DISCOUNT_TERMS, '').replace(/^(bonus|sconto)( di)?( benvenuto)? /, '')
        : value;
    const words = wordsAround(item);
    const [requires, months] = [requiresIn(words), /primo anno|first year/.test(words) ? 12 : termIn(words)];
    const of = /quota fissa|fee|pcv|qvd|commercializ/.test(words)
      ? 'fees'
      : words.includes('spread')
        ? 'price'
        : /energia|prezzo|materia|energy|price/.test(words)
          ? 'energy'
          : undefined;
    if (
      !figureIn(bare) ||
      (DISCOUNT_TERMS.test(String(bare === value ? '' : text)) && !(requires ?? months ?? of))
    ) {
      reader.say(
        'unpriced',
        'warning',
        msg('priceList.finding.unpriced', { text: `${item.field.heading}: ${value}` }),
        'discounts',
      );
      continue;
    }
    const { amount, per } = reader.sum({ ...item, spot: { ...item.spot, value: bare }, units: [text] });
    if (amount === 0) continue;
    if (amount > (DEAR_BY_UNIT[per] ?? Infinity) || (per === 'percent' && Math.abs(amount) < 1))
      reader.doubt(
        'implausible',
        msg('priceList.finding.oddAmount', { heading: item.field.heading }),
        'discounts',
      );
    if (per === 'percent' && !of)
      reader.doubt(
        'assumed',
        msg('priceList.finding.percentOf', { heading: item.field.heading }),
        'discounts',
      );
    if (/dual|luce ?(e|\+) ?gas|amico|\bsoci/.test(words))
      reader.doubt(
        'conditional',
        msg('priceList.finding.conditional', { heading: item.field.heading }),
        'discounts',
      );
    reader.cite(`discounts.${discounts.length}`, [item]);
    discounts.push(
      stated({
        label: labelOf(item),
        amount: Math.abs(amount),
        per,
        of: per === 'percent' ? of : undefined,
        months,
        requires,
      }),
    );
  }
  return discounts.length > 0 ? discounts : undefined;
}

const PASSED = { dispatching: /dispacc|dispatch/, capacity: /capacit/ } as const;

/** Dispatching and capacity, each passed on, within the price, or at the supplier's own figure. */
function passedOf(draft: Draft, reader: OfferReader): Pick<Offer, 'passThrough' | 'capacityPrice'> {
  const regulated = [...new Set(itemsOf(draft, 'fee', 'charge').flatMap((item) => regulatedIn(item) ?? []))];
  if (reader.commodity === 'gas') return regulated.length > 0 ? { passThrough: regulated } : {};
  let capacityPrice: number | undefined;
  const stances = (['dispatching', 'capacity'] as const).map((name) => {
    const [item] = itemsOf(draft, name);
    const texts = [itemsOf(draft, 'note').map(({ spot }) => spot.text), ...reader.setting.notes];
    if (!item)
      return texts.map((layer) => only(layer.map((text) => stanceIn(text, PASSED[name])))).find(Boolean);
    if (!figureIn(item.spot.value)) {
      const stance = /arera|terna|regolat/.test(item.spot.text)
        ? 'added'
        : stanceIn(YES.test(item.spot.text) ? item.field.key : item.spot.text);
      if (!stance) throw reader.unreadable(item);
      return stance;
    }
    if (name === 'capacity') {
      capacityPrice = reader.sum(item).amount;
      reader.cite('capacityPrice', [item]);
    }
    return 'included';
  });
  if (regulated.length === 0 && !stances[0] && (!stances[1] || capacityPrice !== undefined))
    return { capacityPrice };
  if (!stances[0]) reader.findings.push(unsaidFinding('dispatching'));
  if (!stances[1]) reader.findings.push(unsaidFinding('capacity'));
  return {
    capacityPrice,
    passThrough: [...DEFAULT_PASS_THROUGH.filter((_, at) => stances[at] !== 'included'), ...regulated],
  };
}

function greenOf(draft: Draft, reader: OfferReader): Pick<Offer, 'green' | 'greenPrice'> {
  const items = itemsOf(draft, 'green');
  const item = items.find(({ spot }) => figureIn(spot.value) && !YES.test(spot.text)) ?? items[0];
  if (!item) return {};
  for (const { field, spot } of items.filter((other) => other !== item))
    reader.unread(`${field.heading}: ${spot.value}`);
  if (YES.test(item.spot.text) || FREE.test(item.spot.text)) return { green: true };
  if (!figureIn(item.spot.value)) {
    reader.unread(`${item.field.heading}: ${item.spot.value}`);
    return {};
  }
  const { amount, per } = reader.sum(item);
  return per in DEAR_BY_UNIT ? { greenPrice: amount } : {};
}

/** All that the client pays or is spared beside the price of energy. */
export const extrasOf = (draft: Draft, reader: OfferReader): Partial<Offer> => ({
  charges: chargesOf(draft, reader),
  discounts: discountsOf(draft, reader),
  ...passedOf(draft, reader),
  ...greenOf(draft, reader),
});

/** As the commissions table has it: once, by the month, and for each MWh. Null where a cell cannot be read. */
export function commissionOf(draft: Draft, reader: OfferReader): ListedOffer['commission'] | null {
  const items = itemsOf(draft, 'commission');
  if (items.length === 0) return undefined;
  const parts = items.flatMap((item) => {
    const values =
      typeof item.spot.value === 'string' ? item.spot.value.split(/(?<=\S) ?\+ ?/) : [item.spot.value];
    return values.map((value) => ({ ...item, spot: { ...item.spot, value } }));
  });
  const sums = unlessRefused(
    () => parts.map((item) => reader.sum(item)),
    () => undefined,
  );
  if (!sums || sums.some(({ amount }) => amount < 0)) return null;
  const total = (factors: Readonly<Record<string, number>>): number =>
    roundTo(
      sumBy(sums, ({ amount, per }) => amount * (factors[per] ?? 0)),
      6,
    );
  const perMonth = total({ month: 1 });
  const commission = {
    perContract: total({ ...IN_A_YEAR, month: 0, once: 1 }),
    ...(perMonth > 0 && { perMonth }),
    perMwh: total({ kWh: 1000, Smc: 1 / MWH_PER_SMC }),
  };
  return commission.perMwh > 1000 || commission.perContract + perMonth > 1e6 ? null : commission;
}
