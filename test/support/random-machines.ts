import { Machine, type OutputKind } from '../../automata/machines/machine.js';
import type { Random } from '../../automata/random.js';

export const KINDS: OutputKind[] = ['mealy', 'moore'];

/** Not minimal as a rule, and some states may be out of reach. */
export function randomMachine(
  random: Random,
  kind: OutputKind,
  size: number,
  width = 2,
  outputs = 2,
): Machine {
  return new Machine({
    kind,
    alphabet: Array.from({ length: width }, (_, letter) => String.fromCharCode(97 + letter)),
    targets: Array.from({ length: size * width }, () => random.below(size)),
    outputs: Array.from({ length: kind === 'mealy' ? size * width : size }, () => `${random.below(outputs)}`),
  });
}

/** Shortest first, and then alphabetically. */
export function lettersUpTo(width: number, length: number): number[][] {
  const words: number[][] = [[]];
  for (const word of words) {
    if (word.length < length) for (let letter = 0; letter < width; letter++) words.push([...word, letter]);
  }
  return words;
}
