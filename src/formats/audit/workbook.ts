import {
  amountOf,
  FINDING_KINDS,
  type Audit,
  type AuditedBill,
  type CellState,
  type SitePlace,
} from '@/domain/audit/audit';
import type { FollowedClaim } from '@/domain/audit/complaint';
import { nameOfBill, totalOf } from '@/domain/audit/netting';
import type { Day } from '@/domain/calendar/dates';
import { dotted, spokenOf, type KeyUnder, type Message, type PlainKey } from '@/domain/message';
import { roundEuro, roundTo, sumBy } from '@/domain/numbers';
import { wordsOf } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';
import { writeLists, type List, type ListColumn, type ListValue, type Worked } from '../table/write-lists';

// The sums are live from the bottom up: a price in Workings moves its bill, then its finding, then the summary.

export interface AuditBook {
  readonly audit: Audit;
  readonly claims?: readonly FollowedClaim[];
  readonly stillOwed?: number;
  readonly unread?: readonly { readonly file: string; readonly reason: Message }[];
  readonly today: Day;
  readonly language: Language;
}

const TINTS: Record<CellState, string> = {
  twice: 'F4B9B2',
  overcharged: 'FCDCD8',
  doubtful: 'FDE9A8',
  missing: 'FCF4E2',
  unchecked: 'E5E5E1',
  estimated: 'DDE8F5',
  undercharged: 'FCF4E2',
  partly: 'F0F7F2',
  right: 'CFEAD8',
};
const FIRST_ROW = 2;

type Sheet = KeyUnder<'audit.sheet', PlainKey>;
type Heading = KeyUnder<'audit.column', PlainKey>;

const worked = (formula: string, result: number): Worked => ({ formula, result });

class Book {
  private readonly t: Translator;
  private readonly sites: Map<number, SitePlace>;
  private readonly billRows: Map<number, number>;
  /** The row in Workings of what each bill should have been. */
  private readonly dueRows = new Map<number, number>();
  private readonly audit: Audit;

  constructor(private readonly order: AuditBook) {
    this.audit = order.audit;
    this.t = translator(order.language);
    this.sites = new Map(this.audit.sites.map((site) => [site.id, site]));
    this.billRows = new Map(this.audit.bills.map(({ id }, at) => [id, at + FIRST_ROW]));
  }

  lists(): List[] {
    const workings = this.workings();
    const unread = this.order.unread ?? [];
    return [
      this.summary(),
      this.grid(),
      this.items(),
      this.bills(),
      workings,
      ...(unread.length > 0
        ? [
            this.list(
              'unread',
              [this.column('file', 44), this.column('note', 120)],
              unread.map(({ file, reason }) => [file, this.t(reason)]),
            ),
          ]
        : []),
    ];
  }

  private list(sheet: Sheet, columns: ListColumn[], rows: ListValue[][]): List {
    return { name: this.t(`audit.sheet.${sheet}`), columns, rows };
  }

  private at(sheet: Sheet, cells: string): string {
    return `'${this.t(`audit.sheet.${sheet}`)}'!${cells}`;
  }

  private column(heading: Heading, width: number, format?: ListColumn['format']): ListColumn {
    return { title: this.t(`audit.column.${heading}`), width, format };
  }

  private summary(): List {
    const { t, audit } = this;
    const last = FIRST_ROW + sumBy(audit.findings, ({ items }) => items.length);
    const rows: ListValue[][] = [];
    const subjects: number[] = [];
    const isOneHolder = new Set(audit.sites.map(({ holder }) => holder.name)).size === 1;
    const { claims = [], stillOwed = 0 } = this.order;
    if (claims.length > 0) {
      subjects.push(rows.length);
      const left = worked(
        `MAX(0,D${FIRST_ROW + claims.length + 1}-${roundEuro(audit.owed - stillOwed)})`,
        stillOwed,
      );
      rows.push([t('audit.stillOwed'), undefined, undefined, left, t('audit.afterClaims')]);
    }
    for (const { supplier, items, state, amount, refunded, madeOn } of claims)
      rows.push([
        t('audit.claim.dated', { madeOn }),
        supplier,
        items.length,
        amount,
        dotted(t(`audit.claim.state.${state}`), refunded > 0 && t('audit.claim.next.refunded', { refunded })),
      ]);
    for (const kind of FINDING_KINDS) {
      const own = audit.findings.filter((finding) => finding.kind === kind);
      if (own.length === 0 && kind !== 'owed') continue;
      const first = FIRST_ROW + rows.length + 1;
      const sum =
        own.length > 0 ? worked(`SUM(D${first}:D${first + own.length - 1})`, amountOf(own)) : worked('0', 0);
      subjects.push(rows.length);
      rows.push([
        t(kind === 'owed' && claims.length > 0 ? 'audit.found' : `audit.kind.${kind}`),
        undefined,
        undefined,
        kind === 'advice' ? undefined : sum,
        t(`audit.kindHint.${kind}`),
      ]);
      for (const finding of own) {
        const { cause, supplier, items, amount } = finding;
        const number = audit.findings.indexOf(finding) + 1;
        const formula = `SUMIF(${this.at('items', `$A$2:$A$${last}`)},${number},${this.at('items', `$G$2:$G$${last}`)})`;
        const holder = !isOneHolder && this.sites.get(items[0]?.siteId ?? NaN)?.holder.name;
        rows.push([
          `${number}. ${t(`audit.cause.${cause}`)}`,
          dotted(holder, supplier),
          items.length,
          amount === null ? undefined : worked(formula, amount),
          t(`audit.hint.${cause}`),
        ]);
      }
    }
    const counts = Map.groupBy(
      audit.bills.filter(({ role }) => role === 'bill'),
      ({ verdict }) => verdict,
    );
    subjects.push(rows.length);
    rows.push([t('shell.bills'), undefined, sumBy([...counts.values()], (some) => some.length)]);
    for (const [verdict, some] of counts)
      rows.push([
        t(`audit.state.${verdict}`),
        undefined,
        some.length,
        undefined,
        t(`audit.stateHint.${verdict}`),
      ]);
    const name = isOneHolder && audit.sites[0]?.holder.name;
    const title = dotted(t('audit.title'), name, formatDate(this.order.language, this.order.today, 'day'));
    const columns = [
      { title, width: 48 },
      this.column('supplier', 28),
      this.column('count', 9, 'whole'),
      this.column('amount', 15, 'euro'),
      this.column('note', 70),
    ];
    return { ...this.list('summary', columns, rows), form: { subjects } };
  }

  private grid(): List {
    const { t, audit, order } = this;
    const months = audit.months.map((month) => ({
      title: formatDate(order.language, month, 'briefMonth'),
      width: 14,
    }));
    const rows = audit.sites.map(({ pod, label, address, cells }) => [
      dotted(pod, label || address),
      ...cells.map(({ state, owed }): ListValue =>
        state
          ? {
              text: owed > 0 ? `+${formatNumber(order.language, owed, 'euro')}` : t(`audit.state.${state}`),
              tint: TINTS[state],
            }
          : undefined,
      ),
    ]);
    return this.list('grid', [this.column('site', 40), ...months], rows);
  }

  private items(): List {
    const { t, audit } = this;
    const bills = new Map(audit.bills.map((one) => [one.id, one]));
    const rows = audit.findings.flatMap(({ cause, kind, items }, at) =>
      items.map(({ siteId, billId = NaN, from, to, amount, detail }): ListValue[] => {
        const audited = bills.get(billId);
        const owed = this.at('bills', `N${this.billRows.get(billId)}`);
        const isShare = audited && amount !== null && kind === 'owed' && cause !== 'double';
        const formula = amount === audited?.excess ? owed : `ROUND(${owed}*${amount}/${audited?.excess},2)`;
        return [
          at + 1,
          t(`audit.cause.${cause}`),
          this.sites.get(siteId)?.pod,
          audited && nameOfBill(audited),
          from,
          to,
          isShare ? worked(formula, amount) : (amount ?? undefined),
          t(detail),
        ];
      }),
    );
    const columns = [
      this.column('finding', 9, 'whole'),
      this.column('cause', 42),
      this.column('site', 18),
      this.column('invoice', 18),
      this.column('from', 11, 'day'),
      this.column('to', 11, 'day'),
      this.column('amount', 13, 'euro'),
      this.column('note', 110),
    ];
    return this.list('items', columns, rows);
  }

  private sums(audited: AuditedBill, row: number): ListValue[] {
    const { id, bill, check, adjusted, excess } = audited;
    const billed = totalOf(bill);
    if (!check) return [billed, undefined, undefined, adjusted || undefined];
    const [due, difference] = [this.dueRows.get(id), roundEuro(billed - check.expected)];
    const owed = Math.max(0, excess);
    return [
      billed,
      due ? worked(this.at('workings', `G${due}`), check.expected) : check.expected,
      worked(`I${row}-J${row}`, difference),
      adjusted,
      roundEuro(excess - difference - adjusted),
      worked(`MAX(0,ROUND(K${row}+L${row}+M${row},2))`, owed),
    ];
  }

  private bills(): List {
    const { t } = this;
    const rows = this.audit.bills.map((audited, at): ListValue[] => {
      const { bill, siteId, role, verdict, reason, correctedBy, file, differences, unproved } = audited;
      const notes = reason ? [reason] : [...differences, ...unproved].map(({ message }) => message);
      const sums = this.sums(audited, at + FIRST_ROW);
      return [
        nameOfBill(audited),
        this.sites.get(siteId)?.pod,
        bill.issuedOn,
        bill.from,
        bill.to,
        bill.kWh,
        wordsOf(bill).unit,
        role === 'bill'
          ? { text: t(`audit.state.${verdict}`), tint: TINTS[verdict] }
          : t(`audit.role.${role}`),
        ...Array.from({ length: 6 }, (_, place) => sums[place]),
        correctedBy.join(', '),
        notes.map((note) => t(note)).join(' '),
        file,
      ];
    });
    const euros = (['billed', 'due', 'difference', 'adjusted', 'apart', 'owed'] as const).map((heading) =>
      this.column(heading, 14, 'euro'),
    );
    const days = (['issuedOn', 'from', 'to'] as const).map((heading) => this.column(heading, 11, 'day'));
    const columns = [
      this.column('invoice', 18),
      this.column('site', 18),
      ...days,
      this.column('quantity', 11, 'whole'),
      this.column('unit', 6),
      this.column('result', 16),
      ...euros,
      this.column('correctedBy', 16),
      this.column('note', 70),
      this.column('file', 30),
    ];
    return this.list('bills', columns, rows);
  }

  /** What each bill that differs should have been. */
  private workings(): List {
    const { t } = this;
    const rows: ListValue[][] = [];
    for (const audited of this.audit.bills) {
      const { check, id, bill, siteId, differences, unproved } = audited;
      if (!check || differences.length + unproved.length === 0) continue;
      const first = rows.length + FIRST_ROW;
      const add = (
        label: ListValue,
        quantity: ListValue,
        unit: ListValue,
        price: ListValue,
        amount: (row: number) => ListValue,
      ): void =>
        void rows.push([
          nameOfBill(audited),
          this.sites.get(siteId)?.pod,
          label,
          quantity,
          unit,
          price,
          amount(rows.length + FIRST_ROW),
        ]);
      const product = (result: number) => (row: number) => worked(`D${row}*F${row}`, result);
      const priced = check.lines
        .flatMap((line) => line.rows)
        .filter(({ quantity, amount }) => quantity * amount !== 0);
      for (const { label, quantity, unit, amount } of priced)
        add(
          t(spokenOf(bill, label)),
          quantity,
          t(`pricing.unit.${unit}`),
          amount / quantity,
          product(amount),
        );
      const [taxed, rate] = [sumBy(priced, ({ amount }) => amount), check.vatPercent / 100];
      const base = priced.length > 0 ? worked(`SUM(G${first}:G${first + priced.length - 1})`, taxed) : 0;
      add(t('bills.item.vat'), base, '€', rate, product(taxed * rate));
      add(t('audit.restOfBill'), undefined, undefined, undefined, () =>
        roundTo(check.expected - taxed * (1 + rate), 6),
      );
      add({ text: t('audit.column.due'), tint: TINTS.right }, undefined, undefined, undefined, (row) =>
        worked(`ROUND(SUM(G${first}:G${row - 1}),2)`, check.expected),
      );
      this.dueRows.set(id, rows.length + FIRST_ROW - 1);
    }
    const columns = [
      this.column('invoice', 18),
      this.column('site', 18),
      this.column('item', 52),
      this.column('quantity', 13, 'quantity'),
      this.column('unit', 12),
      this.column('price', 13, 'price'),
      this.column('value', 13, 'euro'),
    ];
    return this.list('workings', columns, rows);
  }
}

export const writeAuditBook = (order: AuditBook): Promise<Uint8Array> => writeLists(new Book(order).lists());
