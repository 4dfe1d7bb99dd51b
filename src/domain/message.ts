export type MessageValue = string | number | Message | readonly (string | Message)[];

/** Words without a language: a key of `src/locales` and its values. Plain data, so it can be stored and sent. */
export interface Message {
  readonly key: string;
  readonly values?: Readonly<Record<string, MessageValue>>;
}

export function msg(key: string, values?: Message['values']): Message {
  return values ? { key, values } : { key };
}

/** Somebody's own words, such as a seller's name for a fee, where a message is expected. */
export function verbatim(text: string): Message {
  return msg('common.verbatim', { text });
}
