import { InputError } from '../automata/errors.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { EMPTY_WORD } from '../automata/words/word.js';
import { AutomatonBuilder } from './common/builder.js';
import type { Notify } from './options.js';
import { excerpt, filledLines, type Line, lineError } from './common/source-text.js';

/**
 * The format of RABIT and GOAL: start states, then `symbol,from->to` lines, then accepting states. Without the
 * first part the start is the source of the first transition, and without the last every state accepts.
 */
export function readBa(text: string, notify: Notify): Nfa {
  const builder = new AutomatonBuilder();
  const [before, after]: Line[][] = [[], []];

  for (const line of filledLines(text)) {
    if (line.text.includes('->')) {
      if (after.length > 0) throw notATransition(after[0]);
      const [symbol, from, to] = splitTransition(line);
      const [source, target] = [builder.state(nameOf(from)), builder.state(nameOf(to))];
      builder.addTransition(source, symbol === EMPTY_WORD ? null : symbol, target);
    } else if (!/^(#|\/\/)/.test(line.text)) (builder.size === 0 ? before : after).push(line);
  }
  if (builder.size === 0) throw new InputError('this .ba file has no transition such as "a,[0]->[1]"');

  const isStray = ({ text }: Line): boolean => !builder.namedStates.has(nameOf(text));
  const isProse = (line: Line): boolean => isStray(line) && /^[^[].*[\s,]/.test(line.text);
  const cutShort = after.find(isProse);
  if (cutShort) throw notATransition(cutShort);
  const title = before.find(isProse);
  if (title) notify(`line ${title.number}: ${excerpt(title.text)} is taken for a title`);
  const starts = before.filter((line) => !isProse(line));
  const stray = [...starts, ...after].find(isStray);
  if (stray)
    notify(`line ${stray.number}: ${excerpt(stray.text)} is read as a state, but no transition has it`);

  const [initial, accepting] = [starts, after].map((lines) =>
    lines.map(({ text }) => builder.state(nameOf(text))),
  );
  for (const state of initial.length > 0 ? initial : [0]) builder.initial.add(state);
  for (const state of accepting.length > 0 ? accepting : builder.namedStates.values())
    builder.accepting.add(state);
  notify(
    'a .ba file is read as an automaton on finite words, not as a Büchi automaton' +
      (accepting.length > 0 ? '' : '; it lists no accepting state, which means that all accept'),
  );
  return builder.build();
}

function nameOf(state: string): string {
  return state.startsWith('[') && state.endsWith(']') ? state.slice(1, -1) : state;
}

function splitTransition(line: Line): string[] {
  // Where states have their brackets, a symbol may hold commas.
  const bracket = line.text.indexOf(',[', 1);
  const comma = bracket !== -1 && bracket < line.text.indexOf('->') ? bracket : line.text.indexOf(',', 1);
  const ends = line.text.slice(comma + 1).split('->');
  const parts = [line.text.slice(0, comma), ...ends].map((part) => part.trim());
  if (comma === -1 || parts.length !== 3 || parts.includes('')) throw notATransition(line);
  return parts;
}

function notATransition({ text, number }: Line): InputError {
  return lineError(number, `expected a transition such as "a,[0]->[1]", found ${excerpt(text)}`);
}
