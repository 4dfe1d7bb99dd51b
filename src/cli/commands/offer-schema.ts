import type { Command } from 'commander';
import { offerFileJsonSchema } from '@/formats/offer-file/write';
import { Output, type OutputOptions } from '../output';

export function addSchemaCommand(program: Command): void {
  program
    .command('offer-schema')
    .description('print the JSON Schema of the offer file')
    .action((options: OutputOptions) => new Output(options).json(offerFileJsonSchema()));
}
