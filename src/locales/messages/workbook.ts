import type { Catalogue } from '../catalogue';

export const workbook: Catalogue = {};
