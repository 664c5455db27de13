import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';

/** Exceptions hide in small classes, such as the digits. */
const MOST_MEMBERS = 10;
const NESTS = { words: 8, tries: 1000, laps: 2, sizes: [1, 1, 1, 2, 2, 3, 4] };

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

/**
 * The same after each other kind of symbol that leads to the state: what may not follow a dot may follow a quote,
 * though the model has one state for both.
 */
export function* sequels({ walks, symbols }: Ground): Generator<Letters> {
  const used = symbols.kinds.map(([letter]) => letter).filter((letter) => !symbols.unused.includes(letter));
  const arrivals = new Set(walks.live.map((state) => [walks.shortestPrefix(state).at(-1), state].join()));
  for (const state of walks.live) {
    for (const { letters, target } of walks.edges(state)) {
      for (const first of used.filter((letter) => letters.includes(letter))) {
        if (arrivals.has([first, target].join())) continue;
        arrivals.add([first, target].join());
        for (const second of used.filter((letter) => !walks.lettersFrom(target).includes(letter))) {
          yield [...walks.shortestPrefix(state), first, second, ...walks.shortestSuffix(target)];
        }
      }
    }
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
