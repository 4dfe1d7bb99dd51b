import { addMonths, monthOf, type Day } from '@/domain/calendar/dates';
import { fitsBillTerms, nearestTerms } from '@/domain/clients/bill-terms';
import type { Client, SupplyCase } from '@/domain/clients/client';
import { loadMunicipalities, PROVINCES, REGIONS } from '@/domain/places';
import { latestYear } from '@/domain/commodity';
import { roundTo } from '@/domain/numbers';
import { firstDayOf, pricesEndOn, type ContractDates, type PresentContract } from '@/domain/offer/contract';
import type { Offer } from '@/domain/offer/schema';
import { orRefusal, Refusal } from '@/domain/refusal';
import { isElectricity } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { translator, type Translator } from '@/locales/translate';
import type { OnRow } from '../table/sheet';
import { writeLists, type ListColumn, type ListValue } from '../table/write-lists';
import { COLUMNS, headingKey, NUMBER_COLUMNS, type Column } from './columns';

type Values = Partial<Record<Column, ListValue>>;

const WRITTEN = COLUMNS.filter((column) => !['firstName', 'surname', 'spread'].includes(column));
const NUMBERS: Column[] = [...NUMBER_COLUMNS, 'vatPercent', 'discountMonths'];
const WIDE: Column[] = ['name', 'email', 'address', 'notes', 'supplyAddress', 'supplier', 'offer'];

function columnOf(column: Column, t: Translator): ListColumn {
  const title = t(headingKey(column));
  if (column === 'since' || column === 'until') return { title, width: 13, format: 'day' };
  if (column.startsWith('yearly')) return { title, width: 16, format: 'whole' };
  return NUMBERS.includes(column)
    ? { title, width: 18, format: 'number' }
    : { title, width: WIDE.includes(column) ? 30 : 20 };
}

const yesNo = (value: boolean | undefined, t: Translator): string => t(value ? 'ui.yes' : 'ui.no');

/** What prices it, without the prose that could outgrow a cell. */
function essentials({
  evidence: _evidence,
  findings: _findings,
  conditions: _conditions,
  zones: _zones,
  ...offer
}: Offer): Offer {
  return offer;
}

function priceValues({ offer, renewal }: PresentContract, t: Translator): Values {
  const terms = nearestTerms(offer);
  if (renewal || !fitsBillTerms(offer) || terms.discountPer === 'once')
    return {
      fullTerms: JSON.stringify({ offer: essentials(offer), renewal: renewal && essentials(renewal) }),
    };
  const yearly = (amount: number | undefined, per?: string): number | undefined =>
    amount && roundTo(amount * (per === 'month' ? 12 : 1), 6);
  const { prices, otherPerKwh, discountMonths, exitFee } = terms;
  const shared = {
    kind: terms.gasIndex ?? t('offer.kind', { kind: terms.indexed ? 'indexed' : 'fixed' }),
    fee: yearly(terms.fee, terms.feePer),
    discount: yearly(terms.discount, terms.discountPer),
    discountMonths,
    exitFee,
  };
  if (offer.commodity === 'gas')
    return {
      ...shared,
      gasPrice: prices.F0,
      otherPerSmc: otherPerKwh,
      ccr: yesNo(terms.ccr, t),
      qvd: yesNo(terms.qvd, t),
    };
  return {
    ...shared,
    price: prices.F0,
    priceF1: prices.F1,
    priceF2: prices.F2,
    priceF3: prices.F3,
    priceF23: prices.F23,
    losses: t(`clients.terms.losses.${terms.losses}`),
    otherPerKwh,
    dispatching: yesNo(terms.dispatching, t),
    dispBT: yesNo(terms.dispBT, t),
  };
}

function contractValues({ contract, supplyPoint }: SupplyCase, t: Translator): Values {
  const { supplier, name } = contract?.offer ?? supplyPoint.unpricedContract ?? {};
  const dates: ContractDates = contract ?? supplyPoint.unpricedContract ?? {};
  return {
    supplier,
    offer: name,
    offerCode: contract?.offer.code,
    since: firstDayOf(dates),
    until: pricesEndOn(dates),
    notice: dates.notice && t('offer.notice', dates.notice),
    ...(contract && priceValues(contract, t)),
  };
}

function supplyValues(
  { supplyPoint, consumption }: SupplyCase,
  towns: ReadonlyMap<string, string>,
  today: Day,
  t: Translator,
): Values {
  const { pod, label, address, supply, preferences } = supplyPoint;
  const { use, vatPercent, location = {} } = supply;
  const year = orRefusal(() => latestYear(consumption, supply, addMonths(monthOf(today), -1)));
  const yearly = year instanceof Refusal ? consumption.yearlyKwh : Math.round(year.total);
  return {
    commodity: t(`pricing.commodity.${commodityIdOf(supply)}`),
    ...{ label, supplyAddress: address, vatPercent },
    municipality: location.municipality && (towns.get(location.municipality) ?? location.municipality),
    province: PROVINCES.find(({ code }) => code === location.province)?.initials,
    region: REGIONS.find(({ code }) => code === location.region)?.name,
    use: t('clientList.use', { use: supply.condominium ? 'condominium' : use }),
    ...(isElectricity(supply)
      ? {
          pod,
          yearlyKwh: yearly,
          kW: supply.kW,
          availableKw: supply.availableKw,
          capacityPrice: supply.capacityPrice,
          ...(supply.publicLighting && { use: t('clients.use.lighting') }),
          resident: use === 'domestic' ? yesNo(supply.resident, t) : undefined,
          meter: t(`clients.meter.${supply.meter}`),
          voltage: t(`clients.voltage.${supply.voltage}`),
        }
      : {
          pdr: pod,
          yearlySmc: yearly,
          gasUse: t(`clients.gasUse.${supply.gasUse}`),
          meterClass: t(`clients.meterClass.${supply.meterClass}`),
          climateZone: supply.climateZone,
          C: supply.C,
          pcs: supply.pcs,
          dwellings: supply.dwellings,
          excise: supply.excise && t(`clients.excise.${supply.excise}`),
          mezzogiorno: supply.mezzogiorno === undefined ? undefined : yesNo(supply.mezzogiorno, t),
        }),
    vulnerable: yesNo(supply.vulnerable, t),
    directDebit: yesNo(preferences.directDebit, t),
    eBill: yesNo(preferences.eBill, t),
  };
}

interface Order {
  readonly clients: readonly Client[];
  readonly cases: readonly SupplyCase[];
  readonly today: Day;
  readonly language: Language;
}

/** A row for each supply point, in the form that `readClientList` reads back. With no clients it is a blank to fill. */
export async function writeClientList(
  { clients, cases, today, language }: Order,
  onRow?: OnRow,
): Promise<Uint8Array> {
  const t = translator(language);
  const towns = new Map(
    [...(await loadMunicipalities()).values()].flat().map(({ code, name }) => [code, name]),
  );
  const byClient = Map.groupBy(cases, ({ client }) => client.id);
  const rows = clients.flatMap(({ id, example: _example, ...client }): Values[] => {
    const share = client.vatRecoveredPercent;
    const fields = {
      ...client,
      vatRecoveredPercent: share === null ? undefined : `${share}%`,
      largeFirm: yesNo(client.largeFirm, t),
    };
    const own = byClient.get(id);
    return (
      own?.map((one) => ({
        ...fields,
        ...supplyValues(one, towns, today, t),
        ...contractValues(one, t),
      })) ?? [fields]
    );
  });
  return writeLists(
    [
      {
        name: t('shell.clients'),
        columns: WRITTEN.map((column) => columnOf(column, t)),
        rows: rows.map((values) => WRITTEN.map((column) => values[column])),
      },
    ],
    onRow,
  );
}
