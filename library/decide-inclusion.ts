import { align, overAlphabet } from '../formats/text/align.js';
import { AntichainSearch, inclusionGoal } from '../automata/inclusion/antichain.js';
import { Budget } from '../automata/budget.js';
import { canonicalRfa } from '../automata/constructions/canonical.js';
import { InputError } from '../automata/errors.js';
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
import { byStates, byWords, grammarWitness } from '../automata/inclusion/grammar-inclusion.js';
import { type Grammar, toBinary } from '../automata/inclusion/grammar.js';
import { type MethodName, METHODS } from '../automata/inclusion/methods.js';
import type { CounterNet } from '../automata/nfa/counter-net.js';

export type Language = Nfa | Grammar | CounterNet;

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
}

/** Whether `right` has every word of `left`: an automaton or a grammar in an automaton, or an automaton in a net. */
export function checkInclusion(left: Language, right: Language, options: InclusionOptions = {}): Inclusion {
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
  [left, right] = align(left, right);
  return answer(METHODS[method](trim(left), trim(right), budget, order && ORDERS[order]), left.alphabet);
}

function grammarInAutomaton(left: Grammar, right: Nfa, options: InclusionOptions, budget: Budget): Inclusion {
  const { order = 'state' } = options;
  const method = methodFor('a grammar', ['antichain', 'words'], options);
  // Where the automaton reads characters, a terminal such as 'true' is several of them.
  const readsCharacters = right.alphabet.every(isCharacter);
  const grammar = toBinary(left, (terminal) => (readsCharacters ? charactersOf(terminal) : [terminal]));
  const nfa = trim(overAlphabet(right, grammar.alphabet));
  const subsets = new Subsets(order === 'nerode' ? canonicalRfa(nfa) : nfa, budget);
  const witness = grammarWitness(
    grammar,
    contextOrder(ORDERS[order](subsets)),
    method === 'words' ? byWords : byStates,
  );
  return answer(witness, grammar.alphabet);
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
  [left] = align(left, right.moves[0]);
  const net = { ...right, moves: right.moves.map((moves) => overAlphabet(moves, left.alphabet)) };
  const search = new AntichainSearch(inclusionGoal(trim(left), counterOrder(net, budget)));
  return answer(search.leastWitness(), left.alphabet);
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

function answer(witness: Letters | null, alphabet: Alphabet): Inclusion {
  return {
    included: witness === null,
    witness: witness && toWord(witness, alphabet),
    alphabet: [...alphabet],
  };
}
