import { InputError } from '../../automata/errors.js';

/** Which control an error belongs beside, given the control for each JSON Pointer. The longest match wins. */
export function blame<Control>(
  error: Error | undefined,
  places: Readonly<Record<string, Control>>,
): Control | undefined {
  if (!(error instanceof InputError)) return undefined;
  const matches = Object.keys(places).filter((pointer) => `${error.field ?? ''}/`.startsWith(`${pointer}/`));
  const longest = matches.sort((a, b) => a.length - b.length).at(-1);
  return longest === undefined ? undefined : places[longest];
}
