import { shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { FileContent } from '@/formats/identify';

export const DESTINATIONS: Record<FileContent, string> = {
  consumption: '/import/consumption',
  bills: '/bills',
  offers: '/offers',
  market: '/market',
  clients: '/clients',
};

export interface Pile {
  readonly content: FileContent;
  readonly grants: FileGrant[];
}

/** Files of a mixed drop that wait their turn while another pile is being read. */
export const piles = shallowRef<readonly Pile[]>([]);
