import { z } from 'zod';

/** One thing that the window may ask: a schema checks its input, and a type describes its result. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly input: Schema;
  /** Never set: it carries the type. */
  readonly result?: () => Result;
}

export type Calls = Readonly<Record<string, Call>>;
export type ResultOf<C extends Call> = ReturnType<NonNullable<C['result']>>;

interface Returning<Schema extends z.ZodType> {
  returns<Result = void>(): Call<Schema, Result>;
}

/** Declares a call, as in `call(z.object({ id })).returns<Client>()` or `call().returns<Client[]>()`. */
export function call(): Returning<z.ZodUndefined>;
export function call<Schema extends z.ZodType>(input: Schema): Returning<Schema>;
export function call(input: z.ZodType = z.undefined()): Returning<z.ZodType> {
  return { returns: () => ({ input }) };
}

/** The key of a stored row. */
export const rowId = z.int().positive();
