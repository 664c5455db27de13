import { hasBit, membersOf } from '../../automata/bitset.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { namesOf, spell, STAND_IN_START, writeLegend } from '../pictures/legend.js';

/** A DOT string that Graphviz shows as exactly `text`. */
export function quoteDot(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/&(?=#?\w+;)/g, '&amp;')}"`;
}

/** DOT as AALpy and AutomataLib write it: a statement a line, an edge for each symbol, `__start0`. */
export function writeDot(nfa: Nfa): string {
  const labels = spell(namesOf(nfa)).map(quoteDot);
  const starts = membersOf(nfa.initial).map((state) => `s${state}`);
  const states = Array.from({ length: nfa.size }, (_, state) => {
    return `s${state} [label="s${state}", shape=${hasBit(nfa.accepting, state) ? 'doublecircle' : 'circle'}];`;
  });
  if (starts.length === 0) {
    starts.push(STAND_IN_START);
    states.push(`${STAND_IN_START} [label="${STAND_IN_START}", shape=circle];`);
  }
  return [
    'digraph residua {',
    `// ${writeLegend(nfa)}`,
    'rankdir=LR;',
    ...states,
    ...Array.from(nfa.transitions(), ([from, letter, to]) => `s${from} -> s${to} [label=${labels[letter]}];`),
    ...starts.flatMap((state, i) => [`__start${i} [label="", shape=none];`, `__start${i} -> ${state};`]),
    '}\n',
  ].join('\n');
}
