import { KEY_FIELDS } from '@/domain/bill/bear-out';
import { sameKwh, type BillReading } from '@/domain/bill/bill';
import type { Period } from '@/domain/bill/usage';
import type { DocumentText } from '@/domain/document';
import { isPod, normaliseCode } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { valueAt } from '@/domain/paths';
import { Findings, found, spanOf, type Found } from '../invoice/findings';
import { locationIn } from '../invoice/printed/gas-supply';
import { inferBusiness } from '../invoice/printed/supply';
import { says } from '../invoice/printed/words';
import { plainWords } from '../table/text';
import { readAmounts, statedTotal, taxableOf } from './amounts';
import type { RowCells } from './cells';
import { isCode } from './tables';
import { ADJUSTMENT, CREDIT, ESTIMATE } from './words';

function codeOf(row: RowCells): Found<string> | undefined {
  const code = row.words('pod');
  if (!code) return undefined;
  const value = normaliseCode(code.value.replace(/^(\d+)[.,]0+$/, '$1'));
  if (!isCode(value)) row.refuse(msg('intake.sheet.notACode'), 'pod');
  return found(value.padStart(14, '0'), code);
}

function readParties(row: RowCells, findings: Findings): void {
  for (const field of ['number', 'supplier', 'holder', 'address'] as const)
    findings.set(field, row.words(field));
  for (const field of ['vatNumber', 'taxCode'] as const) {
    const code = row.words(field);
    findings.setAt(
      field,
      code?.value.replace(/^\d{5,10}$/, (digits) => digits.padStart(11, '0')),
      code,
    );
  }
  findings.set('issuedOn', row.day('issuedOn'));
  const corrects = row.words('corrects');
  findings.setAt(
    'corrects',
    corrects?.value.split(/[;,] ?| e /).filter((one) => one.trim()),
    corrects,
  );
}

function readSupply(row: RowCells, findings: Findings): void {
  const [use, address] = [row.words('use'), row.words('address')];
  const words = plainWords(use?.value ?? '');
  if (says(words, 'business', 'domestic'))
    findings.setAt('use', says(words, 'business') ? 'business' : 'domestic', use);
  if (findings.commodity === 'gas') {
    const place = address && locationIn(address.value);
    for (const level of ['region', 'province', 'municipality'] as const)
      findings.setAt(level, place?.[level], address);
    const [pcs] = row.numbers('pcs');
    // In GJ or in MJ.
    if (pcs?.value) findings.setAt('pcs', pcs.value > 1 ? pcs.value / 1000 : pcs.value, pcs);
    return;
  }
  if (says(words, 'resident', 'notResident')) findings.setAt('resident', !says(words, 'notResident'), use);
  for (const field of ['kW', 'availableKw', 'billedKw', 'peakKw'] as const)
    findings.set(
      field,
      row.numbers(field).find(({ value }) => value > 0),
    );
}

function readUsage(row: RowCells, findings: Findings): void {
  const names = row.hasColumn('F2') ? (['F1', 'F2', 'F3'] as const) : (['F1', 'F23'] as const);
  const bands = names.map((name) => ({ name, ...(row.numbers(name)[0] ?? found(0, row.whole)) }));
  const inBands = sumBy(bands, ({ value }) => value);
  // A meter with no bands has all its kWh under F1, or none under any.
  const hasBands = findings.commodity !== 'gas' && names.every((name) => row.hasColumn(name)) && inBands > 0;
  if (hasBands && inBands !== bands[0]?.value) for (const band of bands) findings.set(band.name, band);
  const given = row.numbers('kWh');
  const [stated = given[0], rival] = given.filter(({ value }) => value !== 0);
  const kWh = stated ?? (hasBands ? found(inBands, spanOf(bands)) : row.refuse(msg('intake.sheet.noUsage')));
  findings.set('kWh', kWh);
  if (rival && !sameKwh(rival.value, kWh.value))
    findings.doubt('kWh', msg('intake.sheet.twoQuantities', { one: kWh.value, other: rival.value }));
  const [reading, type] = [row.words('estimated'), row.words('type')];
  const said = plainWords(reading?.value ?? type?.value ?? '');
  if (ESTIMATE.test(said) || (reading && /^(?:si|s|yes|y|x|1|true|vero)$/.test(said)))
    findings.setAt('estimated', true, reading ?? type);
}

export interface RowReading {
  readonly document: DocumentText;
  readonly reading: BillReading;
}

interface Around {
  readonly isConfirmed: boolean;
  /** Whether an earlier row bills some of these days. */
  isBilled(pod: string, period: Period): boolean;
}

export function readRow(row: RowCells, { isConfirmed, isBilled }: Around): RowReading {
  const [pod, period] = [codeOf(row), row.period()];
  const document: DocumentText = { kind: 'text', text: row.text, pageStarts: [0] };
  const findings = new Findings(document, !pod || isPod(pod.value) ? 'electricity' : 'gas');
  findings.set('pod', pod);
  readParties(row, findings);
  readSupply(row, findings);
  if (period && period.value.from > period.value.to) row.refuse(msg('bills.fault.order'), 'to');

  const type = plainWords(row.words('type')?.value ?? '');
  const kWh = row.numbers('kWh').find(({ value }) => value !== 0)?.value ?? 0;
  // A bonus may take an ordinary bill below zero.
  const isCredit =
    CREDIT.test(type) ||
    (((statedTotal(row) ?? taxableOf(row))?.value ?? 0) < 0 &&
      (kWh <= 0 || !row.numbers('socialBonus').some(({ value }) => value)));
  // "Conguaglio" is also what some call any bill on a real reading.
  const isSettling = /conguagl/.test(type) && pod && period && isBilled(pod.value, period.value);
  const isAdjustment = !isCredit && (ADJUSTMENT.test(type) || isSettling || kWh < 0);
  if (!pod && !(findings.bill.corrects && (isCredit || isAdjustment))) row.refuse(msg('intake.sheet.noCode'));
  if (isAdjustment) {
    const amount = taxableOf(row)?.value;
    findings.setAt(
      'earlier',
      period ? [{ ...period.value, ...(amount !== undefined && { amount }) }] : [],
      period ?? row.whole,
    );
  } else {
    for (const field of ['from', 'to'] as const) findings.setAt(field, period?.value[field], period);
    if (isCredit) findings.setAt('creditNote', true, row.words('type') ?? row.whole);
    else if (period) readUsage(row, findings);
    else row.refuse(msg('intake.sheet.noPeriod'));
  }

  const proof = readAmounts(row, isConfirmed, findings);
  const [rate] = row.numbers('vatPercent');
  findings.setAt('vatPercent', rate && (rate.value < 1 ? Math.round(rate.value * 100) : rate.value), rate);
  inferBusiness(findings);
  for (const field of proof ? KEY_FIELDS : []) {
    const value = valueAt(findings.bill, field);
    if (proof && (typeof value === 'string' || typeof value === 'number'))
      findings.prove(field, value, proof);
  }
  return { document, reading: findings.reading() };
}
