import { nextTick } from 'vue';
import type { FileGrant } from '@/contract/files';
import { router } from '../router';
import { useDropStore } from './store';

/** Sends files that no screen has claimed to be sorted by their content. */
export async function routeDrop(grants: FileGrant[]): Promise<void> {
  // The screen that is leaving must be gone first, or it would take the files back.
  await router.push('/import');
  await nextTick();
  useDropStore().hold(grants);
}
