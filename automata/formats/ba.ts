import { InputError } from '../errors.js';
import type { Nfa } from '../nfa.js';
import { AutomatonBuilder } from './builder.js';
import type { Notify } from './options.js';
import { excerpt, filledLines, type Line, lineError } from './text.js';

/**
 * The format of RABIT and GOAL: start states, then `symbol,from->to` lines, then accepting states. Without the
 * first part the start is the source of the first transition, and without the last every state accepts.
 */
export function readBa(text: string, notify: Notify): Nfa {
  const builder = new AutomatonBuilder();
  const stateOf = (name: string): number => builder.state(name.trim().replace(/^\[(.*)\]$/, '$1'));
  const [before, after]: Line[][] = [[], []];

  for (const line of filledLines(text)) {
    if (!line.text.includes('->')) {
      (builder.size === 0 ? before : after).push(line);
      continue;
    }
    if (after.length > 0) throw notATransition(after[0]);
    const [symbol, from, to] = splitTransition(line);
    builder.addTransition(stateOf(from), symbol, stateOf(to));
  }
  if (builder.size === 0) throw new InputError('this .ba file has no transition such as "a,[0]->[1]"');

  const connected = builder.size;
  const [initial, accepting] = [before, after].map((lines) => lines.map((line) => stateOf(line.text)));
  const strays = [...initial, ...accepting].map((state) => state >= connected);
  const stray = [...before, ...after].find((_, i) => strays[i]);
  if (stray && /,/.test(stray.text) && !/^\[.*\]$/.test(stray.text)) throw notATransition(stray);
  if (stray)
    notify(`line ${stray.number}: ${excerpt(stray.text)} is read as a state, but no transition has it`);

  for (const state of initial.length > 0 ? initial : [0]) builder.initial.add(state);
  for (const state of accepting.length > 0 ? accepting : builder.namedStates.values())
    builder.accepting.add(state);
  notify(
    'a .ba file is read as an automaton on finite words, not as a Büchi automaton' +
      (accepting.length > 0 ? '' : '; it lists no accepting state, which means that all accept'),
  );
  return builder.build();
}

function splitTransition(line: Line): string[] {
  const comma = line.text.indexOf(',', 1);
  const ends = line.text.slice(comma + 1).split('->');
  const parts = [line.text.slice(0, comma), ...ends].map((part) => part.trim());
  if (comma === -1 || parts.length !== 3 || parts.includes('')) throw notATransition(line);
  return parts;
}

function notATransition({ text, number }: Line): InputError {
  return lineError(number, `expected a transition such as "a,[0]->[1]", found ${excerpt(text)}`);
}
