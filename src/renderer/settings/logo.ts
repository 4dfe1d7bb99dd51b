import type { FileGrant } from '@/contract/files';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { api } from '../api';

export const LOGO_EXTENSIONS = ['png', 'jpg', 'jpeg', 'webp'];

/** Sharp on paper, and small enough to travel in every proposal. */
const LONGEST_SIDE = 720;

/** The picture as a PNG data URL, scaled down if it is large. */
export async function readLogo({ token, name }: FileGrant): Promise<string> {
  const bytes = await api.call('settings.readPicture', { token });
  const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)])).catch(() => {
    throw new Refusal(msg('settings.logo.unreadable'), { file: name });
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
