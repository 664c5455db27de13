import { expected, fieldError, fieldsOf, isList, isObject } from './common/json-text.js';
import { fromModel } from './model-json.js';
import { checkLimit } from './common/limits.js';
import { InputError } from '../automata/errors.js';
import type { CounterNet } from '../automata/nfa/counter-net.js';
import { Nfa, type Transition } from '../automata/nfa/nfa.js';
import { showAlphabet } from '../automata/words/word.js';

const NET_FORMAT = 'residua-ocn/1';

/** A one-counter net as plain JSON data. */
export interface CounterNetInput {
  readonly format: typeof NET_FORMAT;
  readonly alphabet: readonly string[];
  /** A count, or a list of names. */
  readonly states: number | readonly string[];
  readonly initial: number | string;
  /** Where the counter starts. The default is 0. */
  readonly counter?: number;
  /** Each is `[from, symbol, change, to]`, and the change is -1, 0 or 1. */
  readonly transitions: readonly (readonly (number | string)[])[];
}

const MAX_COUNTER = 1e15;

/** Whether JSON text is meant as a net, without parsing it. */
export function looksLikeNet(text: string): boolean {
  return /"format"\s*:\s*"residua-ocn|"counter"\s*:/i.test(text);
}

export function isCounterNet(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { format, counter } = fieldsOf(value);
  return typeof format === 'string' ? format.startsWith('residua-ocn') : counter !== undefined;
}

/** Checks every part of a net. An `InputError` points at the field at fault. */
export function readCounterNet(value: unknown): CounterNet {
  if (!isObject(value)) throw new InputError('a one-counter net is a JSON object');
  const { format = NET_FORMAT, alphabet, states, initial, counter = 0, transitions } = fieldsOf(value);
  if (format !== NET_FORMAT) throw expected('/format', `"${NET_FORMAT}"`, format);
  if (typeof counter !== 'number' || !Number.isInteger(counter) || counter < 0 || counter > MAX_COUNTER) {
    throw expected('/counter', 'a whole number from 0 to 10^15', counter);
  }
  if (fieldsOf(value).maxlength !== undefined) throw fieldError('/maxLength', 'a net has no limit on length');
  const frame = fromModel({ alphabet, states, initial: [], accepting: [], transitions: [] });
  const stateAt = stateReader(states, frame.size);
  const start = stateAt('/initial', isList(initial) && initial.length === 1 ? initial[0] : initial);
  const moves = readMoves(transitions, frame, stateAt).map((byChange) =>
    Nfa.from({ ...frame.parts(), initial: [start], transitions: byChange }),
  );
  return { counter, moves };
}

type StateReader = (field: string, state: unknown) => number;

function stateReader(states: unknown, size: number): StateReader {
  const names = isList(states) ? new Map(states.map((name, state) => [String(name), state])) : undefined;
  return (field, state) => {
    const number =
      names && (typeof state === 'string' || typeof state === 'number') ? names.get(String(state)) : state;
    if (typeof number === 'number' && Number.isInteger(number) && number >= 0 && number < size) return number;
    throw expected(field, names ? 'a name listed in "states"' : `a state from 0 to ${size - 1}`, state);
  };
}

function readMoves(transitions: unknown, { alphabet }: Nfa, stateAt: StateReader): Transition[][] {
  if (!isList(transitions))
    throw expected('/transitions', 'a list of [from, symbol, change, to]', transitions);
  checkLimit('transitions', transitions.length);
  const letters = new Map<unknown, number>(alphabet.map((symbol, letter) => [symbol, letter]));
  const byChange: Transition[][] = [[], [], []];
  for (const [i, move] of transitions.entries()) {
    const field = `/transitions/${i}`;
    if (!isList(move) || move.length !== 4) throw expected(field, '[from, symbol, change, to]', move);
    const [from, symbol, change, to] = move;
    const letter = letters.get(typeof symbol === 'number' ? String(symbol) : symbol);
    if (letter === undefined) throw expected(`${field}/1`, `a symbol of ${showAlphabet(alphabet)}`, symbol);
    if (change !== -1 && change !== 0 && change !== 1) throw expected(`${field}/2`, '-1, 0 or 1', change);
    byChange[change + 1].push([stateAt(`${field}/0`, from), letter, stateAt(`${field}/3`, to)]);
  }
  return byChange;
}
