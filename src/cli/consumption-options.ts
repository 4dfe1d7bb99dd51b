import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  answersSchema,
  CHOICES,
  COLUMN_ROLES,
  type Answers,
  type ColumnRole,
  type Topic,
} from '@/domain/consumption/answers';
import { listOf } from './arguments';

export interface ConsumptionOptions extends Answers {
  readonly pod?: string;
  /** A file of learned layouts, for the bills among the files. */
  readonly layouts?: string;
  /** Files that hold only injected energy are read, and not refused. */
  readonly injectedAlone?: boolean;
}

/** The flag that answers each question, with what it takes. */
export const FLAGS: Readonly<Record<Topic, readonly [flag: string, description: string]>> = {
  pod: ['--pod <pod>', 'which supply point, by POD or PDR, where the files hold several'],
  commodity: ['--commodity <commodity>', 'where the files hold both, or name no unit (default: electricity)'],
  decimal: ['--decimal <mark>', 'the decimal mark, where 1.234 could be read both ways'],
  dayOrder: ['--day-order <order>', 'where 01/02/2025 could be read both ways'],
  year: ['--year <yyyy>', 'the year of the first row, where the rows have none'],
  unit: ['--unit <unit>', 'the unit of the values'],
  values: ['--values <kind>', 'what was drawn in each interval, or a meter’s running count'],
  clock: ['--clock <clock>', 'Italian time, UTC, or winter time all the year'],
  stamps: ['--stamps <side>', 'whether a row’s time starts or ends its interval'],
  direction: ['--direction <way>', 'for a curve that does not say'],
  series: ['--series <name>', 'which sensor or column, where several could be the consumption'],
  sheet: ['--sheet <name>', 'which sheet of a workbook'],
  columns: ['--columns <roles>', `what each column holds, in order: ${COLUMN_ROLES.join(', ')}`],
};

function roleArgument(text: string): ColumnRole {
  const role = COLUMN_ROLES.find((known) => known.toLowerCase() === (text.toLowerCase() || 'ignore'));
  if (!role) throw new InvalidArgumentError(`Each must be one of ${COLUMN_ROLES.join(', ')}.`);
  return role;
}

function yearArgument(text: string): number {
  if (!answersSchema.safeParse({ year: Number(text) }).success)
    throw new InvalidArgumentError('It must be a year, as 2025.');
  return Number(text);
}

/** The options that settle what a file of consumption leaves open. */
export function withConsumptionOptions(command: Command): Command {
  for (const [topic, [flag, description]] of Object.entries(FLAGS)) {
    const option = new Option(flag, description);
    const choices = Object.entries(CHOICES).find(([closed]) => closed === topic)?.[1];
    if (choices) option.choices(choices);
    if (topic === 'year') option.argParser(yearArgument);
    if (topic === 'columns') option.argParser(listOf(roleArgument));
    command.addOption(option);
  }
  return command;
}
