import type { Message } from '@/domain/message';
import type { FileGrant } from './files';
import type { Outcome } from './outcome';

export const CHANNELS = {
  call: 'lucerna:call',
  cancel: 'lucerna:cancel',
  drop: 'lucerna:drop',
  event: 'lucerna:event',
} as const;

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly step?: Message;
}

/** What the main process tells the window unasked. */
export interface Events {
  progress: Progress & { readonly callId: string };
  /** A menu item or shortcut asks for the screen at this route. */
  navigate: string;
  /** File > Open picked these: they are taken as if dropped. */
  opened: FileGrant[];
  about: undefined;
  manual: undefined;
  /** A list has left out a damaged row. */
  damage: undefined;
}

/** All that the preload gives the page, as `window.lucerna`. */
export interface Bridge {
  call(callId: string, name: string, input: unknown): Promise<Outcome>;
  cancel(callId: string): void;
  drop(files: File[]): Promise<Outcome<FileGrant[]>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}
