import type { Catalogue } from '../catalogue';

export const advice: Catalogue = {};
