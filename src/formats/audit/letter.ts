import { Document, Footer, HeadingLevel, Packer, PageNumber, Paragraph, TextRun, type Table } from 'docx';
import {
  amountOf,
  type Audit,
  type AuditedBill,
  type Cause,
  type Finding,
  type SitePlace,
} from '@/domain/audit/audit';
import { COMPLAINT_DAYS, LATE_COMPENSATION } from '@/domain/audit/claim';
import { type Complaint } from '@/domain/audit/complaint';
import { nameOfBill, totalOf } from '@/domain/audit/netting';
import type { Day } from '@/domain/calendar/dates';
import { dotted, msg, type Message } from '@/domain/message';
import { roundEuro, sumBy } from '@/domain/numbers';
import { firstDayOf, type PresentContract } from '@/domain/offer/contract';
import { describeItem, describeOfferPrice } from '@/domain/offer/describe';
import { titleOf } from '@/domain/offer/names';
import { isElectricity } from '@/domain/supply';
import { wordsOf } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber, LOCALES } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';
import { blank, bullet, letterStyles, PAGE, table, text } from './word-parts';

export interface Letters {
  readonly audit: Audit;
  readonly complaints: readonly Complaint[];
  /** Whom the seller may speak to. Empty: the client alone. */
  readonly consultant: string;
  readonly today: Day;
  readonly language: Language;
}

type Block = Paragraph | Table;

/** The parts of an offer that a cause rests on. */
const CLAUSES: Partial<Record<Cause, 'energy' | 'charges' | 'discounts'>> = {
  price: 'energy',
  'price-moved': 'energy',
  losses: 'energy',
  fee: 'charges',
  discount: 'discounts',
  'discount-stopped': 'discounts',
};
const OWN_GROUNDS = ['vat', 'excise', 'double', 'lapsed', 'estimated', 'price-moved'] as const;

class Letter {
  private readonly t: Translator;
  private readonly bills: Map<number, AuditedBill>;
  private readonly sites: Map<number, SitePlace>;

  constructor(private readonly order: Letters) {
    this.t = translator(order.language);
    this.bills = new Map(order.audit.bills.map((bill) => [bill.id, bill]));
    this.sites = new Map(order.audit.sites.map((site) => [site.id, site]));
  }

  private readonly euro = (amount: number | null | undefined): string =>
    formatNumber(this.order.language, amount, 'euro');
  private readonly day = (iso?: Day): string => (iso ? formatDate(this.order.language, iso, 'day') : '–');

  blocks(complaint: Complaint): Block[] {
    const { t } = this;
    const { holder, supplier, findings, amount } = complaint;
    const items = findings.flatMap((finding) => finding.items);
    const sites = [...new Set(items.map(({ siteId }) => siteId))].flatMap((id) => this.sites.get(id) ?? []);
    const codes = dotted(
      holder.taxCode &&
        holder.taxCode !== holder.vatNumber &&
        t('audit.letter.taxCode', { code: holder.taxCode }),
      holder.vatNumber && t('proposal.vatNumber', { code: holder.vatNumber }),
    );
    const addressee = { indent: { left: 5200 }, spacing: { after: 0 } };
    return [
      holder.name
        ? text(holder.name, { bold: true }, { spacing: { after: 0 } })
        : blank(t('audit.letter.holder')),
      ...[holder.address, codes].filter(Boolean).map((line) => text(line, {}, { spacing: { after: 0 } })),
      text(''),
      supplier
        ? text(t('audit.letter.to', { supplier }), { bold: true }, addressee)
        : blank(t('bills.field.supplier'), addressee),
      text(t('audit.letter.office'), {}, addressee),
      blank(t('audit.letter.address'), addressee),
      text(
        formatDate(this.order.language, this.order.today, 'longDay'),
        {},
        { spacing: { before: 240, after: 160 } },
      ),
      text(t('audit.letter.subject', { amount }), { bold: true }),
      text(
        t('audit.letter.opening', {
          count: new Set(items.map(({ billId }) => billId)).size,
          sites: sites.length,
        }),
      ),
      ...sites.map((site) =>
        bullet(
          dotted(
            `${wordsOf(site).pointCode} ${site.pod}`,
            t(`pricing.commodity.${site.commodity}`),
            site.address || site.label,
          ),
        ),
      ),
      ...findings.flatMap((finding, at) => this.finding(finding, at + 1)),
      ...this.requests(complaint, sites),
    ];
  }

  private finding(finding: Finding, number: number): Block[] {
    const { t, euro, day } = this;
    const { cause, items, amount } = finding;
    const rows = items.flatMap((item) => {
      const audited = this.bills.get(item.billId ?? NaN);
      return audited ? { ...item, audited } : [];
    });
    const [largest] = rows.toSorted((a, b) => (b.amount ?? 0) - (a.amount ?? 0));
    const contracts = new Map(
      rows.flatMap(({ audited: { contract } }) =>
        contract ? [[JSON.stringify(contract.offer), contract]] : [],
      ),
    );
    const part = CLAUSES[cause];
    const ground = OWN_GROUNDS.find((one) => one === cause) ?? (part ? undefined : 'tariffs');
    const isCredited = rows.some(({ audited }) => audited.adjusted !== 0);
    return [
      new Paragraph({
        text: `${number}. ${t(`audit.cause.${cause}`)}: ${euro(amount)}`,
        heading: HeadingLevel.HEADING_1,
      }),
      ...(part ? [...contracts.values()].flatMap((contract) => this.clause(contract, part)) : []),
      ...(ground ? [text(t(`audit.letter.ground.${ground}`))] : []),
      table(
        [
          t('audit.column.invoice'),
          t('audit.column.issuedOn'),
          t('clients.field.pointCode'),
          t('market.period'),
          t('bills.check.billed'),
          t('audit.column.claimed'),
        ],
        rows.map(({ audited, siteId, from, to, amount: own }) => [
          nameOfBill(audited),
          day(audited.bill.issuedOn),
          this.sites.get(siteId)?.pod ?? '',
          `${day(from)} – ${day(to)}`,
          euro(totalOf(audited.bill)),
          euro(own),
        ]),
        {
          widths: [20, 12, 18, 24, 13, 13],
          figures: 2,
          total: [t('proposal.total'), '', '', '', '', euro(amount)],
        },
      ),
      ...(isCredited
        ? [text(t('audit.letter.credited'), { italics: true }, { spacing: { before: 120 } })]
        : []),
      ...(largest ? this.workings(largest.audited, largest.detail, cause, rows.length) : []),
    ];
  }

  private clause(contract: PresentContract, part: 'energy' | 'charges' | 'discounts'): Block[] {
    const { t } = this;
    const { offer } = contract;
    const terms =
      part === 'energy'
        ? [describeOfferPrice(offer)]
        : (offer[part] ?? []).map((item) => describeItem(item, offer));
    const since = firstDayOf(contract);
    const name = dotted(titleOf(offer), offer.code, since && t('audit.letter.since', { day: since }));
    const quoted = Object.entries(offer.evidence ?? {}).filter(([field]) => field.startsWith(part));
    return [
      text(
        t('audit.letter.clause', {
          name,
          terms: terms.map((term) => t(term)).join('; ') || '–',
          source: offer.source?.kind ?? '',
        }),
      ),
      ...[...new Set(quoted.map(([, passage]) => passage.text.replace(/\s+/g, ' ')))]
        .slice(0, 3)
        .map((passage) => text(`«${passage}»`, { italics: true }, { indent: { left: 400 } })),
    ];
  }

  /** One invoice worked line by line. The others follow the same rule. */
  private workings(audited: AuditedBill, detail: Message, cause: Cause, count: number): Block[] {
    const { t, euro } = this;
    const { check } = audited;
    const differences = check?.differences ?? [];
    const holdsLosses =
      detail.key === 'bills.found.price' && audited.contract?.offer.energy.losses === 'added';
    const said = holdsLosses ? msg('audit.letter.withLosses', { detail }) : detail;
    const lead = text(
      t('audit.letter.example', { invoice: nameOfBill(audited), detail: said, count }),
      {},
      { spacing: { before: 160, after: 100 }, keepNext: true },
    );
    const { billed, read } = detail.values ?? {};
    if (cause === 'estimated' && typeof billed === 'number' && typeof read === 'number') {
      const amount = amountOf(differences.filter(({ code }) => code === cause));
      const over = billed - read;
      return [
        lead,
        text(t('audit.letter.overRead', { ...wordsOf(audited.bill), over, amount, mean: amount / over })),
      ];
    }
    const differing =
      check?.lines.filter(
        ({ status, item }) => status === 'differs' && (item !== 'vat' || cause === 'vat'),
      ) ?? [];
    if (
      !check ||
      differing.length === 0 ||
      differences.length === 0 ||
      cause === 'double' ||
      cause === 'lapsed'
    )
      return [lead];
    const number = (value: number, style: 'quantity' | 'price'): string =>
      formatNumber(this.order.language, value, style);
    const rows = differing.flatMap(({ item, billed, expected, rows: parts }) => [
      [
        t(item === 'total' ? 'bills.item.rest' : `bills.item.${item}`),
        '',
        euro(expected),
        euro(billed),
        euro(roundEuro(billed - expected)),
      ],
      ...parts
        .filter(({ amount }) => amount !== 0)
        .map(({ label, quantity, unit, price, amount }) => [
          `    ${translator(this.order.language, () => audited.bill)(label)}`,
          `${number(quantity, 'quantity')} ${t(`pricing.unit.${unit}`)} × ${number(price, 'price')} €`,
          euro(amount),
          '',
          '',
        ]),
    ]);
    const sum = amountOf(differences);
    const rest = roundEuro(sum - sumBy(differing, ({ billed, expected }) => billed - expected));
    if (rest !== 0) rows.push([t('audit.letter.vatAndRounding'), '', '', '', euro(rest)]);
    return [
      lead,
      table(
        [
          t('market.item'),
          t('audit.column.working'),
          t('bills.check.expected'),
          t('bills.check.billed'),
          t('bills.check.difference'),
        ],
        rows,
        {
          widths: [36, 25, 13, 13, 13],
          figures: 4,
          total: [t('audit.letter.differenceInAll'), '', '', '', euro(sum)],
        },
      ),
    ];
  }

  private requests({ findings, holder }: Complaint, sites: readonly SitePlace[]): Block[] {
    const { t } = this;
    const { consultant } = this.order;
    const [owed, contested] = (['owed', 'contest'] as const).map((kind) =>
      amountOf(findings.filter((one) => one.kind === kind)),
    );
    const [least, middle, most] = LATE_COMPENSATION;
    const isLowVoltage = sites.some(
      ({ supply }) => !supply || !isElectricity(supply) || supply.voltage === 'LV',
    );
    const isDouble = String(findings.some(({ cause }) => cause === 'double'));
    return [
      new Paragraph({ text: t('audit.letter.requests'), heading: HeadingLevel.HEADING_1 }),
      ...(owed ? [bullet(t('audit.letter.refund', { amount: owed }))] : []),
      ...(contested ? [bullet(t('audit.letter.contested', { amount: contested }))] : []),
      bullet(t('audit.letter.future')),
      text(
        t('audit.letter.deadlines', { ...COMPLAINT_DAYS, isDouble }),
        {},
        { spacing: { before: 160, after: 120 } },
      ),
      ...(isLowVoltage ? [text(t('audit.letter.compensation', { least, middle, most }))] : []),
      text(t('audit.letter.conciliation', COMPLAINT_DAYS)),
      ...(consultant ? [text(t('audit.letter.consultant', { consultant }))] : []),
      text(t('audit.letter.closing'), {}, { keepNext: true, spacing: { before: 160, after: 360 } }),
      text(`${holder.name}  ______________________________`),
    ];
  }
}

/** A Word document with a letter for each complaint, each from a page of its own. */
export async function writeLetters(order: Letters): Promise<Uint8Array> {
  const letter = new Letter(order);
  const pageNumber = (): Paragraph =>
    new Paragraph({
      alignment: 'right',
      children: [new TextRun({ children: [PageNumber.CURRENT], size: 16 })],
    });
  const document = new Document({
    creator: 'Lucerna',
    title: translator(order.language)(msg('audit.letter.title')),
    styles: letterStyles(LOCALES[order.language]),
    sections: order.complaints.map((complaint) => ({
      properties: { page: { ...PAGE, pageNumbers: { start: 1 } } },
      footers: { default: new Footer({ children: [pageNumber()] }) },
      children: letter.blocks(complaint),
    })),
  });
  return new Uint8Array(await Packer.toBuffer(document));
}
