import type { Catalogue } from '../catalogue';

export const shell: Catalogue = {};
