import type { Catalogue } from '../catalogue';

export const portal: Catalogue = {};
