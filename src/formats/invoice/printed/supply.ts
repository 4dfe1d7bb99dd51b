import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import type { CommodityId } from '@/domain/units';
import { found, type Findings, type Found } from '../findings';
import { isStatement, printedAt, type Layout } from './layout';
import { distinct } from './lists';
import { figuresOn, type PricedLine } from './priced';
import { isFigure, type Place, type Token } from './tokens';
import { says, type Notion } from './words';

const POD = /(?<![a-z\d])[i1l]t ?[\dol]{3} ?e ?(?:[a-z\d]{8,9}|\d{4} \d{4,5}|\d{3} \d{3} \d{2,3})(?![a-z\d])/;

export type Pod = Found<string> & Place;

/** Every POD, with a scanner’s O and I put back as the digits that they must be. */
export function podsIn(layout: Layout): Pod[] {
  const digits = (text: string): string => text.replaceAll('O', '0').replace(/[IL]/g, '1');
  return layout.find(POD).flatMap((place) => {
    const code = place.text.replaceAll(' ', '').toUpperCase();
    const serial = code.slice(6).replace(/^[\dO]{8}/, digits);
    return /\d{4}/.test(serial) ? { ...place, value: `IT${digits(code.slice(2, 5))}E${serial}` } : [];
  });
}

/** A meter's serial number may have fourteen digits too, so a PDR goes by its label. */
function pdrsIn(layout: Layout): Pod[] {
  const isLabel = ({ text }: Pick<Place, 'text'>): boolean => says(text, 'pdr', 'serial');
  const labelOf = (place: Place): string => {
    const own = place.sentence.text.slice(0, place.from).replace(/.*\d/, '');
    const near = [{ text: own }, ...layout.left(place).slice(0, 2), ...layout.above(place, 3).slice(0, 3)];
    return (near.find(isLabel) ?? layout.before(place, 2).find(isLabel))?.text ?? '';
  };
  const all = layout
    .find(/(?<![a-z\d])(?:\d{14}|\d{4} \d{4} \d{4} \d{2}|\d{4} \d{10})(?![a-z\d])/)
    .slice(0, 2000)
    .map((place) => ({ ...place, value: place.text.replaceAll(' ', ''), label: labelOf(place) }));
  const labelled = all.filter(({ label }) => says(label, 'pdr'));
  const bare = all.filter(({ label }) => !label);
  return labelled[0] ? labelled : distinctPods(bare).length === 1 && layout.names('pdr') ? bare : [];
}

export const codesIn = (layout: Layout, commodity: CommodityId): Pod[] =>
  commodity === 'gas' ? pdrsIn(layout) : podsIn(layout);

export const distinctPods = (pods: readonly Pod[]): Pod[] => distinct(pods, ({ value }) => podKey(value));

/** A point before three decimals is no thousands mark in a low-voltage supply's power. */
const kwAt = (token: Token | undefined): Found<number> | undefined =>
  token && found(/^\d{1,2}\.\d00(?!\d|,)/.test(token.text) ? token.value / 1000 : token.value, token);

function readPower(layout: Layout, lines: readonly PricedLine[], findings: Findings): void {
  const priced = figuresOn(lines);
  const isPower = (token: Token): boolean => {
    const { hasUnit, unit = '', step = 1, value } = token;
    const fits = hasUnit ? unit === 'kW' : step >= 0.001 && value < 1000 && !unit.startsWith('€');
    return isFigure(token) && value > 0 && fits && !priced.has(token);
  };
  const isOwn = ({ sentence: { text }, from }: Place): boolean =>
    !says(text, 'example') && !/€|euro/.test(text.slice(0, from).slice(-12));
  const stated = (notion: Notion): Token[] =>
    layout
      .values(notion, isPower)
      .flatMap(({ label, tokens, isLoose }) => (!isLoose && isOwn(label) && tokens[0]) || []);
  const [available] = stated('available');
  const charged = lines
    .filter(({ unit, isCorrection }) => /^€\/kW(?!h)/.test(unit) && !isCorrection)
    .map(({ quantity }) => quantity);
  const calledBilled = stated('billedPower');
  const [billed] = [...calledBilled, ...charged];
  const labelled = [...stated('committed'), ...stated('power')];
  const limit = kwAt(available)?.value;
  // The available power is a tenth above the committed, as a rule: that tells the two apart where labels do not.
  const inKw = layout.tokens.filter((one) => one.hasUnit && isPower(one) && isStatement(one.sentence));
  const isBorneOut = ({ value }: Token): boolean =>
    charged.some((one) => one.value === value) ||
    inKw.some((one) => Math.abs(one.value - value * 1.1) < 0.051 && one.value > value);
  const mayBeCommitted = (token: Token): boolean =>
    isBorneOut(token) && !calledBilled.includes(token) && !(token === billed && (limit ?? 0) > 30);
  const unlabelled = layout.labels('committed').length > 0 ? inKw.find(mayBeCommitted) : undefined;
  const committed = labelled.find(isBorneOut) ?? labelled[0] ?? unlabelled;
  const loose = layout.values('committed', isPower).find(({ label }) => isStatement(label.sentence));
  const kW = kwAt(committed ?? billed ?? loose?.tokens[0]);
  findings.set('availableKw', kwAt(available));
  // A supply above 30 kW is billed on each month's peak, and may have no committed power.
  const isLarge = (limit ?? kW?.value ?? 0) > 30 || calledBilled.length > 0;
  if (committed || !isLarge) findings.set('kW', kW);
  const isBilledAlike = charged.every(({ value }) => value === billed?.value);
  if (isLarge && isBilledAlike && (billed?.value !== kW?.value || !committed))
    findings.set('billedKw', kwAt(billed));
  // A table of peaks has months over or beside them, or a whole row of figures.
  for (const peak of stated('peak').filter(({ unit }) => unit === 'kW')) {
    const right = layout.right(peak);
    const isDated =
      layout.above(peak, 4).some(({ period }) => period) || right.some(({ kind }) => kind === 'month');
    if (!isDated && right.filter(isFigure).length < 3) findings.set('peakKw', peak);
  }
  if (!kW || !findings.bill.kW) return;
  const line = lines.find(({ quantity }) => charged.includes(quantity) && quantity.value === kW.value);
  if (line)
    findings.prove('kW', kW.value, msg('bills.proof.power', { kW: kW.value, amount: line.amount.value }));
  // Up to 30 kW the quota is billed on the committed power, which is close to the available.
  const isFar = limit !== undefined && limit <= 33 && limit > 1.3 * kW.value;
  const rival = [
    ...labelled.filter(({ hasUnit, value }) => hasUnit && value !== available?.value),
    ...((limit ?? kW.value) <= 30 ? charged : []),
    ...(isFar && available ? [available] : []),
  ].find((token) => kwAt(token)?.value !== kW.value);
  if (!committed && !(line && (available?.value ?? 0) <= 30 && line.months))
    findings.doubt('kW', msg('bills.doubt.noCommitted'));
  else if (committed && rival && !isBorneOut(committed))
    findings.doubt('kW', msg('bills.doubt.rivalKw', { kW: kW.value, rival: rival.value }));
}

/** A bill’s notices speak of every kind of client, so a label or a short line must carry the words. */
function statement(layout: Layout, ...notions: Notion[]): Found<string> | undefined {
  const fits = (text: string): boolean => says(text, ...notions) && text.length < 90 && !says(text, 'notice');
  const labelled = layout.words('useLabel', fits);
  const line = layout.sentences.find(({ text, start, end }) =>
    labelled ? start <= labelled.start && end >= labelled.end : fits(text),
  );
  return line && found(line.text, labelled ?? line);
}

export function readUse(layout: Layout, findings: Findings): void {
  const use = statement(layout, 'business', 'domestic');
  if (findings.commodity === 'gas') {
    // "Condominio con uso domestico" pays the tariffs of other uses.
    const isShared = use && says(use.value, 'condominium');
    findings.setAt('condominium', isShared || undefined, use);
    return findings.setAt(
      'use',
      isShared || says(use?.value ?? '', 'business') ? 'business' : 'domestic',
      use,
    );
  }
  // "Usi diversi dall'illuminazione pubblica" is any other business.
  if (use && says(use.value, 'publicLighting') && !/divers|esclus/.test(use.value))
    findings.set('publicLighting', found(true, use));
  if (use && says(use.value, 'business')) return findings.set('use', found('business', use));
  const residence = statement(layout, 'resident', 'notResident');
  const answer = residence && layout.tokens.find(({ start }) => start >= residence.end);
  const isSecondHome = residence && (says(residence.value, 'notResident') || answer?.text === 'no');
  findings.set('resident', residence && found(!isSecondHome, residence));
  findings.setAt('use', 'domestic', use ?? residence);
}

/** A holder with no person's tax code, billed at the standard rate throughout, is no household. */
export function inferBusiness(findings: Findings): void {
  const { vatNumber, taxCode = '', vatPercent, holder = '' } = findings.bill;
  const isCompany =
    /^\d{11}$/.test(taxCode) || (!taxCode && /\bs\.? ?(?:r\.? ?l|p\.? ?a|n\.? ?c|a\.? ?s)\b/i.test(holder));
  const place = findings.evidence.vatNumber;
  if (vatNumber && isCompany && vatPercent === 22) findings.setAt('use', 'business', place);
}

export function readAddress(layout: Layout, findings: Findings): void {
  const isAddress = (text: string): boolean =>
    /[a-z]{3}.*[\d,]|^via |snc/.test(text) && !says(text, 'noAddress');
  const address = layout.words('address', isAddress);
  findings.setAt('address', address?.value.replace(/[ ,-]+(?:codice )?(?:pdr|pod)\b.*/i, ''), address);
}

export function readSupply(layout: Layout, lines: readonly PricedLine[], findings: Findings): void {
  findings.set('pod', codesIn(layout, findings.commodity)[0]);
  readAddress(layout, findings);
  if (findings.commodity === 'gas') return readUse(layout, findings);
  readPower(layout, lines, findings);
  readUse(layout, findings);
  const isLevel = (text: string): boolean => says(text, 'medium', 'low');
  const named = layout.labels('voltage').find(({ text }) => isLevel(text));
  const level = layout.words('voltage', isLevel) ?? (named && printedAt(named));
  findings.set('voltage', level && found(says(level.value.toLowerCase(), 'medium') ? 'MV' : 'LV', level));
}
