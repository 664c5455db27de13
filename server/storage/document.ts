import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Adapter, Low } from 'lowdb';
import { messageOf } from '../../automata/errors.js';
import { replaceFile } from './atomic-file.js';
import { Refusal } from '../problem.js';
import { checkFormat, damaged, FILE_MODE, isMissing, writing } from './files.js';
import { Serial } from './serial.js';

export interface DocumentKind<T> {
  /** A name and version, such as `residua-session/1`, stored in the document's `format` field. */
  readonly format: string;
  /** The next version, for the documents that a reader of `format` would get wrong. Both are read. */
  readonly next?: { readonly format: string; readonly isNeededBy: (data: T) => boolean };
  /** Throws if what was read, less its `format`, is not a `T`. */
  readonly check: (value: unknown) => T;
}

/** A lowdb adapter whose writes are atomic and, unlike the stock adapter's, on the disk when they resolve. */
export class SyncedFile<T extends object> implements Adapter<T> {
  constructor(
    readonly path: string,
    private readonly kind: DocumentKind<T>,
  ) {}

  /** `null` when there is no file. */
  async read(): Promise<T | null> {
    try {
      const stored = JSON.parse(await readFile(this.path, 'utf8')) as { format?: unknown };
      checkFormat(stored, this.kind.format, this.kind.next?.format);
      delete stored.format;
      return this.kind.check(stored);
    } catch (error) {
      if (isMissing(error)) return null;
      // The parser's message quotes the file, which may hold a secret.
      throw damaged(this.path, error instanceof SyntaxError ? 'it is not valid JSON' : messageOf(error));
    }
  }

  async readExisting(): Promise<T> {
    const data = await this.read();
    if (data !== null) return data;
    // A read can lose a race with the deletion of the whole folder.
    throw existsSync(dirname(this.path))
      ? damaged(this.path, 'it is missing')
      : new Refusal(404, 'this has just been deleted');
  }

  write(data: T): Promise<void> {
    const { format } = this.kind.next?.isNeededBy(data) ? this.kind.next : this.kind;
    const text = `${JSON.stringify({ format, ...data })}\n`;
    // One name for every draft, so that the next write clears away what a crash left.
    const options = { draft: `${this.path}.draft`, mode: FILE_MODE };
    return writing(this.path, () => replaceFile(this.path, text, options));
  }
}

/** Fields to replace. A function is given the document as all earlier changes have left it. */
export type Changes<T> = Partial<T> | ((data: Readonly<T>) => Partial<T>);

/** A small lowdb document, held in memory. `data` never shows a change that is not yet on the disk. */
export class StoredDocument<T extends object> {
  readonly #db: Low<T>;
  readonly #writes = new Serial();
  #stored: T;

  private constructor(file: SyncedFile<T>, data: T) {
    this.#db = new Low(file, data);
    this.#stored = data;
  }

  /** Throws if the file is missing or damaged. */
  static async open<T extends object>(path: string, kind: DocumentKind<T>): Promise<StoredDocument<T>> {
    const file = new SyncedFile(path, kind);
    return new StoredDocument(file, await file.readExisting());
  }

  static async create<T extends object>(
    path: string,
    kind: DocumentKind<T>,
    data: T,
  ): Promise<StoredDocument<T>> {
    const document = new StoredDocument(new SyncedFile(path, kind), data);
    await document.update({});
    return document;
  }

  get data(): Readonly<T> {
    return this.#stored;
  }

  update(changes: Changes<T>): Promise<void> {
    return this.#writes.run(async () => {
      this.#db.data = {
        ...this.#stored,
        ...(typeof changes === 'function' ? changes(this.#stored) : changes),
      };
      await this.#db.write();
      this.#stored = this.#db.data;
    });
  }
}
