import { byProvince } from '@resources/places/municipalities.json';
import type { Bill } from '@/domain/bill/bill';
import { completeLocation, PROVINCES, type Location } from '@/domain/places';
import { roundTo } from '@/domain/numbers';
import { cached } from '@/domain/records';
import { plainWords } from '../../table/text';
import { found, type Findings, type Found } from '../findings';
import { REFERENCE_VALUES } from './gas-units';
import { isStatement, type Layout } from './layout';
import { ranked } from './lists';
import type { PricedLine } from './priced';
import { isFigure, isKwh, type Token } from './tokens';
import { notionIn, says } from './words';

/** The lowest domestic excise is 0.038 €/Smc, and the non-domestic 0.0125. */
const LEAST_DOMESTIC_EXCISE = 0.03;

/** The province by its initials, and the town by its name: after the postcode, or before the initials. */
export function locationIn(address: string): Location | undefined {
  if (recent.size > 1000) recent.clear();
  return cached(recent, address, () => ({ found: searchTowns(address) })).found;
}

/** Each of a supply point's bills has its address, and there are 7,900 towns to try. */
const recent = new Map<string, { found: Location | undefined }>();

function searchTowns(address: string): Location | undefined {
  const initials = /(?:\(|[\s-])([A-Z]{2})\)?\s*$|\(([A-Z]{2})\)/.exec(address);
  const province = PROVINCES.find((one) => one.initials === (initials?.[1] ?? initials?.[2]))?.code;
  const town = province ? address.slice(0, initials?.index) : /\b\d{5}\b(.+)/.exec(address)?.[1];
  const words = ` ${plainWords(town ?? '').replace(/ \d{5}$/, '')}`;
  const towns = Object.entries(byProvince)
    .filter(([code]) => !province || code === province)
    .flatMap(([code, names]) =>
      Object.entries(names).map(([number, name]) => ({
        code: code + number,
        name: ` ${plainWords(name.split('/')[0] ?? '')}`,
      })),
    )
    .filter(({ name }) => (province ? words.endsWith(name) : words === name));
  const [best, rival] = ranked(towns, ({ name }) => name.length);
  return completeLocation({ province, municipality: best?.name === rival?.name ? undefined : best?.code });
}

/** An address may run on for a line, which holds its town. */
function readPlace(whole: Layout, findings: Findings): void {
  const [{ address = '' }, at] = [findings.bill, findings.evidence.address];
  const last = at && whole.tokens.findLast(({ start }) => start >= at.start && start < at.end);
  const under = last && whole.below({ ...last, left: last.cell.left }, 2)[0]?.sentence;
  const place =
    locationIn(address) ?? (under && /^\d{5} /.test(under.text) ? locationIn(under.printed) : undefined);
  for (const level of ['region', 'province', 'municipality'] as const)
    findings.setAt(level, place?.[level], at);
}

/** In GJ, MJ or kWh, whatever unit is printed beside it. "39,310" is no thirty-nine thousand. */
function calorificValue({ value, unit, hasUnit }: Token): number | undefined {
  // A priced line may name the PCS, and its amount or its price happen to look like one.
  if (hasUnit && unit?.startsWith('€')) return undefined;
  const inGj = [value, value / 1e3, value / 1e6, value * 0.0036].find((one) => one >= 0.033 && one <= 0.046);
  return inGj && roundTo(inGj, 6);
}

function readPcs(layout: Layout, findings: Findings): void {
  const stated = layout
    .values('pcs', (token) => isFigure(token) && (token.step ?? 1) < 1 && !!calorificValue(token))
    // A price's formula names the reference value.
    .filter(({ label, isLoose }) => !isLoose && !/riferi|formula|pcs ?\/|prezz/.test(label.sentence.text))
    .flatMap(({ tokens }) => tokens.map((token) => found(calorificValue(token), token)));
  findings.set('pcs', stated.find(({ value }) => !REFERENCE_VALUES.includes(value ?? NaN)) ?? stated[0]);
}

/** "1.018" is no thousand either. */
function coefficient(token: Token | undefined): Found<number> | undefined {
  return token && found(token.value > 500 ? token.value / 1000 : token.value, token);
}

function readMeterClass(layout: Layout, findings: Findings): void {
  const [place] = layout
    .find(/\bg[ -]?(?:1[.,]6|2[.,]5|4|6|10|16|25|40|65|100|160|250|400|650|1000)(?![a-z\d]|[.,]\d)/)
    .filter((one) => isStatement(one.sentence))
    .filter((one) =>
      [one.sentence, ...layout.left(one).slice(0, 5), ...layout.above(one, 3)].some(({ text }) =>
        says(text, 'meterClass'),
      ),
    );
  const size = parseFloat(place?.text.replace(/^\D+/, '') ?? '');
  findings.setAt('meterClass', size <= 6 ? 'G6' : size <= 40 ? 'G40' : 'aboveG40', place);
}

/** What a gas bill says of its supply point, beside the PDR, the address and the kind of client. */
export function readGasSupply(layout: Layout, lines: readonly PricedLine[], findings: Findings): void {
  readPlace(layout, findings);
  readPcs(layout, findings);
  readMeterClass(layout, findings);
  const isC = (token: Token): boolean =>
    isFigure(token) && !token.hasUnit && [1, 1000].some((by) => Math.abs(token.value / by - 1.05) < 0.3);
  findings.set('C', coefficient(layout.first('coefficientC', isC)));
  const uses = ['heating', 'process', 'cooking'] as const satisfies Bill['gasUse'][];
  const use = layout.words('gasUseLabel', (text) => text.length < 120 && says(text, ...uses));
  findings.setAt('gasUse', notionIn(use?.value.toLowerCase() ?? '', uses), use);
  findings.set('smcBefore', layout.first('smcBefore', isKwh));
  const excise = lines.find(
    ({ label, unit }) => unit === '€/kWh' && says(label, 'line.excise') && !says(label, 'line.regional'),
  )?.price;
  const isDomestic = (excise?.value ?? 0) >= LEAST_DOMESTIC_EXCISE;
  if (!isDomestic) findings.setAt('use', 'business', excise);
  if (findings.bill.use === 'business')
    findings.setAt('excise', isDomestic ? 'domestic' : 'non-domestic', excise);
}
