import type { Command } from 'commander';
import { completeLocation, type Location } from '@/domain/places';
import { REACTIVE_FIELDS } from '@/domain/consumption/history';
import type { InjectedMonth } from '@/domain/consumption/injected';
import { BANDS, bandsOf } from '@/domain/calendar/bands';
import { roundTo, sumBy } from '@/domain/numbers';
import { wordsOf } from '@/domain/units';
import {
  gasSupplyOf,
  withMeteringOptions,
  withPlaceOptions,
  type GasOptions,
} from '../comparison/gas-options';
import type { LoadedConsumption } from '../consumption';
import { withConsumptionOptions, type ConsumptionOptions } from '../consumption-options';
import { namedFor } from '../named';
import { Output, right, type OutputOptions } from '../output';

function markOf({ coverage, estimated }: InjectedMonth, out: Output): string {
  if (coverage) return out.t('meter.cli.part', { share: Math.min(coverage, 0.999) });
  return estimated ? out.t('compare.mark.estimated') : '';
}

function printInjected(months: readonly InjectedMonth[], isBelow: boolean, out: Output): void {
  if (months.length === 0) return;
  if (isBelow) out.line('');
  const figure = (kWh: number): string => out.number(kWh, 'quantity');
  out.table(
    [out.t('market.month'), right(out.t('injected.column')), ''],
    [
      ...months.map((one) => [out.date(one.month, 'month'), figure(one.kWh), markOf(one, out)]),
      [out.t('compare.workings.total'), figure(sumBy(months, ({ kWh }) => kWh))],
    ],
  );
}

function print(loaded: LoadedConsumption, out: Output): void {
  const { months, pod, yearlyKwh, assumptions } = loaded;
  const { unit, pointCode } = wordsOf(loaded);
  const bands = bandsOf(loaded);
  if (pod) out.line(`${pointCode} ${pod}\n`);
  const figure = (value: number | null): string => out.number(value, 'quantity');
  const total = (key: 'kWh' | (typeof BANDS)[number]): string =>
    figure(months.some((month) => month[key] === null) ? null : sumBy(months, (month) => month[key] ?? 0));
  const amounts = [...bands, 'kWh'] as const;
  const reactive = REACTIVE_FIELDS.filter((field) => months.some((month) => month[field]));
  if (months.length > 0)
    out.table(
      [
        out.t('market.month'),
        ...[...bands, unit, ...(bands[0] ? [out.t('meter.cli.peak')] : [])].map(right),
        ...reactive.map((field) => right(out.t(`consumption.${field}`))),
        '',
      ],
      [
        ...months.map((month) => [
          out.date(month.month, 'month'),
          ...amounts.map((key) => figure(month[key])),
          ...(bands[0] ? [figure(month.peakKw)] : []),
          ...reactive.map((field) => figure(month[field] ?? null)),
          markOf(month, out),
        ]),
        [out.t('compare.workings.total'), ...amounts.map(total)],
      ],
    );
  printInjected(loaded.history.injected, months.length > 0, out);
  if (yearlyKwh !== undefined) out.line(`\n${out.t('meter.cli.yearly', { kWh: yearlyKwh })}`);
  if (assumptions.length > 0) out.line(`\n${assumptions.map((assumption) => out.t(assumption)).join('\n')}`);
}

async function run(
  paths: string[],
  options: ConsumptionOptions & OutputOptions & GasOptions & Location,
): Promise<void> {
  const out = new Output(options);
  const { loadConsumption } = await import('../consumption');
  const loaded = await loadConsumption(
    paths,
    { ...options, injectedAlone: options.direction === 'injected' },
    {
      use: 'domestic',
      location: completeLocation(options),
      ...gasSupplyOf(options),
    },
  );
  out.about = loaded;
  const warnings = out.warn(loaded.warnings);
  if (!out.wantsJson) return print(loaded, out);
  const result = {
    kWh: roundTo(
      sumBy(loaded.months, ({ kWh }) => kWh),
      6,
    ),
    months: loaded.months,
    ...(loaded.history.injected.length > 0 && { injected: loaded.history.injected }),
    pod: loaded.pod ?? null,
    yearlyKwh: loaded.yearlyKwh ?? null,
    gaps: loaded.history.gaps.map(({ start, end }) => ({
      start: new Date(start).toISOString(),
      end: new Date(end).toISOString(),
    })),
    assumptions: loaded.assumptions,
    warnings,
  };
  out.json(namedFor(loaded, result));
}

export function addReadConsumptionCommand(program: Command): void {
  const command = withConsumptionOptions(
    program
      .command('read-consumption')
      .description('read meter exports, tables and bills as one history by month and band')
      .argument('<file...>', 'files or folders: CSV, xlsx, xls, ods, XML, bills, or archives of them'),
  );
  withPlaceOptions(withMeteringOptions(command)).optionsGroup('Output:').action(run);
}
