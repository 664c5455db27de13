import type { Random } from '../../../automata/random.js';
import type { Walks } from './walks.js';

/** The alphabet as a model sees it. Twenty-six letters that it treats alike need few more tries than one. */
export class Symbols {
  /** Letters that have the same transitions from every live state. */
  readonly kinds: readonly (readonly number[])[];
  /** The letters that no accepted word holds. */
  readonly unused: readonly number[];
  readonly #letters: readonly number[];

  constructor(private readonly walks: Walks) {
    const all = (this.#letters = [...walks.nfa.alphabet.keys()]);
    const edges = walks.live.flatMap((state) => walks.edges(state));
    const edgesOf = all.map((): number[] => []);
    edges.forEach(({ letters }, edge) => letters.forEach((letter) => edgesOf[letter].push(edge)));

    const roles = edgesOf.map(String);
    const inRole = (role: string): number[] => all.filter((letter) => roles[letter] === role);
    this.kinds = Array.from(new Set(roles), inRole);
    this.unused = inRole('');
  }

  /** Unused letters come up more often, as the user probably put them in the alphabet for a reason. */
  any(random: Random): number {
    const draw = random.below(4);
    if (draw === 0) return random.pick(this.#letters);
    return random.pick(draw === 1 && this.unused.length > 0 ? this.unused : random.pick(this.kinds));
  }

  /** Most likely a letter that leads from `state` to no accepted word. */
  foreign(state: number, random: Random): number {
    const fitting = this.walks.lettersFrom(state);
    let letter = this.any(random);
    for (let tries = 0; tries < 3 && fitting.includes(letter); tries++) letter = this.any(random);
    return letter;
  }
}
