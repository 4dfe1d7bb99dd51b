import { zipSync } from 'fflate';
import { addMonths } from '@/domain/calendar/dates';
import { madeInvoice, pdrOf, podOf, vatNumberOf } from '../test/support/invoices';

const MONTHS = 10;
const SITES_A_CLIENT = 25;
const METADATA = Buffer.from('<?xml version="1.0"?><FileMetadati></FileMetadati>');

/** As the tax agency gives them. One site in five is gas. */
export function archiveOf(count: number): Uint8Array {
  const files = Array.from({ length: count }, (_, at): [string, Uint8Array][] => {
    const site = Math.floor(at / MONTHS);
    const client = Math.floor(site / SITES_A_CLIENT);
    const { name, bytes } = madeInvoice({
      pod: site % 5 === 4 ? pdrOf(site) : podOf(site),
      month: addMonths('2025-10', at % MONTHS),
      kWh: 500 + (at % 1500),
      holder: `Esempio ${client} S.r.l.`,
      vatNumber: vatNumberOf(client),
    });
    return [
      [name, bytes],
      [`${name}_metaDato.xml`, METADATA],
    ];
  });
  return zipSync(Object.fromEntries(files.flat()));
}
