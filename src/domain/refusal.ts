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

  /** The file, the place and the cause as one message. */
  describe(): Message {
    const where = [this.where.file, this.where.place].filter((part) => part !== undefined);
    return where.reduceRight<Message>((cause, at) => msg('common.located', { at, cause }), this.reason);
  }
}
