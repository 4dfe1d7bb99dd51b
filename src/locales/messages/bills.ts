import type { Catalogue } from '../catalogue';

export const bills: Catalogue = {};
