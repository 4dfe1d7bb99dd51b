import type { Catalogue } from '../catalogue';

export const clients: Catalogue = {};
