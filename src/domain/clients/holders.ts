import { isTaxCode, podKey } from '../identifiers';
import { msg, type Message } from '../message';
import { cached } from '../records';
import type { ClientFields } from './client';
import { squeezed } from '../search';

/** A client on record, or one that a list brings, who has no id. */
export interface Holder {
  readonly id: number | null;
  readonly fields: ClientFields;
}

const CODES = ['taxCode', 'vatNumber'] as const;
const IDENTITY = [...CODES, 'email', 'phone'] as const;

const nameKey = ({ name }: ClientFields): string => squeezed(name) || name;
const codesOf = (client: ClientFields): string[] => CODES.map((field) => client[field]).filter(isTaxCode);
const agree = (a: ClientFields, b: ClientFields, fields: readonly (typeof IDENTITY)[number][]): boolean =>
  fields.every((field) => !a[field] || !b[field] || squeezed(a[field]) === squeezed(b[field]));

/** Tells who is who: by codice fiscale or partita IVA, or else by a POD or a name that nothing contradicts. */
export class Holders {
  private readonly byCode = new Map<string, Holder>();
  private readonly byPod = new Map<string, Holder[]>();
  private readonly byName = new Map<string, Holder[]>();
  /** Namesakes by each detail, blank or not, so that thousands of them are not gone through for every row. */
  private readonly byDetail = new Map<string, Holder[]>();

  add(holder: Holder): Holder {
    for (const code of codesOf(holder.fields)) cached(this.byCode, code, () => holder);
    this.addName(holder, nameKey(holder.fields));
    return holder;
  }

  addPod(holder: Holder, pod: string): void {
    if (pod) cached(this.byPod, podKey(pod), () => []).push(holder);
  }

  /** Where only its POD tells who a client is, the name that it has here stands for it in other rows too. */
  learnName(client: ClientFields, pod: string): void {
    const holder = this.byPod.has(podKey(pod)) && !this.named(client) && this.find(client, pod);
    if (holder && !codesOf(client).some((code) => this.byCode.has(code)))
      this.addName(holder, nameKey(client));
  }

  find(client: ClientFields, pod: string): Holder | undefined {
    const owners = this.byPod.get(podKey(pod)) ?? [];
    return (
      codesOf(client).flatMap((code) => this.byCode.get(code) ?? [])[0] ??
      owners.findLast(({ fields }) => nameKey(fields) === nameKey(client) && agree(fields, client, CODES)) ??
      this.named(client) ??
      owners.findLast(({ fields }) => agree(fields, client, IDENTITY))
    );
  }

  /** Where a row's keys do not all point to the holder that was found for it. */
  doubts(client: ClientFields, found: Holder): Message[] {
    const { name } = found.fields;
    const coded = codesOf(client).flatMap((code) => this.byCode.get(code) ?? []);
    const other = coded.find((holder) => holder !== found);
    if (other) return [msg('clientList.twoClients', { name, other: other.fields.name })];
    if (!agree(found.fields, client, CODES)) return [msg('clientList.otherCode', { name })];
    if (nameKey(found.fields) === nameKey(client)) return [];
    return [msg(coded.length > 0 ? 'clientList.sameCode' : 'clientList.samePod', { name })];
  }

  private addName(holder: Holder, name: string): void {
    const namesakes = cached(this.byName, name, () => []);
    namesakes.push(holder);
    if (namesakes.length === 1) return;
    for (const one of namesakes.length === 2 ? namesakes : [holder])
      for (const field of IDENTITY)
        cached(this.byDetail, `${name} ${field} ${squeezed(one.fields[field])}`, () => []).push(one);
  }

  private named(client: ClientFields): Holder | undefined {
    const name = nameKey(client);
    const namesakes = this.byName.get(name) ?? [];
    const narrowed = IDENTITY.filter((field) => namesakes.length > 1 && client[field]).map((field) =>
      [squeezed(client[field]), ''].map((value) => this.byDetail.get(`${name} ${field} ${value}`) ?? []),
    );
    const size = (lists: Holder[][]): number => lists.reduce((count, { length }) => count + length, 0);
    const [fewest = [namesakes]] = narrowed.sort((a, b) => size(a) - size(b));
    return fewest.flatMap((list) => list.find(({ fields }) => agree(fields, client, IDENTITY)) ?? [])[0];
  }
}
