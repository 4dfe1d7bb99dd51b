import type { OfferDraft } from '@/domain/offer/draft';
import { draftsOf } from '@/domain/quote/option';
import { readQuote } from '@/formats/quote';

export const TODAY = '2027-01-12';

export async function draftsIn(content: string | Uint8Array, name = 'mail.txt'): Promise<OfferDraft[]> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return (await readQuote({ name, bytes }, TODAY)).options.flatMap(draftsOf);
}

/** All that a draft says, on one line, with each amount by the unit × 1,000: in €/MWh, or in thousandths of €/Smc. */
export function summary(draft: OfferDraft): string {
  const { energy, tolerance, deposit, findings = [] } = draft;
  const by = (price?: number) => (price === undefined ? '?' : Number((price * 1000).toFixed(4)));
  const unsaid = (topic: string) => findings.some(({ code }) => code === `unsaid-${topic}`);
  const regulated = ['dispatching', 'capacity'].filter(
    (id) => !draft.commodity && draft.passThrough && !unsaid(id),
  );
  return [
    `${draft.name}${draft.pods ? ` [${draft.pods.map((pod) => pod.slice(-2))}]` : ''}:`,
    energy.coefficient && `×${energy.coefficient}`,
    energy.peakPrice !== undefined && `peak ${by(energy.peakPrice)}`,
    typeof energy.price === 'object' ? Object.values(energy.price).map(by).join('/') : `${by(energy.price)}`,
    ...(energy.tranches ?? []).map(
      ({ share, price, since, until }) => `${share}@${by(price)}${since ? `(${since}…${until})` : ''}`,
    ),
    energy.losses,
    ...(draft.charges ?? []).map(
      ({ amount, per, fromMonth }) =>
        `${per === 'kWh' || per === 'Smc' ? by(amount) : amount}/${per}${fromMonth ? `(${fromMonth}…)` : ''}`,
    ),
    ...regulated.map((id) =>
      id === 'capacity' && draft.capacityPrice
        ? `cap=${by(draft.capacityPrice)}`
        : `${id.slice(0, 3)}${draft.passThrough?.some((one) => one === id) ? '+' : '-'}`,
    ),
    draft.commodity && draft.passThrough?.join('+'),
    draft.green !== undefined && `green=${draft.green}`,
    draft.greenPrice && `go=${by(draft.greenPrice)}`,
    tolerance && `±${tolerance.share}${tolerance.penalty ? `@${by(tolerance.penalty)}` : ''}`,
    draft.requires?.join(),
    draft.paymentDays && `${draft.paymentDays}d`,
    deposit && `dep=${deposit.amount ?? `${deposit.months}m`}`,
    draft.signUntil && `→${[draft.signUntil.slice(5), draft.signUntilTime].filter(Boolean).join(' ')}`,
    ...findings.filter(({ severity }) => severity !== 'note').map(({ code }) => `!${code}`),
  ]
    .filter(Boolean)
    .join(' ');
}
