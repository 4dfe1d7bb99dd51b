import type { Command } from 'commander';
import type { OutputOptions } from '../output';

export function addReadClientsCommand(program: Command): void {
  program
    .command('read-clients')
    .description('check a client list, and print what the app would import from it')
    .argument('<file>', 'a table with a row for each supply point')
    .action(async (path: string, options: OutputOptions) =>
      (await import('../read-clients')).runReadClients(path, options),
    );
}
