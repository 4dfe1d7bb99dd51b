import { wordsOf, type CommodityWords, type OfCommodity } from './units';

export type MessageValue = string | number | Message | readonly (string | Message)[];

/** The ICU texts by key. `src/locales` fills it in, as types alone: the domain has no language. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Wordings {}
export type MessageKey = keyof Wordings;

/** What follows a prefix in the keys that have it. */
export type KeyUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Rest}`
  ? Rest
  : never;

/** Words without a language: a key of `src/locales` and its values. Plain data, so it can be stored and sent. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: Readonly<Record<string, MessageValue | undefined>>;
}

// Each brace of an ICU text goes from words into an argument, or back.
type AfterClosing<Text, InArgument> = Text extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, InArgument extends true ? false : true>
  : InArgument;
type ArgumentsIn<Text, InArgument = false, Found = never> = Text extends `${infer Before}{${infer Rest}`
  ? AfterClosing<Before, InArgument> extends true
    ? ArgumentsIn<Rest, false, Found>
    : ArgumentsIn<Rest, true, Found | (Rest extends `${infer Argument}}${string}` ? Argument : never)>
  : Found;
type ValueFor<Argument> = Argument extends `${string}, ${infer Format}`
  ? Format extends `${'number' | 'plural'}${string}`
    ? number
    : string
  : MessageValue;
/** A text may name a commodity's words freely: whoever words it knows the commodity, unless the message says its own. */
type ArgumentsOf<Key extends MessageKey> = Exclude<
  ArgumentsIn<Wordings[Key]['en']>,
  keyof CommodityWords | `${keyof CommodityWords},${string}`
>;

/** The values that a message's text names. It may be given more. */
export type ValuesOf<Key extends MessageKey> = {
  readonly [
    Argument in ArgumentsOf<Key> as Argument extends `${infer Name},${string}` ? Name : Argument
  ]: ValueFor<Argument>;
} & Message['values'];
export type ValuesFor<Key extends MessageKey> = [ArgumentsOf<Key>] extends [never]
  ? [values?: Message['values']]
  : [values: ValuesOf<Key>];

/** The key of a message that takes no values. */
export type PlainKey = {
  [Key in MessageKey]: Wordings[Key]['en'] extends `${string}{${string}` ? never : Key;
}[MessageKey];

/** The keys of the messages that name one of these values, and need no other. */
export type KeyTaking<Values> = {
  [Key in MessageKey]: Wordings[Key]['en'] extends `${string}{${keyof Values & string}${string}`
    ? Values extends ValuesOf<Key>
      ? Key
      : never
    : never;
}[MessageKey];

export function msg<Key extends MessageKey>(key: Key, ...[values]: ValuesFor<Key>): Message {
  return values ? { key, values } : { key };
}

/** The same message, and those within it, in a commodity's words wherever it is shown. */
export function spokenOf(of: OfCommodity, message: Message): Message {
  if (of.commodity !== 'gas') return message;
  const one = <Value>(value: Value): Value | Message =>
    typeof value === 'object' ? spokenOf(of, value as Message) : value;
  const values = Object.entries(message.values ?? {}).map(([name, value]): [string, MessageValue] => [
    name,
    Array.isArray(value) ? value.map(one) : one(value as MessageValue),
  ]);
  return { ...message, values: { ...wordsOf(of), ...Object.fromEntries(values) } };
}

/** Somebody's own words, such as a seller's name for a fee, where a message is expected. */
export function verbatim(text: string): Message {
  // Not through `msg`, which is slower for the thousands that a ranking makes and drops.
  return { key: 'common.verbatim', values: { text } };
}

/** Those of the parts that say anything, on one line. */
export const dotted = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');

export const distinctMessages = (messages: readonly Message[]): Message[] => [
  ...new Map(messages.map((message) => [JSON.stringify(message), message])).values(),
];
