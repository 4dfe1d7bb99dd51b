import type { DocumentText } from '../document';
import { pruned, type OfferDraft, type PriceDraft } from '../offer/draft';
import { DEFAULT_PASS_THROUGH, passedOn } from '../offer/schema';
import { unsaidFinding } from '../offer/unsaid';
import { MWH_PER_SMC } from '../units';

/** How a price by the unit is written: in euro or in cents by the kWh or Smc, or in euro by the MWh. */
export const PRICE_SCALES = ['MWh', 'cents', 'euro'] as const;
export type PriceScale = (typeof PRICE_SCALES)[number];

/** What 1 in that scale is in €/kWh, or for gas in €/Smc. */
export const worthOf = (scale: PriceScale, isGas: boolean): number =>
  ({ euro: 1, cents: 0.01, MWh: isGas ? MWH_PER_SMC : 0.001 })[scale];

export type Prices = Pick<PriceDraft, 'price' | 'peakPrice' | 'bands'>;

/** What some sites have in place of their option's price, and beside its charges. */
export interface SitePrice extends Pick<OfferDraft, 'charges' | 'evidence'> {
  pods: string[];
  energy: Prices;
}

/** One of the alternatives that a supplier quotes. */
export interface QuoteOption {
  draft: OfferDraft;
  sites?: SitePrice[];
  /** As its prices were printed or, where the draft has a `unit` finding, as they were taken. */
  scale?: PriceScale;
}

export interface QuoteReading {
  readonly document: DocumentText;
  readonly options: QuoteOption[];
}

/** The trade's name, the same in any language of the app: a later round is known by it. */
export function optionName({ commodity, energy: { index, tranches }, termMonths }: OfferDraft): string {
  const fixed = commodity === 'gas' ? 'Gas fisso' : 'Fisso';
  const kind = index ? `${index} + spread${tranches?.length ? ' con tranche' : ''}` : fixed;
  return termMonths ? `${kind} ${termMonths} mesi` : kind;
}

/** One draft, or one for each of its sites' prices. */
export function draftsOf({ draft, sites }: QuoteOption): OfferDraft[] {
  const named = { ...draft, name: draft.name?.trim() || optionName(draft) };
  const drafts = sites?.map(({ energy: { price, peakPrice, bands }, evidence, charges, pods }) => ({
    ...named,
    pods,
    charges: [...(charges ?? []), ...(named.charges ?? [])],
    energy: { ...named.energy, price, peakPrice, bands },
    evidence: { ...named.evidence, ...evidence },
  }));
  return pruned(drafts ?? [named]);
}

export type Regulated = 'dispatching' | 'capacity';
export const TREATMENTS = ['passed', 'included'] as const;
export type Treatment = (typeof TREATMENTS)[number];

export function treatmentOf(draft: OfferDraft, charge: Regulated): Treatment | undefined {
  if (!draft.passThrough || draft.findings?.some(({ code }) => code === `unsaid-${charge}`)) return undefined;
  return draft.passThrough.includes(charge) ? 'passed' : 'included';
}

/** The two share a field, so where only one is stated a finding says that the other was not. */
export function treat(draft: OfferDraft, charge: Regulated, treatment: Treatment | undefined): void {
  const both = (['dispatching', 'capacity'] as const).map((id) => ({
    id,
    is: id === charge ? treatment : treatmentOf(draft, id),
  }));
  const isStated = both.some(({ is }) => is);
  const others = passedOn(draft).filter((id) => !DEFAULT_PASS_THROUGH.some((usual) => usual === id));
  const unsaid = both.filter(
    ({ id, is }) => isStated && !is && (id === 'dispatching' || draft.capacityPrice === undefined),
  );
  draft.passThrough = isStated
    ? [...both.flatMap(({ id, is }) => (is === 'included' ? [] : id)), ...others]
    : undefined;
  draft.findings = [
    ...(draft.findings ?? []).filter(({ code }) => !both.some(({ id }) => code === `unsaid-${id}`)),
    ...unsaid.map(({ id }) => unsaidFinding(id)),
  ];
}
