import { findNodeAtLocation, getNodeValue, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { msg, type Message } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { offerFaults, offerSchema } from '@/domain/offer/validate';
import { Refusal } from '@/domain/refusal';

const MAX_DEPTH = 40;

export function looksLikeOfferFile(text: string): boolean {
  return /^\s*(\/\/.*\s*)*(\{|\[\s*(\{|\]|\/\/))/.test(text.slice(0, 2000));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function refuse(text: string, offset: number, reason: Message, field?: string): never {
  const line = lineAt(text, offset);
  const place = field
    ? msg('offer.file.place', { line, field: msg('offer.field', { field }) })
    : msg('offer.file.line', { line });
  throw new Refusal(reason, { place });
}

/** The parser recurses, so depth is checked before it runs. */
function checkDepth(text: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[[\]{}]/g)) {
    depth += token === '{' || token === '[' ? 1 : token.length === 1 ? -1 : 0;
    if (depth > MAX_DEPTH) refuse(text, index, msg('offer.file.tooDeep', { limit: MAX_DEPTH }));
  }
}

/** JSON lets the second of two equal keys win in silence, and that may be a price. */
function checkNoKeyTwice(text: string, node: Node): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const name: unknown = child.type === 'property' ? child.children?.[0]?.value : child;
    if (seen.has(name)) refuse(text, child.offset, msg('offer.file.twice', { name: String(name) }));
    seen.add(name);
    checkNoKeyTwice(text, child);
  }
}

/** Other programs write null for a field that they leave out. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) => (inner === null ? [] : [[key, withoutNulls(inner)]])),
  );
}

function offerAt(text: string, node: Node): Offer {
  if (node.type !== 'object') refuse(text, node.offset, msg('offer.file.notOffer'));
  const value = withoutNulls(getNodeValue(node));
  const parsed = offerSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ field, fault } = { field: '', fault: msg('offer.fault.invalid') }] = offerFaults(value);
  const path = field.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  return refuse(text, (findNodeAtLocation(node, path) ?? node).offset, fault, field);
}

/** One offer, a list of them, or what `read-offer --json` prints. People write these, so comments and trailing commas pass. */
export function parseOfferFile(text: string): Offer[] {
  checkDepth(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root) throw new Refusal(msg('offer.file.empty'));
  const [error] = errors;
  if (error) {
    const near = text
      .slice(Math.max(0, error.offset - 20), error.offset + 20)
      .replace(/\s+/g, ' ')
      .trim();
    refuse(text, error.offset, msg('offer.file.syntax', { near }));
  }
  checkNoKeyTwice(text, root);
  const list = findNodeAtLocation(root, ['offers']) ?? root;
  const offers = (list.type === 'array' ? (list.children ?? []) : [list]).map((node) => offerAt(text, node));
  if (offers.length === 0) throw new Refusal(msg('offer.file.empty'));
  return offers;
}
