import { dotted } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { shortened } from '@/domain/text';
import type { Language } from '@/locales/catalogue';
import { formatDate } from '@/locales/format';
import { translator } from '@/locales/translate';
import { CAUTION, MUTED, paletteOf, RULE, WASH } from '../proposal/content/palette';
import { headerOf } from '../proposal/pdf/header';
import { Html, markup } from '../proposal/pdf/html';
import { styleSheet } from '../proposal/pdf/style';
import { partsOf, type DataSheet, type Field, type Part, type SheetSite } from './fields';

const STYLE = new Html(`
header { margin-bottom: 5mm; padding-bottom: 3mm; }
h1 { font-size: 17pt; }
h3 { margin: 4mm 0 1.2mm; }
.boxes { display: grid; grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 0.8mm; padding-right: 0.4mm; }
.boxes div { min-height: 10mm; padding: 0.8mm 2mm; border: 0.75pt solid ${RULE}; border-radius: 1mm; line-height: 1.3; }
.boxes small { display: block; font-size: 6.5pt; color: ${MUTED}; }
.boxes .blank { background: ${WASH}; }
.boxes .doubt { color: ${CAUTION}; }
.key { margin-top: 3mm; }
`);

/** Capitals that fit in a sixth of the width, and the further lines for which a page has room. */
const SIGNS_ACROSS = 11;
const SPARE_LINES = 2;

/** Long entries shrink the page, which is never to run over. */
function zoomFor(parts: readonly Part[]): number {
  const lines = sumBy(
    parts.flatMap(({ fields }) => fields),
    ([, value, width, doubt]) =>
      Math.floor((value?.length ?? 0) / (width * SIGNS_ACROSS + 1)) + (doubt ? 2 : 0),
  );
  return Math.max(0.6, Math.min(1, 1 - (lines - SPARE_LINES) / 120));
}

/** A page for each supply point, self-contained and with no scripts. */
export function dataSheetHtml(sheet: DataSheet, language: Language): string {
  const t = translator(language);
  const { client, consultant, day, sites } = sheet;
  const box = ([label, value, width, doubt]: Field): Html =>
    markup`<div class="${value ? '' : 'blank'}" style="grid-column:span ${width}"><small>${label}</small>${value}${doubt && markup`<small class="doubt">${t(doubt)}</small>`}</div>`;
  const page = (site: SheetSite): Html => {
    const parts = partsOf(sheet, site, language);
    return markup`<div class="page" style="zoom:${zoomFor(parts)}">${headerOf(consultant)}<h1>${t('dataSheet.heading')}</h1>
<p class="muted">${dotted(site.point.label, formatDate(language, day, 'longDay'))}</p>
${parts.map(({ title, fields }) => markup`<h3>${title}</h3><div class="boxes">${fields.map(box)}</div>`)}
<p class="key muted small">${t('dataSheet.key')}</p></div>`;
  };

  const title = dotted(t('dataSheet.title'), client.name);
  const pages = t('proposal.page', { page: '{page}', pages: '{pages}' });
  const style = styleSheet(paletteOf(consultant.colour), shortened(title, 100), pages);
  return markup`<!doctype html><html lang="${language}"><head><meta charset="utf-8"><title>${title}</title><style>${style}${STYLE}</style></head>
<body>${sites.map(page)}</body></html>`.markup;
}
