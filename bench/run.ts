import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BenchCase, Measurement } from './case';

const folder = join(import.meta.dirname, 'cases');
const figure = (value: number): string => value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

function verdict({ value, unit, target }: Measurement): string {
  if (!target) return '';
  const goal = 'atMost' in target ? target.atMost : target.atLeast;
  const met = 'atMost' in target ? value <= goal : value >= goal;
  const outcome = met ? 'met' : `MISSED by ${figure(Math.abs(value - goal))} ${unit}`;
  return ` (target ${'atMost' in target ? 'at most' : 'at least'} ${figure(goal)}: ${outcome})`;
}

async function runCase(name: string): Promise<void> {
  const { default: measure } = (await import(pathToFileURL(join(folder, `${name}.ts`)).href)) as {
    default: BenchCase;
  };
  for (const result of await measure()) {
    console.log(`  ${result.work}: ${figure(result.value)} ${result.unit}${verdict(result)}`);
    if (result.note) console.log(`    ${result.note}`);
  }
}

/** A process for each case, so that one's garbage and warm code do not count for the next. */
function runAll(wanted: readonly string[]): void {
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  const names = readdirSync(folder).map((file) => basename(file, '.ts'));
  for (const name of wanted.length > 0 ? wanted : names) {
    console.log(`\n${name}`);
    try {
      execFileSync(
        process.execPath,
        [...process.execArgv, '--expose-gc', import.meta.filename, '--case', name],
        { stdio: 'inherit' },
      );
    } catch {
      process.exitCode = 1;
    }
  }
}

const [first, name] = process.argv.slice(2);
if (first === '--case' && name) await runCase(name);
else runAll(process.argv.slice(2));
