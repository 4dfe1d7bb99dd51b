/** Without what XML forbids or what would reorder a line: control characters, broken pairs, direction overrides. */
export function printable(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\p{Cs}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu, '')
    .replace(/(?!\n)\p{Cc}/gu, ' ');
}

/** For XML and HTML alike, in content and in attributes. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (sign) => `&${ENTITIES[sign]};`);
}

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
