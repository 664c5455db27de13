import { readAutomaton } from '../../formats/read.js';
import type { ReadOptions } from '../../formats/options.js';
import { toModel } from '../../automata/nfa/model.js';
import { allWords, modelAccepts } from '../support/automata.js';

/** The model of a text, its notices as one string, and its words of up to three symbols. */
export async function read(text: string, options?: ReadOptions) {
  const { nfa, format, notices } = await readAutomaton(text, options);
  const model = toModel(nfa);
  return {
    model,
    format,
    notices: notices.join('\n'),
    get words() {
      const accepted = allWords(model.alphabet, 3).filter((word) => modelAccepts(model, word));
      return accepted.map((word) => word.join(' '));
    },
  };
}

export const wordsOf = async (text: string, options?: ReadOptions) => (await read(text, options)).words;

/** A classic JFLAP file. State 0 is the start and state 1 accepts, unless `states` says otherwise. */
export function jflap(
  moves: (readonly [from: number, read: string, to: number, more?: string])[],
  { type = 'fa', states = ['<initial/>', '<final/>', ''] } = {},
) {
  return `<?xml version="1.0" encoding="UTF-8"?><!--Created with JFLAP 7.1.--><structure>&#13;
<type>${type}</type><automaton>
${states.map((marks, id) => `<state id="${id}" name="q${id}"><x>1</x><y>2</y>${marks}</state>`).join('\n')}
${moves.map(([from, label, to, more = '']) => `<transition><from>${from}</from><to>${to}</to><read>${label}</read>${more}</transition>`).join('\n')}
</automaton></structure>`;
}

/** A JFLAP 8 file with one transition, from the start state to the accepting one. */
export function jflap8(input: string, alphabet: string, type = 'fsa') {
  const state = (id: number) => `<name>q${id}</name><id>${id}</id>`;
  return `<?xml version="1.0"?><structure type="editor_panel"><structure type="transition_graph">
<structure mode="Default mode" type="${type}">
<structure type="transition_set"><fsa_trans><input>${input}</input><from>${state(7)}</from><to>${state(3)}</to></fsa_trans></structure>
<structure type="final_states"><state>${state(3)}</state></structure>
<structure type="input_alph">${[...alphabet].map((symbol) => `<symbol>${symbol}</symbol>`).join('')}</structure>
<structure type="state_set"><state>${state(3)}</state><state>${state(7)}</state></structure>
<structure type="start_state"><state>${state(7)}</state></structure>
</structure><state_point_map><state_point><state>3</state></state_point></state_point_map></structure></structure>`;
}

/** The language ab*, in each format that is read. */
export const SAMPLES = {
  json: '{"alphabet": ["a", "b"], "states": ["p", "q"], "initial": ["p"], "accepting": ["q"],\n"transitions": [["p", "a", "q"], ["q", "b", "q"]]}\n',
  dot: 'digraph g {\n  node [shape=doublecircle]; q;\n  node [shape=circle];\n  i [shape=point];\n  i -> p;\n  p -> q [label="a"];\n  q -> q [label=<b>];\n}\n',
  jff: jflap([
    [0, 'a', 1],
    [1, 'b', 1],
  ]),
  mata: '@NFA-explicit\n%Alphabet-auto\n%Initial p\n%Final q\np a q\nq b q\n',
  timbuk:
    'Ops a:1 b:1 x:0\nAutomaton A\nStates p q\nFinal States q\nTransitions\nx -> p\na(p) -> q\nb(q) -> q\n',
  ba: '[p]\na,[p]->[q]\nb,[q]->[q]\n[q]\n',
};
