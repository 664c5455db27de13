import { hasBit, membersOf } from '../../automata/bitset.js';
import { wordReader } from '../../formats/text/classes.js';
import type { Machine } from '../../automata/machines/machine.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { follow } from '../../automata/nfa/respell.js';
import type { Word } from '../../automata/words/word.js';
import { edgeKey, type Highlight } from './graph.js';

export interface Trace {
  /** Set when the word is rejected for its length alone. */
  readonly exceeds?: number | undefined;
  /** What a machine has answered after each prefix. */
  readonly outputs?: readonly (string | undefined)[];
  /** The states after each prefix, the empty one first. For an accepted word, only those that lead to that. */
  readonly states: readonly (readonly number[])[];
  /** For each symbol, the pairs `[from, to]` of those states that it joins. */
  readonly moves: readonly (readonly (readonly [number, number])[])[];
}

export function traceWord(behaviour: Behaviour, word: Word): Trace {
  return behaviour instanceof Nfa ? traceAcceptor(behaviour, word) : traceMachine(behaviour, word);
}

function traceMachine(machine: Machine, word: Word): Trace {
  const read = wordReader(machine);
  const states = [[0]];
  const outputs = [machine.kind === 'moore' ? machine.outputs[0] : undefined];
  const moves = word.map((symbol, position) => {
    const [from, letter] = [states[position].at(0), read([symbol])?.[0]];
    const isLost = from === undefined || letter === undefined;
    states.push(isLost ? [] : [machine.next(from, letter)]);
    outputs.push(isLost ? undefined : machine.stepOutput(from, letter));
    return isLost ? [] : [[from, machine.next(from, letter)] as const];
  });
  return { states, moves, outputs };
}

function traceAcceptor(nfa: Nfa, word: Word): Trace {
  const read = wordReader(nfa);
  const step = (from: readonly number[], position: number): readonly number[] => {
    const letters = read([word[position]]);
    return letters ? follow(nfa, from, letters) : [];
  };
  const states: (readonly number[])[] = [membersOf(nfa.initial)];
  word.forEach((_, position) => states.push(step(states[position], position)));

  const ends = states[word.length].filter((state) => hasBit(nfa.accepting, state));
  const exceeds = ends.length > 0 && word.length > (nfa.maxLength ?? Infinity) ? nfa.maxLength : undefined;
  const accepted = ends.length > 0 && exceeds === undefined;
  if (accepted) states[word.length] = ends;
  const moves: [number, number][][] = [];
  for (let position = word.length - 1; position >= 0; position--) {
    const next = new Set(states[position + 1]);
    moves[position] = states[position].flatMap((from) =>
      step([from], position).flatMap((to): [number, number][] => (next.has(to) ? [[from, to]] : [])),
    );
    if (accepted) states[position] = [...new Set(moves[position].map(([from]) => from))];
  }
  return { exceeds, states, moves };
}

/** The way that the first `length` symbols take. */
export function highlightOf({ states, moves }: Trace, length = moves.length): Highlight {
  return {
    current: new Set(states[length]),
    visited: new Set(states.slice(0, length).flat()),
    edges: new Set(moves.slice(0, length).flatMap((pairs) => pairs.map(([from, to]) => edgeKey(from, to)))),
  };
}
