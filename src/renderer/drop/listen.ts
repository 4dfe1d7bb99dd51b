import { nextTick, ref } from 'vue';
import type { RouteLocation } from 'vue-router';
import type { FileGrant } from '@/contract/files';
import { msg } from '@/domain/message';
import { api } from '../api';
import { router } from '../router';
import { useToasts } from '../ui/toasts';
import { offerToTargets } from '../stores/drop';

/** Entering a child fires before leaving its parent, so the count is zero only outside the window. */
export const dragDepth = ref(0);

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Resolved while a screen is shown and no other is on its way. */
let arrival = Promise.withResolvers<undefined>();
let bound: RouteLocation | undefined;
let hasArrived = false;

function arrive(to: RouteLocation): void {
  if (to !== bound) return;
  hasArrived = true;
  arrival.resolve(undefined);
}

async function receive(granting: FileGrant[] | Promise<FileGrant[]>): Promise<void> {
  const toasts = useToasts();
  await toasts.attempt(async () => {
    const grants = await granting;
    // A screen that is leaving would take the files away with it.
    do await arrival.promise.then(() => nextTick());
    while (!hasArrived);
    if (grants.length === 0) return toasts.show(msg('shell.drop.nothing'));
    if (await offerToTargets(grants)) return;
    await (await import('./sorted')).sortFiles(grants);
  });
}

function drop(event: DragEvent): void {
  dragDepth.value = 0;
  if (!event.dataTransfer || !carriesFiles(event) || event.defaultPrevented) return;
  event.preventDefault();
  void receive(api.grantDropped(event.dataTransfer.files));
}

function accept(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  // On entering too: where the page has just moved under the pointer, no `dragover` comes before the drop.
  event.preventDefault();
  if (event.type === 'dragenter') dragDepth.value++;
  // The drop goes to this element even if it has left the page by then, and so does not reach the window.
  (event.target as HTMLElement).addEventListener('drop', drop);
}

/** Takes dropped and opened files from before the first screen is there. */
export function listenForFiles(): void {
  router.beforeEach((to) => {
    if (hasArrived) arrival = Promise.withResolvers();
    [bound, hasArrived] = [to, false];
  });
  router.afterEach(arrive);
  router.onError((_, to) => arrive(to));
  addEventListener('dragenter', accept);
  addEventListener('dragover', accept);
  addEventListener('dragleave', () => (dragDepth.value = Math.max(0, dragDepth.value - 1)));
  addEventListener('drop', drop);
  api.on('opened', (grants) => void receive(grants));
}
