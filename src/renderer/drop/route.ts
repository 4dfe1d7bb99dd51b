import type { FileGrant } from '@/contract/files';
import { router } from '../router';
import { useDropStore } from './store';

/** Sends files that no screen has claimed to be sorted by their content. */
export async function routeDrop(grants: FileGrant[]): Promise<void> {
  useDropStore().hold(grants);
  await router.push('/import');
}
