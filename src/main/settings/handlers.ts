import type { settingsCalls } from '@/contract/settings';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Handlers } from '../context';

const MAX_PICTURE_BYTES = 20_000_000;

export const settingsHandlers: Handlers<typeof settingsCalls> = {
  'settings.get': (_, { store }) => store.settings.get(),
  'settings.update': (changes, { store }) => store.settings.update(changes),

  async 'settings.readPicture'({ token }, { files }) {
    const { name, bytes } = await files.read(token);
    if (bytes.length > MAX_PICTURE_BYTES) throw new Refusal(msg('settings.logo.unreadable'), { file: name });
    return bytes;
  },
};
