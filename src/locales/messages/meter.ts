import type { Catalogue } from '../catalogue';

export const meter: Catalogue = {};
