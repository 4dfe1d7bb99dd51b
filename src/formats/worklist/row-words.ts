import type { WorkRow } from '@/domain/worklist/rows';
import type { Translator } from '@/locales/translate';

/** A line for each reason, with its supply point. */
export const reasonLines = ({ reasons }: WorkRow, t: Translator): string[] =>
  reasons.map(({ site, what }) => (site ? t('common.located', { at: site, cause: what }) : t(what)));
