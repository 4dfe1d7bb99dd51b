import type { Catalogue } from '../catalogue';

export const proposal: Catalogue = {};
