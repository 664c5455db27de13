import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { makeFolder, move, remove } from './files.js';

/** Marks what is half made or half deleted, and so is cleared away on opening. */
const SCRATCH = '.scratch-';

/** A folder of items, each a folder named by its id, which appear and vanish whole. */
export class Collection {
  private constructor(private readonly path: string) {}

  static async open(path: string): Promise<Collection> {
    await makeFolder(path);
    const leftovers = (await readdir(path)).filter((name) => name.startsWith(SCRATCH));
    await Promise.all(leftovers.map((name) => remove(join(path, name))));
    return new Collection(path);
  }

  async ids(): Promise<string[]> {
    const entries = await readdir(this.path, { withFileTypes: true });
    return entries.filter((entry) => !entry.isFile() && !entry.name.startsWith('.')).map(({ name }) => name);
  }

  /** Never pass an id from a request without first finding it among `ids`. */
  folderOf(id: string): string {
    return join(this.path, id);
  }

  /** Lets `fill` write a new item's files, then gives the item its id. */
  async add(fill: (folder: string) => Promise<void>): Promise<string> {
    const id = randomBytes(8).toString('hex');
    const draft = this.folderOf(SCRATCH + id);
    try {
      await makeFolder(draft);
      await fill(draft);
      await move(draft, this.folderOf(id));
      return id;
    } catch (error) {
      await remove(draft);
      throw error;
    }
  }

  async delete(id: string): Promise<void> {
    const doomed = this.folderOf(SCRATCH + id);
    await move(this.folderOf(id), doomed);
    await remove(doomed);
  }
}
