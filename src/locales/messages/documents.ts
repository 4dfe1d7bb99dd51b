import type { Catalogue } from '../catalogue';

export const documents: Catalogue = {};
