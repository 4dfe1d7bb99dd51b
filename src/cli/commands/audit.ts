import type { Command } from 'commander';
import type { AuditOptions } from '../audit/options';
import { withCheckOptions } from './check-bill';

export function addAuditCommand(program: Command): void {
  const command = program
    .command('audit')
    .description('check many bills together, and write the workbook and the complaint')
    .argument(
      '<paths...>',
      'anything that check-bill takes, a billing spreadsheet, or folders and zips of them',
    )
    .option('--sites <file>', 'a client list, which gives each supply point and its contract');
  withCheckOptions(command)
    .option('--xlsx <file>', 'write the workbook')
    .option('--letter <file>', 'write the complaint, as docx')
    .option('--consultant <name>', 'whom the supplier should copy its answer to')
    .action(async (paths: string[], options: AuditOptions) =>
      (await import('../audit/run')).runAudit(paths, options),
    );
}
