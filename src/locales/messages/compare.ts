import type { Catalogue } from '../catalogue';

export const compare: Catalogue = {};
