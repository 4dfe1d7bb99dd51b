import { marketWith } from '@/bundled/market';
import { checkOnRecord } from '@/domain/advice/bill-check/on-record';
import type { Audit, SiteCase } from '@/domain/audit/audit';
import { auditSites } from '@/domain/audit/run';
import type { Bill } from '@/domain/bill/bill';
import type { PresentContract } from '@/domain/offer/contract';
import { NO_PREFERENCES } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { readBills } from '@/formats/invoice';
import { indexedOffer, madeInvoice, podOf, SHOP, type InvoiceSpec, type MadeInvoice } from './invoices';

export const POD = podOf(1);
export const SIGNED: PresentContract = { offer: indexedOffer(0.014), since: '2025-01' };

/** What a spread so much too high adds to a business's bill: 10% of losses, and 22% of VAT. */
export const overcharge = (kWh: number, extra = 0.01): number => kWh * 1.1 * extra * 1.22;

export const invoice = (month: string, spec: Partial<InvoiceSpec> = {}): MadeInvoice =>
  madeInvoice({ pod: POD, month, kWh: 1000, ...spec });

export const billOf = async (made: MadeInvoice): Promise<Bill> => (await readBills(made)).readings[0]!.bill;

/** One supply point's audit, under the signed contract unless others are given. */
export async function audited(
  documents: readonly (MadeInvoice | Bill)[],
  {
    contracts = [SIGNED],
    supply = SHOP,
    months = [],
    ...site
  }: Partial<SiteCase> & { contracts?: PresentContract[] } = {},
): Promise<Audit> {
  const bills = await Promise.all(documents.map(async (one) => ('bytes' in one ? billOf(one) : one)));
  const market = marketWith();
  return auditSites([
    {
      id: 1,
      holder: { name: 'Bar Esempio S.r.l.', taxCode: '', vatNumber: '00000110007', address: '' },
      ...{ pod: POD, label: '', address: '', commodity: commodityIdOf(supply), supply, months },
      metered: new Set(months.map(({ month }) => month)),
      bills: bills.map((bill, id) => ({ id, file: `${id}.xml`, bill })),
      check: ({ bill }, standIn = supply) =>
        checkOnRecord({ bill, supply: standIn, preferences: NO_PREFERENCES, months }, contracts, market),
      ...site,
    },
  ]);
}

export const causesOf = ({ findings }: Audit): string[] =>
  findings.map(({ kind, cause, items }) => `${kind} ${cause} ${items.length}`);
export const statesOf = ({ sites }: Audit): (string | null)[] => sites[0]!.cells.map(({ state }) => state);
