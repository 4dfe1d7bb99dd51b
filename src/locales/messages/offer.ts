import type { Catalogue } from '../catalogue';

export const offer: Catalogue = {};
