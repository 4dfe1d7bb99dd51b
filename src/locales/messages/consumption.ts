import type { Catalogue } from '../catalogue';

export const consumption: Catalogue = {};
