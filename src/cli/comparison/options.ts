import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Day, Month } from '@/domain/calendar/dates';
import { completeLocation } from '@/domain/places';
import { BASES, type Assumptions } from '@/domain/comparison/input';
import type { Consumption } from '@/domain/consumption/history';
import type { ByBand } from '@/domain/calendar/bands';
import { MAX_INDEX, NAMED_SCENARIOS, type NamedScenario, type Scenario } from '@/domain/market/scenario';
import { sum } from '@/domain/numbers';
import { readNotice, type Notice } from '@/domain/offer/contract';
import {
  chosenUse,
  USE_CHOICES,
  type ElectricitySupply,
  type Preferences,
  type Supply,
  type UseChoice,
} from '@/domain/supply';
import type { CommodityId } from '@/domain/units';
import { timeOn, today } from '@/system/today';
import {
  choice,
  dayArgument,
  dayOrMonthArgument,
  kwArgument,
  LAYOUTS_OPTION,
  listOf,
  monthArgument,
  numberBetween,
  recoveredPercentOf,
  withVatOptions,
  yearlyKwhArgument,
  type VatOptions,
} from '../arguments';
import { withConsumptionOptions, type ConsumptionOptions } from '../consumption-options';
import { withListOptions, type ListOptions } from '../list-options';
import type { OutputOptions } from '../output';
import { withTariffOptions, type TariffOptions } from '../tariff';
import { gasSupplyOf, withGasOptions, withPlaceOptions, type GasOptions } from './gas-options';

/** What `compare` and `check-bill` may both be told of a client. */
export interface ClientOptions
  extends
    OutputOptions,
    ConsumptionOptions,
    VatOptions,
    TariffOptions,
    Partial<Pick<ElectricitySupply, 'meter' | 'availableKw'>>,
    Partial<Omit<Preferences, 'memberOf'>> {
  readonly consumption?: string[];
  readonly current?: string;
  readonly currentSince?: Day | Month;
  readonly use?: UseChoice;
  readonly kw?: number;
  readonly nonResident?: boolean;
  readonly member?: boolean;
  readonly memberOf?: string[];
  readonly marketData?: string[];
}

export type ComparisonOptions = ClientOptions &
  Required<Pick<ClientOptions, 'use' | 'kw' | 'meter'>> &
  Pick<ElectricitySupply, 'voltage' | 'largeFirm' | 'vulnerable' | 'capacityPrice'> &
  GasOptions &
  ListOptions &
  NonNullable<Supply['location']> &
  Pick<Consumption, 'bandShares' | 'closedMonths'> &
  Pick<Assumptions, 'basis' | 'start' | 'costOfMoney'> & {
    readonly hourlyPrices?: string[];
    readonly kwh?: number;
    readonly offers?: string[];
    readonly market?: boolean;
    readonly represented?: string[];
    readonly currentUntil?: Day | Month;
    readonly currentNotice?: Notice;
    readonly renewal?: string;
    readonly on?: Day;
    readonly scenario?: NamedScenario;
    readonly pun?: number;
    readonly punCurve?: number[];
    readonly rankOver?: '12' | '24';
  };

function bandSharesArgument(text: string): ByBand {
  const shares = listOf(numberBetween(0, 100))(text);
  const [F1 = 0, F2 = 0, F3 = 0] = shares;
  if (shares.length !== 3 || Math.abs(sum(shares) - 100) > 0.5)
    throw new InvalidArgumentError('Give three percentages that add up to 100.');
  return { F1: F1 / 100, F2: F2 / 100, F3: F3 / 100 };
}

function closedMonthsArgument(text: string): number[] {
  const months = [...new Set(listOf(numberBetween(1, 12))(text))];
  if (months.length > 11 || !months.every(Number.isInteger))
    throw new InvalidArgumentError('Give up to eleven months, as whole numbers.');
  return months;
}

function noticeArgument(text: string): Notice {
  const notice = readNotice(text);
  if (!notice) throw new InvalidArgumentError('It must be months or days, as 3m or 60d.');
  return notice;
}

const indexArgument = numberBetween(0, MAX_INDEX);

/** The options that every command that runs a comparison shares. */
export function withComparisonOptions(command: Command): Command {
  withConsumptionOptions(withListOptions(command).optionsGroup('What a file of consumption leaves open:'))
    .optionsGroup('Consumption:')
    .option('--consumption <file...>', 'any files that read-consumption reads')
    .option('--hourly-prices <file...>', 'the hourly PUN, to price hourly offers on the curve')
    .option('--kwh <n>', 'a year’s kWh; beside files, it scales the months that they lack', yearlyKwhArgument)
    .option(
      '--band-shares <F1,F2,F3>',
      'per cent in each band, for months that have none',
      bandSharesArgument,
    )
    .option(
      '--closed-months <list>',
      'months of the year, as 8,12, that are not estimated',
      closedMonthsArgument,
    )
    .optionsGroup('Offers:')
    .option(
      '--offers <paths...>',
      'any files that read-offer reads, or folders of them (default: the five reference offers)',
    )
    .option('--market', 'add the bundled snapshot of the market')
    .option(
      '--represented <suppliers...>',
      'rank only these, by name or VAT number, with the best of all beside them',
    )
    .option(
      '--current <file>',
      'the present contract: an offer, or maggior-tutela, tutele-graduali or tutela-vulnerabilita',
    )
    .option('--current-since <date>', 'its first month or day of supply', dayOrMonthArgument)
    .option('--current-until <date>', 'the last month or day of its prices', dayOrMonthArgument)
    .option('--current-notice <period>', 'the notice that it asks, as 3m or 60d', noticeArgument)
    .option('--renewal <file>', 'the terms that follow them')
    .optionsGroup('The supply point:')
    .addOption(choice('--use <use>', 'its use', USE_CHOICES).default('domestic'))
    .option('--large-firm', '50 staff or more, or over 10 M€ a year: it owes any exit fee that it signed')
    .option('--kw <n>', 'the contracted power', kwArgument, 3)
    .option('--non-resident', 'a home that is not the holder’s residence')
    .option('--available-kw <n>', 'the available power (default: --kw and 10%)', kwArgument)
    .addOption(choice('--meter <meter>', 'whether the meter has bands', ['bands', 'mono']).default('bands'))
    .addOption(choice('--voltage <voltage>', 'low or medium', ['LV', 'MV']).default('LV'))
    .option(
      '--capacity-price <n>',
      '€/kWh before losses, above 55 kW or at medium voltage',
      numberBetween(0, 1),
    );
  withGasOptions(withVatOptions(withTariffOptions(command)))
    .optionsGroup('The supply point:')
    .option('--vulnerable', 'a vulnerable household, to which the regulated services are open');
  withPlaceOptions(command, 'ISTAT code: gas needs it, as do offers sold in some areas only');
  return withAssumptionOptions(command).hook('preAction', checkUsage);
}

/** What the client accepts and what is assumed, which hold for one supply point or for a lot. */
export function withAssumptionOptions(command: Command): Command {
  return command
    .optionsGroup('What the client accepts:')
    .option('--direct-debit', 'paying by direct debit')
    .option('--e-bill', 'bills by e-mail')
    .option('--member', 'membership of any seller')
    .option('--member-of <suppliers...>', 'membership of these sellers')
    .option('--with-gas', 'taking both commodities from the same seller')
    .option('--green', 'guarantees of origin, where they cost extra')
    .optionsGroup('Assumptions:')
    .option('--on <date>', 'the day of signing (default: today)', dayArgument)
    .addOption(
      choice('--basis <basis>', 'what will I pay, or what would I have paid', BASES).default('forward'),
    )
    .option(
      '--start <month>',
      'forward: the first month of supply (default: the first that is possible)',
      monthArgument,
    )
    .addOption(choice('--scenario <scenario>', 'forward: the index', NAMED_SCENARIOS))
    .addOption(
      new Option('--pun <n>', 'one index value in €/kWh for every band and month')
        .argParser(indexArgument)
        .conflicts('scenario'),
    )
    .addOption(
      new Option('--pun-curve <list>', 'an index value for each month')
        .argParser(listOf(indexArgument))
        .conflicts(['scenario', 'pun']),
    )
    .addOption(choice('--rank-over <months>', 'rank on the first year, or on two', ['12', '24']))
    .option(
      '--cost-of-money <percent>',
      'per cent a year, to price deposits and payment terms',
      numberBetween(0, 50),
    )
    .option('--market-data <files...>', 'a newer index, forward value, tariffs or hourly prices')
    .option(...LAYOUTS_OPTION)
    .optionsGroup('Output:');
}

function checkUsage(command: Command): void {
  const options = command.opts<ComparisonOptions>();
  if (!options.consumption && (options.kwh ?? options.smc) === undefined)
    command.error('error: give --consumption or --kwh or --smc');
  if (
    !options.current &&
    (options.currentSince ?? options.currentUntil ?? options.currentNotice ?? options.renewal)
  ) {
    command.error('error: --current-since, --current-until, --current-notice and --renewal need --current');
  }
  if (
    options.renewal &&
    options.current !== 'tutele-graduali' &&
    !(options.currentUntil ?? options.currentSince)
  )
    command.error('error: --renewal needs --current-until or --current-since');
  if (options.voltage === 'MV' && options.use === 'domestic')
    command.error('error: --voltage MV needs --use business');
  if ((options.availableKw ?? Infinity) < options.kw)
    command.error('error: --available-kw cannot be below --kw');
}

export function supplyOf(options: ComparisonOptions, commodity: CommodityId): Supply {
  const { availableKw, meter, voltage, vulnerable, largeFirm, capacityPrice } = options;
  const { region, province, municipality } = options;
  const shared = {
    ...chosenUse(options.use),
    vatPercent: options.vat,
    vatRecoveredPercent: recoveredPercentOf(options),
    largeFirm,
    vulnerable,
    location: completeLocation({ region, province, municipality }),
  };
  if (commodity === 'gas') return { ...shared, ...gasSupplyOf(options) };
  return {
    ...shared,
    kW: options.kw,
    availableKw,
    resident: !options.nonResident,
    meter,
    voltage,
    capacityPrice,
  };
}

export function preferencesOf(options: ClientOptions): Preferences {
  const { directDebit = false, eBill = false, member, memberOf = [], withGas, green } = options;
  return { directDebit, eBill, memberOf: member ? 'all' : memberOf, withGas, green };
}

function scenarioOf({ pun, psv, punCurve, psvCurve, scenario }: ComparisonOptions): Scenario | undefined {
  const [value, values] = [pun ?? psv, punCurve ?? psvCurve];
  if (value !== undefined) return { kind: 'typed', value };
  return values ? { kind: 'curve', values } : scenario && { kind: scenario };
}

export function assumptionsOf(options: ComparisonOptions): Assumptions {
  const { on = today(), basis, start, rankOver, costOfMoney } = options;
  return {
    on,
    time: timeOn(on),
    costOfMoney,
    basis,
    start,
    usedBefore: options.smcBefore,
    scenario: scenarioOf(options),
    rankOver: rankOver === '24' ? 24 : 12,
  };
}
