import { backTest } from '../advice/back-test';
import type { BillCheck } from '../advice/bill-check/case';
import { describeCheck } from '../advice/bill-check/describe';
import { conditionsWorth, describeWorth } from '../advice/conditions';
import { describeLeaving } from '../advice/exit-fee';
import { planName } from '../advice/names';
import { checkPower } from '../advice/power';
import { waterfall } from '../advice/waterfall';
import { describeKwh, type WhatIfResult } from '../advice/what-if';
import { describeWinnerRange, winnerRange } from '../advice/winner-range';
import { withPresent, type Comparison } from '../comparison/compare';
import type { RankedOffer } from '../comparison/ranked';
import { scenarioRange } from '../comparison/scenario-range';
import { reactiveAdvice } from '../electricity/reactive';
import type { Market } from '../market/market';
import { msg, verbatim, type Message } from '../message';
import { PreparedOffer } from '../pricing/plan';
import { ADVICE_TOPICS, type AdviceTopic, type ProposalPoint } from './proposal';

/** What the consultant has worked out for this supply point apart from the comparison. */
export interface Findings {
  readonly whatIf?: WhatIfResult | null;
  readonly billCheck?: BillCheck | null;
}

/** The steps from the present contract, or else from the next offer, to the recommended one. */
function why(comparison: Comparison, offers: readonly RankedOffer[], chosen: RankedOffer): Message[] {
  const rival = comparison.current ?? offers.find((ranked) => ranked.eligible && ranked !== chosen);
  if (!rival) return [];
  const steps = waterfall(comparison.pricer, rival.plan, chosen.plan)
    .steps.filter(({ amount }) => amount !== 0)
    .map(({ step, amount }) =>
      msg('proposal.advice.step', {
        step: msg(`advice.step.${step}`),
        amount: Math.abs(amount),
        sign: amount < 0 ? '−' : '+',
      }),
    );
  const values = { name: chosen.offer.name, rival: planName(comparison, rival.plan), steps };
  const cause = msg('proposal.advice.why', values);
  const ofOneYear = chosen.secondYear
    ? msg('common.located', { at: msg('advice.years.first'), cause })
    : cause;
  return steps.length > 0 ? [ofOneYear] : [];
}

/** A paper that asks for a signature does not also say to wait: it gives a later start as the client's other choice. */
export function exitAdvice(comparison: Comparison, chosen: RankedOffer | null): Message[] {
  return describeLeaving(comparison, chosen ?? comparison.best).map((said) =>
    chosen && said.key === 'advice.exit.wait' ? { ...said, key: 'proposal.exit.later' } : said,
  );
}

function conditions({ pricer }: Comparison, chosen: RankedOffer): Message[] {
  return conditionsWorth(pricer, chosen.plan).map((worth) =>
    describeWorth(worth, pricer.billing.months.length),
  );
}

function consumption(comparison: Comparison): Message[] {
  const range = winnerRange(comparison);
  return range ? describeWinnerRange(range, ({ plan }) => planName(comparison, plan)) : [];
}

function power(comparison: Comparison, market: Market): Message[] {
  const check = checkPower(comparison, market);
  return check && check.verdict !== 'unknown' ? [check.sentence, ...check.notes] : [];
}

/** The paper has no form above the answer, so it first says what changes. */
function changes(result: WhatIfResult): Message[] {
  const { whatIf, sentences, assumptions } = result;
  const chosen = (['shift', 'car', 'heatPump', 'solar', 'winter'] as const).filter((kind) => whatIf[kind]);
  const names = chosen.map((kind) => msg(`whatIf.kind.${kind}`));
  return [
    msg('proposal.advice.whatIf', { changes: names, kWh: describeKwh(result) }),
    ...sentences,
    ...assumptions,
  ];
}

/** What a consultant says beyond the ranking, as far as it concerns the client. */
export function adviceFor(
  comparison: Comparison,
  market: Market,
  offers: readonly RankedOffer[],
  chosen: RankedOffer | null,
  { whatIf, billCheck }: Findings,
): ProposalPoint['advice'] {
  const byTopic: Record<AdviceTopic, readonly Message[]> = {
    why: chosen ? why(comparison, offers, chosen) : [],
    conditions: chosen ? conditions(comparison, chosen) : [],
    exit: exitAdvice(comparison, chosen),
    consumption: consumption(comparison),
    power: [...power(comparison, market), ...reactiveAdvice(comparison.period.billing)],
    whatIf: whatIf ? changes(whatIf) : [],
    bill: billCheck ? describeCheck(billCheck) : [],
  };
  return ADVICE_TOPICS.flatMap((topic) => byTopic[topic].map((text) => ({ topic, text })));
}

export function historyFor(
  comparison: Comparison,
  market: Market,
  offers: readonly RankedOffer[],
): ProposalPoint['history'] {
  const plans = withPresent(comparison, offers).map(({ plan }) => plan);
  const { runs, results } = backTest(comparison.pricer, plans, market);
  const [first, last] = [runs[0], runs.at(-1)];
  return first && last && results.length > 0
    ? { method: 'swings', from: first.from, to: last.to, count: runs.length, results }
    : null;
}

export function scenariosFor(
  comparison: Comparison,
  market: Market,
  chosen: RankedOffer | null,
): ProposalPoint['scenarios'] {
  if (!chosen) return [];
  const open = comparison.ranking
    .filter(({ eligible }) => eligible)
    .map(({ id, offer }) => new PreparedOffer(id, offer));
  // The ranking is limited to the represented suppliers already, and holds the client's quotes besides.
  const input = { ...comparison.input, represented: undefined };
  const outcomes = scenarioRange({ ...comparison, input }, open, market, chosen)?.outcomes ?? [];
  return outcomes.map(({ description, meanIndex, cost, saving, best, verdict }) => ({
    description,
    meanIndex,
    cost,
    saving,
    otherWinner:
      verdict === 'stay'
        ? msg('advice.presentContract')
        : best && best.id !== chosen.id
          ? verbatim(best.offer.name)
          : null,
  }));
}
