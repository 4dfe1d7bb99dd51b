import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { scratchFolder } from '../../support/context';
import { HOSTILE, inputOf, LOGO, portfolioProposalOf, proposalOf, SHOP } from '../../support/proposal';
import { describeWithShared, sharedPath } from '../../support/shared';
import { partsOf, readWorkbook } from '../../support/workbook';
import { EVERY_KIND } from './offers';

const python = ['/usr/bin/python3', 'python3'].find(
  (path) => spawnSync(path, ['-c', 'import openpyxl']).status === 0,
);
const consultant = { ...DEFAULT_SETTINGS, company: 'Example Studio', logo: LOGO };
const bytes = await writeWorkbook(proposalOf({ offers: EVERY_KIND, consultant }), 'en');
const parts = partsOf(bytes);
const sheets = Object.keys(parts).filter((path) => /worksheets\/sheet\d\.xml/.test(path));

const wellFormed = (xml) => new SaxesParser().write(xml).close();

describeWithShared('against the schemas of ECMA-376', () => {
  test.each([
    ['every section', () => bytes],
    ['two pages', () => writeWorkbook(proposalOf({ sections: [] }), 'it')],
    [
      'several supply points',
      () => writeWorkbook(portfolioProposalOf([inputOf(), inputOf({ supply: SHOP })], EVERY_KIND), 'it'),
    ],
  ])('every part is valid: %s', async (_, made) => {
    const path = join(scratchFolder(), 'proposal.xlsx');
    writeFileSync(path, await made());
    const { status, stdout, stderr } = spawnSync('sh', [sharedPath('ooxml/validate.sh'), path], {
      encoding: 'utf8',
    });
    expect({ status, faults: stdout + stderr }).toEqual({ status: 0, faults: '' });
  });
});

/** The deepest nesting of a formula's brackets, and the most arguments within any. */
function shapeOf(formula) {
  const [open, shape] = [[], { depth: 0, args: 0 }];
  for (const [sign] of formula.replace(/"[^"]*"/g, '').matchAll(/[(),]/g)) {
    if (sign === '(') shape.depth = Math.max(shape.depth, open.push(1));
    else if (sign === ',') open[open.length - 1]++;
    else shape.args = Math.max(shape.args, open.pop());
  }
  return shape;
}

test('200 supply points stay within Excel’s limits', { timeout: 600_000, tags: 'slow' }, async () => {
  const inputs = Array.from({ length: 200 }, (_, at) =>
    inputOf({ supply: SHOP, consumption: { months: [], yearlyKwh: 1000 + 300 * at } }),
  );
  const offers = [
    {
      name: 'Small',
      supplier: 'Example A',
      energy: { index: 'PUN', price: 0.005 },
      limits: { kWh: { below: 9000 } },
    },
    { name: 'Any', supplier: 'Example B', energy: { index: 'PUN', price: 0.01 } },
  ];
  const own = partsOf(await writeWorkbook(portfolioProposalOf(inputs, offers), 'it'));
  const all = (pattern, paths = sheets) =>
    paths.flatMap((path) => Array.from(own[path].matchAll(pattern), ([, found]) => found));
  const most = (values) => values.reduce((a, b) => Math.max(a, b));
  const formulas = all(/<f>([^<]*)/g).map((formula) =>
    formula.replaceAll('&quot;', '"').replaceAll('&amp;', '&'),
  );
  const shapes = formulas.map(shapeOf);
  expect(most(formulas.map(({ length }) => length))).toBeLessThanOrEqual(8192);
  expect(most(shapes.map(({ depth }) => depth))).toBeLessThanOrEqual(64);
  expect(most(shapes.map(({ args }) => args))).toBeLessThanOrEqual(255);
  const literals = formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []);
  expect(most(literals.map(({ length }) => length - 2))).toBeLessThanOrEqual(255);
  expect(
    most(all(/<t\b[^>]*>([^<]*)/g, ['xl/sharedStrings.xml']).map(({ length }) => length)),
  ).toBeLessThanOrEqual(32_767);
  // A row of just 409 points would be one that was cut.
  expect(most(all(/ ht="([\d.]+)"/g).map(Number))).toBeLessThan(409);
  expect(most(all(/<rowBreaks count="(\d+)"/g).map(Number))).toBeLessThanOrEqual(1026);
  expect(most(all(/<oddFooter>([^<]*)/g).map(({ length }) => length))).toBeLessThanOrEqual(255);
  expect(Number(all(/<cellXfs count="(\d+)"/g, ['xl/styles.xml'])[0])).toBeLessThanOrEqual(65_490);
  const charts = Object.keys(own).filter((path) => path.startsWith('xl/charts/'));
  expect(most(charts.map((path) => all(/(<c:ser>)/g, [path]).length))).toBeLessThanOrEqual(255);

  const names = all(/<definedName name="(?!_xlnm)([^"]+)"/g, ['xl/workbook.xml']);
  expect(names).toContain('kWh_F1_POD200');
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(names.filter((name) => !/^[A-Z_]\w{0,254}$/i.test(name) || /^[A-Z]{1,3}\d+$/i.test(name))).toEqual(
    [],
  );
});

test('every sheet prints within the width of A4, and long notes wrap', () => {
  for (const path of sheets) {
    expect(parts[path]).toContain('fitToPage="1"');
    expect(/<pageSetup [^>]*/.exec(parts[path])[0]).toMatch(/paperSize="9".*fitToWidth="1"/);
  }
  const looks = /<cellXfs.*<\/cellXfs>/.exec(parts['xl/styles.xml'])[0].split('<xf ').slice(1);
  const texts = parts['xl/sharedStrings.xml'].split('<si>').slice(1);
  const long = [...parts['xl/worksheets/sheet8.xml'].matchAll(/ s="(\d+)" t="s"><v>(\d+)/g)].filter(
    ([, , text]) => texts[text].length > 120,
  );
  expect(new Set(long.map(([, look]) => looks[look].includes('wrapText="1"')))).toEqual(new Set([true]));
});

test('formulas use only functions that Excel 2016, LibreOffice and Numbers share, and each has its result', () => {
  const cells = sheets.flatMap((path) => [...parts[path].matchAll(/<f>([^<]*)<\/f>(<v>)?/g)]);
  expect(cells.filter(([, , result]) => !result)).toEqual([]);
  expect(cells.filter(([, formula]) => formula.length > 8192)).toEqual([]);
  const outsideText = cells.map(([, formula]) => formula.replace(/&quot;.*?&quot;/g, ''));
  const used = new Set(outsideText.flatMap((formula) => formula.match(/[A-Z][A-Z.]*(?=\()/g) ?? []));
  const shared = 'ABS AND AVERAGE COUNT FIXED IF INDEX ISNUMBER MAX MIN ROUND SUM'.split(' ');
  expect([...used].filter((name) => !shared.includes(name))).toEqual([]);
  expect(parts['xl/worksheets/sheet2.xml']).toMatch(/<\/f><v>0<\/v>/);
});

test.skipIf(!python)('openpyxl reads the charts, the names, the validation and the print set-up', () => {
  const path = join(scratchFolder(), 'proposal.xlsx');
  writeFileSync(path, bytes);
  const script = `
import json, sys, openpyxl
book = openpyxl.load_workbook(sys.argv[1])
print(json.dumps({
  'sheets': book.sheetnames,
  'charts': {s.title: [[type(c).__name__, len(c.series)] for c in s._charts] for s in book if s._charts},
  'kWh': book.defined_names['kWh_F1'].attr_text,
  'validated': sorted(str(rule.sqref) for rule in book['Inputs'].data_validations.dataValidation),
  'printed': [bool(s.print_area) and '&P' in s.oddFooter.right.text for s in book],
  'frozen': [s.title for s in book if s.freeze_panes and s.print_title_rows],
}))`;
  expect(JSON.parse(execFileSync(python, ['-c', script, path], { encoding: 'utf8' }))).toEqual({
    sheets: ['Summary', 'Comparison', 'Months', 'Risk', 'Inputs', 'Workings', 'Ranking', 'Notes'],
    charts: {
      Summary: [['BarChart', 4]],
      Months: [['LineChart', 6]],
      Risk: [['ScatterChart', 6]],
      Inputs: [['BarChart', 3]],
    },
    kWh: 'Inputs!$B$5:$B$16',
    validated: ['B5:B16', 'C5:C16', 'D5:D16', 'F19', 'F5:F16', 'G5:G16', 'H5:H16', 'I5:I16', 'J5:J16'],
    printed: Array(8).fill(true),
    frozen: ['Inputs', 'Workings'],
  });
});

test('somebody’s own words stay text everywhere', async () => {
  const offers = HOSTILE.map((name, at) => ({
    name,
    supplier: name,
    energy: { price: 0.1 + at / 100 },
    charges: [{ label: name, amount: 1, per: 'month' }],
  }));
  const client = { name: `A&P &"x" ${HOSTILE[0]}`, address: HOSTILE[1], taxCode: '', vatNumber: '' };
  const file = await writeWorkbook(
    proposalOf({ offers, client, note: HOSTILE[2], consultant: { ...consultant, company: HOSTILE[4] } }),
    'en',
  );
  const own = partsOf(file);
  for (const [path, xml] of Object.entries(own)) if (path.endsWith('.xml')) wellFormed(xml);
  const formulas = sheets.flatMap((path) => own[path].match(/<f>[^<]*/g) ?? []);
  expect(formulas.filter((formula) => /HYPERLINK|cmd|script|🍋/.test(formula))).toEqual([]);

  const book = await readWorkbook(file);
  const names = ['C', 'D', 'E', 'F'].map(
    (column) => book.workbook.getWorksheet('Comparison').getCell(`${column}5`).value,
  );
  expect(names).toEqual(HOSTILE.slice(0, 4));
  expect(book.text('Summary')).toContain(`The cheapest offer compared is ${HOSTILE[0]}:`);
  expect(book.workbook.getWorksheet('Summary').headerFooter.oddFooter).toContain('A&&P &&"x"');
  expect(own['xl/sharedStrings.xml']).toContain('Bell  and _x005F_x0041_');
});

describe('the first page', () => {
  const summary = async (changes) =>
    (await readWorkbook(await writeWorkbook(proposalOf(changes), 'en'))).text('Summary');
  const flat = (name, price) => ({ name, energy: { price }, passThrough: [] });
  const offers = [flat('Low', 0.1), flat('High', 0.12)];
  const year = { consumption: { months: [], yearlyKwh: 1000 } };

  test('gives a home its saving with VAT, and a business without', async () => {
    // 1,000 kWh × 0.05 €/kWh = 50 €, and 55 € with VAT at 10%.
    const current = { offer: flat('Old', 0.15) };
    expect(await summary({ offers, input: inputOf({ ...year, current }) })).toContain(
      'with VAT, which is €55.00 less',
    );
    expect(await summary({ offers, input: inputOf({ ...year, current, supply: SHOP }) })).toContain(
      'without VAT, which is €50.00 less',
    );
  });

  test('says when the recommended offer is not the cheapest, shown or not', async () => {
    const input = inputOf(year);
    expect(
      await summary({ offers, input, select: ({ ranking }) => ({ recommended: ranking[1] }) }),
    ).toContain('The recommended offer is not the cheapest: it costs €22.00 more than Low.');
    expect(
      await summary({
        offers,
        input,
        select: ({ ranking }) => ({ offers: [ranking[1]], recommended: ranking[1] }),
      }),
    ).toContain('The cheapest offer in the whole ranking is not among those compared: Low');
  });

  test('says to stay when nothing beats the present contract', async () => {
    const text = await summary({
      offers,
      input: inputOf({ ...year, current: { offer: flat('Old', 0.09) } }),
    });
    expect(text).toContain('Stay with your present contract');
    expect(text).toContain('The nearest, Low, costs €11.00 more a year.');
  });

  test('names no winner when no offer is open', async () => {
    const text = await summary({ input: inputOf({ assumptions: { on: '2026-12-01' } }) });
    expect(text).toContain('No offer is open');
    expect(text).not.toMatch(/cheapest|recommendation/i);
  });

  test('is written with no offers at all', async () => {
    expect(await summary({ offers: [], input: inputOf({ current: null }) })).toContain('No offer is open');
  });
});
