import type { FileGrant } from '@/contract/files';
import { router } from '../router';
import { useDropStore } from './store';

/** Sends files that no screen has claimed to the screen that reads them. */
export async function routeDrop(grants: FileGrant[]): Promise<void> {
  useDropStore().hold(grants);
  await router.push('/offers');
}
