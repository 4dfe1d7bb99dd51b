import { checkAgainst, checkOnRecord } from '@/domain/advice/bill-check/on-record';
import type { GivenBill, SiteCase } from '@/domain/audit/audit';
import type { Bill } from '@/domain/bill/bill';
import { podKey } from '@/domain/identifiers';
import type { Market } from '@/domain/market/market';
import { msg, type Message } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { mayBeOneSeller } from '@/domain/offer/suppliers';
import { orRefusal, Refusal } from '@/domain/refusal';
import { isElectricity, lacksTariff, type Supply } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { historyOf } from '@/main/bills/contracts';
import { today } from '@/system/today';
import { contractOf, supplyOf, toldBill } from '../bills/case';
import type { AuditOptions } from './options';
import { loadOneOffer } from '../comparison/load';
import { preferencesOf } from '../comparison/options';
import { consumptionIn } from '../consumption';
import { filesBySite } from '../consumption-by-site';
import { tariffFields } from '../tariff';
import type { ListedSite } from '../tender/sites';

export type ReadBill = GivenBill & { readonly isTyped?: boolean | undefined };

const keyOf = (of: Pick<Bill, 'commodity'>, pod = ''): string => `${commodityIdOf(of)} ${podKey(pod)}`;

const OF_SITE =
  'commodity pod holder holderAddress taxCode vatNumber address use kW billedKw resident region province municipality'.split(
    ' ',
  );

const definedIn = (bill: Bill): [string, unknown][] =>
  Object.entries(bill).filter(([, value]) => value !== undefined);

/** What one bill leaves out of its supply point, another may say: the latest that is borne out wins. */
function commonFields(bills: readonly ReadBill[]): Bill {
  const fields = bills
    .toSorted(
      (a, b) => Number(!a.doubt) - Number(!b.doubt) || (a.bill.to ?? '').localeCompare(b.bill.to ?? ''),
    )
    .flatMap(({ bill }) => definedIn(bill).filter(([field]) => OF_SITE.includes(field)));
  return { ...Object.fromEntries(fields), history: [], amounts: {} };
}

/** The bills by supply point, each with what the list, the options or the bills themselves say of it. */
export async function sitesOf(
  bills: readonly ReadBill[],
  listed: readonly ListedSite[],
  options: AuditOptions,
  market: Market,
): Promise<{ sites: SiteCase[]; warnings: Message[] }> {
  const [current, previous] = await Promise.all(
    [options.current, options.previous].map(async (name) =>
      name ? loadOneOffer(name, options.layouts) : undefined,
    ),
  );
  const tariff = await tariffFields(options);
  const byKey = new Map(listed.map((site) => [keyOf(site.supply, site.pod), site]));
  // Where some bills are the contract's seller's, the others are not under it.
  const isSellerNamed = bills.some(
    ({ bill }) => bill.supplier && mayBeOneSeller(current?.supplier, bill.supplier),
  );
  const isOthers = (offer: Offer | undefined, { supplier }: Bill): boolean =>
    isSellerNamed && !mayBeOneSeller(offer?.supplier, supplier);
  const [only, another] = listed;
  const groups = [
    ...Map.groupBy(bills, ({ bill }) => keyOf(bill, bill.pod ?? (another ? '' : only?.pod))),
  ].map(([key, own]) => {
    const common = commonFields(own);
    return {
      own,
      common,
      known: byKey.get(key),
      pod: byKey.get(key)?.pod ?? common.pod ?? '',
      supply: common,
    };
  });
  const warnings: Message[] = [];
  const strays = groups.filter(({ known }) => !known).map(({ pod }) => pod || '?');
  if (listed.length > 0 && strays.length > 0) warnings.push(msg('audit.cli.notListed', { pods: strays }));
  const files = options.consumption ? await filesBySite(groups, options, warnings) : [];

  const sites: SiteCase[] = [];
  for (const [id, { own, common, known, pod }] of groups.entries()) {
    const commodity = commodityIdOf(common);
    const supplyFor = (bill: Bill): Supply => {
      const plain =
        known?.supply ??
        supplyOf({ ...common, billedKw: undefined, ...Object.fromEntries(definedIn(bill)) }, options);
      const takesTariff = known ? lacksTariff(plain) : isElectricity(plain) && plain.use === 'business';
      return takesTariff ? { ...plain, ...tariff } : plain;
    };
    const found = orRefusal(() => supplyFor(common));
    const supply = found instanceof Refusal ? undefined : found;
    const readings = files[id]?.length
      ? await consumptionIn(
          files[id],
          { pod: pod || undefined, commodity },
          supply?.commodity === 'gas' ? supply : undefined,
        )
      : undefined;
    const months = readings?.months ?? [];
    const [offer, before] = [current, previous].map((one) =>
      one && commodityIdOf(one) === commodity ? one : undefined,
    );
    const history = known?.contract
      ? [known.contract]
      : historyOf(
          own.flatMap(({ doubt, file, bill }) => (doubt ? [] : { name: file, bill })),
          today(),
        );
    const {
      name = common.holder ?? '',
      taxCode,
      vatNumber,
      address = '',
    }: Partial<ListedSite['client']> = known?.client ?? {};
    sites.push({
      id,
      holder: {
        name,
        taxCode: taxCode || (common.taxCode ?? ''),
        vatNumber: vatNumber || (common.vatNumber ?? ''),
        address: address || (common.holderAddress ?? ''),
      },
      pod,
      label: known?.label ?? '',
      address: known?.address || (common.address ?? ''),
      commodity,
      supply,
      bills: own,
      months,
      metered: new Set(months.map(({ month }) => month)),
      check: (given: ReadBill, standIn) => {
        const base = {
          bill: toldBill(given.bill, options),
          supply: standIn ?? supplyFor(given.bill),
          preferences: known?.preferences ?? preferencesOf(options),
          months,
          yearlyKwh: known?.consumption.yearlyKwh,
          previous: before && { offer: before },
        };
        const told = isOthers(offer, given.bill) ? undefined : offer;
        const contract = !known?.contract && (told ?? given.isTyped) && contractOf(given, told, options);
        return contract ? checkAgainst({ ...base, contract }, market) : checkOnRecord(base, history, market);
      },
    });
  }
  return { sites, warnings };
}
