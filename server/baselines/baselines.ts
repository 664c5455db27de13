import { join } from 'node:path';
import { messageOf } from '../../automata/errors.js';
import { Refusal } from '../problem.js';
import type { BaselinePage, NewBaseline } from '../schemas/baselines.js';
import type { Services } from '../services.js';
import { Collection } from '../storage/collection.js';
import { StoredDocument } from '../storage/document.js';
import { Baseline } from './baseline.js';
import { BASELINE_KIND, BaselineFiles } from './files.js';
import { pin } from './pin.js';

const MAX_BASELINES = 1000;

/** All the baselines of a data folder. */
export class Baselines {
  readonly #sound = new Map<string, Baseline>();
  readonly #damaged = new Map<string, string>();

  private constructor(
    private readonly collection: Collection,
    private readonly services: Services,
  ) {}

  static async open(services: Services): Promise<Baselines> {
    const collection = await Collection.open(join(services.data, 'baselines'));
    const baselines = new Baselines(collection, services);
    for (const id of await collection.ids()) {
      await baselines.#load(id).catch((error: unknown) => {
        baselines.#damaged.set(id, messageOf(error));
        services.log.error({ baseline: id }, messageOf(error));
      });
    }
    return baselines;
  }

  get(id: string): Baseline {
    const baseline = this.#sound.get(id);
    if (baseline) return baseline;
    const damage = this.#damaged.get(id);
    throw damage === undefined ? noBaseline(id) : new Refusal(500, damage);
  }

  /** Newest first. */
  get all(): Baseline[] {
    return [...this.#sound.values()].sort((left, right) => right.createdAt.localeCompare(left.createdAt));
  }

  get damaged(): BaselinePage['damaged'] {
    return Array.from(this.#damaged, ([id, error]) => ({ id, error }));
  }

  async add(body: NewBaseline, signal: AbortSignal): Promise<Baseline> {
    const { choices, model } = await pin(body, { ...this.services, signal });
    if (this.#sound.size >= MAX_BASELINES) {
      throw new Refusal(429, `the server holds ${MAX_BASELINES} baselines, which is the limit: delete some`);
    }
    const id = await this.collection.add(async (folder) => {
      const files = new BaselineFiles(folder);
      const createdAt = new Date().toISOString();
      const versions = [{ ...(await files.writeModel(model)), version: 1, createdAt }];
      const record = { ...choices, versions, createdAt, updatedAt: createdAt };
      await StoredDocument.create(files.recordPath, BASELINE_KIND, record);
    });
    return this.#load(id);
  }

  async delete(id: string): Promise<void> {
    if (this.#damaged.has(id)) await this.collection.delete(id);
    else await this.get(id).retire(noBaseline(id), () => this.collection.delete(id));
    this.#sound.delete(id);
    this.#damaged.delete(id);
  }

  async close(): Promise<void> {
    const reason = new Refusal(503, 'the server is shutting down');
    await Promise.allSettled(this.all.map((baseline) => baseline.retire(reason)));
  }

  async #load(id: string): Promise<Baseline> {
    const baseline = await Baseline.open(id, this.collection.folderOf(id), this.services);
    this.#sound.set(id, baseline);
    return baseline;
  }
}

function noBaseline(id: string): Refusal {
  return new Refusal(404, `there is no baseline ${JSON.stringify(id)}`);
}
