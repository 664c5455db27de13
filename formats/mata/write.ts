import { membersOf } from '../../automata/bitset.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { spell, writeLegend } from '../pictures/legend.js';

export function writeMata(nfa: Nfa): string {
  const labels = spell(nfa.alphabet).map((label) =>
    /^\w+$/.test(label) ? label : `"${label.replace(/["\\]/g, '\\$&')}"`,
  );
  const list = (key: string, states: number[]): string =>
    [key, ...states.map((state) => `q${state}`)].join(' ');
  return [
    '@NFA-explicit',
    `# ${writeLegend(nfa)}`,
    ['%Alphabet-enum', ...labels].join(' '),
    list('%States-enum', [...Array(nfa.size).keys()]),
    list('%Initial', membersOf(nfa.initial)),
    list('%Final', membersOf(nfa.accepting)),
    ...Array.from(nfa.transitions(), ([from, letter, to]) => `q${from} ${labels[letter]} q${to}`),
    '',
  ].join('\n');
}
