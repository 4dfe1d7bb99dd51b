import { setFlagsFromString } from 'node:v8';

/** Left alone, V8 lets a heap grow to four times what is in use before it collects: nearly 1 GB for a large workbook. */
export function keepHeapTight(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
