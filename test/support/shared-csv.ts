import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { sharedPath } from './shared';

/** The rows of a CSV file of the reference data, with numbers as numbers and empty cells as null. */
export const sharedRows = (...parts) =>
  Papa.parse(readFileSync(sharedPath(...parts), 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
