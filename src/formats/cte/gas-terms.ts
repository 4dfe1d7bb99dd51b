import type { GasIndex } from '@/domain/market/gas-series';
import { msg } from '@/domain/message';
import type { DiscountDraft, OfferDraft, PeriodDraft } from '@/domain/offer/draft';
import type { Reading } from './notes';
import type { Line } from './sheet';
import { WORDS } from '../document/sheet-words';

/** The index that these lines name first. One that is not on record is asked about, and priced as the PSV. */
export function gasIndexIn(lines: readonly Line[], { notes }: Reading): GasIndex {
  const name = WORDS.gasIndex.exec(lines.map(({ text }) => text).join(' '))?.[0] ?? '';
  if (WORDS.otherGasIndex.test(name))
    notes.doubt('unsupported', msg('sheets.unsupported.index'), 'energy.index');
  return WORDS.cmem.test(name) ? 'CMEM' : WORDS.psbil.test(name) ? 'PSBIL' : 'PSV';
}

const NO_LOSSES = { losses: undefined, bands: undefined };

function itemInSmc<Item extends DiscountDraft>({ yearlyKwh, netOfLosses: _net, ...item }: Item): Item {
  return {
    ...item,
    losses: undefined,
    per: item.per === 'kWh' ? 'Smc' : item.per,
    yearlySmc: yearlyKwh,
  } as Item;
}

/** The reader says kWh for any unit. This gives a draft of gas its own words, and what the sheet says of the calorific value. */
export function inGasTerms({ energy, ...draft }: OfferDraft, { sheet, notes }: Reading): OfferDraft {
  const [fixed, other] = [sheet.find(WORDS.fixedPcs), sheet.find(WORDS.otherPcs)];
  notes.cite('fixedPcs', fixed?.line);
  if (other && !fixed) {
    const text = msg('sheets.unsupported.pcs');
    // An index at any calorific value is the same index, once the bill has scaled it.
    if (energy.index && WORDS.index.test(other.line.text)) notes.add('unsupported', 'note', text, other.line);
    else notes.doubt('unsupported', text, other.line);
  }
  return {
    ...draft,
    commodity: 'gas',
    fixedPcs: fixed && true,
    energy: {
      ...energy,
      ...NO_LOSSES,
      periods: energy.periods?.map((one): PeriodDraft => ({ ...one, ...NO_LOSSES })),
    },
    charges: draft.charges?.map(itemInSmc),
    discounts: draft.discounts?.map(itemInSmc),
  };
}
