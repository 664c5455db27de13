import { InputError } from '../automata/errors.js';
import { MAX_MORE_EXAMPLES } from '../formats/text/compare.js';

/** Callers in plain JavaScript have no compiler to catch a misspelt name. */
export function checkChoice(what: string, name: string | undefined, choices: readonly string[]): void {
  if (name !== undefined && choices.includes(name)) return;
  throw new InputError(`there is no ${what} ${JSON.stringify(name)}; choose from ${choices.join(', ')}`);
}

export function checkMore(more: number): void {
  if (Number.isInteger(more) && more >= 0 && more <= MAX_MORE_EXAMPLES) return;
  throw new InputError(`more must be a whole number from 0 to ${MAX_MORE_EXAMPLES}`, { field: '/more' });
}
