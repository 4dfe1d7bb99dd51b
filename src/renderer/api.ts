import { toRaw } from 'vue';
import type { CallInput, CallName, CallResult } from '@/contract';
import type { Bridge, Progress } from '@/contract/bridge';
import type { FileGrant } from '@/contract/files';
import { cancelled, unwrap } from '@/contract/outcome';
import { Refusal } from '@/domain/refusal';

declare global {
  interface Window {
    readonly lucerna: Bridge;
  }
}

export interface CallOptions {
  /** Aborting ends the call's job; the call then throws a refusal that `isCancelled` knows. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

type Arguments<Name extends CallName> =
  undefined extends CallInput<Name>
    ? [input?: CallInput<Name>, options?: CallOptions]
    : [input: CallInput<Name>, options?: CallOptions];

/** Vue's proxies cannot be sent to another process. */
function withoutProxies(value: unknown): unknown {
  const raw = toRaw(value);
  if (Array.isArray(raw)) return raw.map(withoutProxies);
  if (typeof raw !== 'object' || raw === null || Object.getPrototypeOf(raw) !== Object.prototype) return raw;
  return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, withoutProxies(item)]));
}

async function call<Name extends CallName>(
  name: Name,
  ...[input, { signal, onProgress } = {}]: Arguments<Name>
): Promise<CallResult<Name>> {
  if (signal?.aborted) throw cancelled();
  const callId = crypto.randomUUID();
  const cancel = (): void => window.lucerna.cancel(callId);
  const stopListening =
    onProgress &&
    window.lucerna.on('progress', (progress) => progress.callId === callId && onProgress(progress));
  signal?.addEventListener('abort', cancel);
  try {
    return unwrap(await window.lucerna.call(callId, name, withoutProxies(input))) as CallResult<Name>;
  } finally {
    stopListening?.();
    signal?.removeEventListener('abort', cancel);
  }
}

/** Tokens for the files of a drop. A folder gives the files under it. */
async function grantDropped(files: FileList | readonly File[]): Promise<FileGrant[]> {
  return unwrap(await window.lucerna.drop(Array.from(files)));
}

/** Notes a bug in the local log. */
function logError(error: unknown): void {
  if (!(error instanceof Error) || error instanceof Refusal) return;
  const { name, message, stack = '' } = error;
  call('app.logError', { name, message, stack }).catch(() => undefined);
}

const on: Bridge['on'] = (name, listener) => window.lucerna.on(name, listener);

/** The window's only way to the main process. Whatever fails there is thrown here as a `Refusal`. */
export const api = { call, grantDropped, logError, on };
