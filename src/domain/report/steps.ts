import { checkPower } from '../advice/power';
import { standingOf, type KeptClaim } from '../audit/claim';
import { monthOf, type Day, type Month } from '../calendar/dates';
import { latestContractOf, presentContractOf } from '../clients/client';
import { briefOf } from '../clients/describe';
import { findBest } from '../comparison/compare';
import { bindingNotice, filingDayFor, lastFilingDayBy } from '../comparison/start';
import { warningsNamed } from '../comparison/warnings';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { endInForce, lastDayForNotice } from '../offer/contract';
import { hasCodeForName, titleOf } from '../offer/names';
import { orRefusal, Refusal } from '../refusal';
import { isElectricity } from '../supply';
import { isConfirmed, stageOf, startIfFiled, type Switch } from '../switch/switch';
import type { SiteCase } from './site';
import type { SpentMonth } from './spend';

/** Something for the client to do, or to let the consultant do. */
export interface Step {
  readonly kind: 'contract' | 'offer' | 'claim' | 'advice' | 'bills';
  readonly text: Message;
  /** The positions of the supply points that it is about. */
  readonly sites: readonly number[];
}

/** One step for all the supply points of which the same is said. */
function grouped(kind: Step['kind'], said: readonly { text: Message; site: number }[]): Step[] {
  return [...Map.groupBy(said, ({ text }) => JSON.stringify(text)).values()].flatMap((same) =>
    same.slice(0, 1).map(({ text }) => ({ kind, text, sites: same.map(({ site }) => site) })),
  );
}

/** By the latest contract, as the work list goes; the soonest first. */
export function contractSteps(sites: readonly SiteCase[], today: Day, horizon: Month): Step[] {
  const ends = sites.flatMap(({ supplyPoint, contracts }, site) => {
    const contract = latestContractOf(contracts)?.contract;
    const brief = briefOf(supplyPoint, contract);
    const day = contract ? endInForce(contract, today) : brief?.endsOn;
    const noticeDay = lastDayForNotice(contract ?? supplyPoint.unpricedContract ?? {}, day ?? undefined);
    if (!brief || !day || monthOf(noticeDay ?? day) > horizon) return [];
    const { supply } = supplyPoint;
    const byNotice = noticeDay && (noticeDay >= today || (isElectricity(supply) && supply.voltage === 'MV'));
    const filingDay = lastFilingDayBy(day);
    const values = { name: brief.supplier || brief.name, day };
    const text =
      day < today
        ? msg('report.step.ended', values)
        : byNotice
          ? msg(noticeDay < today ? 'report.step.noticeGone' : 'report.step.notice', { ...values, noticeDay })
          : msg(filingDay < today ? 'report.step.filingGone' : 'report.step.ends', { ...values, filingDay });
    return { text, site, due: byNotice ? noticeDay : filingDay };
  });
  return grouped(
    'contract',
    ends.toSorted((a, b) => a.due.localeCompare(b.due)),
  );
}

/** Each supply point's latest switch, until the supplier has confirmed it. `switches`: the latest first. */
export function switchSteps(sites: readonly SiteCase[], switches: readonly Switch[], today: Day): Step[] {
  const said = sites.flatMap(({ supplyPoint: { id, supply }, contracts }, site) => {
    const one = switches.find(({ supplyPointId }) => supplyPointId === id);
    if (!one || one.replacedOn) return [];
    const { offer, progress, contractId } = one;
    const [stage, name] = [stageOf(one), offer.supplier ?? offer.name];
    if (progress.rejection)
      return { site, text: msg('report.step.switch.rejected', { name, day: progress.rejection.on }) };
    if (contractId === null || isConfirmed(one)) return [];
    if (stage === 'sent')
      return { site, text: msg('report.step.switch.sent', { name, day: progress.startsOn }) };
    const current = presentContractOf(contracts, today)?.contract ?? null;
    const notice = bindingNotice({ supply, current });
    const start = startIfFiled(progress, today, notice);
    const when = notice
      ? msg('report.step.switch.afterNotice', { start })
      : msg('report.step.switch.fileBy', { start, day: filingDayFor(monthOf(start)) });
    return { site, text: msg('report.step.switch.open', { name, stage, when }) };
  });
  return grouped('contract', said);
}

export function offerSteps(sites: readonly SiteCase[]): Step[] {
  const better = sites.flatMap(({ better }, site) => (better && better.net > 0 ? { ...better, site } : []));
  const nameOf = ({ offer }: (typeof better)[number]): string =>
    (hasCodeForName(offer) && offer.supplier) || titleOf(offer);
  return [...Map.groupBy(better, nameOf)]
    .map(([name, same]) => ({ name, same, amount: roundEuro(sumBy(same, ({ net }) => net)) }))
    .sort((a, b) => b.amount - a.amount)
    .map(({ name, same, amount }) => ({
      kind: 'offer',
      text: msg('report.step.offer', { name, amount }),
      sites: same.map(({ site }) => site),
    }));
}

export function claimSteps(claims: readonly KeptClaim[], unclaimed: number, today: Day): Step[] {
  const open = claims.flatMap((claim) => {
    const { state, outstanding: amount, due } = standingOf(claim, today);
    if (amount === 0) return [];
    const values = { supplier: claim.supplier, amount };
    if (!due) return msg('report.step.claim.written', values);
    if (state === 'unanswered' || state === 'unpaid')
      return msg('report.step.claim.late', { ...values, state, day: due.conciliation });
    return msg('report.step.claim.open', {
      ...values,
      state,
      day: state === 'sent' ? due.answer : due.correction,
    });
  });
  const toClaim = unclaimed > 0 ? [msg('report.step.claim.found', { amount: unclaimed })] : [];
  return [...open, ...toClaim].map((text) => ({ kind: 'claim', text, sites: [] }));
}

/** What no change of supplier would cure. */
export function adviceSteps(sites: readonly SiteCase[], today: Day, market: Market): Step[] {
  const said = sites.flatMap(
    ({ supplyPoint: { supply, preferences }, consumption, contracts, advice }, site) => {
      const current = presentContractOf(contracts, today)?.contract ?? null;
      const assumptions = { on: today, basis: 'forward' } as const;
      const texts = orRefusal(() => {
        const comparison = findBest({ supply, preferences, consumption, current, assumptions }, [], market);
        const power = checkPower(comparison, market);
        const isBilled = advice.some(({ key }) => key === 'report.step.reactive');
        const reactive = isBilled ? [] : warningsNamed(comparison.warnings, 'reactive');
        return [...(power?.suggested ? [power.sentence] : []), ...reactive];
      });
      return [...advice, ...(texts instanceof Refusal ? [] : texts)].map((text) => ({ text, site }));
    },
  );
  return grouped('advice', said);
}

/** The bill for the month that has just ended is not due yet. */
export function billSteps(spent: readonly (readonly SpentMonth[])[], lastDue: Month): Step[] {
  const lacking = spent.map((months) =>
    months.filter(({ month, state }) => state !== 'billed' && month <= lastDue),
  );
  const months = lacking
    .flat()
    .map(({ month }) => month)
    .sort();
  const [from, to] = [months[0], months.at(-1)];
  if (!from || !to) return [];
  const sites = lacking.flatMap(({ length }, site) => (length > 0 ? site : []));
  const span = from === to ? msg('common.month', { month: from }) : msg('common.months', { from, to });
  return [{ kind: 'bills', text: msg('report.step.bills', { count: months.length, span }), sites }];
}
