import { addMonths, lastDayOf, monthOf, type Day } from '@/domain/calendar/dates';
import { loadMunicipalities, PROVINCES, REGIONS } from '@/domain/places';
import { latestYear } from '@/domain/commodity';
import { REACTIVE_FIELDS, type Consumption } from '@/domain/consumption/history';
import type { CurveDay } from '@/domain/consumption/readings';
import type { Year } from '@/domain/consumption/year';
import { BANDS } from '@/domain/calendar/bands';
import { dotted, type KeyUnder, type PlainKey } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import { usedIn } from '@/domain/pricing/billing-period';
import type { Place } from '@/domain/proposal/proposal';
import { availableKwOf, isElectricity, tariffClassOf, useChoiceOf, type Supply } from '@/domain/supply';
import type { Tender } from '@/domain/tender/tender';
import { commodityIdOf, onePerCommodity, wordsOf, type CommodityId } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';
import { writeLists, type List, type ListColumn, type ListValue } from '../table/write-lists';
import { answersTo, fieldsFor, FORM, PRICE_UNITS } from './form';

/** It has no contract, so that no present price or supplier can reach a bidder. */
export interface RequestedSite extends Pick<Place, 'pod' | 'label' | 'address'> {
  readonly supply: Supply;
  readonly consumption: Consumption;
  readonly curve: readonly CurveDay[];
}

export interface TenderRequest extends Pick<Tender, 'start' | 'months' | 'replyBy' | 'green' | 'anonymous'> {
  readonly client: { readonly name: string; readonly vatNumber: string };
  /** Whom to reply to. */
  readonly consultant: string;
  readonly sites: readonly RequestedSite[];
  readonly today: Day;
  readonly language: Language;
}

interface Site extends RequestedSite {
  readonly number: number;
  readonly year: Year;
  readonly town: string;
}

const OPTIONS = 4;
const MARKET_HOURS = 25;

type Heading = KeyUnder<'request.column', PlainKey>;

/** A list of those columns that say anything. */
function listOf<Item>(
  name: string,
  items: readonly Item[],
  columns: readonly (readonly [ListColumn, (item: Item) => ListValue])[],
): List {
  const filled = columns.filter(([, valueOf]) => items.some((item) => (valueOf(item) ?? '') !== ''));
  return {
    name,
    columns: filled.map(([column]) => column),
    rows: items.map((item) => filled.map(([, valueOf]) => valueOf(item))),
  };
}

const columnsIn =
  (t: Translator) =>
  (heading: Heading, width: number, format?: ListColumn['format']): ListColumn => ({
    title: t(`request.column.${heading}`),
    width,
    format,
  });

function cover(request: TenderRequest, sites: readonly Site[], t: Translator): List {
  const { client, anonymous, start, months, replyBy, green, consultant, language } = request;
  const day = (iso: Day): string => formatDate(language, iso, 'day');
  const volumes = onePerCommodity(sites, ({ supply }) => supply).map(({ supply }) => {
    const own = sites.filter((site) => commodityIdOf(site.supply) === commodityIdOf(supply));
    const yearly = formatNumber(
      language,
      sumBy(own, ({ year }) => year.total),
      'whole',
    );
    const { unit, commodity } = wordsOf(supply);
    return [t(`pricing.commodity.${commodity}`), t('request.volume', { count: own.length, yearly, unit })];
  });
  const rows = [
    [
      t('clients.tab.client'),
      anonymous
        ? t('request.anonymous')
        : dotted(client.name, client.vatNumber && t('proposal.vatNumber', { code: client.vatNumber })),
    ],
    [
      t('request.period'),
      t('request.span', { months, from: `${start}-01`, to: lastDayOf(addMonths(start, months - 1)) }),
    ],
    ...volumes,
    [t('offer.term.green'), green ? t('request.green') : ''],
    [t('tender.replyBy'), replyBy ? day(replyBy) : ''],
    [t('request.replyTo'), consultant],
    [t('request.how'), t('request.howText')],
  ];
  const columns = [
    { title: t('request.title'), width: 28 },
    { title: day(request.today), width: 90 },
  ];
  return { name: t('request.sheet.cover'), columns, rows: rows.filter(([, text]) => text), form: {} };
}

function details({ anonymous }: TenderRequest, sites: readonly Site[], t: Translator): List {
  const column = columnsIn(t);
  const electric =
    (valueOf: (supply: Extract<Supply, { kW: number }>) => ListValue) =>
    ({ supply }: Site): ListValue =>
      isElectricity(supply) ? valueOf(supply) : undefined;
  const gas =
    (valueOf: (supply: Extract<Supply, { commodity: 'gas' }>) => ListValue) =>
    ({ supply }: Site): ListValue =>
      isElectricity(supply) ? undefined : valueOf(supply);
  const yearlyIn =
    (unit: string) =>
    ({ supply, year }: Site): ListValue =>
      wordsOf(supply).unit === unit ? Math.round(year.total) : undefined;
  return listOf(t('workbook.sheet.sites'), sites, [
    [column('number', 6, 'whole'), ({ number }) => number],
    [column('pod', 19), ({ pod }) => pod],
    [column('label', 24), ({ label }) => (anonymous ? '' : label)],
    [column('address', 32), ({ address }) => (anonymous ? '' : address)],
    [column('town', 22), ({ town }) => town],
    [column('commodity', 11), ({ supply }) => t(`pricing.commodity.${commodityIdOf(supply)}`)],
    [column('use', 13), ({ supply }) => t('request.use', { use: useChoiceOf(supply) })],
    [column('voltage', 11), electric(({ voltage }) => t('request.voltage', { voltage }))],
    [
      column('tariff', 12),
      electric((supply) => (supply.publicLighting ? t('request.publicLighting') : tariffClassOf(supply))),
    ],
    [column('kW', 13, 'number'), electric(({ kW }) => kW)],
    [column('availableKw', 13, 'number'), electric(availableKwOf)],
    [column('gasUse', 15), gas(({ gasUse }) => t('request.gasUse', { gasUse }))],
    [column('meterClass', 11), gas(({ meterClass }) => meterClass)],
    [column('yearlyKwh', 14, 'whole'), yearlyIn('kWh')],
    [column('yearlySmc', 14, 'whole'), yearlyIn('Smc')],
    [column('curveDays', 10, 'whole'), ({ curve }) => curve.length || undefined],
  ]);
}

function consumption(sites: readonly Site[], t: Translator): List {
  const column = columnsIn(t);
  const rows = sites.flatMap((site) => site.year.months.map((month) => ({ site, ...month })));
  type Month = (typeof rows)[number];
  const exact = (value: number | null | undefined): ListValue =>
    typeof value === 'number' ? roundTo(value, 3) : undefined;
  const total = (unit: string) =>
    [
      { title: unit, width: 13, format: 'whole' },
      (month: Month) => (wordsOf(month.site.supply).unit === unit ? exact(usedIn(month)) : undefined),
    ] as const;
  return listOf<Month>(t('request.sheet.months'), rows, [
    [column('number', 6, 'whole'), ({ site }) => site.number],
    [column('pod', 19), ({ site }) => site.pod],
    [column('month', 10), ({ month }) => month],
    ...BANDS.map(
      (band) =>
        [
          { title: `${band} kWh`, width: 13, format: 'whole' },
          ({ used }: Month) => exact(used[band]),
        ] as const,
    ),
    total('kWh'),
    total('Smc'),
    [column('peak', 11, 'number'), ({ reading }) => exact(reading?.peakKw)],
    ...REACTIVE_FIELDS.map(
      (field) => [column(field, 14, 'whole'), ({ reading }: Month) => exact(reading?.[field])] as const,
    ),
    [
      column('origin', 24),
      ({ origin, bandsEstimated }) =>
        t('request.origin', { origin: origin === 'read' && bandsEstimated ? 'bands' : origin }),
    ],
  ]);
}

/** By the market's hours. An hour that was not read whole is left empty. */
function curves(sites: readonly Site[], t: Translator): List {
  const column = columnsIn(t);
  const hours = Array.from({ length: MARKET_HOURS }, (_, hour) => hour);
  const rows = sites.flatMap(({ number, pod, curve }) =>
    curve.map(({ day, kWh, cover }) => [
      number,
      pod,
      day,
      ...hours.map((hour) => {
        const [quarters, read] = [kWh, cover ?? []].map((values) => values.slice(4 * hour, 4 * hour + 4));
        const isWhole =
          quarters?.length === 4 && !quarters.includes(null) && read?.every((share) => share === 1);
        return isWhole
          ? roundTo(
              sumBy(quarters, (drawn) => drawn ?? 0),
              3,
            )
          : undefined;
      }),
    ]),
  );
  const columns = [
    column('number', 6, 'whole'),
    column('pod', 19),
    column('day', 12, 'day'),
    ...hours.map((hour): ListColumn => ({
      title: t('request.hour', { hour: hour + 1 }),
      width: 9,
      format: 'number',
    })),
  ];
  return { name: t('request.sheet.curves'), columns, rows };
}

function reply(
  { months, anonymous }: TenderRequest,
  commodity: CommodityId,
  sites: readonly Site[],
  t: Translator,
): List {
  const options = Array.from({ length: OPTIONS }, (_, at) => at + 1);
  const fields = fieldsFor(commodity);
  const given: Partial<Record<string, ListValue>> = { months, unit: PRICE_UNITS[commodity][0] };
  const named = sites.filter(({ pod, supply }) => pod && commodityIdOf(supply) === commodity);
  const rows = [
    ...fields.map((field) => [
      t(`request.ask.${field}`),
      t(`request.hint.${field}`, wordsOf({ commodity })),
      ...options.map(() => given[field]),
    ]),
    ...named.map(({ pod, number, label, town }) => [pod, dotted(number, !anonymous && label, town)]),
  ];
  const choices = fields.map((field) => ({
    values:
      field === 'unit'
        ? PRICE_UNITS[commodity]
        : answersTo(field, commodity).map((answer) => t(`request.answer.${answer}`)),
    orOther: FORM[field].orFigure,
  }));
  const columns: ListColumn[] = [
    { title: t('request.sheet.reply', { commodity }), width: 30 },
    { title: t('request.how'), width: 58 },
    ...options.map((number): ListColumn => ({
      title: t('request.option', { number }),
      width: 19,
      format: 'number',
      isInput: true,
    })),
  ];
  return {
    name: t('request.sheet.reply', { commodity }),
    columns,
    rows,
    form: { choices, subjects: [fields.indexOf('bySite')] },
  };
}

/** The workbook for suppliers: the sites, their latest twelve months, their curves, and a reply sheet for each commodity. */
export async function writeRequest(request: TenderRequest): Promise<Uint8Array> {
  const t = translator(request.language);
  const towns = [...(await loadMunicipalities()).values()].flat();
  const sites = request.sites.map((site, at): Site => {
    const year = latestYear(site.consumption, site.supply, addMonths(monthOf(request.today), -1));
    const { municipality, province, region } = site.supply.location ?? {};
    const area = [...towns, ...PROVINCES, ...REGIONS].find(
      ({ code }) => code === (municipality ?? province ?? region),
    );
    const curve = site.curve.filter(({ day }) => year.months.some(({ month }) => month === monthOf(day)));
    return { ...site, number: at + 1, year, curve, town: area?.name ?? '' };
  });
  return writeLists([
    cover(request, sites, t),
    details(request, sites, t),
    consumption(sites, t),
    ...(sites.some(({ curve }) => curve.length > 0) ? [curves(sites, t)] : []),
    ...onePerCommodity(sites, ({ supply }) => supply).map(({ supply }) =>
      reply(request, commodityIdOf(supply), sites, t),
    ),
  ]);
}
