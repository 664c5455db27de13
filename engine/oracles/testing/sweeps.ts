import { hasBit, membersOf } from '../../../automata/bitset.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';
import type { Edge, Walks } from './walks.js';

/** Where more symbols than this each go their own way, none is singled out. */
const MOST_LITERALS = 3;
/** Exceptions hide in small classes, such as the digits. */
const MOST_MEMBERS = 10;
const NESTS = { words: 8, tries: 1000, laps: 2, sizes: [1, 1, 1, 2, 2, 3, 4] };

/** Two letters to be tried one after the other from a state: the first is fixed, and the second varies. */
interface Pairing {
  readonly state: number;
  readonly first: number;
  readonly seconds: readonly number[];
}

interface Swap extends Pairing {
  readonly ending: () => Letters;
}

/** At every state, each kind of symbol that does not fit, put in or in place of the next one. */
export function* edits({ walks, symbols }: Ground): Generator<Letters> {
  for (const kind of symbols.kinds) {
    for (const state of walks.live.filter((state) => !walks.lettersFrom(state).includes(kind[0]))) {
      for (const onward of new Set([state, ...walks.edges(state).map(({ target }) => target)])) {
        yield [...walks.shortestPrefix(state), kind[0], ...walks.shortestSuffix(onward)];
      }
    }
  }
}

/** Each last letter of an accepted word, then each kind of symbol that does not fit: 1 may go on where 4 may not. */
export function* extensions({ walks, random, symbols }: Ground): Generator<Letters> {
  const pairings = pairingsOf(walks, (target) => {
    if (!hasBit(walks.nfa.accepting, target)) return [];
    const foreign = symbols.kinds.filter(([letter]) => !walks.lettersFrom(target).includes(letter));
    return foreign.map((kind) => random.pick(kind));
  });
  for (const [{ state, first }, second] of inTurn(pairings, symbols.kinds.length)) {
    yield [...walks.shortestPrefix(state), first, second];
  }
}

/**
 * The model's deepest words with two pieces repeated in step, as in the pumping lemma. A system that counts or
 * nests then always outgrows its model, and is not taken for a regular one.
 */
export function* nests({ walks, random }: Ground): Generator<Letters> {
  const deepest = walks.live
    .map((state) => [walks.shortestPrefix(state), walks.shortestSuffix(state)])
    .sort((left, right) => right.flat().length - left.flat().length)
    .slice(0, NESTS.words);
  for (let tries = 0; tries < NESTS.tries && deepest.length > 0; tries++) {
    const [prefix, suffix] = deepest[tries % deepest.length];
    const word = [...prefix, ...suffix];
    // First where the word turns round, and then anywhere.
    const turn = [Math.max(0, prefix.length - 1), prefix.length];
    const anywhere = [0, 1].map(() => random.below(word.length)).sort((a, b) => a - b);
    const [left, right] = tries < deepest.length ? turn : anywhere;
    const laps = NESTS.laps + random.below(Math.ceil(word.length / 2));
    const piece = (at: number): Letters =>
      Array<Letters>(laps)
        .fill(word.slice(at, at + (tries < deepest.length ? 1 : random.pick(NESTS.sizes))))
        .flat();
    yield [
      ...word.slice(0, left),
      ...piece(left),
      ...word.slice(left, right),
      ...piece(right),
      ...word.slice(right),
    ];
  }
}

/**
 * Accepted words that between them take every two transitions in a row. They find exceptions such as 256
 * among the bytes, and are few, since one word takes many.
 */
export function* tours({ walks, random }: Ground): Generator<Letters> {
  const { nfa } = walks;
  const width = nfa.alphabet.length;
  const keyOf = (state: number, first: number, second: number): number =>
    (state * width + first) * width + second;
  const taken = new Set<number>();
  const pairings = pairingsOf(walks, (target) => walks.lettersFrom(target));
  for (const [{ state, first, target }, second] of inTurn(pairings, width)) {
    if (taken.has(keyOf(state, first, second))) continue;
    const onward = walks.edges(target).filter(({ letters }) => letters.includes(second));
    const word = walks.splice(state, [first, second], random.pick(onward).target, random);
    for (
      let at = 0, states = membersOf(nfa.initial);
      at + 1 < word.length;
      states = nfa.step(states, word[at++])
    ) {
      for (const passed of states) taken.add(keyOf(passed, word[at], word[at + 1]));
    }
    yield word;
  }
}

/**
 * Accepted words with two neighbouring symbols replaced by others of their family, where the model singles out
 * the old two, or the first new one does not fit. No single edit leads from 19xx to 20xx, or from px to em.
 */
export function* swaps({ walks, random, symbols }: Ground): Generator<Letters> {
  const literals = (state: number): readonly Edge[] => {
    const edges = walks.edges(state).filter(({ letters }) => letters.length === 1);
    return edges.length <= MOST_LITERALS ? edges : [];
  };
  const goOn = (state: number): Letters => {
    const edge = walks.edges(state).at(0);
    return edge ? [edge.letters[0], ...walks.shortestSuffix(edge.target)] : [];
  };
  const rivals = (state: number): Swap[] =>
    literals(state).flatMap(({ letters, target }) => {
      const seconds = symbols.familyOf(letters[0]);
      return literals(target)
        .filter((next) => seconds.includes(next.letters[0]))
        .flatMap((next) =>
          seconds.map((first) => ({ state, first, seconds, ending: () => goOn(next.target) })),
        );
    });
  const exits = (state: number): Swap[] => {
    const fitting = walks.lettersFrom(state);
    const ending = (): Letters => walks.shortestSuffix(walks.wander(state, 2, random));
    return [...new Set(fitting.flatMap((letter) => symbols.familyOf(letter)))]
      .filter((first) => !fitting.includes(first))
      .map((first) => ({ state, first, seconds: symbols.familyOf(first), ending }));
  };
  const all = [...walks.live.flatMap(rivals), ...walks.live.flatMap(exits)];
  for (const [{ state, first, ending }, second] of inTurn(all, walks.nfa.alphabet.length)) {
    yield [...walks.shortestPrefix(state), first, second, ...ending()];
  }
}

/**
 * Any way to a state, then a suffix that tells it from the others. This finds states that were taken for one, such
 * as the years that are leap years and those that are not, so states with more ways to them get more turns.
 */
export function* identities({ walks, specimen, random }: Ground): Generator<Letters> {
  const moves = walks.live.flatMap((state) =>
    walks.edges(state).flatMap(({ letters, target }) => {
      // The last are those that tell the state from the ones most like it.
      const identifiers = specimen.suite.identifiers(target).slice(-2);
      const some = letters.length > MOST_MEMBERS ? [random.pick(letters)] : letters;
      return some.flatMap((letter) => identifiers.map((suffix) => ({ state, ending: [letter, ...suffix] })));
    }),
  );
  while (moves.length > 0) {
    const { state, ending } = random.pick(moves);
    yield [...walks.randomPrefix(state, random), ...ending];
  }
}

/** Every live transition, with the letters to try after it. */
function pairingsOf(
  walks: Walks,
  secondsAt: (target: number) => readonly number[],
): (Pairing & { target: number })[] {
  return walks.live.flatMap((state) =>
    walks.edges(state).flatMap(({ letters, target }) => {
      const seconds = secondsAt(target);
      return letters.map((first) => ({ state, first, seconds, target }));
    }),
  );
}

/** One second letter for each pairing, then another, so that a sweep that is cut short is still spread evenly. */
function* inTurn<T extends Pairing>(pairings: readonly T[], width: number): Generator<[T, number]> {
  for (let turn = 0; turn < width; turn++) {
    for (const pairing of pairings) {
      const { first, seconds } = pairing;
      if (turn < seconds.length) yield [pairing, seconds[(first + turn) % seconds.length]];
    }
  }
}
