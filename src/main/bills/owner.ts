import type { Bill } from '@/domain/bill/bill';
import { isNote, isSameInvoice, numberKey } from '@/domain/bill/identity';
import { monthOf, type Day } from '@/domain/calendar/dates';
import { contractInForce, type Client, type SupplyPoint } from '@/domain/clients/client';
import { sameWords, squeezed } from '@/domain/search';
import { normaliseVatNumber } from '@/domain/identifiers';
import { cached } from '@/domain/records';
import type { BillOwner } from '@/domain/review/assess-bill';
import { contractedKwOf } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import type { BillHead } from '../store/bills';
import { heldWith } from '@/domain/switch/first-bill';
import type { Store } from '../store/store';
import { successionOf } from './contracts';

type Holder = Pick<Bill, 'holder' | 'taxCode' | 'vatNumber'>;

const CODES = ['taxCode', 'vatNumber'] as const;

const holderOf = ({ name, taxCode, vatNumber }: Client): Holder => ({ holder: name, taxCode, vatNumber });

/** For each code that both have, whether it is the same. */
const codesAgree = (a: Holder, b: Holder): boolean[] =>
  CODES.flatMap((code) =>
    a[code] && b[code] ? normaliseVatNumber(a[code]) === normaliseVatNumber(b[code]) : [],
  );

/** A code alone is not enough against another name: it may be the supplier's, misread. */
function isSameHolder(bill: Holder, known: Holder): boolean {
  const codes = codesAgree(bill, known);
  return (
    !codes.includes(false) && (bill.holder ? sameWords(known.holder ?? '', bill.holder) : codes.length > 0)
  );
}

const codeKeys = (holder: Holder): string[] =>
  CODES.flatMap((code) => (holder[code] ? `${code} ${normaliseVatNumber(holder[code])}` : []));
/** The same for any order of a name's words. */
const nameKey = ({ holder = '' }: Holder): string => Array.from(squeezed(holder)).sort().join('');
const brandOf = (supplier = ''): string => squeezed(supplier.split(' ')[0] ?? '');

/** What a client's bills say of them. */
interface Filed {
  readonly holders: Map<string, Holder>;
  readonly byNumber: Map<string, BillHead[]>;
}

function note({ holders, byNumber }: Filed, head: BillHead): void {
  holders.set(JSON.stringify([head.holder, head.taxCode, head.vatNumber]), head);
  if (head.number) cached(byNumber, numberKey(head.number), () => []).push(head);
}

/** Finds which of some clients a bill is for, at a cost that grows neither with them nor with their bills. */
export class Owners {
  private readonly byId: Map<number, Client>;
  private readonly byKey = new Map<string, Client[]>();
  private readonly filed = new Map<number, Filed>();

  constructor(
    private readonly store: Store,
    clients: readonly Client[],
    private readonly today: Day,
  ) {
    this.byId = new Map(clients.map((client) => [client.id, client]));
  }

  /** Takes note of a bill that has just been filed, and of the client that it may have made. */
  learn(clientId: number, head: BillHead): void {
    const filed = this.filed.get(clientId);
    if (filed) note(filed, head);
    if (this.byId.has(clientId)) return;
    const client = this.store.clients.get(clientId);
    this.byId.set(clientId, client);
    if (this.byKey.size > 0) this.index(client);
  }

  /** `droppedOn` is the supply point on whose screen the bill was dropped. */
  of(bill: Bill, droppedOn: number | null): BillOwner | null {
    const hinted = this.store.supplyPoints.find(droppedOn);
    const ofPoints = this.pointsFor(bill, hinted).flatMap((point) => {
      const client = this.byId.get(point.clientId);
      return client ? { point, client } : [];
    });
    const onRecord = ofPoints.find(({ client }) => this.isHolder(bill, client));
    if (onRecord) return this.owner(bill, onRecord, null);
    const candidates: { client: Client; point?: SupplyPoint }[] = [
      ...ofPoints,
      ...[this.byId.get(hinted?.clientId ?? 0) ?? [], this.under(codeKeys(bill))]
        .flat()
        .map((client) => ({ client })),
    ];
    const holding = candidates.find(({ client }) => this.isHolder(bill, client));
    if (holding) return this.owner(bill, holding, null);
    if (candidates[0]) return this.owner(bill, candidates[0], bill.holder ? 'other' : 'unnamed');
    const client = this.under([nameKey(bill)]).find((one) => isSameHolder(bill, holderOf(one)));
    return client ? this.owner(bill, { client }, 'namesake') : null;
  }

  private pointsFor(bill: Bill, hinted: SupplyPoint | undefined): SupplyPoint[] {
    const { supplyPoints } = this.store;
    const isAlike = ({ supply }: SupplyPoint): boolean => commodityIdOf(supply) === commodityIdOf(bill);
    const points = supplyPoints
      .withPod(bill.pod ?? '')
      // A note of one line need not say what it is for.
      .filter((point) => isAlike(point) || isNote(bill))
      .sort((a, b) => Number(b.id === hinted?.id) - Number(a.id === hinted?.id) || b.id - a.id);
    if (!bill.pod && isNote(bill)) points.push(...this.correctedPoint(bill));
    // A bill for another POD is not the supply point’s on which it was dropped.
    if (hinted && isAlike(hinted) && (!hinted.pod || !bill.pod)) points.push(hinted);
    // Dropped on the client's other commodity, it is for their only supply point of its own that has no code yet.
    const [bare, another] =
      hinted && !isAlike(hinted) ? supplyPoints.ofClient(hinted.clientId).filter(isAlike) : [];
    if (bare && !another && !bare.pod) points.push(bare);
    return points;
  }

  /** The one supply point of the holder's that has the invoices which a note names. */
  private correctedPoint(bill: Bill): SupplyPoint[] {
    const [brand, numbers] = [brandOf(bill.supplier), (bill.corrects ?? []).map(numberKey)];
    const named = this.under([...codeKeys(bill), nameKey(bill)])
      .flatMap(({ id }) => numbers.flatMap((number) => this.filedUnder(id).byNumber.get(number) ?? []))
      .filter(({ supplier }) => !brand || !supplier || brandOf(supplier) === brand);
    const [only, another] = new Set(named.map(({ supplyPointId }) => supplyPointId));
    return only && !another ? [this.store.supplyPoints.get(only)] : [];
  }

  private owner(
    bill: Bill,
    { client, point }: { client: Client; point?: SupplyPoint },
    doubt: BillOwner['doubt'],
  ): BillOwner {
    const known = { clientId: client.id, clientName: client.name, doubt };
    if (!point) return { ...known, supplyPointId: null, kW: null, contractName: null };
    const held = heldWith(this.store.contracts.history(point.id), bill);
    const inForce = contractInForce(held, monthOf(bill.to ?? this.today));
    const kW = contractedKwOf(point.supply);
    const twin = this.store.bills.endingOn(point.id, bill.to).find((kept) => isSameInvoice(bill, kept.bill));
    const isPowerSeen = !!bill.kW && bill.kW !== kW && this.store.bills.anyWithPower(point.id, bill.kW);
    return {
      ...known,
      supplyPointId: point.id,
      kW,
      contractName: inForce && !successionOf(inForce.contract, bill) ? inForce.contract.offer.name : null,
      ...(isPowerSeen && { isPowerSeen }),
      ...(twin && { twinTotal: twin.bill.amounts.total ?? 0 }),
    };
  }

  /** The client is known by their own record, and by the bills that were filed under them. */
  private isHolder(bill: Bill, client: Client): boolean {
    return (
      isSameHolder(bill, holderOf(client)) ||
      [...this.filedUnder(client.id).holders.values()].some((known) => isSameHolder(bill, known))
    );
  }

  private filedUnder(clientId: number): Filed {
    return cached(this.filed, clientId, () => {
      const filed: Filed = { holders: new Map(), byNumber: new Map() };
      for (const head of this.store.bills.headsOf(clientId)) note(filed, head);
      return filed;
    });
  }

  private index(client: Client): void {
    for (const key of [...codeKeys(client), nameKey(holderOf(client))])
      cached(this.byKey, key, () => []).push(client);
  }

  private under(keys: readonly string[]): Client[] {
    if (this.byKey.size === 0) for (const client of this.byId.values()) this.index(client);
    return [...new Set(keys.flatMap((key) => (key && this.byKey.get(key)) || []))].sort(
      (a, b) => a.id - b.id,
    );
  }
}
