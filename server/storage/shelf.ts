import type { Logger } from 'pino';
import { messageOf } from '../../automata/errors.js';
import { Refusal, shuttingDown } from '../problem.js';
import type { Damage } from '../schemas/common.js';
import { Collection } from './collection.js';

/** Well below any limit on open files. */
const OPENED_AT_ONCE = 32;

interface Item {
  readonly createdAt: string;
  /** Stops all work for good, and then runs `last`. Later calls are refused with `reason`. */
  retire(reason: Refusal, last?: () => Promise<void>): Promise<void>;
}

interface Kind<T> {
  /** Names an item in messages and logs. */
  readonly noun: 'session' | 'baseline';
  readonly most: number;
  /** Throws if the item's files are damaged. */
  readonly open: (id: string, folder: string) => Promise<T>;
  readonly log: Logger;
}

/** The items of a collection, open and in memory. One that is damaged is reported and kept. */
export class Shelf<T extends Item> {
  readonly #sound = new Map<string, T>();
  readonly #damaged = new Map<string, string>();
  #beingAdded = 0;

  private constructor(
    private readonly collection: Collection,
    private readonly kind: Kind<T>,
  ) {}

  static async open<T extends Item>(path: string, kind: Kind<T>): Promise<Shelf<T>> {
    const shelf = new Shelf(await Collection.open(path), kind);
    const ids = (await shelf.collection.ids()).values();
    const loadSome = async (): Promise<void> => {
      for (const id of ids) {
        await shelf.#load(id).catch((error: unknown) => {
          shelf.#damaged.set(id, messageOf(error));
          kind.log.error({ [kind.noun]: id }, messageOf(error));
        });
      }
    };
    await Promise.all(Array.from({ length: OPENED_AT_ONCE }, loadSome));
    return shelf;
  }

  /** Newest first. */
  get all(): T[] {
    const items = [...this.#sound.values()].reverse();
    return items.sort((a, b) => Number(a.createdAt < b.createdAt) - Number(a.createdAt > b.createdAt));
  }

  get damaged(): Damage {
    return Array.from(this.#damaged, ([id, error]) => ({ id, error }));
  }

  find(id: string): T | undefined {
    return this.#sound.get(id);
  }

  get(id: string): T {
    const item = this.find(id);
    if (item) return item;
    const damage = this.#damaged.get(id);
    throw damage === undefined ? this.#missing(id) : new Refusal(500, damage);
  }

  /** Stores an item whole or not at all. `fill` writes its files. */
  async add(fill: (folder: string) => Promise<void>): Promise<T> {
    const { noun, most, log } = this.kind;
    if (this.#sound.size + this.#beingAdded >= most) {
      const limit = `which is the limit (limits.${noun}s)`;
      throw new Refusal(429, `the server holds ${most} ${noun}s, ${limit}: delete some`);
    }
    this.#beingAdded++;
    try {
      const id = await this.collection.add(fill);
      log.info({ [noun]: id }, `${noun} created`);
      return await this.#load(id);
    } finally {
      this.#beingAdded--;
    }
  }

  async delete(id: string): Promise<void> {
    const remove = (): Promise<void> => this.collection.delete(id);
    await (this.#damaged.has(id) ? remove() : this.get(id).retire(this.#missing(id), remove));
    this.#sound.delete(id);
    this.#damaged.delete(id);
    this.kind.log.info({ [this.kind.noun]: id }, `${this.kind.noun} deleted`);
  }

  async close(): Promise<void> {
    const reason = shuttingDown();
    await Promise.allSettled(this.all.map((item) => item.retire(reason)));
  }

  async #load(id: string): Promise<T> {
    const item = await this.kind.open(id, this.collection.folderOf(id));
    this.#sound.set(id, item);
    return item;
  }

  #missing(id: string): Refusal {
    return new Refusal(404, `there is no ${this.kind.noun} ${JSON.stringify(id)}`);
  }
}
