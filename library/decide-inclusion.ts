import { align, overAlphabet, wildcardNotice } from '../formats/text/align.js';
import { AntichainSearch, inclusionGoal } from '../automata/inclusion/antichain.js';
import { Budget } from '../automata/budget.js';
import { canonicalRfa } from '../automata/constructions/canonical.js';
import { InputError } from '../automata/errors.js';
import { Machine } from '../automata/machines/machine.js';
import { tracesOf } from '../formats/text/machine-queries.js';
import { Nfa } from '../automata/nfa/nfa.js';
import { contextOrder } from '../automata/quasiorders/grammar-context.js';
import { counterOrder } from '../automata/quasiorders/counter.js';
import { type OrderName, ORDERS } from '../automata/quasiorders/orders.js';
import { Subsets } from '../automata/nfa/state-sets.js';
import { trim } from '../automata/nfa/trim.js';
import {
  type Alphabet,
  charactersOf,
  isCharacter,
  type Letters,
  toWord,
  type Word,
} from '../automata/words/word.js';
import { limitedInclusionWitness } from '../automata/words/limited-witness.js';
import { derivedBeyond } from '../automata/words/long-derivation.js';
import { withoutLimit } from '../automata/nfa/length-limit.js';
import { byStates, byWords, grammarWitness } from '../automata/inclusion/grammar-inclusion.js';
import { type Grammar, toBinary } from '../automata/inclusion/grammar.js';
import { type MethodName, METHODS } from '../automata/inclusion/methods.js';
import type { CounterNet } from '../automata/nfa/counter-net.js';

export type Language = Nfa | Machine | Grammar | CounterNet;

export interface InclusionOptions {
  /** The default is `antichain`. */
  readonly method?: MethodName | undefined;
  readonly order?: OrderName | undefined;
}

export interface Inclusion {
  included: boolean;
  /** A shortest word that only the left has. `[]` is the empty word. */
  witness: Word | null;
  /** The common alphabet, in which the witness is written. */
  alphabet: string[];
  /** What was not compared, if anything: the words that a regex's wildcard has beyond a model's symbols. */
  notice?: string;
}

/** Whether `right` has every word of `left`: an automaton or a grammar in an automaton, or an automaton in a net. */
export function checkInclusion(left: Language, right: Language, options: InclusionOptions = {}): Inclusion {
  if (left instanceof Machine) left = tracesOf(left);
  if (right instanceof Machine) right = tracesOf(right);
  const budget = new Budget('the inclusion check');
  if ('moves' in left) throw new InputError('a one-counter net can stand only on the right');
  if ('rules' in right) throw new InputError('a grammar can stand only on the left');
  if (right instanceof Nfa) {
    if (left instanceof Nfa) return automatonInAutomaton(left, right, options, budget);
    return grammarInAutomaton(left, right, options, budget);
  }
  if (left instanceof Nfa) return automatonInNet(left, right, options, budget);
  throw new InputError('a grammar can be checked only against an automaton, not against a one-counter net');
}

function automatonInAutomaton(left: Nfa, right: Nfa, options: InclusionOptions, budget: Budget): Inclusion {
  const { method = 'antichain', order } = options;
  const aligned = align(left, right, { onlyLeftWords: true });
  const witness = limitedInclusionWitness(...aligned, (inner, outer) =>
    METHODS[method](trim(inner), trim(outer), budget, order && ORDERS[order]),
  );
  return answer(witness, aligned[0].alphabet, wildcardNotice(left, right));
}

function grammarInAutomaton(left: Grammar, right: Nfa, options: InclusionOptions, budget: Budget): Inclusion {
  const { order = 'state' } = options;
  const method = methodFor('a grammar', ['antichain', 'words'], options);
  // Where the automaton reads characters, a terminal such as 'true' is several of them.
  const readsCharacters = right.alphabet.every(isCharacter);
  const grammar = toBinary(left, (terminal) => (readsCharacters ? charactersOf(terminal) : [terminal]));
  const limited = overAlphabet(right, grammar.alphabet);
  const nfa = trim(withoutLimit(limited));
  const subsets = new Subsets(order === 'nerode' ? canonicalRfa(nfa) : nfa, budget);
  const witness = grammarWitness(
    grammar,
    contextOrder(ORDERS[order](subsets)),
    method === 'words' ? byWords : byStates,
  );
  const { maxLength } = limited;
  const isSettled = maxLength === undefined || (witness !== null && witness.length <= maxLength);
  return answer(isSettled ? witness : derivedBeyond(grammar, maxLength, budget), grammar.alphabet);
}

function automatonInNet(left: Nfa, right: CounterNet, options: InclusionOptions, budget: Budget): Inclusion {
  methodFor('a one-counter net', ['antichain', 'words-right'], options);
  if (options.order !== undefined && options.order !== 'state') {
    throw new InputError(
      `the order "${options.order}" does not apply to a one-counter net; only "state" does`,
      {
        field: '/order',
      },
    );
  }
  const notice = wildcardNotice(left, right.moves[0]);
  [left] = align(left, right.moves[0]);
  const net = { ...right, moves: right.moves.map((moves) => overAlphabet(moves, left.alphabet)) };
  const witness = limitedInclusionWitness(left, net.moves[0], (inner) =>
    new AntichainSearch(inclusionGoal(trim(inner), counterOrder(net, budget))).leastWitness(),
  );
  return answer(witness, left.alphabet, notice);
}

function methodFor(
  kind: string,
  methods: MethodName[],
  { method = 'antichain' }: InclusionOptions,
): MethodName {
  if (methods.includes(method)) return method;
  throw new InputError(`the method "${method}" does not apply to ${kind}; use ${methods.join(' or ')}`, {
    field: '/method',
  });
}

function answer(witness: Letters | null, alphabet: Alphabet, notice?: string): Inclusion {
  return {
    included: witness === null,
    witness: witness && toWord(witness, alphabet),
    alphabet: [...alphabet],
    ...(witness === null && notice !== undefined && { notice }),
  };
}
