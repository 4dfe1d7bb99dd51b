import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

/** A workbook as a reader sees it: each formula is its stored result. */
export async function readWorkbook(bytes) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes, { ignoreNodes: ['drawing'] });
  const shown = (cell) => (cell.formula ? cell.result : cell.value);
  const rows = (sheet) => {
    const all = [];
    workbook.getWorksheet(sheet).eachRow((row) => {
      const values = [];
      row.eachCell((cell) => cell.master === cell && values.push(shown(cell)));
      all.push(values);
    });
    return all;
  };
  return {
    workbook,
    rows,
    /** What follows the label in the first row that starts with it. */
    row: (sheet, label) =>
      rows(sheet)
        .find(([first]) => first === label)
        ?.slice(1),
    text: (sheet) => rows(sheet).flat().join('\n'),
    /** Every formula's result, by its sheet and address. */
    results() {
      const results = new Map();
      workbook.eachSheet((sheet) =>
        sheet.eachRow((row) =>
          row.eachCell((cell) => {
            if (cell.formula && cell.master === cell)
              results.set(`${sheet.name}!${cell.address}`, cell.result);
          }),
        ),
      );
      return results;
    },
  };
}

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

/** The file with no stored results, and with the cells of some names on Inputs changed. */
export function stripped(bytes, changes = {}) {
  const parts = unzipSync(bytes);
  const edit = (path, change) => (parts[path] = strToU8(change(strFromU8(parts[path]))));
  for (const path of Object.keys(parts).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name)))
    edit(path, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));

  const names = strFromU8(parts['xl/workbook.xml']);
  for (const [name, values] of Object.entries(changes)) {
    const [, column, top] = new RegExp(`name="${name}">[^!]+!\\$(\\w+)\\$(\\d+)`).exec(names);
    values.forEach((value, at) => {
      const cell = new RegExp(`(<c r="${column}${Number(top) + at}" s="\\d+")(/>|><v>[^<]*</v></c>)`);
      edit(`xl/worksheets/sheet${/<sheet sheetId="(\d+)" name="Inputs"/.exec(names)[1]}.xml`, (xml) => {
        if (!cell.test(xml)) throw new Error(`${name} is not a plain input`);
        return xml.replace(cell, `$1><v>${value}</v></c>`);
      });
    });
  }
  return zipSync(parts, { level: 1 });
}

/** Has LibreOffice work all these files out, in one run and with a profile of its own. */
export function recalculated(files) {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-calc-'));
  try {
    const paths = files.map((_, at) => join(folder, `${at}.xlsx`));
    paths.forEach((path, at) => writeFileSync(path, files[at]));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', join(folder, 'done')];
    execFileSync('soffice', [profile, ...convert, ...paths], {
      stdio: 'ignore',
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    return files.map((_, at) => readFileSync(join(folder, 'done', `${at}.xlsx`)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
