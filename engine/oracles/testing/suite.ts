import { hasBit, membersOf } from '../../../automata/bitset.js';
import { Machine } from '../../../automata/machines/machine.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import { identifiersOf, type Separator, separatorsOf, type StateTable } from './identifiers.js';
import type { Walks } from './walks.js';

/** Systematic tests. `level(k)` gives those that the levels below it lack, without building a list. */
export interface Suite {
  level(extraStates: number): Iterable<Letters>;
  /** At most how many words the level adds to those below it. */
  size(extraStates: number): number;
  /** Suffixes whose answers tell this state from the others. */
  identifiers(state: number): readonly Letters[];
}

/** Every word of exactly `length` of these letters, in their order. */
export function* wordsOfLength(letters: readonly number[], length: number): Generator<Letters> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const start of wordsOfLength(letters, length - 1)) {
    for (const letter of letters) yield [...start, letter];
  }
}

/**
 * The Wp method on a complete minimal DFA or machine. A system that passes the levels 0 to k behaves as the
 * model does on `letters`, or else it is more than k states larger.
 */
export function wpSuite(model: Behaviour, letters: readonly number[] = [...model.alphabet.keys()]): Suite {
  const table = tableOf(model, letters);
  const { access, border } = spanningTree(table);
  let separators: Separator[] | undefined;
  const chosen: (Letters[] | undefined)[] = [];
  const identifiers = (state: number): Letters[] =>
    (chosen[state] ??= identifiersOf(state, (separators ??= separatorsOf(table))));
  const characterizing = (): Set<Letters> => new Set(access.flatMap((_, state) => identifiers(state)));
  const reach = (word: Letters): number =>
    word.reduce((state, letter) => table.next(state, letter), table.start);

  /** The words that leave the tree `depth` letters before their end. */
  function* layer(depth: number): Generator<Letters> {
    if (depth === 0) return yield* access;
    for (const middle of wordsOfLength(letters, depth - 1)) {
      for (const word of border) yield [...word, ...middle];
    }
  }

  /** How many words of a layer end in each state. */
  function arrivals(depth: number): number[] {
    if (depth === 0) return access.map(() => 1);
    const counts = access.map(() => 0);
    if (depth === 1) for (const word of border) counts[reach(word)]++;
    else {
      arrivals(depth - 1).forEach((count, state) => {
        for (const letter of letters) counts[table.next(state, letter)] += count;
      });
    }
    return counts;
  }

  return {
    identifiers,
    *level(extraStates) {
      for (const prefix of layer(extraStates + 1)) {
        for (const suffix of identifiers(reach(prefix))) yield [...prefix, ...suffix];
      }
      // No test need end in a given state, so what it answers to ε is asked outright.
      if (extraStates === 0) yield* access;
      const suffixes = characterizing();
      for (const prefix of layer(extraStates)) for (const suffix of suffixes) yield [...prefix, ...suffix];
    },
    size(extraStates) {
      const [outer, inner, all] = [arrivals(extraStates + 1), arrivals(extraStates), characterizing().size];
      return outer.reduce((sum, count, state) => {
        const own = identifiers(state).length;
        return sum + count * own + inner[state] * (extraStates === 0 ? all + 1 : all - own);
      }, 0);
    },
  };
}

function tableOf(model: Behaviour, letters: readonly number[]): StateTable {
  const states = Array.from({ length: model.size }, (_, state) => state);
  if (!(model instanceof Machine)) {
    return {
      start: membersOf(model.initial)[0],
      letters,
      shortest: [{ suffix: [], answers: states.map((state) => hasBit(model.accepting, state)) }],
      next: (state, letter) => model.targets[state * model.alphabet.length + letter],
    };
  }
  const steps = (letter: number): Separator => ({
    suffix: [letter],
    answers: states.map((state) => model.stepOutput(state, letter)),
  });
  const shortest = model.kind === 'moore' ? [{ suffix: [], answers: model.outputs }] : letters.map(steps);
  return { start: 0, letters, shortest, next: (state, letter) => model.next(state, letter) };
}

/** The shortest word to each state, and the words that go one transition beyond those. */
function spanningTree(table: StateTable): { access: Letters[]; border: Letters[] } {
  const access = new Map<number, Letters>([[table.start, []]]);
  const border: Letters[] = [];
  for (const [state, word] of access) {
    for (const letter of table.letters) {
      const target = table.next(state, letter);
      if (access.has(target)) border.push([...word, letter]);
      else access.set(target, [...word, letter]);
    }
  }
  return { access: [...access.values()], border };
}

/** Tries each state's prefix, a few letters, and each state's suffix. Unlike Wp, it proves nothing. */
export function residualSuite(walks: Walks, letters: readonly number[]): Suite {
  const prefixes = walks.live.map((state) => walks.shortestPrefix(state));
  const suffixes = walks.live.map((state) => walks.shortestSuffix(state));
  return {
    identifiers: () => suffixes,
    size: (extraStates) => letters.length ** (extraStates + 1) * prefixes.length * suffixes.length,
    *level(extraStates) {
      for (const middle of wordsOfLength(letters, extraStates + 1)) {
        for (const suffix of suffixes) for (const prefix of prefixes) yield [...prefix, ...middle, ...suffix];
      }
    },
  };
}
