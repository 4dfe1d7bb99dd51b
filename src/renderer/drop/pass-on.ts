import type { FileGrant } from '@/contract/files';
import type { Message } from '@/domain/message';
import { routeDrop } from './route';

const WRONG_SCREEN = ['bills.refusal.termsSheet', 'sheets.refused.bill'];

/** A file is passed on once, so that two readers cannot hand it to and fro. */
const passed = new Set<string>();

function causeOf(refusal: Message): Message {
  return refusal.key === 'common.located' ? causeOf(refusal.values?.cause as Message) : refusal;
}

/** Sends files that were all refused as another screen's to be sorted by their content. True if they went. */
export async function passOn(grants: readonly FileGrant[], refusals: readonly Message[]): Promise<boolean> {
  const misplaced = refusals.length > 0 && refusals.every((one) => WRONG_SCREEN.includes(causeOf(one).key));
  if (!misplaced || grants.some(({ token }) => passed.has(token))) return false;
  for (const { token } of grants) passed.add(token);
  await routeDrop([...grants]);
  return true;
}
