import { twoYears } from '@/domain/advice/second-year';
import type { Month } from '@/domain/calendar/dates';
import { describeSupply } from '@/domain/clients/describe';
import { yearsRanked } from '@/domain/comparison/input';
import { dotted, msg, type Message, type MessageKey } from '@/domain/message';
import { describeKind, describeOfferPrice, priceKindOf, yearlyFee } from '@/domain/offer/describe';
import { sellerOf } from '@/domain/offer/eligibility';
import type { BillingMonth } from '@/domain/pricing/billing-period';
import { Pricer } from '@/domain/pricing/pricer';
import { totalFieldsOf, type CostBasis, type TotalField } from '@/domain/pricing/totals';
import { hasCodeForName, supplierBeside, titleOf, type Named } from '@/domain/offer/names';
import { basisOf, offersAt, optionsOf, recommendedAt, type Option } from '@/domain/proposal/options';
import {
  SECTIONS,
  type FrozenOffer,
  type Proposal,
  type ProposalPoint,
  type Section,
} from '@/domain/proposal/proposal';
import { indexLevels, leadingPoints } from '@/domain/proposal/risk';
import { isElectricity } from '@/domain/supply';
import { shortened } from '@/domain/text';
import { commodityIdOf, wordsOf } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber, LOCALES, type NumberStyle } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';
import { fixed, join, type Formula } from './formula';
import { paletteOf, type Palette } from './palette';
import { clientDetailsOf } from './parties';

/** Text that is either settled, or follows the workbook's inputs. */
export type Phrase = Formula<string> | string;

/** Stands around the name of a value while a message is being worded. No name or message holds it. */
const SLOT = '\u0000';
const LEGEND_LENGTH = 34;

export const pricerOf = ({ billing, preferences }: ProposalPoint): Pricer => new Pricer(billing, preferences);

/** A proposal in one language: the names and phrases that the workbook and the PDF share. */
export class Words {
  readonly t: Translator;
  /** It has both electricity and gas. */
  readonly isMixed: boolean;
  readonly title: string;
  /** Those that this proposal can have. */
  readonly sections: readonly Section[];
  readonly totalFields: readonly TotalField[];
  readonly options: readonly Option[];
  /** The total that the client is shown first. */
  readonly field: CostBasis;
  readonly months: readonly Month[];
  /** How many years the ranking went by. */
  readonly years: number;
  /** Of the months that are priced: "a year", or "in 7 months" in a short replay. */
  readonly period: Message;
  /** Of the ranking, and so of the cost and the saving. */
  readonly horizon: Message;
  readonly levels: readonly number[];
  readonly palette: Palette;
  readonly vat: Message;
  /** What tells a loose page which proposal it belongs to. */
  readonly reference: string;
  /** What stands in for each name that is only a code. */
  private readonly renamed = new Map<string, string>();

  constructor(
    readonly proposal: Proposal,
    readonly language: Language,
  ) {
    this.t = translator(language, () => proposal.points[0].billing.supply);
    const leading = leadingPoints(proposal).map(({ billing }) => commodityIdOf(billing.supply));
    this.isMixed = leading.length > 1;
    this.title = this.t(proposal.tender ? 'tender.paper.title' : 'proposal.title', {
      supplied: this.isMixed ? 'both' : leading.join(),
    });
    this.sections = SECTIONS.filter((section) => section !== 'risk' || !this.isMixed);
    this.totalFields = totalFieldsOf(...proposal.points.map(({ billing }) => billing));
    this.options = optionsOf(proposal);
    this.field = basisOf(proposal);
    this.months = proposal.points[0].billing.months.map(({ month }) => month);
    this.years = yearsRanked(proposal.points[0].assumptions);
    const months = this.months.length;
    // An exit fee is paid once, and a second year may differ: neither figure is "a year".
    const isFirst = this.years > 1 || proposal.points.some(({ switchingCost }) => switchingCost > 0);
    this.period = isFirst && months === 12 ? msg('proposal.firstYear') : msg('proposal.period', { months });
    this.horizon = this.years > 1 ? msg('proposal.period', { months: this.years * months }) : this.period;
    this.levels = indexLevels(proposal.points[0].billing);
    this.palette = paletteOf(proposal.consultant.colour);
    this.vat = msg('proposal.vat', { field: this.field });
    this.reference = dotted(this.t('proposal.short'), this.numberAndDate(), proposal.client?.name);
    const named = proposal.points.flatMap((point) => [
      ...point.ranking,
      ...offersAt(point).map(({ plan: { offer } }) => ({ ...offer, kind: priceKindOf(offer) })),
    ]);
    for (const { name, kind, supplier = '' } of named.filter(hasCodeForName))
      this.renamed.set(name, this.t('proposal.unnamed', { kind, supplier }).trim());
  }

  /** A message of the domain, which calls each offer by the name that it was filed under. */
  say = (message: Message): string =>
    [...this.renamed]
      .sort(([a], [b]) => b.length - a.length)
      .reduce((said, [code, name]) => said.replaceAll(code, () => name), this.t(message));

  n = (value: number, style: NumberStyle): string => formatNumber(this.language, value, style);

  shortMonth = (month: Month): string => formatDate(this.language, month, 'shortMonth');

  /** A message some of whose values are formulas. Users' text gets in only as a reference to its cell. */
  sentence = (
    key: MessageKey,
    live: Readonly<Record<string, Phrase>>,
    settled: Message['values'] = {},
  ): Formula<string> => {
    const slots = Object.fromEntries(Object.keys(live).map((name) => [name, `${SLOT}${name}${SLOT}`]));
    const values = { period: this.horizon, vat: this.vat, ...settled, ...slots };
    const parts = this.t({ key, values }).split(SLOT);
    return join(...parts.map((part, at) => (at % 2 === 1 ? (live[part] ?? '') : part)));
  };

  euro = (amount: Formula): Formula<string> => {
    const digits = this.digits(amount, 2);
    return this.language === 'it' ? join(digits, '\u00a0€') : join('€', digits);
  };

  digits = (value: Formula, decimals: number): Formula<string> =>
    fixed(value, decimals, LOCALES[this.language]);

  numberAndDate(): string {
    const { number, date } = this.proposal;
    return number ? this.t('proposal.numbered', { number, date }) : this.t('proposal.dated', { date });
  }

  clientDetails(): string {
    return clientDetailsOf(this.proposal.client, this.t);
  }

  placeName = (point: ProposalPoint): string => {
    const { label, pod, address } = point.place;
    const number = this.proposal.points.indexOf(point) + 1;
    const name = dotted(label, pod) || address || this.t('proposal.place', { number });
    return dotted(this.isMixed && this.t(`pricing.commodity.${commodityIdOf(point.billing.supply)}`), name);
  };

  /** "Home, resident · 3 kW". */
  supplyOf({ billing: { supply } }: ProposalPoint): string {
    if (!isElectricity(supply) || supply.publicLighting) return this.t(describeSupply(supply));
    const kind = supply.use === 'business' ? 'business' : supply.resident ? 'resident' : 'second';
    return dotted(this.t('proposal.supply', { kind }), `${this.n(supply.kW, 'quantity')} kW`);
  }

  /** Which supply, or how many, without the consumption. */
  supplies(): string {
    const { points, portfolio, client } = this.proposal;
    if (portfolio) return this.t('proposal.points', { count: points.length });
    const { pod, label, address } = points[0].place;
    const where = address !== client?.address && address;
    return dotted(
      label,
      pod && `${wordsOf(points[0].billing.supply).pointCode} ${pod}`,
      where,
      this.supplyOf(points[0]),
    );
  }

  originOf({ origin = 'read', bandsEstimated, takenFrom, month }: BillingMonth): string {
    const kind = origin === 'read' && bandsEstimated ? 'bands' : origin;
    return this.t('proposal.originOf', { kind, month: takenFrom ?? month });
  }

  /** A heading that says which of several supply points it is about. */
  within(point: ProposalPoint, title: string): string {
    return dotted(this.proposal.portfolio && this.placeName(point), title);
  }

  offerName({ name }: Named): string {
    return this.renamed.get(name) ?? name;
  }

  titleOf(offer: Named): string {
    return titleOf({ ...offer, name: this.offerName(offer) });
  }

  offerTitle(point: ProposalPoint, frozen: FrozenOffer): string {
    const title = this.titleOf(frozen.plan.offer);
    return frozen === point.current ? `${this.t('proposal.present')}: ${title}` : title;
  }

  nameOf(option: Option): string {
    if (option.kind === 'offer') return this.offerName(option.picks[0].frozen.plan.offer);
    if (option.kind === 'present')
      return this.t(option.picks.length > 1 ? 'proposal.presentAll' : 'proposal.present');
    return this.t(`proposal.plan.${option.kind}`);
  }

  /** What stands under the name: the supplier, and for the present contract its own name. */
  bylineOf(option: Option): string {
    const { offer } = option.picks[0].frozen.plan;
    if (option.kind === 'offer') return supplierBeside({ ...offer, name: this.nameOf(option) });
    if (option.kind === 'present') return option.picks.length > 1 ? '' : this.titleOf(offer);
    if (option.kind === 'single') return this.proposal.portfolio?.single?.supplier ?? '';
    const sellers = new Set(option.picks.map(({ frozen }) => sellerOf(frozen.plan.offer)));
    return sellers.size > 1 ? this.t('proposal.suppliers', { count: sellers.size }) : [...sellers].join();
  }

  /** For a sentence. Many sellers give their standard offer the same name. */
  uniqueNameOf(option: Option): string {
    const [name, byline] = [this.nameOf(option), this.bylineOf(option)];
    const isShared = this.options.some((other) => other !== option && this.nameOf(other) === name);
    return isShared && byline ? `${name} (${byline})` : name;
  }

  tagOf({ kind, recommended, picks }: Option): string {
    return dotted(
      recommended && this.t(kind === 'present' ? 'proposal.tag.keep' : 'proposal.tag.recommended'),
      picks.some(({ frozen }) => frozen.stale) && this.t('pricing.stale'),
      picks.some(({ frozen }) => frozen.reasons.length > 0) && this.t('proposal.tag.closed'),
    );
  }

  /** A name that a chart's legend can hold. An offer that cannot be signed at that price says so. */
  legendOf(option: Option, length = LEGEND_LENGTH): string {
    const short = (one: Option): string => shortened(this.nameOf(one), length);
    const isShared = this.options.some((other) => other !== option && short(other) === short(option));
    const name = shortened(dotted(isShared && shortened(this.bylineOf(option), 18), short(option)), length);
    const { stale, reasons } = option.picks[0].frozen;
    if (option.kind !== 'offer' || (!stale && reasons.length === 0)) return name;
    return this.t(stale ? 'proposal.staleName' : 'proposal.closedName', { name });
  }

  /** Whether the sellers hold these terms to the end of the second year. */
  guaranteeOf({ picks }: Option): string {
    const held = picks.every(({ point, frozen: { plan } }) => twoYears(pricerOf(point), plan).guaranteed);
    return this.t('proposal.guaranteed.answer', { held: String(held) });
  }

  /** What is advised at one of several supply points. */
  adviceAt(point: ProposalPoint): string {
    const offer = recommendedAt(point)?.plan.offer;
    const fee = offer ? yearlyFee(offer, point.billing.yearly) : 0;
    if (offer)
      return dotted(
        this.titleOf(offer),
        this.t(describeOfferPrice(offer)),
        fee > 0 && this.t('compare.fee', { fee }),
      );
    return this.t(point.offers.length > 0 ? 'proposal.staysPut' : 'proposal.noneOpen');
  }

  priceOf({ plan }: FrozenOffer): string {
    return this.t('common.located', { at: describeKind(plan.offer), cause: describeOfferPrice(plan.offer) });
  }
}
