import { withinRange } from '@/domain/offer/range';
import { yearlyLimitOf } from '@/domain/offer/schema';
import { adviceToWait, isFirm } from '@/domain/proposal/options';
import { gap, savingOn, type Costed, type Costs } from './costs';
import { absolute, add, count, FORMULAS, is, isNumber, join, least, when, type Formula } from './formula';
import { found } from './found';
import type { Phrase } from './words';

/** The cheapest of these offers at the reader's consumption, which may take some outside their limits. */
function cheapestOf(
  { words: { t, proposal }, ledger }: Costs,
  offers: readonly Costed[],
): { cheapest: Costed; bids: Formula[] } {
  const { yearly } = ledger.kWh(proposal.points[0]);
  const bids = offers.map(({ option, cost }) => {
    const { offer } = option.picks[0].frozen.plan;
    const fits = withinRange(FORMULAS, yearlyLimitOf(offer) ?? {}, yearly);
    if (fits === 1) return cost;
    const bid = when(is(fits, '=', 1), cost, t('workbook.workings.overLimit'));
    return ledger.keep(t('workbook.workings.withinLimits', { name: offer.name }), bid).value;
  });
  const cost = ledger.keep(t('workbook.workings.lowest'), least(...bids)).value;
  const last = found(offers.at(-1));
  const name = offers
    .slice(0, -1)
    .reduceRight(
      (other: Phrase, one, at) => when(is(found(bids[at]), '=', cost), one.name, other),
      last.name,
    );
  return { cheapest: { ...last, name, cost }, bids };
}

function againstPresent({ words, present }: Costs, cheapest: Costed): Phrase {
  const { sentence, euro } = words;
  const { name, cost, fee } = cheapest;
  if (!present) return sentence('proposal.verdict.cheapest', { name, cost: euro(cost) });
  const saving = savingOn(present, cheapest);
  const stay = sentence('proposal.verdict.stay', { name, extra: euro(gap(cost, present.cost)) });
  const lessBy = euro(gap(present.cost, cost));
  const outweighed = sentence('proposal.verdict.feeOutweighs', { name, saving: lessBy }, { fee });
  const cheaper = sentence('proposal.verdict.switch', { name, cost: euro(cost), saving: lessBy });
  if (fee === 0) return when(is(saving, '>', 0), cheaper, stay);
  return when(
    is(saving, '>', 0),
    join(cheaper, ' ', sentence('proposal.verdict.afterFee', { saving: euro(saving) }, { fee })),
    when(is(cost, '<', present.cost), outweighed, stay),
  );
}

/** Names the cheapest offer or says to stay, and owns up to a recommendation that is not the cheapest. */
function pointVerdict(costs: Costs, none: string): Phrase {
  const { words, columns, chosen } = costs;
  const { sentence, euro, t } = words;
  const offers = columns.filter(({ option }) => option.kind === 'offer');
  const firm = offers.filter(({ option }) => isFirm(option.picks[0].frozen));
  const anyStale = offers.some(({ option }) => option.picks[0].frozen.stale);
  if (firm.length === 0) return anyStale ? t('proposal.verdict.allStale') : none;

  const { cheapest, bids } = cheapestOf(costs, firm);
  const parts = [againstPresent(costs, cheapest), anyStale ? ` ${t('proposal.verdict.staleAside')}` : ''];
  const wait = adviceToWait(words.proposal);
  if (wait) parts.unshift(`${t(wait)} `);
  if (chosen && firm.includes(chosen)) {
    const extra = euro(gap(chosen.cost, cheapest.cost));
    const dearer = join(' ', sentence('proposal.verdict.notCheapest', { extra, name: cheapest.name }));
    const caveat = when(is(chosen.cost, '>', cheapest.cost), dearer, '');
    parts.push(
      when(isNumber(found(bids[firm.indexOf(chosen)])), caveat, ` ${t('proposal.verdict.outOfLimits')}`),
    );
  }
  return when(is(count(...bids), '>', 0), join(...parts), none);
}

function portfolioVerdict({ words, columns, ledger }: Costs, none: string): Phrase {
  const { sentence, euro, t } = words;
  const [best, single] = ['best', 'single'].map((kind) => columns.find(({ option }) => option.kind === kind));
  if (!best || words.proposal.points.every(({ offers }) => offers.length === 0)) return none;
  const each = sentence('proposal.verdict.each', { cost: euro(best.cost) });
  const waits = adviceToWait(words.proposal);
  if (waits) return join(t(waits), ' ', each);
  if (!single) return join(each, ' ', t('proposal.verdict.noSingle'));
  const { label: supplier, value: more } = ledger.keep(
    words.bylineOf(single.option),
    gap(add(single.cost, single.fee), add(best.cost, best.fee)),
  );
  const against = (way: string): Formula<string> =>
    sentence(
      words.proposal.tender?.isPreferred ? 'tender.paper.preferred' : 'proposal.verdict.single',
      { supplier, gap: euro(absolute(more)) },
      { way },
    );
  const rest = when(
    is(more, '>', 0),
    against('more'),
    when(is(more, '<', 0), against('less'), against('same')),
  );
  return join(each, ' ', rest, single.fee === best.fee ? '' : ` ${t('proposal.feesCounted')}`);
}

export function verdictOf(costs: Costs): Phrase {
  const { t, proposal } = costs.words;
  const none = t('proposal.verdict.none', { day: proposal.points[0].assumptions.on });
  return proposal.portfolio ? portfolioVerdict(costs, none) : pointVerdict(costs, none);
}
