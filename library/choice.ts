import { InputError } from '../automata/errors.js';

/** Callers in plain JavaScript have no compiler to catch a misspelt name. */
export function checkChoice(what: string, name: string | undefined, choices: readonly string[]): void {
  if (name !== undefined && choices.includes(name)) return;
  throw new InputError(`there is no ${what} ${JSON.stringify(name)}; choose from ${choices.join(', ')}`);
}
