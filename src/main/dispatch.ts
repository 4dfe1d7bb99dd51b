import { isAsyncFunction } from 'node:util/types';
import { CONTRACT, type CallName } from '@/contract';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Context } from './context';
import { HANDLERS } from './handlers';

const isCallName = (name: unknown): name is CallName =>
  typeof name === 'string' && Object.hasOwn(CONTRACT, name);

/** Checks a call against the contract, and runs its handler. */
export async function dispatch(name: unknown, input: unknown, context: Context): Promise<unknown> {
  if (!isCallName(name)) throw new Refusal(msg('platform.unknownCall'));
  const checked = CONTRACT[name].input.safeParse(input);
  if (!checked.success) {
    const field = checked.error.issues[0]?.path.join('.') || name;
    throw new Refusal(msg('platform.invalidInput', { field }));
  }
  const handler = HANDLERS[name] as (input: unknown, context: Context) => unknown;
  if (isAsyncFunction(handler)) return handler(checked.data, context);
  // Boxed, as a transaction may not return a promise and a plain handler may pass one on.
  return context.store.transaction(() => ({ result: handler(checked.data, context) })).result;
}
