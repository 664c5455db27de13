import { canonicalRfa } from '../../automata/constructions/canonical.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { Dialogue } from '../dialogue.js';
import type { Asking, Basis, LearnerSetup } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import { blameRow, blameTransition } from './counterexample.js';
import { buildHypothesis, meetsChangedRow } from './hypothesis.js';
import { KnownErrors } from './known-errors.js';
import { Placement } from './placement.js';
import { DoubtProbes } from './doubt-probes.js';
import { exceeds } from './rows.js';
import { SparseTable } from './sparse-table.js';
import { UnionRecord } from './union-record.js';

/** One repair often mends many errors. After this many in a row, listing them afresh is quicker than going on. */
const STALE_ERRORS = 16;

/** NL≤ over a sparse table: a cell is asked only when its answer may change the hypothesis. */
export function* learnLazily(setup: LearnerSetup): Asking<Nfa> {
  const dialogue = new Dialogue(setup);
  const table = new SparseTable(dialogue);
  const unions = new UnionRecord(table);
  const placement = new Placement(table, unions);
  const probes = new DoubtProbes(table, placement, unions);
  const knownErrors = new KnownErrors(table);

  /** Makes the hypothesis agree with every answer so far. */
  function* settle(): Asking {
    yield* placement.close();
    for (let errors; (errors = knownErrors.list()).length > 0;) {
      // A repair may add a prime that others should be parts of, so with unions they come one at a time.
      yield* mend(table, unions.pay ? errors.slice(0, 1) : errors);
      yield* placement.close();
    }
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

/** Finds a cell to blame for each of the errors, but for those that a cell found meanwhile may explain. */
function* mend(table: SparseTable, errors: readonly WordId[]): Asking {
  let passedOver = 0;
  for (const error of errors) {
    const word = table.words.letters(error);
    if (!meetsChangedRow(table, word)) {
      passedOver = 0;
      yield* (table.dialogue.known(error) ? blameRow : blameTransition)(table, word);
    } else if (++passedOver > STALE_ERRORS) return;
  }
}

function describe({ states, columns, words }: SparseTable): Basis {
  return {
    prefixes: states.map((state) => state.row.word),
    suffixes: columns.all.map((column) => words.append(EMPTY, column.suffix)),
    below: states.map(({ row, prime, lower }) =>
      (prime ? lower : row.targets)
        .filter((other) => other.row !== row && !exceeds(other.row, row))
        .map(({ id }) => id)
        .sort((left, right) => left - right),
    ),
    primes: states.filter(({ prime }) => prime).map(({ id }) => id),
  };
}
