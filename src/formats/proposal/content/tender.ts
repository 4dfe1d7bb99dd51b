import { dotted } from '@/domain/message';
import { roundEuro, sum, sumBy } from '@/domain/numbers';
import { cached } from '@/domain/records';
import { commodityIdOf, mwhIn, wordsOf } from '@/domain/units';
import { offerAt } from '@/domain/proposal/options';
import { FOOTING, type FrozenBid, type FrozenTender } from '@/domain/proposal/bids';
import type { FrozenOffer, ProposalPoint } from '@/domain/proposal/proposal';
import { describeGain, describeMove } from '@/domain/tender/describe';
import { passage, titled, type Block, type Column, type Row, type Table } from './blocks';
import { gap, type Costs } from './costs';
import { constant, divide, multiply, round, type Formula } from './formula';
import { found } from './found';
import type { Words } from './words';

/** A bid with its cost at each site, and their sum. */
interface Summed {
  readonly bid: FrozenBid;
  readonly cells: readonly (Formula | null)[];
  readonly cost: Formula;
}

const nameOf = (words: Words, bid: FrozenBid): string =>
  dotted(words.isMixed && words.t(`pricing.commodity.${bid.commodity}`), words.titleOf(bid));

/** A tender's pages. Its bids follow the workbook's inputs where the proposal holds their bills. */
export class TenderPages {
  private readonly words: Words;
  private readonly bids: readonly Summed[];
  private readonly isLive: boolean;
  private readonly sums = new Map<string, Formula>();

  constructor(
    private readonly costs: Costs,
    private readonly tender: FrozenTender,
  ) {
    const { words } = costs;
    const { points } = words.proposal;
    this.words = words;
    this.isLive = tender.bids.every(({ picks }) => picks);
    this.bids = tender.bids.map((bid, position) => {
      const cells = points.map((point, at) => {
        const [cost = null, pick] = [bid.costs[at], bid.picks?.[at]];
        if (cost === null) return null;
        return this.isLive ? this.costOf(point, offerAt(point, pick)) : constant(cost);
      });
      const served = points.filter((_, at) => cells[at]);
      const cost = this.sumOf(
        `${position + 1}. ${nameOf(words, bid)}`,
        served,
        (point) => cells[points.indexOf(point)] ?? null,
      );
      return { bid, cells, cost: round(cost, 2) };
    });
  }

  /** Like for like: the bids, what they are made of, their exposure to the index, the bargaining and their terms. */
  overview(): Block[] {
    const { t, horizon: period, vat } = this.words;
    const settled = (title: string, lines: string[]): Block[] =>
      passage(title, lines, { small: true, settled: true });
    const hasMargin = this.bids.some(({ bid }) => bid.margin !== null);
    return [
      titled(t('tender.bids'), t('tender.paper.lead', { count: this.bids.length, period, vat })),
      this.ranking(),
      ...(this.isLive ? [] : settled('', [t('tender.paper.notLive')])),
      ...settled(t('tender.footing'), [
        t('tender.footing.method'),
        ...(hasMargin ? [t('tender.margin.method')] : []),
      ]),
      this.footing(hasMargin),
      ...settled(t('tender.moves'), [t('tender.moves.method')]),
      this.table(
        this.tender.moves.map((move) => ({ title: t(describeMove(move)) })),
        ({ bid }) => bid.moved.map((cost) => constant(cost)),
      ),
      ...this.rounds(),
      ...this.terms(),
    ];
  }

  /** The bids by the sites, in tables of one commodity and at most so many bids. */
  bySite(most = Infinity): Block[] {
    const { words } = this;
    const { t, horizon: period, vat } = words;
    const { points } = words.proposal;
    const groups = [...Map.groupBy(this.bids, ({ bid }) => bid.commodity).values()].flatMap((own) =>
      own.flatMap((_, at) => (at % most === 0 ? [own.slice(at, at + most)] : [])),
    );
    const tables = groups.map((some): Table => {
      const served = points.filter((_, at) => some.some(({ cells }) => cells[at]));
      const rows = served.map((point): Row => ({
        label: words.placeName(point),
        cells: [
          this.costOf(point, point.current),
          ...some.map(({ cells }) => cells[points.indexOf(point)] ?? null),
        ],
      }));
      const present = this.presentAt(served);
      const total: Row = {
        label: t('proposal.total'),
        cells: [present, ...some.map(({ cost }) => cost)],
        kind: 'sum',
      };
      const columns = some.map(({ bid }) => ({
        title: bid.supplier,
        byline: words.offerName(bid),
        chosen: bid.isWinner,
      }));
      const commodity = words.isMixed && t(`pricing.commodity.${found(some[0]).bid.commodity}`);
      const corner = { title: commodity || t('proposal.supplyPoint'), width: 34 };
      return {
        is: 'table',
        corner,
        columns: [{ title: t('proposal.present') }, ...columns],
        rows: [...rows, total],
      };
    });
    return [titled(t('tender.sites'), t('tender.paper.sitesLead', { period, vat })), ...tables];
  }

  private costOf(point: ProposalPoint, frozen: FrozenOffer | null): Formula | null {
    return (
      frozen && this.costs.priced({ kind: 'offer', picks: [{ point, frozen }], recommended: false }).cost
    );
  }

  private presentAt(points: readonly ProposalPoint[]): Formula | null {
    return points.every(({ current }) => current)
      ? this.sumOf(this.words.t('proposal.presentAll'), points, (point) => this.costOf(point, point.current))
      : null;
  }

  private table(columns: Column[], cellsOf: (one: Summed) => Row['cells'], bids = this.bids): Table {
    const rows = bids.map((one): Row => ({
      label: nameOf(this.words, one.bid),
      cells: cellsOf(one),
      kind: one.bid.isWinner ? 'key' : undefined,
    }));
    return { is: 'table', corner: { title: this.words.t('tender.bid'), width: 30 }, columns, rows };
  }

  private ranking(): Table {
    const { t, say, proposal, years } = this.words;
    const columns = [
      { title: t('proposal.price'), isText: true, width: 26 },
      { title: t('tender.column.sites'), width: 8 },
      { title: t('tender.column.holds'), width: 13 },
      { title: t('proposal.ranking.cost'), width: 17 },
      { title: t('tender.column.allIn'), width: 12 },
      { title: t('tender.column.saving'), width: 16 },
    ];
    return this.table(columns, ({ bid, cells, cost }) => {
      const served = proposal.points.filter((_, at) => cells[at]);
      const all = proposal.points.filter(({ billing }) => commodityIdOf(billing.supply) === bid.commodity);
      const present = this.presentAt(served);
      const used = this.sumOf(wordsOf(bid).unit, served, (point) => this.costs.ledger.kWh(point).used);
      return [
        say(bid.price),
        `${served.length}/${all.length}`,
        bid.signUntil
          ? t('tender.holds', { day: bid.signUntil, time: bid.signUntilTime ?? '' }).trim()
          : null,
        cost,
        bid.mwh > 0 ? round(divide(cost, multiply(used, years * mwhIn(bid))), 2) : null,
        present
          ? gap(
              gap(present, cost),
              sumBy(served, ({ switchingCost }) => switchingCost),
            )
          : null,
      ];
    });
  }

  /** Live where the bids are. Bids that serve the same sites share the sum. */
  private sumOf(
    title: string,
    points: readonly ProposalPoint[],
    amountAt: (point: ProposalPoint) => Formula | null,
  ): Formula {
    const rows = points.map((point) => ({ label: this.words.placeName(point), cells: [amountAt(point)] }));
    if (!this.isLive) return constant(sumBy(rows, ({ cells }) => cells[0]?.value ?? 0));
    return cached(this.sums, JSON.stringify([title, rows.map(({ label }) => label)]), () =>
      found(this.costs.ledger.sum(title, [''], rows)[0]),
    );
  }

  private footing(hasMargin: boolean): Table {
    const { t } = this.words;
    const columns = [...FOOTING.map((part) => t(`tender.footing.${part}`)), t('tender.column.allIn')];
    return this.table(
      [...columns, ...(hasMargin ? [t('tender.margin')] : [])].map((title) => ({ title })),
      ({ bid: { footing, margin, mwh } }) => {
        const parts = FOOTING.map((part) => footing[part]);
        return [...parts, sum(parts), ...(hasMargin ? [margin] : [])].map((amount) =>
          amount === null || mwh === 0 ? null : constant(roundEuro(amount / mwh)),
        );
      },
    );
  }

  private rounds(): Block[] {
    const { t } = this.words;
    const bargained = this.bids.filter(({ bid }) => bid.rounds.length > 1);
    if (bargained.length === 0) return [];
    const titles = (['rounds', 'first', 'latest', 'gained'] as const).map((key) => ({
      title: t(`tender.rounds.${key}`),
    }));
    return [
      ...passage(t('tender.rounds'), [t(describeGain(this.tender.gained))], { small: true, settled: true }),
      this.table(
        titles,
        ({ bid: { rounds } }) => {
          const [first, latest] = [found(rounds[0]), found(rounds.at(-1))];
          return [
            String(rounds.length),
            ...[first, latest, roundEuro(first - latest)].map((cost) => constant(cost)),
          ];
        },
        bargained,
      ),
    ];
  }

  private terms(): Block[] {
    const { t, say } = this.words;
    const facts = this.bids
      .map(({ bid }) => ({
        label: nameOf(this.words, bid),
        text: [dotted(...bid.terms.map(say)), ...bid.caveats.map(say)].filter(Boolean).join('\n'),
      }))
      .filter(({ text }) => text);
    return facts.length > 0 ? [{ is: 'facts', title: t('tender.terms'), facts }] : [];
  }
}
