import { dotted } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { TOTAL_FIELDS } from '@/domain/pricing/totals';
import type { Option, Pick } from '@/domain/proposal/options';
import type { ProposalPoint } from '@/domain/proposal/proposal';
import { recordOf } from '@/domain/records';
import type { Column } from './blocks';
import { add, constant, round, subtract, type Formula, type Operand } from './formula';
import { found } from './found';
import { colourOf } from './palette';
import type { Phrase, Words } from './words';

const FIGURES = [...TOTAL_FIELDS, 'secondYear', 'thirdYear'] as const;
type Total = (typeof FIGURES)[number];

export const totalsIn = ({ totalFields, years }: Words): Total[] => [
  ...totalFields,
  'secondYear',
  ...(years > 2 ? ['thirdYear' as const] : []),
];

/**
 * `totals` go with `totalsIn`. `running` is the cost up to each month, `levels` the cost at each level of
 * the index, and `exact` the same before any rounding, at the lowest level and the highest.
 */
export type Series = 'totals' | 'running' | 'levels' | 'exact';

export interface Addend {
  readonly label: string;
  readonly cells: readonly (Formula | null)[];
}

/** Where the figures come from: cells of Workings in the workbook, the engine's own numbers in the PDF. */
export interface Ledger {
  meanIndex(point: ProposalPoint): Formula;
  kWh(point: ProposalPoint): { readonly used: Formula; readonly yearly: Formula };
  bill(pick: Pick, series: Series): readonly Formula[];
  /** A step that a sentence rests on. Somebody's own words enter a formula only through such a label. */
  keep(label: string, value: Formula): { label: Phrase; value: Formula };
  /** The total of each column. */
  sum(title: string, heads: readonly string[], rows: readonly Addend[]): readonly Formula[];
}

export interface Priced {
  readonly option: Option;
  readonly figures: Readonly<Record<Total, Formula>>;
  /** Over the months that the ranking went by. */
  readonly cost: Formula;
  /** The exit fees of the contracts that it leaves. */
  readonly fee: number;
}

export interface Costed extends Priced {
  readonly name: Phrase;
}

export const gap = (a: Operand, b: Operand): Formula => round(subtract(a, b), 2);

export const savingOn = (present: Priced, { cost, fee }: Priced): Formula =>
  gap(subtract(present.cost, cost), fee);

/** What each option of a proposal comes to. Every section is made from this. */
export class Costs {
  readonly columns: readonly Costed[];
  readonly present: Costed | undefined;
  readonly chosen: Costed | undefined;

  constructor(
    readonly words: Words,
    readonly ledger: Ledger,
  ) {
    this.columns = words.options.map((option) => {
      const priced = this.priced(option);
      const { label: name, value: cost } = ledger.keep(words.uniqueNameOf(option), priced.cost);
      return { ...priced, name, cost };
    });
    this.present = this.columns.find(({ option }) => option.kind === 'present');
    this.chosen = this.columns.find(({ option }) => option.recommended);
  }

  priced(option: Option): Priced {
    const totals = this.summed(option, 'totals');
    const figures = recordOf(
      FIGURES,
      (figure) => totals[totalsIn(this.words).indexOf(figure)] ?? constant(0),
    );
    const { years } = this.words;
    const cost =
      years > 1
        ? round(add(...[figures.cost, figures.secondYear, figures.thirdYear].slice(0, years)), 2)
        : figures.cost;
    const fee = sumBy(option.picks, ({ point, frozen }) =>
      frozen === point.current ? 0 : point.switchingCost,
    );
    return { option, figures, cost, fee };
  }

  /** Over the option's supply points. */
  summed(option: Option, series: Series): readonly Formula[] {
    const { words, ledger } = this;
    if (option.picks.length === 1) return ledger.bill(option.picks[0], series);
    const { t, field, months, levels } = words;
    const levelNames = levels.map((level) => words.n(level, 'index'));
    const heads = {
      totals: totalsIn(words).map((figure) =>
        figure === 'secondYear' || figure === 'thirdYear'
          ? t(`workbook.workings.${figure}`)
          : t(`pricing.heading.${figure === 'cost' ? field : figure}`),
      ),
      running: months.map(words.shortMonth),
      levels: levelNames,
      exact: [found(levelNames[0]), found(levelNames.at(-1))],
    };
    return ledger.sum(
      dotted(words.nameOf(option), t(`workbook.workings.${series}`)),
      heads[series],
      option.picks.map((pick) => ({ label: words.placeName(pick.point), cells: ledger.bill(pick, series) })),
    );
  }

  /** The options as the heads of a table, or the legend of its chart. */
  heads(): Column[] {
    const { words } = this;
    return words.options.map((option) => ({
      title: words.legendOf(option),
      chosen: option.recommended,
      colour: colourOf(words.palette, words.options, option),
      dashed: option.kind === 'present',
    }));
  }
}
