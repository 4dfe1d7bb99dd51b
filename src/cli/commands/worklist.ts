import type { Command } from 'commander';
import { dayArgument } from '../arguments';
import type { OutputOptions } from '../output';

export interface WorkListOptions extends OutputOptions {
  readonly on?: string;
  readonly represented?: boolean;
  readonly xlsx?: string;
  readonly ics?: string;
}

export function addWorkListCommand(program: Command): void {
  program
    .command('worklist')
    .description('list whom to call today, from the app’s own data')
    .option('--on <date>', 'the day for which to make the list (default: today)', dayArgument)
    .option(
      '--represented',
      'only the suppliers marked in Settings, with the whole market’s best beside them',
    )
    .option('--xlsx <file>', 'write the list as a workbook')
    .option('--ics <file>', 'write its dates as a calendar')
    .action(async (options: WorkListOptions) => (await import('../worklist')).runWorkList(options));
}
