import { msg, type Message } from './message';

export interface Whereabouts {
  readonly file?: string;
  readonly place?: Message;
}

/** An input that Lucerna will not take. Anything else that is thrown is a bug. */
export class Refusal extends Error {
  constructor(
    readonly reason: Message,
    readonly where: Whereabouts = {},
  ) {
    super(reason.key);
    this.name = 'Refusal';
  }

  /** The same refusal, naming the file unless an inner reader already has. */
  inFile(file: string): Refusal {
    return new Refusal(this.reason, { file, ...this.where });
  }

  /** The place and the cause, for a list that names the file itself. */
  withoutFile(): Message {
    return new Refusal(this.reason, { place: this.where.place }).describe();
  }

  /** The file, the place and the cause as one message. */
  describe(): Message {
    const where = [this.where.file, this.where.place].filter((part) => part !== undefined);
    return where.reduceRight<Message>((cause, at) => msg('common.located', { at, cause }), this.reason);
  }
}

/** The result of `work`, or what `instead` makes of its refusal, whether that comes at once or through a promise. */
export function unlessRefused<T, U>(work: () => Promise<T>, instead: (refusal: Refusal) => U): Promise<T | U>;
export function unlessRefused<T, U>(work: () => T, instead: (refusal: Refusal) => U): T | U;
export function unlessRefused(work: () => unknown, instead: (refusal: Refusal) => unknown): unknown {
  const recover = (error: unknown): unknown => {
    if (error instanceof Refusal) return instead(error);
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

export const orRefusal = <T>(work: () => T): T | Refusal => unlessRefused(work, (refusal) => refusal);

/** Has whatever `work` refuses name the file. */
export const inFile = <T>(file: string, work: () => T): T =>
  unlessRefused(work, (refusal) => {
    throw refusal.inFile(file);
  });
