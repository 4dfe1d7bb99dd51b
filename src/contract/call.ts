import { z } from 'zod';

export type ClientsTable =
  | 'clients'
  | 'supply_points'
  | 'client_documents'
  | 'contracts'
  | 'bills'
  | 'comparisons'
  | 'proposals'
  | 'tenders'
  | 'offers'
  | 'claims';

/**
 * What becomes of a call while a client is at the desk. `open` touches no client's data, `closed` is refused, and
 * `sifted` passes what it gives through `store.desk`. Otherwise it names the inputs that are rows of a client's,
 * and is refused unless they are the sitter's.
 */
export type AtDesk<Input = Record<string, unknown>> =
  | 'open'
  | 'closed'
  | 'sifted'
  | { readonly [Field in Input extends unknown ? keyof Input : never]?: ClientsTable };

/** One thing that the window may ask: a schema checks its input, and a type describes its result. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly atDesk: AtDesk;
  readonly input: Schema;
  /** Never set: it carries the type. */
  readonly result?: () => Result;
}

export type Calls = Readonly<Record<string, Call>>;
export type ResultOf<C extends Call> = ReturnType<NonNullable<C['result']>>;

interface Returning<Schema extends z.ZodType> {
  returns<Result = void>(): Call<Schema, Result>;
}

/** Declares a call, as in `call({ id: 'clients' }, byId).returns<Client>()` or `call('open').returns<Settings>()`. */
export function call(atDesk: Extract<AtDesk, string>): Returning<z.ZodUndefined>;
export function call<Schema extends z.ZodType>(
  atDesk: AtDesk<z.output<Schema>>,
  input: Schema,
): Returning<Schema>;
export function call(atDesk: AtDesk, input: z.ZodType = z.undefined()): Returning<z.ZodType> {
  return { returns: () => ({ atDesk, input }) };
}

/** The record as its editor read it: a save over any other version is refused. */
export const was = z.unknown().optional();

/** The key of a stored row. */
export const rowId = z.int().positive();
