import { Option, type Command } from 'commander';
import { METER_CLASSES } from '@/domain/market/gas-series';
import { MAX_INDEX } from '@/domain/market/scenario';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import {
  CLIMATE_ZONES,
  EXCISE_USES,
  GAS_HOME,
  GAS_USES,
  MAX_DWELLINGS,
  type GasSupply,
} from '@/domain/supply';
import type { CommodityId } from '@/domain/units';
import { choice, digits, listOf, numberBetween, wholeBetween, yearlyKwhArgument } from '../arguments';

type Own = Pick<
  GasSupply,
  'gasUse' | 'meterClass' | 'climateZone' | 'excise' | 'pcs' | 'mezzogiorno' | 'dwellings'
>;

export interface GasOptions extends Partial<Own> {
  readonly coefficientC?: number;
  readonly smc?: number;
  readonly smcBefore?: number;
  readonly psv?: number;
  readonly psvCurve?: number[];
}

/** What turns a gas meter's readings into months of Smc. */
export function withMeteringOptions(command: Command): Command {
  return command
    .optionsGroup('Gas:')
    .addOption(choice('--gas-use <use>', 'which profile (default: heating)', GAS_USES))
    .addOption(choice('--climate-zone <zone>', 'default: that of the region’s capital', CLIMATE_ZONES))
    .option('--coefficient-c <n>', 'Smc to the meter’s cubic metre (default: 1)', numberBetween(0.5, 30));
}

export function withPlaceOptions(
  command: Command,
  regionHelp = 'ISTAT code of the supply point’s region',
): Command {
  return command
    .option('--region <code>', regionHelp, digits(2))
    .option('--province <code>', 'ISTAT code', digits(3))
    .option('--municipality <code>', 'ISTAT code', digits(6));
}

export function withGasSupplyOptions(command: Command): Command {
  return withMeteringOptions(command)
    .addOption(choice('--meter-class <class>', 'up to G6 (default), G10 to G40, or above', METER_CLASSES))
    .addOption(choice('--excise <use>', 'default: domestic', EXCISE_USES))
    .option(
      '--dwellings <n>',
      'a condominium’s, each with 480 Smc at the reduced VAT (default: 1)',
      wholeBetween(1, MAX_DWELLINGS),
    )
    .option('--mezzogiorno', 'in Lazio, Marche or Toscana: a town that pays the lower excise')
    .option('--pcs <n>', 'the local calorific value in GJ/Smc (default: 0.03852)', numberBetween(0.03, 0.05))
    .option('--smc-before <n>', 'Smc already used in the first month’s calendar year', yearlyKwhArgument);
}

export function withGasOptions(command: Command): Command {
  return withIndexOfGas(
    withGasSupplyOptions(command).option(
      '--smc <n>',
      'a year’s Smc, spread by the profile',
      yearlyKwhArgument,
    ),
  );
}

export function withIndexOfGas(command: Command): Command {
  const index = numberBetween(0, MAX_INDEX);
  return command
    .addOption(
      new Option('--psv <n>', 'one index value in €/Smc for every month')
        .argParser(index)
        .conflicts('scenario'),
    )
    .addOption(
      new Option('--psv-curve <list>', 'an index value for each month')
        .argParser(listOf(index))
        .conflicts(['scenario', 'psv']),
    );
}

export function gasSupplyOf(options: GasOptions): Own & Pick<GasSupply, 'commodity' | 'C'> {
  const {
    gasUse = GAS_HOME.gasUse,
    meterClass = GAS_HOME.meterClass,
    climateZone,
    excise,
    pcs,
    mezzogiorno,
  } = options;
  return {
    commodity: 'gas',
    gasUse,
    meterClass,
    climateZone,
    excise,
    pcs,
    mezzogiorno,
    C: options.coefficientC,
    dwellings: options.dwellings,
  };
}

const ONLY_FOR = {
  gas: 'smc smcBefore psv psvCurve gasUse meterClass climateZone excise pcs coefficientC mezzogiorno dwellings winter',
  electricity:
    'kwh pun punCurve bandShares availableKw capacityPrice publicLighting tariff hourlyPrices shift car heatPump solar',
};

/** An option of the other commodity would be ignored, or taken in the wrong unit. */
export function refuseForeignOptions(options: object, commodity: CommodityId): void {
  const foreign = ONLY_FOR[commodity === 'gas' ? 'electricity' : 'gas']
    .split(' ')
    .filter((name) => name in options);
  const flags = foreign.map((name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  if (flags.length > 0) throw new Refusal(msg('cli.foreignOptions', { flags, commodity }));
}
