import regions from '@resources/gas/regions.json';

export const GAS_AREAS = [
  'nord-occidentale',
  'nord-orientale',
  'centrale',
  'centro-sud-orientale',
  'centro-sud-occidentale',
  'meridionale',
  'sardegna',
] as const;
export type GasArea = (typeof GAS_AREAS)[number];

/** Up to G6, G10 to G40, and above. */
export const METER_CLASSES = ['G6', 'G40', 'aboveG40'] as const;

export const GAS_INDEXES = ['PSV', 'CMEM', 'PSBIL'] as const;
export type GasIndex = (typeof GAS_INDEXES)[number];

/** The regulated sale charges that an offer may pass on. `qvd` is both its parts. */
export const GAS_PASS_THROUGHS = ['ccr', 'qvd', 'qvdFixed', 'qvdVariable'] as const;
export type GasPassThrough = (typeof GAS_PASS_THROUGHS)[number];

/** The Smc of a calendar year above which each bracket of a tariff begins. */
export const BRACKETS = {
  tau3: [0, 120, 480, 1560, 5000, 80_000, 200_000, 1_000_000],
  ug2: [0, 120, 480, 1560, 5000, 80_000, 200_000],
  national: [0, 200_000],
  domestic: [0, 120, 480, 1560],
  nonDomestic: [0, 1_200_000],
} as const;

export type GasSeriesId = `gas.${string}`;

export const GAS_INDEX_SERIES = ['gas.psv', 'gas.cmem', 'gas.psbil'] as const;

const REGIONS = Object.keys(regions.regions);
/** After a region's code, E and F are climate zones and S is the Mezzogiorno. */
export const REGIONAL_VARIANTS = ['07E', '07F', '12S', '13E', '13F'];

const inBrackets = (stems: readonly string[], brackets: readonly number[]): string[] =>
  stems.flatMap((stem) => brackets.map((from) => `${stem}.${from}`));

export const GAS_SERIES = [
  ...['psv', 'cmem', 'psbil', 'forward', 'vat.reduced', 'vat.ordinary'],
  ...['qt', 'ug3', 'ug2Fixed', 'ccr', 'qvdFixed', 'qvdVariable', 'insurance'],
  ...inBrackets(['rs', 'ug1', 're', 'gs'], BRACKETS.national),
  ...inBrackets(['ug2'], BRACKETS.ug2),
  ...GAS_AREAS.flatMap((area) => [
    ...[...METER_CLASSES.map((meter) => `tau1.${meter}`), 'st', 'vr', 'ce'].map((part) => `${area}.${part}`),
    ...inBrackets([`${area}.tau3`], BRACKETS.tau3),
  ]),
  ...inBrackets(
    [
      'excise.domestic',
      'excise.south',
      ...[...REGIONS, ...REGIONAL_VARIANTS].map((place) => `regional.${place}`),
    ],
    BRACKETS.domestic,
  ),
  ...inBrackets(
    ['excise.nonDomestic', ...REGIONS.map((region) => `regional.${region}.nonDomestic`)],
    BRACKETS.nonDomestic,
  ),
].map((name): GasSeriesId => `gas.${name}`);
