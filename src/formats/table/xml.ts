import { SaxesParser } from 'saxes';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { checkLimit } from './limits';

/** Elements come without their namespace prefix; attributes keep theirs. */
export interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK_BYTES = 1 << 18;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams through XML, given as text or as UTF-8. A declared entity is refused, never expanded. */
export function walkXml(source: string | Uint8Array, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  let [depth, attributeCount] = [0, 0];
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) throw new Refusal(msg('table.xmlEntities'));
  });
  parser.on('error', () => {
    throw new Refusal(msg('table.damagedXml'), { place: msg('common.row', { row: parser.line }) });
  });
  parser.on('attribute', () => checkLimit('xmlAttributes', ++attributeCount));
  parser.on('opentag', ({ name, attributes }) => {
    attributeCount = 0;
    checkLimit('xmlDepth', ++depth);
    visitor.open?.(localName(name), attributes);
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(localName(name));
  });
  if (typeof source === 'string') parser.write(source.trimStart());
  else {
    const decoder = new TextDecoder();
    for (let at = 0; at < source.length; at += CHUNK_BYTES)
      parser.write(decoder.decode(source.subarray(at, at + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}
