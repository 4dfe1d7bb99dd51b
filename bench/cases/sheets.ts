import { readdirSync, readFileSync } from 'node:fs';
import { marketWith } from '@/bundled/market';
import { readSheet } from '@/formats/cte';
import { medianTime, type BenchCase } from '../case';

const fixtures = new URL('../../test/formats/', import.meta.url);
const fileAt = (name: string): { name: string; bytes: Uint8Array } => ({
  name,
  bytes: readFileSync(new URL(name, fixtures)),
});

const sheets: BenchCase = async () => {
  const market = marketWith();
  const texts = readdirSync(new URL('cte/sheets/b/', fixtures))
    .filter((name) => !name.endsWith('.json'))
    .map((name) => fileAt(`cte/sheets/b/${name}`));
  const folder = await medianTime(3, () => Promise.all(texts.map((file) => readSheet(file, market))));
  const scan = await medianTime(1, () => readSheet(fileAt('document/scan.png'), market));
  return [
    {
      work: 'Read and audit a terms sheet, from text',
      value: folder / texts.length,
      unit: 'ms',
      note: 'mean of ten one-page sheets',
    },
    {
      work: 'Read a scan of four lines',
      value: scan / 1000,
      unit: 's',
      target: { atMost: 60 },
      note: 'with the start of the recogniser; a full page takes several times as long',
    },
  ];
};

export default sheets;
