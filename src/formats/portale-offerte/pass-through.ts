import type { GasPassThrough } from '@/domain/market/gas-series';
import type { PassThrough } from '@/domain/market/series';
import { msg } from '@/domain/message';
import type { Charge, PassedOn } from '@/domain/offer/schema';
import { shortened } from '@/domain/text';
import { unreadable, type Remarks } from './draft';
import type { Element } from './xml-records';

const OWN_VALUE = '99';
const RETIRED = ['03', '04', '05', '06', '07', '08'];

/** TIPO_DISPACCIAMENTO. RSTG, 12, is an alternative to RST and has been zero on every day on record. */
const DISPATCHING = new Map<string, readonly PassThrough[]>([
  ['01', ['dispatching']],
  ['02', ['pd']],
  ...RETIRED.map((code): [string, PassThrough[]] => [code, ['dispatching']]),
  ['09', ['capacity']],
  ['10', ['capacity']],
  ['11', ['rst']],
  ['12', []],
  ['13', ['dispBT']],
  ['14', ['dispatching', 'capacity']],
  [OWN_VALUE, []],
]);

const REGULATED = new Map<string, readonly PassThrough[]>([
  ['01', ['pcv']],
  ['02', ['ppe']],
]);

/** CPR, GRAD, QTint and QTpsv have been zero on every day on record. */
const NIL = ['04', '05', '06', '07'];
const REGULATED_GAS = new Map<string, readonly GasPassThrough[]>([
  ['03', ['ccr']],
  ...NIL.map((code): [string, GasPassThrough[]] => [code, []]),
  ['09', ['qvdFixed']],
  ['10', ['qvdVariable']],
]);

function looked<Name>(
  table: ReadonlyMap<string, readonly Name[]>,
  code: string,
  field: string,
): readonly Name[] {
  const charges = table.get(code);
  if (!charges) throw unreadable(field, code);
  return charges;
}

/** The regulated charges that the seller passes on, and what it bills in their place. */
export function passedOn(
  record: Element,
  allInclusive: boolean,
  remarks: Remarks,
): { passThrough: PassedOn[]; charges: Charge[] } {
  const listed = record.child('COMPONENTIREGOLATE').codes('CODICE');
  if (remarks.isGas) {
    if (listed.some((code) => NIL.includes(code))) remarks.assume(msg('portal.assumed.nil'), 'passThrough');
    const passed = listed.flatMap((code) => looked(REGULATED_GAS, code, 'CODICE'));
    return { passThrough: [...new Set(passed)], charges: [] };
  }
  const rows = record.all('DISPACCIAMENTO').filter((row) => row.code('TIPO_DISPACCIAMENTO'));
  const codes = rows.map((row) => row.code('TIPO_DISPACCIAMENTO'));
  const passed = new Set([
    ...codes.flatMap((code) => looked(DISPATCHING, code, 'TIPO_DISPACCIAMENTO')),
    ...listed.flatMap((code) => looked(REGULATED, code, 'CODICE')),
  ]);
  const charges = rows
    .filter((row) => row.code('TIPO_DISPACCIAMENTO') === OWN_VALUE)
    .map((row): Charge => ({
      label: shortened(row.text('NOME'), 120),
      amount: row.optionalNumber('VALORE_DISP') ?? 0,
      per: 'kWh',
    }))
    .filter(({ amount }) => amount !== 0);

  const field = 'passThrough';
  if (codes.includes('01') || codes.includes('11'))
    remarks.assume(msg('portal.assumed.dispatchingLosses'), field);
  if (codes.some((code) => RETIRED.includes(code))) remarks.assume(msg('portal.assumed.retired'), field);
  if (codes.includes('10')) remarks.assume(msg('portal.assumed.capacity'), field);
  if (codes.includes('12')) remarks.assume(msg('portal.assumed.rstg'), field);
  if (allInclusive) {
    if (passed.size > 0 || charges.length > 0)
      remarks.warn('contradiction', msg('portal.finding.onTop'), field);
  } else if (charges.length === 0 && !passed.has('pd')) {
    if (!passed.has('dispatching')) remarks.flag('missing', msg('portal.finding.noDispatching'), field);
    else if (!passed.has('capacity')) remarks.warn('missing', msg('portal.finding.noCapacity'), field);
  }
  return { passThrough: [...passed], charges };
}
