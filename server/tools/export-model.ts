import { fromAnyModel } from '../../formats/behaviour.js';
import { writeAutomaton } from '../../formats/write.js';
import type { ModelOrMachine } from '../schemas/common.js';
import type { ModelQuery } from '../schemas/rounds.js';

/** A stored model or machine as a file. */
export function exportModel({
  model,
  format = 'json',
}: ModelQuery & { model: ModelOrMachine }): Promise<string> {
  return writeAutomaton(fromAnyModel(model), format);
}
