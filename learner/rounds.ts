import { membersOf } from '../automata/bitset.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { type Classes, Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, toWord, type Word } from '../automata/words/word.js';
import type { Basis, EquivalenceQuestion } from './protocol.js';
import { applyChange, type Change, changeBetween, type Tuples } from './tuple-sets.js';
import type { WordId, WordTrie } from './word-trie.js';

/** One hypothesis, what it was built from, and what became of it. */
export interface Round {
  /** Counts from 1. */
  round: number;
  prefixes: Word[];
  suffixes: Word[];
  /** Pairs of positions in `prefixes`. */
  order: [below: number, above: number][];
  /** For each state of the hypothesis, the position of its prefix. */
  primes: number[];
  hypothesis: Model;
  counterexample: Word | null;
}

/**
 * The sets that make up a round, with the length of their tuples. A state goes by the position of its
 * prefix, which never changes. `order` holds (above, below), and `transitions` (from, letter, to).
 */
const ARITIES = { order: 2, primes: 1, initial: 1, accepting: 1, transitions: 3 };

type SetName = keyof typeof ARITIES;

const SET_NAMES = Object.keys(ARITIES) as SetName[];

/** What changed since the round before, as JSON: new prefixes and suffixes, and each set that differs. */
export type RoundDelta = { prefixes: Word[]; suffixes: Word[] } & Partial<Record<SetName, Change>>;

/** Records the rounds of one run of a learner, from its first, in space that grows only with the changes. */
export class RoundRecorder {
  #previous?: { prefixCount: number; suffixCount: number; sets: Record<SetName, Tuples> };

  constructor(
    private readonly words: WordTrie,
    private readonly alphabet: Alphabet,
  ) {}

  record(question: EquivalenceQuestion): RoundDelta {
    const basis = question.describe();
    const sets = setsOf(basis, question.hypothesis);
    const spell = (word: WordId): Word => toWord(this.words.letters(word), this.alphabet);
    const delta: RoundDelta = {
      prefixes: basis.prefixes.slice(this.#previous?.prefixCount).map(spell),
      suffixes: basis.suffixes.slice(this.#previous?.suffixCount).map(spell),
    };
    for (const name of SET_NAMES) {
      const change = changeBetween(this.#previous?.sets[name] ?? [], sets[name], ARITIES[name]);
      if (change.added.length + change.removed.length > 0) delta[name] = change;
    }
    this.#previous = { prefixCount: basis.prefixes.length, suffixCount: basis.suffixes.length, sets };
    return delta;
  }
}

function setsOf({ below, primes }: Basis, hypothesis: Nfa): Record<SetName, Tuples> {
  const order: number[] = [];
  below.forEach((lowers, upper) => {
    for (const lower of lowers) order.push(upper, lower);
  });
  const { alphabet, offsets, targets } = hypothesis;
  const transitions = new Int32Array(3 * targets.length);
  for (let slot = 0, edge = 0; edge < targets.length; edge++) {
    while (offsets[slot + 1] <= edge) slot++;
    transitions[3 * edge] = primes[Math.floor(slot / alphabet.length)];
    transitions[3 * edge + 1] = slot % alphabet.length;
    transitions[3 * edge + 2] = primes[targets[edge]];
  }
  return {
    order,
    primes: [...primes],
    initial: membersOf(hypothesis.initial).map((state) => primes[state]),
    accepting: membersOf(hypothesis.accepting).map((state) => primes[state]),
    transitions,
  };
}

/** The last of the rounds that `deltas` record. They start at the first round of a run. */
export function replayRounds(
  deltas: Iterable<RoundDelta>,
  alphabet: Alphabet,
  classes?: Classes,
): Omit<Round, 'round' | 'counterexample'> {
  const history = [...deltas];
  const replay = (name: SetName): number[][] => {
    const tuples = new Map<string, number[]>();
    for (const { [name]: change } of history) if (change) applyChange(tuples, change);
    return [...tuples.values()];
  };
  const primes = replay('primes')
    .flat()
    .sort((left, right) => left - right);
  const stateAt: number[] = [];
  primes.forEach((position, state) => (stateAt[position] = state));
  const hypothesis = Nfa.from({
    alphabet,
    classes,
    size: primes.length,
    initial: replay('initial').map(([position]) => stateAt[position]),
    accepting: replay('accepting').map(([position]) => stateAt[position]),
    transitions: replay('transitions').map(([from, letter, to]) => [stateAt[from], letter, stateAt[to]]),
  });
  const order = replay('order').map(([above, below]): [number, number] => [below, above]);
  return {
    prefixes: history.flatMap((delta) => delta.prefixes),
    suffixes: history.flatMap((delta) => delta.suffixes),
    order: order.sort((left, right) => left[0] - right[0] || left[1] - right[1]),
    primes,
    hypothesis: toModel(hypothesis),
  };
}
