import type { Catalogue } from '../catalogue';

export const sheets: Catalogue = {};
