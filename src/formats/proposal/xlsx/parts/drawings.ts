import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { escapeMarkup } from '../../../printable';
import { FONT } from '../looks';
import { chartXml, OPEN_XML, XML_HEAD } from './chart';
import { BASE_FONT_SIZE, type Picture, type Placed, type Sheet } from './sheet';

const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
const EMU_PER_PIXEL = 9525;

function relationships(targets: readonly { type: string; path: string }[]): Uint8Array {
  const list = targets.map(
    ({ type, path }, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="../${path}"/>`,
  );
  return strToU8(
    `${XML_HEAD}<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${list.join('')}</Relationships>`,
  );
}

function corner(name: 'from' | 'to', column: number, row: number, offset = 0): string {
  return `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:colOff>${offset}</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
}

function chartAnchor({ chart: { title }, top, bottom }: Placed, right: number, number: number): string {
  return [
    `<xdr:twoCellAnchor>${corner('from', 0, top - 1)}${corner('to', right, bottom)}`,
    `<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="${number + 1}" name="Chart ${number}" descr="${escapeMarkup(title)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${OPEN_XML}/drawingml/2006/chart"><c:chart xmlns:c="${OPEN_XML}/drawingml/2006/chart" r:id="rId${number}"/></a:graphicData></a:graphic>`,
    '</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>',
  ].join('');
}

function pictureAnchor({ column, offset, width, height, description }: Picture, number: number): string {
  const size = `cx="${Math.round(width * EMU_PER_PIXEL)}" cy="${Math.round(height * EMU_PER_PIXEL)}"`;
  return [
    `<xdr:oneCellAnchor>${corner('from', column - 1, 0, Math.round(offset * EMU_PER_PIXEL))}<xdr:ext ${size}/>`,
    `<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="${number + 1}" name="Logo" descr="${escapeMarkup(description)}"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>`,
    `<xdr:blipFill><a:blip r:embed="rId${number}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>`,
    '</xdr:pic><xdr:clientData/></xdr:oneCellAnchor>',
  ].join('');
}

/** ExcelJS writes no charts, so they and the logo are added to the package that it made. */
export function withDrawings(workbook: Uint8Array, sheets: readonly Sheet[]): Uint8Array {
  const parts: Record<string, Uint8Array> = unzipSync(workbook, {
    filter: ({ name }) => !name.endsWith('/'),
  });
  const edit = (path: string, change: (xml: string) => string): void => {
    parts[path] = strToU8(change(strFromU8(parts[path] ?? new Uint8Array())));
  };
  const contentTypes: string[] = [];
  const addPart = (path: string, contentType: string, bytes: Uint8Array): void => {
    parts[`xl/${path}`] = bytes;
    contentTypes.push(`<Override PartName="/xl/${path}" ContentType="${contentType}"/>`);
  };
  const OFFICE = 'application/vnd.openxmlformats-officedocument';

  let chartCount = 0;
  for (const { charts, picture, worksheet, columns } of sheets) {
    if (charts.length === 0 && !picture) continue;
    const { id } = worksheet;
    const targets: { type: string; path: string }[] = [];
    const anchors = charts.map((placed) => {
      const path = `charts/chart${++chartCount}.xml`;
      addPart(path, `${OFFICE}.drawingml.chart+xml`, strToU8(chartXml(placed.chart)));
      return chartAnchor(placed, columns, targets.push({ type: 'chart', path }));
    });
    if (picture) {
      const path = `media/image${id}.${picture.type}`;
      addPart(path, `image/${picture.type}`, picture.bytes);
      anchors.push(pictureAnchor(picture, targets.push({ type: 'image', path })));
    }

    const spaces = `xmlns:xdr="${OPEN_XML}/drawingml/2006/spreadsheetDrawing" xmlns:a="${OPEN_XML}/drawingml/2006/main" xmlns:r="${RELATIONS}"`;
    const path = `drawings/drawing${id}.xml`;
    addPart(
      path,
      `${OFFICE}.drawing+xml`,
      strToU8(`${XML_HEAD}<xdr:wsDr ${spaces}>${anchors.join('')}</xdr:wsDr>`),
    );
    parts[`xl/drawings/_rels/drawing${id}.xml.rels`] = relationships(targets);
    parts[`xl/worksheets/_rels/sheet${id}.xml.rels`] = relationships([{ type: 'drawing', path }]);
    edit(`xl/worksheets/sheet${id}.xml`, (xml) => xml.replace(/<\/worksheet>$/, '<drawing r:id="rId1"/>$&'));
  }
  // A column's width is counted in digits of the first font, which ExcelJS does not let one choose.
  edit('xl/styles.xml', (xml) =>
    xml.replace(/<font>.*?<\/font>/, `<font><sz val="${BASE_FONT_SIZE}"/><name val="${FONT}"/></font>`),
  );
  edit('[Content_Types].xml', (xml) => xml.replace('</Types>', `${contentTypes.join('')}$&`));
  return zipSync(parts, { level: 2 });
}
