import { addMonths, makeMonth, monthOfYear, yearOf, type Month } from '@/domain/calendar/dates';
import { BRACKETS, GAS_AREAS, METER_CLASSES } from '@/domain/market/gas-series';
import type { MarketRecord, SeriesId } from '@/domain/market/series';
import { plausibleRange } from '@/domain/market/units';
import { msg } from '@/domain/message';
import { roundTo, sum } from '@/domain/numbers';
import { entriesOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { quoted } from '../table/sheet';
import type { Layout, Table } from './table';

const BUSINESS_CLASSES = [1, 2, 3, 4, 5, 6] as const;

/** Each series as the sum of the Portale Offerte’s parameters. */
const SUMS: Partial<Record<SeriesId, string>> = {
  'TD.networkFixed': 'sigma1',
  'TD.networkPower': 'sigma2 uc6s_d',
  'TD.networkEnergy': 'sigma3 uc3 uc6p_d',
  'TD.systemFixed': 'asos_dnr_f arim_dnr_f',
  'TD.systemEnergy': 'asos_dr arim_dr',
  ...Object.fromEntries(
    BUSINESS_CLASSES.flatMap((n) => [
      [`BTA${n}.networkFixed`, `dis_b${n}_f mis uc6s_nd`],
      [`BTA${n}.networkPower`, `dis_b${n}_p`],
      [`BTA${n}.networkEnergy`, `dis_b${n}_c tras uc3 uc6p_nd`],
      [`BTA${n}.systemFixed`, `asos_nd_b${n}_f arim_nd_b${n}_f`],
      [`BTA${n}.systemPower`, `asos_nd_b${n}_p arim_nd_b${n}_p`],
      [`BTA${n}.systemEnergy`, `asos_nd_b${n}_c arim_nd_b${n}_c`],
    ]),
  ),
  dispBT: 'dispbt_d',
  rst: 'rst',
  pcv: 'pcv_c',
  gamma: 'gamma',
  csed: 'csed',
  cpstgd: 'cpstgd',
  'excise.domestic': 'acc_c_nr',
  'excise.business': 'acc_a_l_l',
  'excise.businessUpper': 'acc_a_l_h',
  'excise.businessFlat': 'acc_a_h_h',
  'vat.domestic': 'iva_c',
  'vat.business': 'iva_a',
  'losses.LV': 'lambda',
};

/** The portal numbers the areas, the meters and the brackets from 1. It has nothing for Sardinia, or above 200,000 Smc. */
const GAS_SUMS: Partial<Record<SeriesId, string>> = {
  ...Object.fromEntries(
    GAS_AREAS.filter((area) => area !== 'sardegna').flatMap((area, a) => [
      ...METER_CLASSES.map((meter, m) => [`gas.${area}.tau1.${meter}`, `tau1_cc${m + 1}_a${a + 1}`]),
      ...BRACKETS.tau3
        .slice(0, 6)
        .map((above, f) => [`gas.${area}.tau3.${above}`, `tau3_f${f + 1}_a${a + 1}`]),
      ...['st', 'vr'].map((name) => [`gas.${area}.${name}`, `${name}_a${a + 1}`]),
    ]),
  ),
  ...Object.fromEntries(BRACKETS.ug2.slice(0, 6).map((above, f) => [`gas.ug2.${above}`, `ug2p_d_f${f + 1}`])),
  ...Object.fromEntries(['rs', 'ug1', 're', 'gs'].map((name) => [`gas.${name}.0`, name])),
  'gas.qt': 'qt',
  'gas.ug2Fixed': 'ug2s',
  'gas.ug3': 'ug3',
  'gas.qvdFixed': 'qvd_f_d',
  'gas.qvdVariable': 'qvd_v_d',
  'gas.vat.reduced': 'iva_f1',
  'gas.vat.ordinary': 'iva_f3',
};

/** The parameters of gas that have no series, since they have always equalled another, or zero. */
function unpricedIn(known: ReadonlyMap<string, number>): string[] {
  const twinOf = (name: string): string =>
    name
      .replace('_nd', '_d')
      .replace('iva_f2', 'iva_f1')
      .replace(/^iva_(f4|ui)$/, 'iva_f3');
  return [...known].flatMap(([name, value]) =>
    value === (/^(cpr|grad)$/.test(name) ? 0 : known.get(twinOf(name))) ? [] : name,
  );
}

/** These, and the capacity charges, are published with the losses in them. */
const DISPATCHING = 'msd modeol uniess terna capprod interr';

const NAME = /^(nome parametro|parametro)$/;
const VALUE = /^valore$/;

function firstMonthOfQuarter(fileName: string, given: Month | undefined): Month {
  const [, year, month] =
    [...fileName.matchAll(/(?<!\d)(20\d\d)[-_]?(0[1-9]|1[0-2])(?:[-_]?[0-3]\d)?(?!\d)/g)].at(-1) ?? [];
  const within = given ?? (year && month ? makeMonth(Number(year), Number(month)) : undefined);
  if (!within) throw new Refusal(msg('market.refusal.needsQuarter'));
  return makeMonth(yearOf(within), monthOfYear(within) - ((monthOfYear(within) - 1) % 3));
}

function parametersOf(table: Table): Map<string, number> {
  const [nameAt, valueAt] = [table.column(NAME), table.column(VALUE)];
  const parameters = new Map<string, number>();
  for (const row of table.rows()) {
    const name = String(row.cells[nameAt] ?? '').toLowerCase();
    // A description may hold a comma of its own.
    const value = table.quantity({ ...row, cells: row.cells.slice(0, table.headers.length) }, valueAt)?.value;
    if (value === undefined) continue;
    if ((parameters.get(name) ?? value) !== value)
      throw table.refusal(msg('market.refusal.twice', { what: quoted(name) }), row);
    parameters.set(name, value);
  }
  return parameters;
}

export const parameters: Layout = {
  claims: (table) => table.column(NAME) >= 0 && table.column(VALUE) >= 0,

  read(table, { quarter }) {
    const known = parametersOf(table);
    const isGas = !known.has('sigma1') && !known.has('dis_b1_f');
    if (isGas && !known.has('qt') && !known.has('tau1_cc1_a1'))
      throw new Refusal(msg('market.refusal.noTariffs'));
    const from = firstMonthOfQuarter(table.fileName, quarter);
    const missing = new Set<string>();
    const entry = (id: SeriesId, names: string, divisor = 1): [SeriesId, number][] => {
      const absent = names.split(' ').filter((name) => !known.has(name));
      for (const name of absent) missing.add(name);
      if (absent.length > 0) return [];
      const value = roundTo(sum(names.split(' ').map((name) => known.get(name) ?? 0)) / divisor, 6);
      const { min, max } = plausibleRange(id);
      if (value >= min && value <= max) return [[id, value]];
      throw new Refusal(msg('market.refusal.implausible', { value, min, max }), {
        place: msg('common.verbatim', { text: names }),
      });
    };
    const record = (first: Month, to: Month, entries: [SeriesId, number][]): MarketRecord[] =>
      entries.length > 0
        ? [
            {
              from: first,
              to,
              values: Object.fromEntries(entries),
              source: 'Portale Offerte',
              confidence: 'official',
              readIn: table.fileName,
            },
          ]
        : [];
    const withLosses = 1 + (known.get('lambda') ?? 0);
    const netOfLosses = (id: SeriesId, names: string): [SeriesId, number][] =>
      known.has('lambda') ? entry(id, names, withLosses) : [];
    const records = [
      ...record(from, addMonths(from, 2), [
        ...entriesOf(isGas ? GAS_SUMS : SUMS).flatMap(([id, names]) => entry(id, names)),
        ...netOfLosses('dispatching', DISPATCHING),
      ]),
      ...[0, 1, 2].flatMap((step) =>
        record(
          addMonths(from, step),
          addMonths(from, step),
          netOfLosses('capacity', `cpty_mrkt_${step + 1}`),
        ),
      ),
    ];
    const unpriced = isGas ? unpricedIn(known) : [];
    const notes = [
      msg('market.note.quarter', { from, to: addMonths(from, 2), commodity: isGas ? 'gas' : 'electricity' }),
      ...(unpriced.length > 0 ? [msg('market.note.unpriced', { names: unpriced })] : []),
      ...(missing.size > 0 ? [msg('market.note.parametersMissing', { names: [...missing] })] : []),
    ];
    return { kind: 'parameters', records, hourly: {}, notes };
  },
};
