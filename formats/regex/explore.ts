import type { Budget } from '../../automata/budget.js';
import { type CharSet, intersect, partition } from '../../automata/words/char-set.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { checkTableSize } from '../../automata/nfa/respell.js';
import { ALWAYS, type Condition, NEVER } from './conditions.js';
import { type Node, nodesFrom } from './pattern-graph.js';
import { MAX_STATES } from './limits.js';
import { type Place, Places } from './places.js';

/** An automaton whose letters stand for disjoint sets of characters, and have no names yet. */
export interface SetAutomaton {
  readonly nfa: Nfa;
  readonly sets: readonly CharSet[];
}

interface State {
  readonly node: Node;
  /** What the look-aheads passed so far ask of the rest of the text. */
  readonly owed: Condition;
  readonly place: Place;
}

/** The automaton of a graph, on the characters of `universe`. Only look-arounds are made deterministic. */
export function explore(start: Node, universe: CharSet, budget: Budget): SetAutomaton {
  const reads = nodesFrom(start).filter((node) => node.kind === 'read');
  const { sets, lettersOf } = splitIntoLetters(new Set(reads.map(({ set }) => set)), universe, budget);
  const places = new Places(
    reads.filter(({ backward }) => backward),
    budget,
  );
  const { conditions } = places;
  const { states, numberOf } = stateNumbering(budget);
  const initial = [numberOf({ node: start, owed: ALWAYS, place: places.start })];
  const accepting: number[] = [];
  const transitions: Transition[] = [];

  for (const [from, { node, owed, place }] of states.entries()) {
    for (const [exit, guard] of place.exits(node)) {
      const asked = conditions.and(owed, guard);
      if (exit.kind === 'end') {
        if (conditions.holdsByDefault(asked)) accepting.push(from);
        continue;
      }
      const letters = lettersOf.get(exit.set) ?? [];
      budget.spend(1 + letters.length);
      for (const letter of letters) {
        const step = places.step(place, sets[letter][0]);
        const left = step.carry(asked);
        if (left === NEVER) continue;
        transitions.push([from, letter, numberOf({ node: exit.next, owed: left, place: step.place })]);
      }
    }
  }
  checkTableSize(states.length, sets.length);
  const alphabet = sets.map(() => '');
  return { nfa: Nfa.from({ alphabet, size: states.length, initial, accepting, transitions }), sets };
}

function splitIntoLetters(
  used: ReadonlySet<CharSet>,
  universe: CharSet,
  budget: Budget,
): { sets: readonly CharSet[]; lettersOf: ReadonlyMap<CharSet, readonly number[]> } {
  const distinct = new Map<string, { set: CharSet; index: number }>();
  const indexes = Array.from(used, (set) => {
    budget.spend(set.length / 2);
    const key = set.join();
    const entry = distinct.get(key) ?? { set: intersect(set, universe), index: distinct.size };
    distinct.set(key, entry);
    return [set, entry.index] as const;
  });
  const { blocks, blocksOf } = partition(
    Array.from(distinct.values(), ({ set }) => set),
    budget,
  );
  return { sets: blocks, lettersOf: new Map(indexes.map(([set, index]) => [set, blocksOf[index]])) };
}

function stateNumbering(budget: Budget): { states: readonly State[]; numberOf: (state: State) => number } {
  const states: State[] = [];
  const numbers = new Map<Node, Map<number, number>>();
  const numberOf = (state: State): number => {
    const atNode = numbers.get(state.node) ?? new Map<number, number>();
    const key = state.owed * 2 ** 24 + state.place.number;
    let number = atNode.get(key);
    if (number === undefined) {
      if (states.length === MAX_STATES) budget.refuse(MAX_STATES, 'states');
      numbers.set(state.node, atNode.set(key, (number = states.push(state) - 1)));
    }
    return number;
  };
  return { states, numberOf };
}
