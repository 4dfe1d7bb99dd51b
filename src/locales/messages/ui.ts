import type { Catalogue } from '../catalogue';

export const ui: Catalogue = {};
