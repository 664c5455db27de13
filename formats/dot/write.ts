import { hasBit, membersOf } from '../../automata/bitset.js';
import type { Machine } from '../../automata/machines/machine.js';
import { mergedEdges } from '../../automata/nfa/merged-edges.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { arrowLabeller, mergesArrows } from '../pictures/arrow-labels.js';
import { type Legend, namesOf, spell, STAND_IN_START, writeLegend } from '../pictures/legend.js';
import { escapeInput, escapeOutput } from './own-labels.js';

/** A DOT string that Graphviz shows as exactly `text`. */
export function quoteDot(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/&(?=#?\w+;)/g, '&amp;')}"`;
}

export function writeDot(nfa: Nfa): string {
  const starts = membersOf(nfa.initial).map((state) => `s${state}`);
  const states = Array.from({ length: nfa.size }, (_, state) => {
    return `s${state} [label="s${state}", shape=${hasBit(nfa.accepting, state) ? 'doublecircle' : 'circle'}];`;
  });
  if (starts.length === 0) {
    starts.push(STAND_IN_START);
    states.push(`${STAND_IN_START} [label="${STAND_IN_START}", shape=circle];`);
  }
  return digraph(nfa, [...states, ...edgesOf(nfa)], starts);
}

/** A Mealy machine has edges `input/output`, and a Moore machine states `s0|output`. */
export function writeMachineDot(machine: Machine): string {
  const { kind, alphabet, classes, size, outputs } = machine;
  const transitions = machine.transitions();
  const states = Array.from({ length: size }, (_, state) => {
    if (kind === 'mealy') return `s${state} [label="s${state}", shape=circle];`;
    const output = escapeOutput(outputs[state]);
    // In a record these characters would make further fields.
    const shape = /[{}|<>\\]/.test(output) ? 'box' : 'record';
    return `s${state} [label=${quoteDot(`s${state}|${output}`)}, shape=${shape}, style=rounded];`;
  });
  const edges =
    kind === 'mealy'
      ? transitions.map(([from, letter, to], slot) =>
          edge(from, `${escapeInput(alphabet[letter])}/${escapeOutput(outputs[slot])}`, to),
        )
      : edgesOf(Nfa.from({ alphabet, classes, size, initial: [], accepting: [], transitions }));
  return digraph(machine, [...states, ...edges], ['s0']);
}

/** An edge for each symbol, as other tools expect. They know no classes, so those are merged for a person. */
function edgesOf(nfa: Nfa): string[] {
  if (mergesArrows(nfa)) {
    const labelsOf = arrowLabeller(nfa);
    return mergedEdges(nfa).map(({ from, to, letters }) => edge(from, labelsOf(letters)[0], to));
  }
  const labels = spell(namesOf(nfa));
  return Array.from(nfa.transitions(), ([from, letter, to]) => edge(from, labels[letter], to));
}

function edge(from: number, label: string, to: number): string {
  return `s${from} -> s${to} [label=${quoteDot(label)}];`;
}

/** DOT as AALpy and AutomataLib write it: a statement a line, and `__start0`. */
function digraph(legend: Legend, statements: readonly string[], starts: readonly string[]): string {
  return [
    'digraph residua {',
    `// ${writeLegend(legend)}`,
    'rankdir=LR;',
    ...statements,
    ...starts.flatMap((state, i) => [`__start${i} [label="", shape=none];`, `__start${i} -> ${state};`]),
    '}\n',
  ].join('\n');
}
