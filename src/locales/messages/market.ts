import type { Catalogue } from '../catalogue';

export const market: Catalogue = {};
