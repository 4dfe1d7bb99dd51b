import { defineStore } from 'pinia';
import { onScopeDispose, shallowRef, toRef, watch } from 'vue';
import type { FileGrant } from '@/contract/files';

/** Returning `false` declines the files, which then go where they would from any other screen. */
export type DropHandler = (grants: FileGrant[]) => unknown;

const targets: DropHandler[] = [];

/** Claims dropped files for as long as the calling component is shown. */
export function useDropTarget(handler: DropHandler): void {
  targets.push(handler);
  onScopeDispose(() => targets.splice(targets.indexOf(handler), 1));
}

/** Offers the files to the screen's targets, the newest first. True if one took them. */
export async function offerToTargets(grants: FileGrant[]): Promise<boolean> {
  for (const target of targets.toReversed()) if ((await target(grants)) !== false) return true;
  return false;
}

/** Holds dropped files on their way to the screen that reads them. */
export const useDropStore = defineStore('drop', () => {
  const pending = shallowRef<FileGrant[]>([]);

  function hold(grants: FileGrant[]): void {
    pending.value = grants;
  }

  function take(): FileGrant[] {
    const grants = pending.value;
    if (grants.length > 0) pending.value = [];
    return grants;
  }

  return { pending, hold, take };
});

/** Hands over the files that are held for this screen, now and whenever more come. It gives a way to stop. */
export function onHeldFiles(receive: (grants: FileGrant[]) => unknown): () => void {
  const drops = useDropStore();
  return watch(toRef(drops, 'pending'), (pending) => pending.length > 0 && receive(drops.take()), {
    immediate: true,
  });
}
