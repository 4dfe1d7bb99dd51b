import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, extname, join, parse } from 'node:path';
import type { FileGrant, PickOptions, SavedFile } from '@/contract/files';
import { DOCUMENT_EXTENSIONS } from '@/domain/document';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { checkSize, filesUnder, onDisk, readInputFile, safeFileName, writeWhole } from '@/system/disk';

/** The system's dialogs and file manager. A cancelled dialog gives no path. */
export interface Desktop {
  askOpen(options: PickOptions): Promise<string[]>;
  askSave(name: string): Promise<string | undefined>;
  open(path: string): Promise<void>;
  reveal(path: string): void;
}

type Content = Uint8Array | string;

export interface OutputFile {
  /** The name to suggest, with its extension. It is made safe here. */
  readonly name: string;
  /** A function is called only once the user has chosen where to save. */
  readonly content: Content | (() => Content | Promise<Content>);
}

/** Never an existing file: "name (2).xlsx" stands in for "name.xlsx". */
function freePath(folder: string, file: string): string {
  const { name, ext } = parse(file);
  let path = join(folder, file);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${name} (${copy})${ext}`);
  return path;
}

/** The user's files. Only what they picked or dropped is read, and only where they chose is written. */
export class Files {
  readonly #readable = new Map<string, string | InputFile>();
  readonly #saved = new Map<string, string>();

  constructor(private readonly desktop: Desktop) {}

  async pick(options: PickOptions): Promise<FileGrant[]> {
    return this.grant(await this.desktop.askOpen(options));
  }

  /** For a folder, or a file that is opened in place, and not read into memory. */
  async pickPath(options: PickOptions): Promise<string | undefined> {
    return (await this.desktop.askOpen(options))[0];
  }

  async grant(sources: readonly (string | InputFile)[]): Promise<FileGrant[]> {
    const grants: FileGrant[] = [];
    const add = (source: string | InputFile, name: string, size: number): void => {
      const token = randomUUID();
      this.#readable.set(token, source);
      grants.push({ token, name, size });
    };
    for (const source of sources) {
      if (typeof source === 'string') {
        const paths = await filesUnder(source);
        if (paths.length === 0)
          throw new Refusal(msg('platform.disk.emptyFolder'), { file: basename(source) });
        for (const path of paths) add(path, basename(path), (await onDisk(path, () => stat(path))).size);
      } else {
        checkSize(source.name, source.bytes.length);
        add(source, source.name, source.bytes.length);
      }
    }
    return grants;
  }

  nameOf(token: string): string {
    const source = granted(this.#readable, token);
    return typeof source === 'string' ? basename(source) : source.name;
  }

  async read(token: string): Promise<InputFile> {
    const source = granted(this.#readable, token);
    return typeof source === 'string' ? readInputFile(source) : source;
  }

  async readAll(tokens: readonly string[]): Promise<InputFile[]> {
    const files: InputFile[] = [];
    for (const token of tokens) files.push(await this.read(token));
    return files;
  }

  /** Asks where, then writes whole or not at all. Null when the user cancels. */
  save({ name, content }: OutputFile): Promise<SavedFile | null> {
    return this.saveWith(name, async (path) =>
      writeWhole(path, typeof content === 'function' ? await content() : content),
    );
  }

  /** As `save`, for a file too large to hold in memory: `writer` makes it at the chosen path. */
  async saveWith(name: string, writer: (path: string) => Promise<void>): Promise<SavedFile | null> {
    const chosen = await this.desktop.askSave(safeFileName(name));
    if (chosen === undefined) return null;
    const { dir, base, ext } = parse(chosen);
    // The dialog confirmed overwriting only the name as typed.
    const path = ext ? chosen : freePath(dir, base + extname(name));
    await writer(path);
    return this.#remember(path);
  }

  /** Files of one name, by their extensions, in a folder that the user chose. They take a number rather than overwrite. */
  async saveInto(folder: string, name: string, contents: Record<string, Content>): Promise<SavedFile[]> {
    const stem = parse(safeFileName(`${name}.x`)).name;
    const pathOf = (extension: string, copy: number): string =>
      join(folder, `${stem}${copy > 1 ? ` (${copy})` : ''}.${extension}`);
    let copy = 1;
    while (Object.keys(contents).some((extension) => existsSync(pathOf(extension, copy)))) copy++;
    const saved: SavedFile[] = [];
    for (const [extension, content] of Object.entries(contents)) {
      await writeWhole(pathOf(extension, copy), content);
      saved.push(this.#remember(pathOf(extension, copy)));
    }
    return saved;
  }

  #remember(path: string): SavedFile {
    const token = randomUUID();
    this.#saved.set(token, path);
    return { token, name: basename(path), path };
  }

  openSaved(token: string): Promise<void> {
    return this.desktop.open(granted(this.#saved, token));
  }

  /** Shows a stored document in its own program, from a copy that goes when the app quits. */
  async openCopy({ name, bytes }: InputFile): Promise<void> {
    const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
    process.once('exit', () => {
      try {
        rmSync(folder, { recursive: true, force: true });
      } catch {
        // Windows will not remove a file that the viewer still holds.
      }
    });
    // The system chooses the program by the extension, and would run some.
    const isDocument = [...DOCUMENT_EXTENSIONS, 'eml'].includes(extname(name).slice(1).toLowerCase());
    const path = join(folder, safeFileName(isDocument ? name : `${name}.txt`));
    await writeWhole(path, bytes);
    await this.desktop.open(path);
  }

  revealSaved(token: string): void {
    this.desktop.reveal(granted(this.#saved, token));
  }
}

function granted<Source>(grants: ReadonlyMap<string, Source>, token: string): Source {
  const source = grants.get(token);
  if (source === undefined) throw new Refusal(msg('platform.notGranted'));
  return source;
}
