import type { Month } from '@/domain/calendar/dates';
import { dotted } from '@/domain/message';
import { clamp, sumBy } from '@/domain/numbers';
import { LEVELS, type Level } from '@/domain/report/budget';
import type { ReportedSite } from '@/domain/report/report';
import { PARTS } from '@/domain/report/saving';
import { spentIn, type SpentMonth } from '@/domain/report/spend';
import type { Step } from '@/domain/report/steps';
import { shortened } from '@/domain/text';
import type { Language } from '@/locales/catalogue';
import { CAUTION } from '../proposal/content/palette';
import { clientDetailsOf, senderOf } from '../proposal/content/parties';
import { columnChart, lineChart } from '../proposal/pdf/charts';
import { headerOf } from '../proposal/pdf/header';
import { Html, markup, type Content } from '../proposal/pdf/html';
import { styleSheet } from '../proposal/pdf/style';
import { knownSum, ReportWords, spanOf, type AddressedReport } from './words';

/** The rest is in the workbook. */
const MOST = { sites: 5, claims: 4, steps: 8 };
/** In millimetres. */
const PAGE_HEIGHT = 260;

const STYLE = new Html(`
header { margin-bottom: 5mm; padding-bottom: 3mm; }
h2 { margin-top: 6mm; font-size: 12pt; }
h2:first-child { margin-top: 0; }
h2 + p { margin: 1mm 0 2mm; }
.client { margin: 2.5mm 0 4mm; }
.tiles { border-radius: 3mm; padding: 3.5mm 5mm; }
.tiles div { justify-content: start; }
.tiles b { font-size: 16pt; line-height: 1.3; }
figure { margin: 1.5mm 0 2mm; }
figcaption { display: none; }
.legend { margin-top: 0.5mm; }
table { margin-top: 2mm; }
.whole { white-space: nowrap; }
.line { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.split { display: flex; }
.split span { white-space: pre; }
.unlike { margin-top: 2mm; font-size: 8pt; line-height: 1.35; }
.months { font-size: 6.5pt; letter-spacing: -0.02em; }
.months :is(th, td) { padding: 0.7mm 0.5mm; white-space: nowrap; }
.months tr > :first-child { width: 8.8%; }
.saving .why { font-weight: 400; padding-left: 5mm; }
.saving :is(th, td) { vertical-align: top; }
.mark { color: ${CAUTION}; }
.notes { margin-top: 1.5mm; font-size: 7pt; line-height: 1.35; }
dl { margin-top: 2mm; font-size: 8.5pt; line-height: 1.35; }
dl div { grid-template-columns: 24mm minmax(0, 1fr); padding: 1.3mm 0; }
`);

/** A piece of a page, with its height in millimetres, on the high side. */
interface Piece {
  readonly content: Content;
  readonly height: number;
}

const linesOf = (text: string, width: number): number => Math.ceil(text.length / width);
const heading = (title: string): Piece => ({ content: markup`<h2>${title}</h2>`, height: 12.5 });
const lead = (text: string): Piece => ({
  content: markup`<p>${text}</p>`,
  height: 3 + 4.6 * linesOf(text, 105),
});

function notes(lines: readonly string[]): Piece[] {
  const text = lines.join(' ');
  return text
    ? [{ content: markup`<p class="notes muted">${text}</p>`, height: 1.5 + 3.4 * linesOf(text, 135) }]
    : [];
}

/** Every list is cut short, so a page that is still too long needs only a little shrinking. */
function page(pieces: readonly Piece[]): Html {
  const zoom = clamp(PAGE_HEIGHT / sumBy(pieces, ({ height }) => height), 0.5, 1);
  return markup`<div class="page" style="zoom:${Math.floor(zoom * 100) / 100}">${pieces.map(({ content }) => content)}</div>`;
}

interface Row {
  readonly label: string;
  /** The end of the label, which stays whole where the rest is cut short. */
  readonly kept?: string;
  readonly cells: readonly Content[];
  readonly kind?: 'sum' | 'key';
}

function labelOf({ label, kept }: Row): Content {
  const at = kept ? label.lastIndexOf(` · ${kept}`) : -1;
  return at < 0
    ? label
    : markup`<div class="split"><span class="line">${label.slice(0, at)}</span><span>${label.slice(at)}</span></div>`;
}

function table(
  heads: readonly string[],
  rows: readonly Row[],
  look: { name?: string; first?: number },
): Piece {
  const [corner, ...titles] = heads;
  const body = rows.map(
    (row) =>
      markup`<tr class="${row.kind}"><th scope="row" class="line">${labelOf(row)}</th>${row.cells.map((cell) => markup`<td class="num whole">${cell}</td>`)}</tr>`,
  );
  const head = markup`<th style="${look.first && `width:${look.first}%`}">${corner}</th>${titles.map((title) => markup`<th class="num">${title}</th>`)}`;
  return {
    content: markup`<table class="${look.name}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`,
    height: 2 + (rows.length + 1) * (look.name ? 4.5 : 5.4),
  };
}

const byMonth = (words: ReportWords, months: readonly Month[], rows: readonly Row[]): Piece =>
  table(['', ...months.map(words.shortMonth)], rows, { name: 'months' });

/** What each kind of figure is in a month, and whether it is an estimate or falls short. */
const FIGURES = {
  used: { of: (month: SpentMonth) => month.used, isRough: (month: SpentMonth) => month.isUseRough },
  injected: {
    of: (month: SpentMonth) => month.injected,
    isRough: (month: SpentMonth) => month.isInjectedRough,
  },
  spent: { of: spentIn, isRough: (month: SpentMonth) => month.priced !== null },
};

/** A sum, with * where it holds an estimate and † where some of it is not known. */
function marked(
  words: ReportWords,
  months: readonly SpentMonth[],
  name: keyof typeof FIGURES,
  unit = '',
): Content {
  const { of, isRough } = FIGURES[name];
  const total = knownSum(months.map(of));
  if (total === null) return markup`<span class="mark">${words.n(null, 'whole')}</span>`;
  const isShort = months.some((month) => of(month) === null || (name === 'spent' && month.state === 'part'));
  const marks = `${months.some(isRough) ? '*' : ''}${isShort ? '†' : ''}`;
  return [
    unit === '€' ? words.n(total, 'euro') : `${words.n(total, 'whole')} ${unit}`.trim(),
    markup`<span class="mark">${marks}</span>`,
  ];
}

const injects = ({ months }: ReportedSite): boolean => months.some(({ injected }) => injected);
const monthsOf = (sites: readonly ReportedSite[]): SpentMonth[] => sites.flatMap(({ months }) => months);

function opening(words: ReportWords): Piece {
  const { t, n, report, split, saved } = words;
  const { client, consultant, sites, claims, date } = report;
  const spent = knownSum(monthsOf(sites).map(spentIn));
  const isShort = monthsOf(sites).some(({ state }) => state === 'missing' || state === 'part');
  const isPriced = monthsOf(sites).some(({ priced }) => priced !== null);
  const [low = null, cost = null, high = null] = LEVELS.map((level) => budgetIn(sites, level));
  const open = sumBy(claims, ({ outstanding }) => outstanding);
  const euro = (amount: number | null): string => n(amount, 'wholeEuro');
  const tiles = [
    [
      t('report.tile.spent'),
      euro(spent),
      dotted(t(words.vat), isShort ? t('report.tile.short') : isPriced && t('report.tile.priced')),
    ],
    saved.length > 0 && [
      t('report.part.achieved'),
      euro(split.achieved),
      dotted(
        t('report.tile.promised', { amount: split.promised }),
        sites.some((site) => site.unconfirmed.past && site.saved.length > 0)
          ? t('report.tile.unconfirmed')
          : saved.some(({ checked }) => !checked) && t('report.tile.priced'),
      ),
    ],
    claims.length > 0 && [
      t('report.tile.recovered'),
      euro(sumBy(claims, ({ refunded }) => refunded)),
      dotted(t('proposal.vat', { field: 'total' }), open > 0 && t('report.tile.open', { amount: open })),
    ],
    cost !== null && [
      t('report.tile.budget'),
      euro(cost),
      dotted(
        low !== high && t('report.tile.range', { low: low ?? 0, high: high ?? 0 }),
        sites.some(({ budget }) => budget.months.includes(null)) && t('report.tile.partial'),
      ),
    ],
  ].map(
    (tile) =>
      tile &&
      markup`<div><small class="muted">${tile[0]}</small><b>${tile[1]}</b><small class="muted">${tile[2]}</small></div>`,
  );
  const header = headerOf(consultant);
  const sender = senderOf(consultant);
  const details = dotted(clientDetailsOf(client, t), t('proposal.points', { count: sites.length }));
  const senderHeight =
    6.2 * linesOf(sender.name, 50) + 3.9 * sumBy(sender.details, (line) => linesOf(line, 85));
  return {
    content: markup`${header}<h1>${words.title}</h1><p class="muted">${dotted(words.period, t('report.writtenOn', { date }))}</p>
<div class="client"><p><b>${client?.name}</b></p><p class="muted">${details}</p></div><div class="tiles">${tiles}</div>`,
    height:
      (header ? 8.5 + Math.max(16, senderHeight) : 0) +
      (saved.length > 0 ? 51 : 47) +
      5.3 * linesOf(client?.name ?? '', 65) +
      4.6 * linesOf(details, 100),
  };
}

function unlike(words: ReportWords): Piece[] {
  const text = words.headlineNotes().join(' ');
  return text
    ? [{ content: markup`<p class="unlike">${text}</p>`, height: 2 + 3.9 * linesOf(text, 118) }]
    : [];
}

function siteTable(words: ReportWords): Piece {
  const { t, report, commodities, hasInjected } = words;
  const spentAt = ({ months }: ReportedSite): number => knownSum(months.map(spentIn)) ?? 0;
  const ranked = report.sites.toSorted((a, b) => spentAt(b) - spentAt(a));
  const shown = ranked.length > MOST.sites + 1 ? ranked.slice(0, MOST.sites) : ranked;
  const rest = ranked.slice(shown.length);
  const row = (label: string, sites: readonly ReportedSite[], kind?: Row['kind']): Row => {
    const figure = (some: readonly ReportedSite[], name: keyof typeof FIGURES): Content =>
      some.length > 0 ? marked(words, monthsOf(some), name) : '';
    const months = monthsOf(sites);
    const cells = [
      ...commodities.map((commodity) =>
        figure(
          sites.filter((site) => site.commodity === commodity),
          'used',
        ),
      ),
      ...(hasInjected ? [figure(sites.filter(injects), 'injected')] : []),
      `${months.filter(({ state }) => state === 'billed').length} / ${months.length}`,
      marked(words, months, 'spent', '€'),
    ];
    return { label, cells, kind };
  };
  const heads = [
    t('report.site'),
    ...commodities.map(words.unitOf),
    ...(hasInjected ? [t('injected.column')] : []),
    t('report.monthsBilled'),
    t('report.spent'),
  ];
  const rows = [
    ...shown.map((site) => ({ ...row(words.siteName(site), [site]), kept: site.pod })),
    ...(rest.length > 0 ? [row(t('report.otherSites', { count: rest.length }), rest)] : []),
    ...(ranked.length > 1 ? [row(t('compare.workings.total'), ranked, 'sum')] : []),
  ];
  return table(heads, rows, { first: 100 - 12 * (heads.length - 1) });
}

function spending(words: ReportWords): Piece[] {
  const { t, n, report, palette, commodities } = words;
  const { sites, months } = report;
  const across = (some: readonly ReportedSite[]): SpentMonth[][] =>
    months.map((_, at) => some.flatMap((site) => site.months[at] ?? []));
  const row = (label: string, some: readonly ReportedSite[], name: keyof typeof FIGURES): Row => ({
    label,
    cells: across(some).map((ofMonth) => marked(words, ofMonth, name)),
    kind: name === 'spent' ? 'key' : undefined,
  });
  const series = (['billed', 'priced'] as const)
    .map((part, at) => ({
      title: t(`report.${part}`),
      colour: palette.shades[2 * at],
      values: across(sites).map((ofMonth) => sumBy(ofMonth, (month) => month[part] ?? 0)),
    }))
    .filter(({ values }) => values.some(Boolean));
  const format = (value: number): string => n(value, 'wholeEuro');
  const chart = columnChart({
    title: t('report.spent'),
    labels: months.map(words.shortMonth),
    series,
    format,
    height: 115,
  });
  const rows = [
    row('€', sites, 'spent'),
    ...commodities.map((commodity) =>
      row(
        words.unitOf(commodity),
        sites.filter((site) => site.commodity === commodity),
        'used',
      ),
    ),
    ...(words.hasInjected ? [row(t('injected.short'), sites.filter(injects), 'injected')] : []),
  ];
  return [
    heading(t('report.spend')),
    ...(series.length > 0 ? [{ content: chart, height: 39 }] : []),
    byMonth(words, months, rows),
    siteTable(words),
    ...notes([t('report.marks'), ...words.spendNotes()]),
    ...notes(words.injectedNotes()),
  ];
}

function saving(words: ReportWords): Piece[] {
  const { t, n, split } = words;
  const opening = [heading(t('report.saving')), lead(words.savingVerdict())];
  if (words.saved.length === 0) return opening;
  const rows = PARTS.map((part) => {
    const isSum = part === 'promised' || part === 'achieved';
    const amount = `${!isSum && split[part] > 0 ? '+' : ''}${n(split[part], 'euro')}`;
    return markup`<tr class="${part === 'achieved' ? 'sum' : isSum && 'key'}"><th scope="row" style="width:20%">${t(`report.part.${part}`)}</th><td class="num" style="width:14%">${amount}</td><td class="why">${words.reasonFor(part)}</td></tr>`;
  });
  const height = 2 + sumBy(PARTS, (part) => 1.9 + 3.6 * linesOf(words.reasonFor(part), 76));
  return [
    ...opening,
    { content: markup`<table class="saving"><tbody>${rows}</tbody></table>`, height },
    ...notes(words.savingNotes()),
  ];
}

function audit(words: ReportWords): Piece[] {
  const { t, n, report } = words;
  const largest = report.claims.toSorted((a, b) => b.amount - a.amount);
  const rows = largest.slice(0, MOST.claims).map((claim) => {
    const kept = dotted(t('meter.day', { day: claim.madeOn }), t('report.claim.state', claim));
    const cells = [claim.amount, claim.refunded, claim.outstanding].map((amount) => n(amount, 'euro'));
    return { label: dotted(claim.supplier, kept), kept, cells };
  });
  const heads = [
    t('report.claim'),
    t('report.claim.amount'),
    t('report.claim.refunded'),
    t('report.claim.open'),
  ];
  const count = largest.length - rows.length;
  return [
    heading(t('report.audit')),
    lead(words.auditVerdict()),
    ...(rows.length > 0 ? [table(heads, rows, { first: 55 })] : []),
    ...notes(count > 0 ? [t('report.more', { count })] : []),
  ];
}

function budgetIn(sites: readonly ReportedSite[], level: Level, at?: number): number | null {
  const months = sites.flatMap(({ budget }) =>
    at === undefined ? budget.months : budget.months.slice(at, at + 1),
  );
  return knownSum(months.map((month) => month?.[level]));
}

function budget(words: ReportWords): Piece[] {
  const { t, n, report, palette } = words;
  const { sites, budgetMonths: months } = report;
  const title = heading(t('report.budget', { span: spanOf(months) }));
  const [low = null, cost = null, high = null] = LEVELS.map((level) => budgetIn(sites, level));
  if (low === null || cost === null || high === null) return [title, lead(words.budgetNotes().join(' '))];
  const levels: readonly Level[] = low === high ? ['cost'] : ['high', 'cost', 'low'];
  const costsAt = (level: Level): (number | null)[] => months.map((_, at) => budgetIn(sites, level, at));
  const colours = { high: palette.others[0], cost: palette.accent, low: palette.others[1] };
  const series = levels.map((level) => ({
    title: t(`report.level.${level}`),
    colour: colours[level],
    dashed: level !== 'cost',
    values: costsAt(level).map((value) => value ?? 0),
  }));
  const format = (value: number): string => n(value, 'wholeEuro');
  const rows = levels.map((level): Row => ({
    label: t(`report.level.${level}`),
    cells: costsAt(level).map((value) => n(value, 'whole')),
    kind: level === 'cost' ? 'key' : undefined,
  }));
  const chart = lineChart({
    title: t('report.tile.budget'),
    labels: months.map(words.shortMonth),
    series,
    format,
    height: 130,
  });
  return [
    title,
    lead(t(low === high ? 'report.budget.firm' : 'report.budget.verdict', { low, cost, high })),
    // A line would fall to zero in a month that is not known.
    ...(costsAt('cost').includes(null) ? [] : [{ content: chart, height: 43 }]),
    byMonth(words, months, rows),
    ...notes(words.budgetNotes()),
  ];
}

/** The first of each kind goes in before the second of any. */
function firstSteps(steps: readonly Step[]): Step[] {
  const rankOf = (step: Step): number => steps.filter(({ kind }) => kind === step.kind).indexOf(step);
  const chosen = steps.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST.steps);
  return steps.filter((step) => chosen.includes(step));
}

function next(words: ReportWords): Piece[] {
  const { t, report } = words;
  const title = heading(t('report.steps'));
  if (report.steps.length === 0) return [title, lead(t('report.steps.none'))];
  const steps = firstSteps(report.steps).map((step) => ({
    ...step,
    text: t(step.text),
    where: words.sitesOf(step, 3),
  }));
  const items = steps.map(
    ({ kind, text, where }, at) =>
      markup`<div><dt>${steps[at - 1]?.kind !== kind && t(`report.kind.${kind}`)}</dt><dd>${text}${where && markup`<p class="muted small line">${where}</p>`}</dd></div>`,
  );
  const height = 2 + sumBy(steps, ({ text, where }) => 2.8 + 4.1 * linesOf(text, 96) + (where ? 3.6 : 0));
  const count = report.steps.length - steps.length;
  return [
    title,
    { content: markup`<dl>${items}</dl>`, height },
    ...notes(count > 0 ? [t('report.more', { count })] : []),
  ];
}

/** The report as two self-contained pages with no scripts, which Electron prints to PDF. */
export function reportHtml(report: AddressedReport, language: Language): string {
  const words = new ReportWords(report, language);
  const pages = words.t('proposal.page', { page: '{page}', pages: '{pages}' });
  const style = styleSheet(words.palette, shortened(words.reference, 100), pages);
  const first = page([opening(words), ...unlike(words), ...spending(words), ...saving(words)]);
  const second = page([
    ...audit(words),
    ...budget(words),
    ...next(words),
    ...notes([words.t('report.seeWorkbook')]),
  ]);
  return markup`<!doctype html><html lang="${language}"><head><meta charset="utf-8"><title>${words.reference}</title><style>${style}${STYLE}</style></head>
<body>${first}${second}</body></html>`.markup;
}
