import { escapeUTF8 } from 'entities/escape';
import { hasBit, membersOf } from '../../automata/bitset.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { spell, STAND_IN_START, writeLegend } from '../pictures/legend.js';

/** JFLAP 7's format. JFLAP has exactly one start state, so otherwise one is added, with λ-moves to the real ones. */
export function writeJflap(nfa: Nfa): string {
  const labels = spell(nfa.alphabet).map(escapeUTF8);
  const starts = membersOf(nfa.initial);
  const start = starts.length === 1 ? starts[0] : nfa.size;
  const count = Math.max(nfa.size, start + 1);

  const states = Array.from({ length: count }, (_, state) => {
    const added = state === nfa.size;
    const name = added ? (starts.length === 0 ? STAND_IN_START : 'start') : `q${state}`;
    const marks =
      (state === start ? '<initial/>' : '') + (!added && hasBit(nfa.accepting, state) ? '<final/>' : '');
    return `<state id="${state}" name="${name}">${position((state - start + count) % count, count)}${marks}</state>`;
  });
  const moves = [
    ...Array.from(nfa.transitions(), ([from, letter, to]) =>
      transition(from, `<read>${labels[letter]}</read>`, to),
    ),
    ...(start === nfa.size ? starts.map((to) => transition(start, '<read/>', to)) : []),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
    `<!-- ${writeLegend(nfa)} -->`,
    '<structure>',
    '\t<type>fa</type>',
    '\t<automaton>',
    ...[...states, ...moves].map((line) => `\t\t${line}`),
    '\t</automaton>',
    '</structure>\n',
  ].join('\n');
}

function transition(from: number, read: string, to: number): string {
  return `<transition><from>${from}</from><to>${to}</to>${read}</transition>`;
}

/** On a circle, from its leftmost point, so that no edge runs through a state. */
function position(place: number, count: number): string {
  const radius = 60 + 18 * count;
  const angle = (2 * Math.PI * place) / count;
  const [x, y] = [Math.cos(angle), Math.sin(angle)].map((offset) => Math.round(80 + radius * (1 - offset)));
  return `<x>${x}.0</x><y>${y}.0</y>`;
}
