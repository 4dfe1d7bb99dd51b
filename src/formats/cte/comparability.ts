import { GAS_AREAS, type GasArea } from '@/domain/market/gas-series';
import type { PrintedTotal } from '@/domain/offer/printed';
import { matches } from '../document/vocabulary';
import type { Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

type Figure = Sheet['figures'][number];
type Home = Omit<PrintedTotal, 'total' | 'kWh'>;

/** The homes of the regulator's comparability table, by their yearly kWh. */
const HOMES: Record<number, Partial<Home>> = {
  1500: {},
  2200: {},
  2700: {},
  3200: {},
  900: { resident: false },
  4000: { resident: false },
  3500: { kW: 4.5 },
  6000: { kW: 6 },
};
/** For each commodity: its typical yearly consumptions, and within how many euro a unit a year's cost lies. */
const TABLES = {
  electricity: { unit: 'kWh', homes: Object.keys(HOMES).map(Number), plausible: [0.12, 1.2] },
  gas: { unit: 'Smc', homes: [120, 480, 700, 1400, 2000, 5000], plausible: [0.4, 9] },
} as const;

/** The tariff area of a gas table, where just one is named over it. */
function areaOver({ sentence, from }: Figure, sheet: Sheet): GasArea | undefined {
  const named = matches(WORDS.gasAreas, sheet.leadingTo(sentence, from, 200));
  const areas = new Set(named.map((match) => GAS_AREAS[match.slice(1).findIndex(Boolean)]));
  return areas.size === 1 ? [...areas][0] : undefined;
}

export interface TableRow {
  readonly home: Figure;
  readonly sum: Figure;
  readonly printed: PrintedTotal;
}

/** The comparability table: each home's kWh and the first sum after it. Where the rows came out of order, both are sorted. */
export function comparabilityOf(sheet: Sheet): TableRow[] {
  const { unit: own, homes: usual, plausible } = TABLES[sheet.commodity];
  const isGas = sheet.commodity === 'gas';
  const isHome = ({ value, unit, step }: Figure): boolean =>
    usual.some((one) => one === value) && step === 1 && ['', own, '€/year'].includes(unit);
  const isSum = ({ value, unit, step }: Figure): boolean =>
    value > 100 && step < 0.5 && ['', '€', '€/year', own].includes(unit);
  const runs: Figure[][] = [];
  for (const figure of sheet.figures.filter((one) => isHome(one) || isSum(one) || one.unit === 'kW')) {
    const last = runs.at(-1)?.at(-1);
    if (
      figure.unit === 'kW' &&
      last?.sentence === figure.sentence &&
      isHome(last) &&
      /\p{L}{3}/u.test(last.tail)
    )
      continue;
    if (figure.unit === 'kW') runs.push([]);
    else if (
      last &&
      !(isGas && runs.at(-1)?.some((one) => isHome(one) && one.value === figure.value)) &&
      figure.sentence.offset + figure.from - last.sentence.offset - last.to <
        (last.sentence === figure.sentence ? 160 : 80)
    )
      runs.at(-1)?.push(figure);
    else runs.push([figure]);
  }
  const pairs = runs.flatMap((run) => {
    const [homes, sums] = [run.filter(isHome), run.filter(isSum)];
    // 120 is a usual fee too.
    if (isGas && homes.length < 3) return [];
    const sorted = (figures: Figure[]): Figure[] => figures.toSorted((a, b) => a.value - b.value);
    const isPaired = homes.every((home) => sums.includes(run[run.indexOf(home) + 1] as Figure));
    if (isPaired) return homes.map((home) => [home, run[run.indexOf(home) + 1]] as [Figure, Figure]);
    return homes.length === sums.length
      ? sorted(homes).map((home, at) => [home, sorted(sums)[at]] as [Figure, Figure])
      : [];
  });
  const rows = pairs
    .filter(([home, sum]) => sum.value / home.value > plausible[0] && sum.value / home.value < plausible[1])
    .filter(
      ([, { sentence, lead }]) =>
        !/(?:iva|imposte)(?: e \w+)? (?:inclus|compres)/.test(`${sentence.labelled} ${sentence.column}`) &&
        !WORDS.network.test(lead) &&
        !/risparmi|materia|vendita/.test(lead),
    )
    .filter(([home], at, all) => isGas || all.findIndex(([other]) => other.value === home.value) === at);
  const firstOf = (home: Figure): Figure => runs.find((run) => run.includes(home))?.find(isHome) ?? home;
  return rows.map(([home, sum]) => {
    const supply = isGas
      ? { area: areaOver(firstOf(home), sheet) }
      : { kW: 3, resident: true, ...HOMES[home.value] };
    return { home, sum, printed: { kWh: home.value, ...supply, total: sum.value } };
  });
}
