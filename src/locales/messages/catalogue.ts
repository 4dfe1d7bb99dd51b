import type { Catalogue } from '../catalogue';

export const catalogue: Catalogue = {};
