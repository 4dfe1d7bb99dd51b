import { strToU8, zipSync, type Zippable } from 'fflate';
import { safeFileName } from '@/system/disk';
import type { Store } from '../store/store';

const SIGNATURES = { pdf: '%PDF', xlsx: 'PK', png: '\x89PNG', jpg: '\xff\xd8', xml: '<' };

/** What a supplier pays the consultant is not the client's data. */
const WITHHELD = ['switch_commissions'];

function extensionOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0] ?? 'bin';
}

function parsedIfJson(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** A zip of every row that hangs from a client, in whatever table, and of their `queued` files: data.json, and the stored documents. */
export function clientArchive(
  store: Store,
  clientId: number,
  queued: readonly number[],
  readMe: string,
): Uint8Array {
  const files: Zippable = { 'README.txt': strToU8(readMe) };

  function readable(value: unknown, name: string, own: unknown): unknown {
    if (typeof value === 'string') return parsedIfJson(value);
    if (!(value instanceof Uint8Array)) return value;
    const path = `files/${safeFileName(typeof own === 'string' ? `${name} ${own}` : `${name}.${extensionOf(value)}`)}`;
    files[path] = value;
    return path;
  }

  const tables = [...store.bin.rowsOf('clients', [clientId]), ...store.bin.rowsOf('queued_files', queued)]
    .filter(([table]) => !WITHHELD.includes(table))
    .map(([table, rows]) => [
      table,
      rows.map((row, at) =>
        Object.fromEntries(
          Object.entries(row).map(([column, value]) => [
            column,
            readable(value, `${table}-${at + 1}-${column}`, table === 'client_documents' && row.name),
          ]),
        ),
      ),
    ]);
  return zipSync({ ...files, 'data.json': strToU8(JSON.stringify(Object.fromEntries(tables), null, 2)) });
}
