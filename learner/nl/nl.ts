import { hasBit, isSubset, membersOf } from '../../automata/bitset.js';
import { buildHr } from '../../automata/constructions/hr.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { numberCanonically } from '../../automata/constructions/canonical-numbering.js';
import type { Alphabet, Letters } from '../../automata/words/word.js';
import { checkStateLimit, Dialogue } from '../dialogue.js';
import type { Asking, Basis, LearnerSetup } from '../protocol.js';
import type { WordTrie } from '../word-trie.js';
import type { Relation } from './relation.js';
import { type Prefix, type Row, Table } from './table.js';

/** The NL≤ algorithm of "On the Use of Quasiorders in Formal Language Theory", over any relation. */
export function* learnWithTable(relation: Relation, setup: LearnerSetup): Asking<Nfa> {
  const dialogue = new Dialogue(setup);
  const table = new Table(relation, dialogue);
  yield* table.addSuffixesOf([]);
  yield* table.extend([table.promote(table.rows[0])]);
  for (;;) {
    yield* close(table, setup);
    const inconsistency = findInconsistency(table);
    if (inconsistency) {
      yield* table.addSuffixesOf(inconsistency);
      continue;
    }
    const primes = table.prefixes.filter((prefix) => isPrime(table, prefix));
    const hypothesis = buildHypothesis(table, primes, setup.alphabet);
    const counterexample =
      findMissedCell(table, primes, hypothesis, setup.words) ??
      (yield* dialogue.propose(hypothesis, () => describe(table, primes)));
    // A hypothesis that agrees with its closed and consistent table is canonical already.
    if (counterexample === null) return numberCanonically(hypothesis);
    yield* table.addSuffixesOf(counterexample);
  }
}

function isUnionOf(table: Table, row: Row, prefixes: readonly Prefix[]): boolean {
  const parts = prefixes.map((prefix) => prefix.row.cells);
  return table.relation.composes(parts, row.cells);
}

function othersBelow(prefix: Prefix): Prefix[] {
  return prefix.row.below.filter((other) => other !== prefix);
}

function isPrime(table: Table, prefix: Prefix): boolean {
  return !isUnionOf(table, prefix.row, othersBelow(prefix));
}

/** Promotes rows until each is the union of the prefixes below it. Small rows go first: they may close larger ones. */
function* close(table: Table, setup: LearnerSetup): Asking {
  const isUnclosed = (row: Row): boolean => !isUnionOf(table, row, row.below);
  for (let unclosed = table.rows.filter(isUnclosed); unclosed.length > 0;) {
    const promoted: Prefix[] = [];
    for (const row of smallestFirst(unclosed)) if (isUnclosed(row)) promoted.push(table.promote(row));
    if (table.prefixes.length > setup.maxStates) {
      checkStateLimit(table.prefixes.filter((prefix) => isPrime(table, prefix)).length, setup);
    }
    unclosed = (yield* table.extend(promoted)).filter(isUnclosed);
  }
}

function smallestFirst(rows: readonly Row[]): Row[] {
  const sized = rows.map((row) => ({ row, size: membersOf(row.cells).length }));
  return sized.sort((left, right) => left.size - right.size).map(({ row }) => row);
}

/** A suffix a·x such that u ≤ v for two prefixes, and yet u·a·x is accepted and v·a·x is not. */
function findInconsistency(table: Table): Letters | undefined {
  for (const upper of table.prefixes) {
    for (const lower of upper.row.below) {
      const letter = lower.successors.findIndex((row, a) => !isSubset(row.cells, upper.successors[a].cells));
      if (letter < 0) continue;
      return [letter, ...table.separatingSuffix(lower.successors[letter], [upper.successors[letter]])];
    }
  }
  return undefined;
}

function buildHypothesis(table: Table, primes: readonly Prefix[], alphabet: Alphabet): Nfa {
  const states = new Map(primes.map((prime, state) => [prime, state]));
  const statesBelow = (row: Row): number[] => row.below.flatMap((prefix) => states.get(prefix) ?? []);
  return buildHr(alphabet, {
    count: primes.length,
    accepted: (state) => hasBit(primes[state].row.cells, 0),
    belowEmptyWord: () => statesBelow(table.rows[0]),
    belowSuccessor: (state, letter) => statesBelow(primes[state].successors[letter]),
  });
}

/**
 * A word of the table that is accepted, but not by the hypothesis: a counterexample that needs no oracle.
 * Each state accepts just the suffixes that its row holds, and a word reaches only states below it.
 */
function findMissedCell(
  table: Table,
  primes: readonly Prefix[],
  hypothesis: Nfa,
  words: WordTrie,
): Letters | undefined {
  const reached = new Map([[table.rows[0], hypothesis.initial]]);
  for (const { row, successors } of table.prefixes) {
    const states = reached.get(row) ?? hypothesis.initial;
    successors.forEach((successor, letter) => reached.set(successor, hypothesis.post(states, letter)));
  }
  for (const [row, states] of reached) {
    const prefixes = membersOf(states).map((state) => primes[state]);
    if (isUnionOf(table, row, prefixes)) continue;
    const rows = prefixes.map((prefix) => prefix.row);
    return [...words.letters(row.word), ...table.separatingSuffix(row, rows)];
  }
  return undefined;
}

function describe(table: Table, primes: readonly Prefix[]): Basis {
  const positions = (prefixes: readonly Prefix[]): number[] => prefixes.map((prefix) => prefix.position);
  return {
    prefixes: table.prefixes.map((prefix) => prefix.row.word),
    suffixes: table.suffixIds,
    below: table.prefixes.map((prefix) => positions(othersBelow(prefix))),
    primes: positions(primes),
  };
}
