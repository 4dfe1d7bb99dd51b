import type { PriceBand } from '@/domain/calendar/bands';
import { GAS_INDEX_SERIES } from '@/domain/market/gas-series';
import { plainWords } from '../table/text';
import type { Table } from './table';

export const MONTH = /^(anno ?mese|mese|month|year ?month|periodo|period|data|date)\b/;

const GAS = /psv|psbil|smc|cmem|gas\b/;
const ELECTRICITY = /\b(pun|luce|elettric\w*|electricity|power|f[0-3])\b/;
/** Indexes of gas that are not kept. */
const OTHER_INDEX = /\b(ttf|pfor)\b/;
const PRICE = /\b(prezzo|price|indice|index|forward|valore|value)\b|^c? ?(€|euro?) ([mk]wh|smc)$/;

type GasIndexSeries = (typeof GAS_INDEX_SERIES)[number];

const indexNamedIn = (words: string): GasIndexSeries | undefined =>
  // The CMEM and the Psbil are means of the PSV, and their descriptions say so.
  GAS_INDEX_SERIES.findLast((id) => words.includes(id.replace('gas.', '')));

function bandOf(header: string): PriceBand | undefined {
  if (/\bf ?2 ?f?3\b/.test(header)) return 'F23';
  const digit = /\b(?:f|fascia f?) ?([0-3])\b/.exec(header)?.[1];
  if (digit) return `F${digit}` as PriceBand;
  return /\b(pun|mono\w*|mo)\b/.test(header) || PRICE.test(header) ? 'F0' : undefined;
}

export interface PriceColumns {
  readonly bands: readonly (readonly [PriceBand, number])[];
  readonly gas: readonly (readonly [GasIndexSeries, number])[];
}

/** The first column of each band and of each index of gas. A bare "price" is what the title or the file's name says. */
export function priceColumns(table: Table): PriceColumns {
  const context = `${table.title} ${plainWords(table.fileName)}`;
  const all = `${context} ${table.headers.join(' ')}`;
  const isOfGas = (GAS.test(all) || OTHER_INDEX.test(all)) && !ELECTRICITY.test(all);
  const [bands, gas] = [new Map<PriceBand, number>(), new Map<GasIndexSeries, number>()];
  table.headers.forEach((header, at) => {
    if (at === table.column(MONTH) || /^pe\b|consum/.test(header) || OTHER_INDEX.test(header)) return;
    if (isOfGas || GAS.test(header)) {
      const implied = indexNamedIn(context) ?? (OTHER_INDEX.test(context) ? undefined : 'gas.psv');
      const id = indexNamedIn(header) ?? (PRICE.test(header) ? implied : undefined);
      if (id && !gas.has(id)) gas.set(id, at);
    } else {
      const band = bandOf(header);
      if (band && !bands.has(band)) bands.set(band, at);
    }
  });
  return { bands: [...bands], gas: [...gas] };
}
