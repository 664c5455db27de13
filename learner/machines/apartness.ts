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
    const hypothesis = yield* fitObservations(frontier);
    const word = (yield {
      kind: 'equivalence',
      hypothesis,
      describe: () => describe(frontier, hypothesis, suffixes),
    }) as WordId | null;
    // States that are pairwise apart are minimal already, so this only renumbers them.
    if (word === null) return minimalMachine(hypothesis);
    tree.catchUp();
    if (word !== EMPTY) yield* tree.ask([word]);
    yield* mend(
      frontier,
      hypothesis,
      tree.conflict(hypothesis) ?? refuse(tree.words.letters(word), hypothesis),
    );
  }
}

/** A hypothesis that agrees with all that is known, and whose edges are settled under the latest odds. */
function* fitObservations(frontier: Frontier): AskingOutputs<Machine> {
  for (;;) {
    frontier.reconsider();
    yield* identifyEdges(frontier);
    const hypothesis = frontier.hypothesis();
    const conflict = frontier.tree.conflict(hypothesis);
    if (!conflict) return hypothesis;
    yield* mend(frontier, hypothesis, conflict);
  }
}

/** Goes on until the hypothesis is right on a known word. One long word may reveal many states. */
function* mend(frontier: Frontier, hypothesis: Machine, word: Letters): AskingOutputs {
  const { tree } = frontier;
  const answer = tree.text(tree.output(tree.words.find(EMPTY, word)));
  while (hypothesis.answerTo(word) !== answer) {
    yield* exposeWrongEdge(frontier, hypothesis, word);
    yield* identifyEdges(frontier);
    hypothesis = frontier.hypothesis();
  }
}

function refuse(word: Letters, hypothesis: Machine): never {
  const { alphabet } = hypothesis;
  throw new InputError(
    `${quoteWord(toWord(word, alphabet), alphabet)} is not a counterexample: ` +
      `the hypothesis and the teacher both answer ${JSON.stringify(hypothesis.answerTo(word))}`,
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
  let blocks = states.length > 1 ? [[...states.keys()]] : [];
  for (let used = 0; blocks.length > 0; used++) {
    if (used === suffixes.length)
      suffixes.push(words.append(EMPTY, tree.witness(states[blocks[0][0]], states[blocks[0][1]]) ?? []));
    const suffix = words.letters(suffixes[used]);
    blocks = blocks.flatMap((block) => {
      const answers = block.map((state) => hypothesis.answerTo([...words.letters(states[state]), ...suffix]));
      const parts = Array.from(new Set(answers), (answer) => block.filter((_, at) => answers[at] === answer));
      return parts.filter((part) => part.length > 1);
    });
  }
  return {
    prefixes: [...states],
    suffixes: [...suffixes],
    below: states.map(() => []),
    primes: [...states.keys()],
  };
}
