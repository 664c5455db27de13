import type { Random } from '../../automata/random.js';
import type { Letters } from '../../automata/word.js';
import type { Walks } from './walks.js';

const LONGEST_RANDOM_WORD = 64;
const MOST_REPEATS = 80;

/** Makes one word that passes through, or sets out from, a state. */
type Probe = (walks: Walks, state: number, random: Random) => Letters;

/** An accepted word. It finds what the model allows and the system does not. */
const walk: Probe = (walks, state, random) => [
  ...walks.randomPrefix(state, random),
  ...walks.randomSuffix(state, random),
];

/** An accepted word with one symbol put in, replaced or left out. */
const edit: Probe = (walks, state, random) => {
  const inserted = randomWord(walks.nfa.alphabet.length, random.below(8) === 0 ? 0 : 1, random);
  const resumed = wander(walks, state, random.below(2) + 1 - inserted.length, random);
  return [...walks.randomPrefix(state, random), ...inserted, ...walks.randomSuffix(resumed, random)];
};

/** Leaves the model for a few symbols and rejoins it anywhere: the shape of an optional part. */
const detour: Probe = (walks, state, random) => {
  const width = walks.nfa.alphabet.length;
  const word = [...walks.randomPrefix(state, random), random.below(width)];
  const familiar = walk(walks, state, random);
  while (random.below(2) === 0) {
    word.push(familiar.length > 0 && random.below(2) === 0 ? random.pick(familiar) : random.below(width));
  }
  if (random.below(4) === 0) return word;
  const resumed =
    random.below(2) === 0 ? random.pick(walks.live) : wander(walks, state, random.below(4), random);
  return [...word, ...walks.randomSuffix(resumed, random)];
};

/** An accepted word with a piece repeated. It finds limits on length. */
const pump: Probe = (walks, state, random) => {
  const prefix = walks.randomPrefix(state, random);
  const piece = prefix.slice(-spread(8, random));
  const repeats = Array.from({ length: spread(MOST_REPEATS, random) }, () => piece).flat();
  return [...prefix, ...repeats, ...walks.randomSuffix(state, random)];
};

const noise = (walks: Walks, random: Random): Letters =>
  randomWord(walks.nfa.alphabet.length, spread(LONGEST_RANDOM_WORD, random), random);

/** In proportion to how often each is used. */
const PROBES: readonly Probe[] = [
  ...[walk, walk, edit, edit, edit, detour, detour, detour, detour, pump],
  (walks, _, random) => noise(walks, random),
];

/** Endless random words, nearly all close to the language: in a sparse one, other words tell nothing. */
export function* probes(walks: Walks, random: Random): Generator<Letters> {
  while (walks.nfa.alphabet.length > 0) {
    if (walks.live.length === 0) yield noise(walks, random);
    else yield random.pick(PROBES)(walks, random.pick(walks.live), random);
  }
}

export function randomWord(width: number, length: number, random: Random): Letters {
  return Array.from({ length }, () => random.below(width));
}

/** From 1 to `most`, with each doubling equally likely. */
function spread(most: number, random: Random): number {
  return Math.floor((most + 1) ** random.fraction());
}

function wander(walks: Walks, state: number, steps: number, random: Random): number {
  for (; steps > 0 && walks.edges(state).length > 0; steps--) state = random.pick(walks.edges(state)).target;
  return state;
}
