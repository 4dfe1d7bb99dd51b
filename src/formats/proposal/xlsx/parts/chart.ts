import { MUTED, RULE } from '../../content/palette';
import { escapeMarkup } from '../../../printable';
import type { Range, Scalar } from '../../content/formula';
import { FONT } from '../looks';

export interface Series {
  readonly name: Range<string>;
  readonly values: Range;
  readonly colour: string;
  readonly dashed?: boolean;
}

/** A native chart, tied to cells. `bars` and `columns` are stacked; `curves` has numbers along its foot. */
export interface Chart {
  readonly kind: 'bars' | 'columns' | 'lines' | 'curves';
  readonly title: string;
  readonly categories: Range<Scalar>;
  readonly series: readonly Series[];
  readonly format: string;
  readonly foot?: { readonly title?: string; readonly format: string };
}

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const OPEN_XML = 'http://schemas.openxmlformats.org';

const [FOOT_AXIS, VALUE_AXIS] = [1001, 1002];

// Excel refuses a chart whose elements stray from the schema's order, so each list below keeps to it.
const element = (name: string, ...children: string[]): string =>
  `<c:${name}>${children.join('')}</c:${name}>`;
const setting = (name: string, value: string | number): string => `<c:${name} val="${value}"/>`;
const solid = (colour: string): string =>
  `<a:solidFill><a:srgbClr val="${colour.slice(1).toUpperCase()}"/></a:solidFill>`;
const NO_LINE = '<a:ln><a:noFill/></a:ln>';
const HAIRLINE = element('spPr', `<a:ln w="9525">${solid(RULE)}</a:ln>`);

function font(size: number, bold = false): string {
  return `<a:pPr><a:defRPr sz="${size * 100}" b="${Number(bold)}">${solid(MUTED)}<a:latin typeface="${FONT}"/></a:defRPr></a:pPr>`;
}

const LABELS = element('txPr', `<a:bodyPr/><a:lstStyle/><a:p>${font(8)}<a:endParaRPr lang="en-US"/></a:p>`);

function title(text: string, size: number, bold: boolean): string {
  const run = `<a:r><a:rPr lang="en-US" sz="${size * 100}" b="${Number(bold)}">${solid(MUTED)}</a:rPr><a:t>${escapeMarkup(text)}</a:t></a:r>`;
  const rich = element('rich', `<a:bodyPr/><a:lstStyle/><a:p>${font(size, bold)}${run}</a:p>`);
  return element('title', element('tx', rich), setting('overlay', 0));
}

function reference(range: Range<Scalar>): string {
  const points = range.values.map(
    (value, at) => `<c:pt idx="${at}">${element('v', escapeMarkup(String(value)))}</c:pt>`,
  );
  const cache = [setting('ptCount', points.length), ...points];
  const cells = element('f', escapeMarkup(range.text('')));
  return typeof range.values[0] === 'number'
    ? element('numRef', cells, element('numCache', element('formatCode', 'General'), ...cache))
    : element('strRef', cells, element('strCache', ...cache));
}

function seriesXml(
  { kind, categories }: Chart,
  { name, values, colour, dashed }: Series,
  at: number,
): string {
  const head = [setting('idx', at), setting('order', at), element('tx', reference(name))];
  const [foot, side] = kind === 'curves' ? ['xVal', 'yVal'] : ['cat', 'val'];
  const data = [element(foot, reference(categories)), element(side, reference(values))];
  if (kind === 'bars' || kind === 'columns')
    return element(
      'ser',
      ...head,
      element('spPr', solid(colour), NO_LINE),
      setting('invertIfNegative', 0),
      ...data,
    );
  const line = `<a:ln w="25400" cap="rnd">${solid(colour)}${dashed ? '<a:prstDash val="sysDash"/>' : ''}<a:round/></a:ln>`;
  const marker = element('marker', setting('symbol', 'none'));
  return element('ser', ...head, element('spPr', line), marker, ...data, setting('smooth', 0));
}

function plot(chart: Chart): string {
  const series = [setting('varyColors', 0), ...chart.series.map((one, at) => seriesXml(chart, one, at))];
  const axes = [setting('axId', FOOT_AXIS), setting('axId', VALUE_AXIS)];
  if (chart.kind === 'curves')
    return element('scatterChart', setting('scatterStyle', 'lineMarker'), ...series, ...axes);
  if (chart.kind === 'lines')
    return element('lineChart', setting('grouping', 'standard'), ...series, setting('marker', 1), ...axes);
  const direction = setting('barDir', chart.kind === 'bars' ? 'bar' : 'col');
  const spacing = [setting('gapWidth', 60), setting('overlap', 100)];
  return element('barChart', direction, setting('grouping', 'stacked'), ...series, ...spacing, ...axes);
}

function ticks(format: string, line: string, crossing: number): string[] {
  return [
    `<c:numFmt formatCode="${escapeMarkup(format)}" sourceLinked="0"/>`,
    setting('majorTickMark', 'none'),
    setting('minorTickMark', 'none'),
    setting('tickLblPos', 'nextTo'),
    line,
    LABELS,
    setting('crossAx', crossing),
  ];
}

function footAxis({ kind, foot, categories }: Chart): string {
  const numbers = categories.values.map(Number);
  const bounds =
    kind === 'curves' ? [setting('max', Math.max(...numbers)), setting('min', Math.min(...numbers))] : [];
  const shared = [
    setting('axId', FOOT_AXIS),
    element('scaling', setting('orientation', kind === 'bars' ? 'maxMin' : 'minMax'), ...bounds),
    setting('delete', 0),
    setting('axPos', kind === 'bars' ? 'l' : 'b'),
    foot?.title ? title(foot.title, 8, false) : '',
    ...ticks(foot?.format ?? 'General', HAIRLINE, VALUE_AXIS),
    setting('crosses', 'autoZero'),
  ];
  if (kind === 'curves') return element('valAx', ...shared, setting('crossBetween', 'midCat'));
  const labels = [setting('auto', 0), setting('lblAlgn', 'ctr'), setting('lblOffset', 100)];
  return element('catAx', ...shared, ...labels, setting('noMultiLvlLbl', 1));
}

function valueAxis({ kind, format }: Chart): string {
  const fromZero = kind === 'bars' || kind === 'columns' ? [setting('min', 0)] : [];
  return element(
    'valAx',
    setting('axId', VALUE_AXIS),
    element('scaling', setting('orientation', 'minMax'), ...fromZero),
    setting('delete', 0),
    setting('axPos', kind === 'bars' ? 'b' : 'l'),
    element('majorGridlines', HAIRLINE),
    ...ticks(format, element('spPr', NO_LINE), FOOT_AXIS),
    setting('crosses', kind === 'bars' ? 'max' : 'autoZero'),
    setting('crossBetween', kind === 'curves' ? 'midCat' : 'between'),
  );
}

export function chartXml(chart: Chart): string {
  const body = element(
    'chart',
    title(chart.title, 9, true),
    setting('autoTitleDeleted', 0),
    element(
      'plotArea',
      '<c:layout/>',
      plot(chart),
      footAxis(chart),
      valueAxis(chart),
      element('spPr', '<a:noFill/>'),
    ),
    element('legend', setting('legendPos', 'b'), setting('overlay', 0), LABELS),
    setting('plotVisOnly', 1),
    setting('dispBlanksAs', 'gap'),
  );
  const spaces = `xmlns:c="${OPEN_XML}/drawingml/2006/chart" xmlns:a="${OPEN_XML}/drawingml/2006/main"`;
  const frame = element('spPr', solid('#ffffff'), NO_LINE);
  return `${XML_HEAD}<c:chartSpace ${spaces}>${setting('roundedCorners', 0)}${body}${frame}</c:chartSpace>`;
}
