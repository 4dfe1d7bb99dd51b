import type { Catalogue } from '../catalogue';

export const pricing: Catalogue = {};
