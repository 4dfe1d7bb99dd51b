import type { Command } from 'commander';
import { comparisonJson } from '../comparison/json';
import { loadComparison } from '../comparison/load';
import { withComparisonOptions, type ComparisonOptions } from '../comparison/options';
import { printRanking, printSummary } from '../comparison/table';
import { Output } from '../output';

async function runCompare(options: ComparisonOptions): Promise<void> {
  const out = new Output(options);
  const loaded = await loadComparison(options);
  const warnings = out.warn(loaded.warnings);
  if (out.wantsJson) return out.json({ ...comparisonJson(loaded, out.t), warnings });
  printSummary(loaded, out);
  printRanking(loaded.comparison, out);
}

export function addCompareCommand(program: Command): void {
  withComparisonOptions(
    program.command('compare').description('price and rank offers on a client’s consumption'),
  ).action(runCompare);
}
