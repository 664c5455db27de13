import { InputError } from '../../automata/errors.js';
import type { Machine, OutputKind } from '../../automata/machines/machine.js';
import { minimalMachine } from '../../automata/machines/minimal-machine.js';
import { type Letters, quoteWord, toWord } from '../../automata/words/word.js';
import type { Basis, MachineLearnerSetup } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import { Frontier } from './frontier.js';
import { identifyEdges } from './identify.js';
import { type AskingOutputs, ObservationTree } from './observation-tree.js';

/**
 * Learns a machine in the manner of L# (Vaandrager, Garhewal, Rot and Wißmann, 2022). It keeps no table: two words
 * are different states once any observations show them apart, whoever asked for those.
 */
export function* learnByApartness(kind: OutputKind, setup: MachineLearnerSetup): AskingOutputs<Machine> {
  const tree = new ObservationTree(kind, setup);
  if (kind === 'moore') yield* tree.ask([EMPTY]);
  const frontier = new Frontier(tree, setup);
  const suffixes: WordId[] = [];
  for (;;) {
    yield* identifyEdges(frontier);
    const hypothesis = frontier.hypothesis();
    const counterexample =
      tree.conflict(hypothesis) ??
      (yield* propose(tree, hypothesis, () => describe(frontier, hypothesis, suffixes)));
    // States that are pairwise apart are minimal already, so this only renumbers them.
    if (counterexample === null) return minimalMachine(hypothesis);
    yield* exposeWrongEdge(frontier, hypothesis, counterexample);
  }
}

/** A shortest known word that the hypothesis gets wrong once the oracle has spoken, or `null` if it approves. */
function* propose(
  tree: ObservationTree,
  hypothesis: Machine,
  describe: () => Basis,
): AskingOutputs<Letters | null> {
  const word = (yield { kind: 'equivalence', hypothesis, describe }) as WordId | null;
  if (word === null) return null;
  tree.catchUp();
  if (word !== EMPTY) yield* tree.ask([word]);
  const conflict = tree.conflict(hypothesis);
  if (conflict) return conflict;
  const [{ alphabet }, letters] = [hypothesis, tree.words.letters(word)];
  throw new InputError(
    `${quoteWord(toWord(letters, alphabet), alphabet)} is not a counterexample: ` +
      `the hypothesis and the teacher both answer ${JSON.stringify(hypothesis.answerTo(letters))}`,
  );
}

/**
 * Sets some edge apart from the state that the hypothesis gives it. Put a state's own word in place of a prefix of
 * the counterexample: with a short prefix the hypothesis stays wrong, with a long one it is right, and the edge lies
 * where that changes. The search gallops from the end, because a short suffix is cheap in every later question.
 */
function* exposeWrongEdge({ tree, states }: Frontier, hypothesis: Machine, word: Letters): AskingOutputs {
  const expected = hypothesis.answerTo(word);
  const replaced = (length: number): WordId =>
    tree.words.append(states[hypothesis.reach(word.slice(0, length))], word, length);
  let [wrong, right] = [0, tree.kind === 'mealy' ? word.length - 1 : word.length];
  for (let stride = 1; right - wrong > 1; stride *= 2) {
    const middle = Math.max(right - stride, (wrong + right) >> 1);
    const probe = replaced(middle);
    yield* tree.ask([probe]);
    if (tree.text(tree.output(probe)) === expected) right = middle;
    else wrong = middle;
  }
}

/** Adds to `suffixes` until they tell all the states apart. */
function describe({ tree, states }: Frontier, hypothesis: Machine, suffixes: WordId[]): Basis {
  const { words } = tree;
  const rowOf = (state: WordId): string =>
    JSON.stringify(
      suffixes.map((suffix) => hypothesis.answerTo([...words.letters(state), ...words.letters(suffix)])),
    );
  for (let added = true; added;) {
    added = false;
    const rows = new Map<string, WordId>();
    for (const state of states) {
      const row = rowOf(state);
      const twin = rows.get(row);
      rows.set(row, state);
      if (twin === undefined) continue;
      suffixes.push(words.append(EMPTY, tree.witness(twin, state) ?? []));
      added = true;
      break;
    }
  }
  return {
    prefixes: [...states],
    suffixes: [...suffixes],
    below: states.map(() => []),
    primes: [...states.keys()],
  };
}
