import { beforeFee, describeLeaving, isHeldByFee } from '@/domain/advice/exit-fee';
import { costSaving, type Comparison } from '@/domain/comparison/compare';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { describeCoverage } from '@/domain/comparison/coverage';
import { savingOverRanking } from '@/domain/comparison/outcome';
import { scenarioRange } from '@/domain/comparison/scenario-range';
import { earliestStart } from '@/domain/comparison/start';
import { warningsNamed } from '@/domain/comparison/warnings';
import { msg, type Message, type PlainKey } from '@/domain/message';
import { meanIndex, usedOver } from '@/domain/pricing/billing-period';
import { shortened } from '@/domain/text';
import { right, type Column, type Output } from '../output';
import type { LoadedComparison } from './load';

function describeVerdict(comparison: Comparison): Message[] {
  const { best, verdict, warnings, input } = comparison;
  if (!best) return [msg('cli.verdict.none')];
  const values = {
    name: best.offer.name,
    cost: best.rankedCost,
    saving: savingOverRanking(comparison, best) ?? 0,
  };
  const ending = warningsNamed(warnings, 'gradualEnds');
  const isWhileItLasts = verdict === 'stay' && ending.length > 0;
  return [
    msg(`cli.verdict.${isHeldByFee(comparison) ? 'held' : isWhileItLasts ? 'gradual' : verdict}`, values),
    ...(input.assumptions.rankOver === 24 ? [msg('cli.twoYears')] : []),
    ...(input.assumptions.basis === 'forward' ? describeLeaving(comparison) : []),
    ...ending,
    ...warningsNamed(warnings, 'noTariff'),
  ];
}

/** What is priced, on what assumption, and who wins. */
export function printSummary({ comparison, offers, market }: LoadedComparison, out: Output): void {
  const { input, period } = comparison;
  const { from, to, billing, index } = period;
  const { basis, on, start } = input.assumptions;
  out.line(out.t('cli.period', { basis, from, to, kWh: usedOver(billing), vat: comparison.costBasis }));
  out.line(out.t('cli.scenario', { scenario: index.description, pun: meanIndex(billing) }));
  if (basis === 'forward' && !start) out.line(earliestStart(on, [input]).reason);
  for (const sentence of describeVerdict(comparison)) out.line(sentence);
  if (input.represented) for (const sentence of describeCoverage([comparison])) out.line(sentence);
  const range = scenarioRange(comparison, offers, market);
  // Between two indexed offers the range is rounding alone.
  if (range?.saving && range.saving.high - range.saving.low > 0.05)
    out.line([msg('cli.range', range.saving), ...beforeFee(comparison)].map((part) => out.t(part)).join(' '));
  if (range?.winnerDiffers) out.line(out.t('cli.winnerDiffers'));
  out.line();
}

export function printRanking(comparison: Comparison, out: Output): void {
  const { current, ranking, input, switchingCost } = comparison;

  const overTwoYears = input.assumptions.rankOver === 24;
  const figure = (key: PlainKey): Column => right(out.t(key));
  const savingOf = (priced: PricedOffer, fee = 0): string =>
    out.number(priced === current ? null : (costSaving(comparison, priced) ?? 0) - fee, 'euro');
  const row = (place: string, priced: PricedOffer, note: string): string[] => [
    place,
    shortened(priced.offer.name, 40),
    shortened(priced.offer.supplier ?? '', 28),
    out.number(priced.totals.beforeTax, 'euro'),
    out.number(priced.totals.cost, 'euro'),
    ...(priced.secondYear ? [out.number(priced.secondYear.cost, 'euro')] : []),
    ...(current ? [savingOf(priced)] : []),
    ...(switchingCost > 0 ? [savingOf(priced, switchingCost)] : []),
    note,
  ];
  const caveat = ({ offer }: PricedOffer): string =>
    overTwoYears && (offer.termMonths ?? 0) < 24 ? out.t('advice.years.notGuaranteed') : '';
  out.table(
    [
      right('#'),
      out.t('advice.offer'),
      out.t('cli.supplier'),
      figure('pricing.heading.beforeTax'),
      figure(`pricing.heading.${comparison.costBasis}`),
      ...(overTwoYears ? [figure('advice.years.second')] : []),
      ...(current ? [figure('compare.column.saving')] : []),
      ...(switchingCost > 0 ? [figure('cli.afterFee')] : []),
      '',
    ],
    [
      ...(current ? [row('', current, out.t('clients.contract.title'))] : []),
      ...ranking.map((ranked, at) =>
        ranked.eligible
          ? row(String(at + 1), ranked, ranked.stale ? out.t('pricing.stale') : caveat(ranked))
          : row('–', ranked, ranked.reasons.map((reason) => out.t(reason)).join('; ')),
      ),
    ],
  );
}
