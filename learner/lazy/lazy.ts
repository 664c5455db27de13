import { canonicalRfa } from '../../automata/constructions/canonical.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { Dialogue } from '../dialogue.js';
import type { Asking, Basis, LearnerSetup } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import { blameRow, blameTransition } from './counterexample.js';
import { buildHypothesis, predicts } from './hypothesis.js';
import { KnownErrors } from './known-errors.js';
import { Placement } from './placement.js';
import { Probes } from './self-checks.js';
import { exceeds } from './rows.js';
import { SparseTable } from './sparse-table.js';

/** One repair often mends many errors. After this many in a row, listing them afresh is quicker than going on. */
const STALE_ERRORS = 16;

/** NL≤ over a sparse table: a cell is asked only when its answer may change the hypothesis. */
export function* learnLazily(setup: LearnerSetup): Asking<Nfa> {
  const dialogue = new Dialogue(setup);
  const table = new SparseTable(dialogue);
  const placement = new Placement(table);
  const probes = new Probes(table, placement);
  const knownErrors = new KnownErrors(table);

  /** Makes the hypothesis agree with every answer so far. */
  function* settle(): Asking {
    yield* placement.close();
    for (let errors; (errors = knownErrors.list()).length > 0;) yield* mend(table, placement, errors);
  }

  yield* table.askWords([EMPTY]);
  for (;;) {
    yield* settle();
    for (let doubtful = true; doubtful;) {
      const answered = dialogue.answered.length;
      doubtful = yield* probes.findErrors();
      if (dialogue.answered.length > answered) yield* settle();
    }
    const hypothesis = buildHypothesis(table);
    const counterexample = yield* dialogue.propose(hypothesis, () => describe(table));
    if (counterexample === null) return canonicalRfa(hypothesis);
    table.enterAnswers();
    probes.renew();
  }
}

/** Refines the order with answered words that the hypothesis gets wrong. */
function* mend(table: SparseTable, placement: Placement, errors: readonly WordId[]): Asking {
  const { words, dialogue } = table;
  let alreadyRight = 0;
  for (const error of errors) {
    const [word, accepted] = [words.letters(error), dialogue.known(error)];
    while (predicts(table.rows[0].targets, word) !== accepted) {
      alreadyRight = 0;
      yield* (accepted ? blameRow : blameTransition)(table, word);
      yield* placement.close();
    }
    if (++alreadyRight > STALE_ERRORS) return;
  }
}

function describe({ states, columns, words }: SparseTable): Basis {
  return {
    prefixes: states.map((state) => state.row.word),
    suffixes: columns.map((column) => words.append(EMPTY, column.suffix)),
    below: states.map(({ row, prime, lower }) =>
      (prime ? lower : row.targets)
        .filter((other) => other.row !== row && !exceeds(other.row, row))
        .map(({ id }) => id)
        .sort((left, right) => left - right),
    ),
    primes: states.filter(({ prime }) => prime).map(({ id }) => id),
  };
}
