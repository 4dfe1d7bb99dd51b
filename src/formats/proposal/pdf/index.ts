import { commodityOf } from '@/domain/commodity';
import { RANKING_ROWS } from '@/domain/comparison/compare';
import { sumBy } from '@/domain/numbers';
import type { Proposal, ProposalPoint, Section } from '@/domain/proposal/proposal';
import { indexMatters, leadingPoints } from '@/domain/proposal/risk';
import { shortened } from '@/domain/text';
import { wordsOf } from '@/domain/units';
import type { Language } from '@/locales/catalogue';
import type { Block } from '../content/blocks';
import { comparisonOf, everyTermOf } from '../content/comparison';
import { Costs } from '../content/costs';
import { monthsOf } from '../content/months';
import { adviceOf, notesOf } from '../content/notes';
import { rankingOf } from '../content/ranking';
import { riskOf } from '../content/risk';
import { summaryOf } from '../content/summary';
import { TenderPages } from '../content/tender';
import { Words } from '../content/words';
import { htmlOf, zoomFor } from './blocks';
import { columnChart } from './charts';
import { headerOf } from './header';
import { markup, type Content, type Html } from './html';
import { ledgerOf } from './ledger';
import { styleSheet } from './style';
import { workingsOf } from './workings';

/** In millimetres. */
const LETTERHEAD_HEIGHT = 64;
const BIDS_ACROSS = 4;

function letterhead(words: Words): Html {
  const { client, consultant } = words.proposal;
  return markup`${headerOf(consultant)}
<h1>${words.title}</h1><p class="muted">${words.numberAndDate()}</p>
<div class="client">${client && markup`<p><b>${client.name}</b></p>`}<p class="muted">${words.clientDetails()}</p><p class="muted">${words.supplies()}</p></div>`;
}

/** Of all the supply points of this one's commodity. */
function consumptionChart(
  { t, n, months, shortMonth, palette, proposal }: Words,
  { billing: { supply } }: ProposalPoint,
): Html {
  const series = commodityOf(supply).quantities.parts.map(({ key = '' }, at) => ({
    title: key,
    colour: palette.shades[at],
    values: months.map((_, month) =>
      sumBy(proposal.points, ({ billing }) => billing.months[month]?.used[key] ?? 0),
    ),
  }));
  const format = (value: number): string => n(value, 'whole');
  const labels = months.map(shortMonth);
  return columnChart({
    title: t('proposal.chart.consumption', wordsOf(supply)),
    labels,
    series,
    format,
    height: 170,
  });
}

/** The proposal as one self-contained page with no scripts, which Electron prints to PDF. */
export function proposalHtml(proposal: Proposal, language: Language): string {
  const words = new Words(proposal, language);
  const costs = new Costs(words, ledgerOf(words));
  const drawn = (blocks: readonly Block[]): Content[] => blocks.map((block) => htmlOf(words, block));
  const page = (blocks: readonly Block[], head?: Html): Html =>
    markup`<div class="page" style="zoom:${zoomFor(blocks, head ? LETTERHEAD_HEIGHT : 0)}">${head}${drawn(blocks)}</div>`;
  const sections: Record<Section, () => Content[]> = {
    terms: () => drawn(everyTermOf(costs)),
    months: () => [
      drawn(monthsOf(costs)),
      leadingPoints(proposal).map((point) => consumptionChart(words, point)),
    ],
    risk: () => (indexMatters(proposal) ? drawn(riskOf(costs)) : []),
    workings: () => drawn(workingsOf(words)),
    ranking: () => drawn(rankingOf(words, RANKING_ROWS)),
    advice: () => drawn(adviceOf(words)),
    notes: () => drawn(notesOf(words)),
  };
  const detail = words.sections
    .filter((section) => proposal.sections.includes(section))
    .map((section) => sections[section]())
    .map((content) => content.length > 0 && markup`<section>${content}</section>`);
  const tender = proposal.tender?.bids.length ? new TenderPages(costs, proposal.tender) : undefined;
  const bids = (tender ? [tender.overview(), tender.bySite(BIDS_ACROSS)] : []).map(
    (blocks) => markup`<section>${drawn(blocks)}</section>`,
  );
  const pages = words.t('proposal.page', { page: '{page}', pages: '{pages}' });
  const style = styleSheet(words.palette, shortened(words.reference, 100), pages);
  return markup`<!doctype html><html lang="${language}"><head><meta charset="utf-8"><title>${words.reference}</title><style>${style}</style></head>
<body>${page(summaryOf(costs), letterhead(words))}${page(comparisonOf(costs))}${bids}${detail}</body></html>`
    .markup;
}
