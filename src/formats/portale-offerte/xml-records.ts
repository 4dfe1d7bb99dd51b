import { SaxesParser } from 'saxes';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { decodeText } from '../table/text';
import { unreadable } from './draft';

const PIECE_BYTES = 1 << 16;
const TAG_END = 0x3e;
const MAX_DEPTH = 16;
/** Italy has about 7,900 towns, and an offer may list them all. */
const MAX_ELEMENTS = 20_000;

/** One element of an offer. Names are upper case and without their prefix, as the spec and the files spell them apart. */
export class Element {
  value = '';
  readonly children: Element[] = [];

  constructor(readonly name: string) {}

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name);
  }

  /** An absent child reads as an empty one. */
  child(name: string): Element {
    return this.children.find((child) => child.name === name) ?? ABSENT;
  }

  text(name: string): string {
    return this.child(name).value.trim();
  }

  texts(name: string): string[] {
    return this.all(name)
      .map((child) => child.value.trim())
      .filter(Boolean);
  }

  code(name: string): string {
    const text = this.text(name);
    return text.length === 1 ? `0${text}` : text;
  }

  codes(name: string): string[] {
    return this.texts(name).map((text) => text.padStart(2, '0'));
  }

  optionalNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === '') return undefined;
    if (!/^[-+]?(\d{1,12}([.,]\d*)?|[.,]\d+)(e-?\d)?$/i.test(text)) throw unreadable(name, text);
    return Number(text.replace(',', '.'));
  }

  number(name: string): number {
    const value = this.optionalNumber(name);
    if (value === undefined) throw unreadable(name, '');
    return value;
  }
}

const ABSENT = new Element('');

const MAX_NAMES = 500;
const names = new Map<string, string>();

/** One string for each name, so that names compare at once. */
function nameOf(tag: string): string {
  const known = names.get(tag);
  if (known) return known;
  const name = tag.slice(tag.indexOf(':') + 1).toUpperCase();
  if (names.size < MAX_NAMES) names.set(tag, name);
  return name;
}

/** Each piece ends with a tag, so that none cuts a character in two. UTF-16 has no such byte, and goes whole. */
function* piecesOf(bytes: Uint8Array): Generator<{ text: string; done: number }> {
  if (bytes.subarray(0, 8).includes(0)) {
    const text = decodeText(bytes);
    for (let at = 0; at < text.length; at += PIECE_BYTES)
      yield { text: text.slice(at, at + PIECE_BYTES), done: Math.min(bytes.length, 2 * (at + PIECE_BYTES)) };
    return;
  }
  for (let at = 0; at < bytes.length;) {
    const done = bytes.indexOf(TAG_END, at + PIECE_BYTES) + 1 || bytes.length;
    yield { text: decodeText(bytes.subarray(at, done)), done };
    at = done;
  }
}

/** Hands over each `offerta` as it closes, and keeps none. No entity but XML's own five is ever expanded. */
export function streamRecords(
  bytes: Uint8Array,
  onRecord: (record: Element) => void,
  onProgress: (bytesDone: number) => void,
): void {
  const parser = new SaxesParser();
  const refuse = (reason: Message): never => {
    throw new Refusal(reason, { place: msg('offer.file.line', { line: parser.line }) });
  };
  const open: Element[] = [];
  let depth = 0;
  let elements = 0;
  let ended = false;

  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element?.children.length === 0) element.value += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', (doctype) => doctype.includes('<!ENTITY') && refuse(msg('portal.xml.entities')));
  parser.on('error', ({ message }) =>
    refuse(
      ended
        ? msg('portal.xml.cutShort')
        : msg('portal.xml.malformed', { cause: message.replace(/^[\d:]+ /, '').slice(0, 100) }),
    ),
  );
  parser.on('opentag', ({ name }) => {
    if (++depth > MAX_DEPTH) refuse(msg('portal.xml.tooDeep', { limit: MAX_DEPTH }));
    const element = new Element(nameOf(name));
    if (open.length === 0 && element.name !== 'OFFERTA') return;
    if (++elements > MAX_ELEMENTS) refuse(msg('portal.xml.tooLarge', { limit: MAX_ELEMENTS }));
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    depth--;
    const element = open.pop();
    if (!element || open.length > 0) return;
    elements = 0;
    onRecord(element);
  });

  let first = true;
  for (const { text, done } of piecesOf(bytes)) {
    parser.write(first ? text.trimStart() : text);
    first = false;
    onProgress(done);
  }
  ended = true;
  parser.close();
}
