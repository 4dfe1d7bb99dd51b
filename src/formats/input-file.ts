/** What every reader takes. The name serves messages only: the kind is recognised from the content. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
