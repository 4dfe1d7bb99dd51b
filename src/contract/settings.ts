import { z } from 'zod';
import { suppliersSchema, type Supplier } from '@/domain/offer/suppliers';
import { LANGUAGES } from '@/locales/catalogue';
import { call } from './call';
import { fileToken } from './files';

const line = z.string().trim().max(200);

/** A new setting needs a line here and one in the defaults, and no migration. */
export const settingsSchema = z.strictObject({
  language: z.enum(LANGUAGES),
  theme: z.enum(['system', 'light', 'dark']),
  consultantName: line,
  company: line,
  phone: line,
  email: line,
  website: line,
  address: line,
  /** A PNG or JPEG as a data URL. */
  logo: z
    .string()
    .max(3_000_000)
    .regex(/^data:image\/(png|jpeg);base64,[A-Za-z0-9+/]+=*$/)
    .nullable(),
  colour: z.string().regex(/^#[0-9a-f]{6}$/i),
  /** The suppliers whom the consultant represents. */
  represented: suppliersSchema,
  representedOnly: z.boolean(),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  language: 'it',
  theme: 'system',
  consultantName: '',
  company: '',
  phone: '',
  email: '',
  website: '',
  address: '',
  logo: null,
  colour: '#0f766e',
  represented: [],
  representedOnly: false,
};

/** The suppliers to which comparisons are limited, if they are. */
export const limitOf = ({ represented, representedOnly }: Settings): Supplier[] | undefined =>
  representedOnly && represented.length > 0 ? represented : undefined;

export const settingsCalls = {
  'settings.get': call('open').returns<Settings>(),
  'settings.update': call('open', settingsSchema.partial()).returns<Settings>(),
  /** The bytes of a would-be logo, for the window to decode and scale. */
  'settings.readPicture': call('open', z.strictObject({ token: fileToken })).returns<Uint8Array>(),
};
