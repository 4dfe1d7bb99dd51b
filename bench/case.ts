export interface Measurement {
  readonly work: string;
  readonly value: number;
  readonly unit: 'ms' | 's' | 'MB' | '×';
  readonly target?: { readonly atMost: number } | { readonly atLeast: number };
  /** The method, or anything else that the figure needs beside it. */
  readonly note?: string;
}

/** The default export of each file in `cases/`. Each runs in a process of its own. */
export type BenchCase = () => Promise<Measurement[]>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** The median time of `work`, in milliseconds. */
export async function medianTime(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}
