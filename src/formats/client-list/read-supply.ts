import type { SupplyPointFields } from '@/domain/clients/client';
import { completeLocation, PROVINCES, REGIONS, type Location, type Municipality } from '@/domain/places';
import { overdrawn } from '@/domain/consumption/ceiling';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { normaliseCode, podDoubt } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { chosenUse, NO_PREFERENCES, STANDARD_HOME, type Supply } from '@/domain/supply';
import { wordsOf, type CommodityId } from '@/domain/units';
import { plainWords } from '../table/text';
import type { RowCells, Units } from './cells';
import type { Column } from './columns';
import { gasFieldsOf, pdrOf, SMC } from './read-gas';

export const PER_KWH: Units = [
  [/^€?(\/kwh)?$/, 1],
  [/^€?\/mwh$/, 0.001],
  [/^(c€|cent|€cent)\/kwh$/, 0.01],
];
const KW: Units = [
  [/^(kw)?$/, 1],
  [/^w$/, 0.001],
];
const KWH: Units = [
  [/^(kwh)?\/?(anno|annui|year|a|y|yr)?$/, 1],
  [/^mwh\/?(anno|annui|year|a|y|yr)?$/, 1000],
];
const PERCENT: Units = [[/^%?$/, 1]];

const USES = [
  [
    /^(illuminazione pubblica|pubblica illuminazione|illum pubbl\w*|[bm]tip|ip|(public|street) lighting)\b/,
    'lighting',
  ],
  [/^(condomini(o|um|ale)|parti comuni)\b|\b(usi|uso) condomini/, 'condominium'],
  [
    /\bnon (domestic[oa]?|residenziale)|altri usi|usi diversi|^(business|bta ?\d?|mta ?\d?|au|azienda|impresa|negozio|ufficio|commerciale|company|shop|office)\b/,
    'business',
  ],
  [/non resident|seconda casa|second home|^d3$/, 'nonResident'],
  [
    /^(domestic[oa]?|dom|residenziale|residential|resident[ei]?|casa|abitazione|privato|home|household|td|d2)\b/,
    'home',
  ],
] as const;
const METERS = [
  [/mono|without|senza|^f0$/, 'mono'],
  [/fasce|band|orari/, 'bands'],
] as const;
const VOLTAGES = [
  [/^(bt|lv|bassa|low|2[23]0|380|400)\b/, 'LV'],
  [/^(mt|mv|media|medium)\b/, 'MV'],
] as const;

/** A yearly figure outside these is more likely a slip than a supply. */
const USUAL_KWH = { least: 50, mostAtHome: 50_000 };

/** Places by their plain names and by their codes. */
export class Gazetteer {
  private readonly towns: Map<string, Municipality[]>;
  private readonly provinces = new Map(
    PROVINCES.flatMap(({ code, name, initials }) =>
      [code, String(+code), initials, name, ...name.split('/')].map((words) => [plainWords(words), code]),
    ),
  );
  private readonly regions = new Map(
    REGIONS.flatMap(({ code, name }) =>
      [code, String(+code), name, ...name.split('/')].map((words) => [plainWords(words), code]),
    ),
  );

  constructor(municipalities: readonly Municipality[]) {
    this.towns = Map.groupBy(municipalities, ({ name }) => plainWords(name));
  }

  /** A place that is not known costs only the offers that are sold by area, so it is a warning. */
  locate(cells: RowCells): Location | undefined {
    const region = this.regions.get(plainWords(cells.text('region')));
    const province = this.provinces.get(plainWords(cells.text('province')));
    const town = cells.text('municipality');
    const namesakes =
      this.towns.get(plainWords(town))?.filter(({ code }) => code.startsWith(province ?? '')) ?? [];
    const municipality = /^\d{4,6}$/.test(town)
      ? town.padStart(6, '0')
      : namesakes.length === 1
        ? namesakes[0]?.code
        : undefined;
    const levels = { region, province, municipality };
    for (const level of ['region', 'province', 'municipality'] as const)
      if (cells.has(level) && !levels[level]) cells.warn(level, msg('clientList.unknownPlace'));
    return completeLocation(levels);
  }
}

/** A spreadsheet holds 22% as 0.22. */
export function percentOf(cells: RowCells, column: Column): number | undefined {
  const value = cells.number(column, PERCENT, [0, 100]);
  return value !== undefined && value < 1 ? Math.round(value * 10_000) / 100 : value;
}

/** One of a row's supply points. The second of two takes only the columns that name its commodity. */
export interface RowPart {
  readonly commodity: CommodityId;
  readonly isSecond: boolean;
}

function supplyOf(
  cells: RowCells,
  hasVatNumber: boolean,
  gazetteer: Gazetteer,
  { commodity }: RowPart,
): Supply {
  const kind = cells.choice('use', USES, 'use') ?? (hasVatNumber ? 'business' : 'home');
  const { use, condominium } = chosenUse(
    kind === 'home' || kind === 'nonResident' ? 'domestic' : kind === 'lighting' ? 'business' : kind,
  );
  if (!cells.has('use')) cells.warn('use', msg('clientList.assumedUse', { use }));
  const shared = {
    use,
    condominium,
    vatPercent: percentOf(cells, 'vatPercent'),
    vulnerable: cells.flag('vulnerable') || undefined,
    location: gazetteer.locate(cells),
  };
  if (commodity === 'gas') {
    if (!shared.location) cells.warnings.push(msg('pricing.noRegion'));
    return { ...shared, ...gasFieldsOf(cells) };
  }
  const kW = cells.number('kW', KW, [0.1, 100_000]);
  if (!cells.has('kW') && use === 'business') cells.fail('kW', msg('clientList.powerNeeded'));
  else if (!cells.has('kW')) cells.warn('kW', msg('clientList.assumedPower', { kW: STANDARD_HOME.kW }));
  if (kind === 'lighting') cells.warn('use', msg('pricing.warning.noTariff'));
  return {
    ...shared,
    ...(kind === 'lighting' && { publicLighting: true }),
    kW: kW ?? STANDARD_HOME.kW,
    availableKw: cells.number('availableKw', KW, [kW ?? 0.1, 110_000]),
    resident: kind === 'home' && (cells.flag('resident') ?? true),
    meter: cells.choice('meter', METERS, 'meter') ?? 'bands',
    voltage: (use === 'business' && cells.choice('voltage', VOLTAGES, 'voltage')) || 'LV',
    capacityPrice: cells.number('capacityPrice', PER_KWH, [0, 1]),
  };
}

export function readSupplyPoint(
  cells: RowCells,
  hasVatNumber: boolean,
  gazetteer: Gazetteer,
  part: RowPart,
): Omit<SupplyPointFields, 'unpricedContract'> {
  const isGas = part.commodity === 'gas';
  const pod = !isGas
    ? normaliseCode(cells.text('pod', 40))
    : part.isSecond && !cells.has('pdr')
      ? ''
      : pdrOf(cells);
  cells.warn(isGas && cells.has('pdr') ? 'pdr' : 'pod', podDoubt(pod, part));
  const supply = supplyOf(cells, hasVatNumber, gazetteer, part);
  const column = isGas && (part.isSecond || cells.has('yearlySmc')) ? 'yearlySmc' : 'yearlyKwh';
  const yearlyKwh = cells.number(column, isGas ? SMC : KWH, [0, 12 * MAX_MONTHLY_KWH]);
  const isOdd =
    yearlyKwh !== undefined &&
    (yearlyKwh < USUAL_KWH.least || (supply.use === 'domestic' && yearlyKwh > USUAL_KWH.mostAtHome));
  const odd = isOdd ? msg('clientList.oddKwh', { kWh: yearlyKwh, ...wordsOf(part) }) : null;
  cells.warn(column, overdrawn(supply, { yearlyKwh }) ?? odd);
  return {
    pod,
    label: cells.text('label'),
    address: cells.text('supplyAddress'),
    supply,
    preferences: {
      ...NO_PREFERENCES,
      directDebit: cells.flag('directDebit') ?? false,
      eBill: cells.flag('eBill') ?? false,
    },
    hints: { yearlyKwh },
  };
}
