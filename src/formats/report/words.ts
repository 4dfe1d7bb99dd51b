import type { Month } from '@/domain/calendar/dates';
import { floorPriceIn } from '@/domain/consumption/injected';
import { distinctMessages, dotted, msg, type Message } from '@/domain/message';
import { roundEuro, sumBy } from '@/domain/numbers';
import { likeForLike } from '@/domain/report/like-for-like';
import { LAPSES } from '@/domain/report/promise';
import type { ReportedSite, YearlyReport } from '@/domain/report/report';
import { totalSplit, type PARTS, type SavedMonth, type Split } from '@/domain/report/saving';
import type { Step } from '@/domain/report/steps';
import { shortened } from '@/domain/text';
import { onePerCommodity, wordsOf, type CommodityId } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber, type NumberStyle } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';
import { paletteOf, type Palette } from '../proposal/content/palette';
import type { Parties } from '../proposal/content/parties';

/** A report with whom it is from and for. */
export type AddressedReport = YearlyReport & Parties;

export const spanOf = (months: readonly Month[]): Message =>
  msg('common.months', { from: months[0] ?? '', to: months.at(-1) ?? '' });

/** Null where none of them is known. */
export const knownSum = (values: readonly (number | null | undefined)[]): number | null =>
  values.some((value) => typeof value === 'number') ? sumBy(values, (value) => value ?? 0) : null;

const said = (...lines: (string | false)[]): string[] => lines.filter((line) => line !== false);

/** A report in one language: what its pages and its workbook both say. */
export class ReportWords {
  readonly t: Translator;
  readonly palette: Palette;
  readonly title: string;
  readonly period: string;
  /** What tells a loose page which report it belongs to. */
  readonly reference: string;
  readonly vat: Message;
  readonly commodities: readonly CommodityId[];
  readonly saved: readonly SavedMonth[];
  readonly split: Split;
  readonly hasInjected: boolean;

  constructor(
    readonly report: AddressedReport,
    readonly language: Language,
  ) {
    const { sites, months, consultant, client, basis } = report;
    this.t = translator(language);
    this.palette = paletteOf(consultant.colour);
    this.title = this.t('report.paper');
    this.period = this.t(spanOf(months));
    this.reference = dotted(this.title, this.period, client?.name);
    this.vat = msg('proposal.vat', { field: basis });
    this.commodities = onePerCommodity(sites, (site) => site).map(({ commodity }) => commodity);
    this.saved = sites.flatMap(({ saved }) => saved);
    this.split = totalSplit(this.saved);
    this.hasInjected = sites.some((site) => site.months.some(({ injected }) => injected));
  }

  n = (value: number | null, style: NumberStyle): string =>
    value === null ? this.t('report.unknown') : formatNumber(this.language, value, style);

  shortMonth = (month: Month): string => formatDate(this.language, month, 'shortMonth');

  unitOf = (commodity: CommodityId): string => wordsOf({ commodity }).unit;

  /** `brief` leaves out the code of a supply point that has a name. */
  siteName = (site: ReportedSite, brief = false): string => {
    const { label, address, pod, commodity } = site;
    const name = label || address;
    const number = this.report.sites.indexOf(site) + 1;
    const own = (brief && shortened(name, 28)) || dotted(name, pod) || this.t('proposal.place', { number });
    return this.commodities.length > 1 && commodity === 'gas'
      ? this.t('clients.supply.ofGas', { name: own })
      : own;
  };

  /** The first few by name. A client with one supply point needs no telling which. */
  sitesOf({ sites: positions }: Pick<Step, 'sites'>, most = Infinity): string {
    const { sites } = this.report;
    if (sites.length === 1 || positions.length === 0) return '';
    if (positions.length === sites.length) return this.t('report.everySite');
    const names = sites
      .filter((_, at) => positions.includes(at))
      .map((site) => this.siteName(site, most < Infinity));
    const count = names.length - most;
    return count > 0 ? this.t('report.andOthers', { names: names.slice(0, most), count }) : names.join(', ');
  }

  /** For a sentence, which needs a name even where there is only one. */
  private named(sites: readonly number[]): string {
    const [only, another] = this.report.sites;
    return only && !another ? this.siteName(only, true) : this.sitesOf({ sites: [...new Set(sites)] }, 2);
  }

  /** Why the spend and the budget cannot be set side by side, where they cannot. */
  headlineNotes(): string[] {
    const found = likeForLike(this.report);
    if (!found) return [];
    const lacks = (['unspent', 'unbudgeted'] as const).flatMap((side) => {
      const { count, sites } = found[side];
      return count > 0 ? this.t(`report.unlike.${side}`, { count, sites: this.named(sites) }) : [];
    });
    return said(
      this.t('report.unlike', { lacks: lacks.join('; ') }),
      !!found.shared && this.t('report.unlike.shared', found.shared),
    );
  }

  spendNotes(): string[] {
    const { t, report } = this;
    const months = report.sites.flatMap((site) => site.months);
    const priced = months.filter((month) => month.priced !== null);
    const lacking = months.filter(({ state }) => state === 'missing' || state === 'part').length;
    const carried = distinctMessages(report.sites.flatMap((site) => site.carried));
    return said(
      t('report.spend.note', { vat: this.vat }),
      report.assumesVat && t('report.vatAssumed'),
      priced.length > 0 &&
        t('report.spend.priced', {
          count: priced.length,
          amount: sumBy(priced, (month) => month.priced ?? 0),
        }),
      carried.length > 0 && t('report.carried', { what: carried }),
      lacking > 0 && t('report.spend.lacking', { count: lacking, all: months.length }),
    );
  }

  injectedNotes(): string[] {
    if (!this.hasInjected) return [];
    const months = this.report.sites.flatMap((site) => site.months);
    const valued = months.filter(({ month, injected }) => injected && floorPriceIn(month));
    const [kWh = 0, valuedKwh = 0] = [months, valued].map((some) =>
      sumBy(some, ({ injected }) => injected ?? 0),
    );
    const amount = roundEuro(
      sumBy(valued, ({ month, injected }) => ((injected ?? 0) * (floorPriceIn(month) ?? 0)) / 1000),
    );
    const prices = distinctMessages(
      valued.map(({ month }) =>
        msg('report.injected.floor', { year: month.slice(0, 4), price: floorPriceIn(month) ?? 0 }),
      ),
    );
    return said(
      this.t('report.injected', { kWh }),
      valued.length > 0 && this.t('report.injected.value', { kWh: valuedKwh, amount, prices }),
      valuedKwh < kWh && this.t('report.injected.unvalued'),
    );
  }

  /** What was promised in all, and why a part of it is measured. */
  private promiseNotes(): string[] {
    const { t, report } = this;
    if (!report.promise) return [];
    const { proposals, saving, exitFees, lapsed, unread, hasMonthsOutside } = report.promise;
    const left = said(
      ...LAPSES.map((why) => {
        const own = lapsed.filter((one) => one.why === why);
        const [sites, amount] = [this.named(own.map(({ site }) => site)), sumBy(own, (one) => one.saving)];
        return own.length > 0 && t('report.promise.lapsed', { why, sites, amount });
      }),
      unread > 0 && t('report.promise.unread', { count: unread }),
      hasMonthsOutside && t('report.promise.outside'),
    );
    const [only, another] = proposals;
    return said(
      only && !another
        ? t('report.promise.one', { ...only, saving })
        : t('report.promise.many', { count: proposals.length, saving }),
      exitFees > 0 && t('report.promise.exitFees', { amount: exitFees }),
      left.length > 0 && t('report.promise.left', { left: left.join('; ') }),
      report.promise.hasLaterMonths && t('report.promise.later'),
      report.promise.isVatChanged && t('report.promise.vat'),
    );
  }

  private unconfirmedNotes(when: 'past' | 'ahead'): string[] {
    const sites = this.report.sites.flatMap(({ unconfirmed }, at) => (unconfirmed[when] ? at : []));
    return said(sites.length > 0 && this.t('report.unconfirmed', { sites: this.named(sites) }));
  }

  savingVerdict(): string {
    return [this.measuredSaving(), ...this.unconfirmedNotes('past')].join(' ');
  }

  private measuredSaving(): string {
    const { promised, achieved } = this.split;
    const { hasPromise, promise } = this.report;
    if (this.saved.length === 0)
      return [
        this.t(`report.saving.${hasPromise ? 'notYet' : promise ? 'notInForce' : 'none'}`),
        ...this.promiseNotes(),
      ].join(' ');
    const months = new Set(this.saved.map(({ month }) => month)).size;
    const signOf = (amount: number): string => (amount < 0 ? 'loss' : 'gain');
    return this.t('report.saving.verdict', {
      months,
      got: signOf(achieved),
      achieved: Math.abs(achieved),
      told: signOf(promised),
      promised: Math.abs(promised),
      vat: this.vat,
    });
  }

  /** Why each part of the saving is what it is. */
  reasonFor(part: (typeof PARTS)[number]): string {
    const { t, report, split } = this;
    if (part === 'promised') return this.promiseNotes().join(' ');
    if (part === 'achieved') return t('report.why.achieved');
    // Each month's four costs are rounded on their own.
    const noise = 0.02 * this.saved.length;
    const sign = split[part] > noise ? 'up' : split[part] < -noise ? 'down' : 'same';
    if (part === 'market') return t('report.why.market', { sign });
    if (part === 'volume') {
      const uses = this.commodities.flatMap((commodity) => {
        const saved = report.sites.flatMap((site) => (site.commodity === commodity ? site.saved : []));
        const [use, proposed] = [sumBy(saved, (one) => one.use), sumBy(saved, (one) => one.proposedUse)];
        return saved.length > 0 ? msg('report.why.use', { use, proposed, ...wordsOf({ commodity }) }) : [];
      });
      return t('report.why.volume', { uses });
    }
    const excess = roundEuro(sumBy(this.saved, (one) => one.excess));
    const differs = Math.abs(split.price + excess) > noise;
    if (excess === 0 && !differs)
      return t(this.saved.some(({ checked }) => checked) ? 'report.why.asAgreed' : 'report.why.unchecked');
    return said(excess > 0 && t('report.why.excess', { excess }), differs && t('report.why.terms')).join(' ');
  }

  savingNotes(): string[] {
    const unchecked = this.saved.filter(({ checked }) => !checked).length;
    return said(
      this.t('report.saving.note'),
      this.report.claims.some(({ refunded }) => refunded > 0) && this.t('report.saving.refunds'),
      unchecked > 0 && this.t('report.saving.unchecked', { count: unchecked, all: this.saved.length }),
    );
  }

  auditVerdict(): string {
    const { claims, unclaimed, checkedBills } = this.report;
    const [refunded, open] = [sumBy(claims, (one) => one.refunded), sumBy(claims, (one) => one.outstanding)];
    return said(
      this.t('report.audit.checked', { count: checkedBills }),
      claims.length > 0 && this.t('report.audit.claims', { count: claims.length, refunded, open }),
      unclaimed > 0 && this.t('report.audit.unclaimed', { amount: unclaimed }),
      checkedBills > 0 && claims.length === 0 && unclaimed === 0 && this.t('report.audit.clean'),
    ).join(' ');
  }

  budgetNotes(): string[] {
    const { t, report } = this;
    const budgets = report.sites.map(({ budget }) => budget);
    const where = (holds: (budget: ReportedSite['budget']) => boolean): { count: number; sites: string } => {
      const sites = budgets.flatMap((budget, at) => (holds(budget) ? at : []));
      return { count: sites.length, sites: this.named(sites) };
    };
    const left = where(({ months }) => months.includes(null));
    const ended = where(({ outlastsPrices }) => outlastsPrices);
    const estimated = where(({ isEstimated }) => isEstimated);
    const carried = distinctMessages(budgets.flatMap((budget) => budget.carried));
    if (budgets.every(({ months }) => !months.some(Boolean))) return [t('report.budget.none')];
    return said(
      t('report.budget.note', { vat: this.vat }),
      ...distinctMessages(budgets.flatMap(({ index }) => index ?? [])).map((index) => t(index)),
      carried.length > 0 && t('report.carried', { what: carried }),
      ...this.unconfirmedNotes('ahead'),
      ended.count > 0 && t('report.budget.ended', ended),
      estimated.count > 0 && t('report.budget.estimated', estimated),
      left.count > 0 && t('report.budget.leftOut', left),
    );
  }
}
