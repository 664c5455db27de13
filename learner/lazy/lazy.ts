import { canonicalRfa } from '../../automata/canonical.js';
import type { Nfa } from '../../automata/nfa.js';
import { Dialogue } from '../dialogue.js';
import type { Asking, Basis, LearnerSetup } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import { blameRow, blameTransition } from './counterexample.js';
import { buildHypothesis, predicts } from './hypothesis.js';
import { KnownErrors } from './known-errors.js';
import { Placement } from './placement.js';
import { SparseTable } from './sparse-table.js';

/** NL≤ over a sparse table: a cell is asked only when its answer may change the hypothesis. */
export function* learnLazily(setup: LearnerSetup): Asking<Nfa> {
  const dialogue = new Dialogue(setup);
  const table = new SparseTable(dialogue);
  const placement = new Placement(table);
  const knownErrors = new KnownErrors(dialogue);
  yield* table.askWords([EMPTY]);
  for (;;) {
    yield* placement.close();
    const hypothesis = buildHypothesis(table);
    const errors = knownErrors.of(hypothesis);
    if (errors.length > 0) {
      yield* mend(table, placement, errors);
      continue;
    }
    const counterexample = yield* dialogue.propose(hypothesis, () => describe(table));
    if (counterexample === null) return canonicalRfa(hypothesis);
    yield* table.askWords([]);
  }
}

/** Refines the order with each of the answered words that the hypothesis still gets wrong, shortest first. */
function* mend(table: SparseTable, placement: Placement, errors: readonly WordId[]): Asking {
  const spelled = errors.map((id) => ({ word: table.words.letters(id), accepted: table.dialogue.known(id) }));
  for (const { word, accepted } of spelled.sort((left, right) => left.word.length - right.word.length)) {
    while (predicts(table.rows[0].targets, word) !== accepted) {
      yield* (accepted ? blameRow : blameTransition)(table, word);
      yield* placement.close();
    }
  }
}

function describe({ states, columns, words }: SparseTable): Basis {
  return {
    prefixes: states.map((state) => state.row.word),
    suffixes: columns.map((column) => words.append(EMPTY, column.suffix)),
    below: states.map((state) => state.row.targets.filter((other) => other !== state).map(({ id }) => id)),
    primes: states.map((state) => state.id),
  };
}
