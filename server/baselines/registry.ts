import { join } from 'node:path';
import type { NewBaseline } from '../schemas/baselines.js';
import type { Services } from '../services.js';
import { StoredDocument } from '../storage/document.js';
import { Shelf } from '../storage/shelf.js';
import { Baseline } from './baseline.js';
import { BASELINE_KIND, BaselineFiles } from './files.js';
import { pin, type Request } from './pin.js';

export function openBaselines(services: Services): Promise<Shelf<Baseline>> {
  const { data, limits, log } = services;
  const open = (id: string, folder: string): Promise<Baseline> => Baseline.open(id, folder, services);
  return Shelf.open(join(data, 'baselines'), { noun: 'baseline', most: limits.baselines, open, log });
}

export async function addBaseline(
  baselines: Shelf<Baseline>,
  body: NewBaseline,
  request: Request,
): Promise<Baseline> {
  const { choices, model } = await pin(body, request);
  return baselines.add(async (folder) => {
    const files = new BaselineFiles(folder);
    const createdAt = new Date().toISOString();
    const versions = [{ ...(await files.writeModel(model)), version: 1, createdAt }];
    const record = { ...choices, versions, createdAt, updatedAt: createdAt };
    await StoredDocument.create(files.recordPath, BASELINE_KIND, record);
  });
}
