import { monthOf, type Month } from '@/domain/calendar/dates';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import type { EnergyReading } from '../terms/energy';
import type { Losses } from '../terms/losses';
import { checkNetworkTotal, checkTotals, DISPATCHING_SLACK, reportTotals } from './totals';
import { checkUnitPrices, reportUnitPrices } from './unit-prices';
import { checkPlausible } from './wording';

const withLosses = (offer: Offer, losses: Losses): Offer => ({
  ...offer,
  energy: { ...offer.energy, losses },
});

/** The reading of the losses under which the sheet's own figures come out, where only one does. */
function lossesByAgreement(
  reading: Reading,
  offer: Offer,
  market: Market,
  signing: Month,
): Losses | undefined {
  const [added = 0, included = 0] = (['added', 'included'] as const).map((losses) => {
    const terms = withLosses(offer, losses);
    if (offer.energy.index) return checkUnitPrices(reading, terms, market, signing).confirmed;
    const totals = checkTotals(reading, terms, market, signing);
    return totals && totals.misses.length === 0 && Math.abs(totals.offset) < DISPATCHING_SLACK / 2 ? 1 : 0;
  });
  return added === included ? undefined : added > included ? 'added' : 'included';
}

function settleLosses(
  reading: Reading,
  offer: Offer,
  energy: EnergyReading,
  market: Market,
  signing: Month,
): Losses | undefined {
  const { notes } = reading;
  const stated = energy.energy.losses;
  if (stated && !energy.lossesContested) return stated;
  if (offer.energy.price === 0) {
    if (stated) notes.add('contradiction', 'warning', msg('sheets.contradiction.formulas'), 'energy.losses');
    return stated ?? 'included';
  }
  const agreed = lossesByAgreement(reading, offer, market, signing);
  if (agreed && stated)
    notes.add(
      'contradiction',
      'warning',
      msg('sheets.contradiction.lossesSettled', { losses: agreed }),
      'energy.losses',
    );
  else if (agreed)
    notes.add('verified', 'note', msg('sheets.verified.losses', { losses: agreed }), 'energy.losses');
  else if (stated) notes.doubt('contradiction', msg('sheets.contradiction.losses'), 'energy.losses');
  else notes.doubt('missing', msg('sheets.missing.losses'), 'energy.losses');
  return agreed ?? (stated && 'added');
}

/** Works the sheet's printed figures out again from `offer`, reports what disagrees, and gives the losses as settled. */
export function audit(
  reading: Reading,
  offer: Offer,
  energy: EnergyReading,
  market: Market,
): OfferDraft['energy']['losses'] {
  const day = offer.signUntil ?? offer.signFrom;
  const signing = day ? monthOf(day) : (market.months('pun.F0').at(-1) ?? '2025-01');
  const losses = settleLosses(reading, offer, energy, market, signing);
  const terms = withLosses(offer, losses ?? 'added');
  const prices = checkUnitPrices(reading, terms, market, signing);
  reportUnitPrices(reading, prices);
  const confirmed = prices.confirmed > 0;
  if (confirmed)
    reading.notes.add(
      'verified',
      'note',
      msg('sheets.verified.prices', { count: prices.confirmed }),
      'energy.price',
    );
  // Any digit of a scan may be misread, unless the sheet's own prices bear the reading out.
  if (reading.notes.scanned) {
    if (confirmed) reading.notes.add('illegible', 'note', msg('documents.scanned'));
    else reading.notes.doubt('illegible', msg('documents.scanned'));
  }
  if (day) {
    const totals = checkTotals(reading, terms, market, signing);
    if (totals) reportTotals(reading, terms, totals);
    checkNetworkTotal(reading, terms, market, signing);
  }
  checkPlausible(reading, terms, confirmed);
  return losses;
}
