import type { Command } from 'commander';
import { HORIZONS } from '@/domain/comparison/input';
import { choice, dayArgument, withVatOptions } from '../arguments';
import { withIndexOfGas, withPlaceOptions } from '../comparison/gas-options';
import { withAssumptionOptions } from '../comparison/options';
import { withProposalOptions } from '../comparison/proposal';
import { withConsumptionOptions } from '../consumption-options';
import type { TenderOptions } from '../tender/options';

export function addTenderCommand(program: Command): void {
  const command = program
    .command('tender')
    .description('weigh suppliers’ bids over a client’s sites, or write the request for them')
    .requiredOption('--sites <file>', 'a client list, as read-clients reads it')
    .option(
      '--consumption <file...>',
      'files that name their PODs or PDRs (default: the list’s yearly figures)',
    )
    .option('--hourly-prices <file...>', 'the hourly PUN, to price hourly offers on the curve')
    .option(
      '--offers <paths...>',
      'filled reply sheets, quotes or any files that read-offer reads, earlier rounds first',
    )
    .addOption(
      choice('--months <months>', 'the period of supply (default: 12)', HORIZONS.map(String)).conflicts(
        'rankOver',
      ),
    )
    .optionsGroup('The request:')
    .option('--request <file>', 'write the workbook to send to suppliers')
    .option('--reply-by <date>', 'the last day for their replies', dayArgument)
    .option('--anonymous', 'leave out the client’s name, and the sites’ names and addresses');
  withConsumptionOptions(command.optionsGroup('What a file of consumption leaves open:'));
  withPlaceOptions(withVatOptions(command.optionsGroup('For the sites of which the list does not say:')));
  command.option(
    '--tariff <file>',
    'network and system charges from a bill, for the sites of public lighting',
  );
  withAssumptionOptions(withIndexOfGas(command.optionsGroup('Assumptions:')));
  withProposalOptions(command)
    .option('--split', 'recommend the best split in place of the one winner')
    .hook('preAction', () => {
      const { offers, request, xlsx, pdf } = command.opts<TenderOptions>();
      if (!offers && (!request || xlsx || pdf)) command.error('error: give --offers, or --request alone');
    })
    .action(async (options: TenderOptions) => (await import('../tender/run')).runTender(options));
}
