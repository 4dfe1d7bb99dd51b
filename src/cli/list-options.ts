import { InvalidArgumentError, type Command } from 'commander';
import {
  LIST_BANDS,
  LIST_QUESTIONS,
  LIST_ROLES,
  LIST_UNITS,
  ROLE_UNITS,
  type ColumnChoice,
  type ListAnswers,
  type ListQuestion,
  type PriceList,
} from '@/domain/catalogue/price-list';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

export interface ListOptions {
  readonly listSupplier?: string;
  readonly listCommodity?: ListAnswers['commodity'];
  readonly listDecimal?: ListAnswers['decimal'];
  readonly listUnit?: ListAnswers['unit'];
  readonly listGasUnit?: ListAnswers['gasUnit'];
  readonly listFee?: ListAnswers['fee'];
  readonly listLosses?: ListAnswers['losses'];
  /** By heading, as typed. */
  readonly listColumn?: Readonly<Record<string, ColumnChoice>>;
}

const FLAGS = {
  unit: ['--list-unit', 'the unit of electricity’s prices'],
  gasUnit: ['--list-gas-unit', 'the unit of the prices of gas'],
  fee: ['--list-fee', 'the period of a fee'],
  losses: ['--list-losses', 'whether losses are added to a price or included in it'],
  commodity: ['--list-commodity', 'what it sells'],
  decimal: ['--list-decimal', 'the decimal mark of a figure such as 1.250'],
} as const;

/** As it is typed: not every keyboard has the euro sign. */
const typed = (value: string): string =>
  value.replace('€', 'EUR').replace(/^,$/, 'comma').replace(/^\.$/, 'point');
const among = <Value extends string>(values: readonly Value[], text: string): Value | undefined =>
  values.find((value) => typed(value).toLowerCase() === typed(text.trim()).toLowerCase());

function columnArgument(text: string, earlier: ListOptions['listColumn']): ListOptions['listColumn'] {
  const at = text.lastIndexOf('=');
  const choice: ColumnChoice = {};
  for (const word of text.slice(at + 1).split(',')) {
    const [role, band, unit] = [among(LIST_ROLES, word), among(LIST_BANDS, word), among(LIST_UNITS, word)];
    if (at < 1 || !(role ?? band ?? unit))
      throw new InvalidArgumentError(
        `Write HEADING= and, with commas between, any of: ${[...LIST_ROLES, ...LIST_BANDS, ...LIST_UNITS].map(typed).join(' ')}.`,
      );
    Object.assign(choice, role && { role }, band && { band }, unit && { unit });
  }
  return { ...earlier, [text.slice(0, at)]: choice };
}

export function withListOptions(command: Command): Command {
  command.optionsGroup('What a price list leaves open:');
  for (const [topic, [flag, description]] of Object.entries(FLAGS)) {
    const values: readonly string[] = LIST_QUESTIONS[topic as keyof typeof FLAGS];
    command.option(`${flag} <${values.map(typed).join('|')}>`, description, (text) => {
      const value = among(values, text);
      if (!value) throw new InvalidArgumentError(`It must be one of ${values.map(typed).join(', ')}.`);
      return value;
    });
  }
  return command
    .option('--list-supplier <name>', 'its supplier')
    .option(
      '--list-column <heading=role,band,unit>',
      'how to read one column; it may be repeated',
      columnArgument,
    );
}

export const listAnswersOf = (options: ListOptions): ListAnswers => ({
  supplier: options.listSupplier,
  commodity: options.listCommodity,
  decimal: options.listDecimal,
  unit: options.listUnit,
  gasUnit: options.listGasUnit,
  fee: options.listFee,
  losses: options.listLosses,
  columns: options.listColumn,
});

function flagFor(topic: ListQuestion['topic'], { heading, role }: ListQuestion['columns'][number]): string {
  return topic === 'column'
    ? `--list-column "${heading}=${(ROLE_UNITS[role] ?? []).map(typed).join('|')}"`
    : `${FLAGS[topic][0]} ${LIST_QUESTIONS[topic].map(typed).join('|')}`;
}

/** Open losses only cast doubt on the offers, and the command line has no use for commissions. */
export function refuseOpenQuestions({ name, questions }: PriceList): void {
  const open = questions.flatMap(({ topic, columns, isOpen }) => {
    const column = columns.find(({ role }) => role !== 'commission');
    return isOpen && topic !== 'losses' && column ? { topic, column } : [];
  });
  const [first] = open;
  if (!first) return;
  const { topic, column } = first;
  const flag = open.map((one) => flagFor(one.topic, one.column)).join(' ');
  throw new Refusal(
    msg('priceList.refusal.open', { question: msg(`priceList.ask.${topic}`), heading: column.heading, flag }),
    {
      file: name,
      place: column.place,
    },
  );
}
