export const LANGUAGES = ['it', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** ICU messages by key, both languages side by side. Write ’ for an apostrophe: ICU reads ' as an escape. */
export type Catalogue = Readonly<Record<string, Readonly<Record<Language, string>>>>;
