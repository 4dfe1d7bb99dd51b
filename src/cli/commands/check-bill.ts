import { Option, type Command } from 'commander';
import { HOUSEHOLDS } from '@/domain/bill/bill';
import { USE_CHOICES } from '@/domain/supply';
import { COMMODITY_IDS } from '@/domain/units';
import { choice, dayOrMonthArgument, kwArgument, LAYOUTS_OPTION, withVatOptions } from '../arguments';
import type { CheckOptions } from '../bills/case';
import { withGasSupplyOptions, withPlaceOptions } from '../comparison/gas-options';
import { withTariffOptions } from '../tariff';

/** What `check-bill` and `audit` may both be told. */
export function withCheckOptions(command: Command): Command {
  command
    .option('--pod <pod>', 'which supply point, by POD or PDR, where the file holds several')
    .addOption(
      choice(
        '--commodity <commodity>',
        'which half of a dual bill (check-bill: electricity; audit: both)',
        COMMODITY_IDS,
      ),
    )
    .option(...LAYOUTS_OPTION)
    .optionsGroup('The contract (default: the terms that the bill prints):')
    .option('--current <file>', 'an offer, or maggior-tutela, tutele-graduali or tutela-vulnerabilita')
    .option('--current-since <date>', 'its first month or day of supply', dayOrMonthArgument)
    .option('--previous <file>', 'the contract before a switch, for the saving achieved')
    .option('--direct-debit', 'the client pays by direct debit')
    .option('--e-bill', 'the client has bills by e-mail')
    .option('--member', 'the client is a member of the seller')
    .optionsGroup('The supply point as it truly is (default: as the bill has it):')
    .addOption(choice('--use <use>', 'its use', USE_CHOICES))
    .option('--kw <n>', 'the contracted power', kwArgument)
    .option('--available-kw <n>', 'the available power', kwArgument)
    .option('--resident', 'the holder’s residence')
    .addOption(new Option('--non-resident', 'a home that is not').conflicts('resident'))
    .addOption(choice('--meter <meter>', 'whether the meter has bands', ['bands', 'mono']));
  withVatOptions(withTariffOptions(command))
    .addOption(
      choice('--social-bonus <household>', 'due to a household of 1–2, 3–4, or 5 and more', HOUSEHOLDS),
    )
    .option('--consumption <files...>', 'the meter’s readings, to set against the billed kWh')
    .option('--market-data <files...>', 'a newer index or tariffs');
  return withPlaceOptions(withGasSupplyOptions(command)).optionsGroup('Output:');
}

export function addCheckBillCommand(program: Command): void {
  const command = program
    .command('check-bill')
    .description('set a bill, line by line, against its contract and the tariffs')
    .argument('<file>', 'anything that read-bill reads, or one bill as JSON');
  withCheckOptions(command).action(async (path: string, options: CheckOptions) =>
    (await import('../bills/check')).runCheck(path, options),
  );
}
