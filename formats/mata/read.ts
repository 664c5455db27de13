import { InputError } from '../../automata/errors.js';
import type { Classes, Nfa } from '../../automata/nfa/nfa.js';
import { EMPTY_WORD } from '../../automata/words/word.js';
import { AutomatonBuilder } from '../common/builder.js';
import { type Legend, readLegend, symbolsByLabel } from '../pictures/legend.js';
import type { Notify } from '../options.js';
import { excerpt, type Line, lineError } from '../common/source-text.js';
import { bitAlphabet } from './bits.js';
import { constantOf } from './formula.js';
import { parseSection, type Section, tokensOf, unquote } from './section.js';

const KNOWN_KEY = /^%(initial|final|epsilon|name|(states|alphabet|nodes)(-\w+)?)$/;
/** Nothing at all, or a formula such as `a|b` or `!a`. */
const NO_SYMBOL = /^(""$|!\w|\w+[&|]!?\w)/;

export function readMata(text: string, notify: Notify): Nfa {
  const section = parseSection(text);
  for (const [key, [{ number }]] of section.keys) {
    if (!KNOWN_KEY.test(key)) throw lineError(number, `the key ${excerpt(key)} is not read`);
  }
  if (!section.keys.has('%initial')) throw new InputError('no start state: there is no %Initial line');
  if (!section.keys.has('%final')) notify('there is no %Final line, so the language is empty');

  const builder = new AutomatonBuilder();
  for (const name of valuesOf(section, '%states-enum', '%states')) builder.state(name);
  const legend = section.alphabetType === 'bits' ? undefined : readLegend(text);
  const classes =
    section.alphabetType === 'bits'
      ? addBits(builder, section, notify)
      : addExplicit(builder, section, legend);

  // Both are parsed first, since a state that only one of them names counts for "all but these" in the other.
  const [initial, final] = ['%initial', '%final'].map((key) =>
    (section.keys.get(key) ?? []).map((line) => stateSet(line, builder, notify)),
  );
  for (const [sets, marked] of [
    [initial, builder.initial],
    [final, builder.accepting],
  ] as const) {
    for (const { states, allBut } of sets) {
      if (allBut && sets.length > 1)
        throw new InputError('a formula with "!" must be the only line of its key');
      for (const state of allBut ? builder.namedStates.values() : states) {
        if (!allBut || !states.has(state)) marked.add(state);
      }
    }
  }
  return builder.build(classes).withMaxLength(legend?.maxLength);
}

function valuesOf({ keys }: Section, ...names: string[]): string[] {
  return names
    .flatMap((name) => keys.get(name) ?? [])
    .flatMap((line) => withoutComment(tokensOf(line)).map(unquote));
}

function withoutComment(tokens: string[], from = 0): string[] {
  const start = tokens.findIndex((token, i) => i >= from && token.startsWith('#'));
  return start === -1 ? tokens : tokens.slice(0, start);
}

/** `q0 q1` and `q0 | q1` name states, `!q0 & !q1` all the others, and `\true` all. */
function stateSet(
  line: Line,
  builder: AutomatonBuilder,
  notify: Notify,
): { states: Set<number>; allBut: boolean } {
  const tokens = withoutComment(tokensOf(line, '!&|()'));
  const isName = (token: string): boolean => token.startsWith('"') || builder.namedStates.has(token);
  const names = tokens
    .filter((token) => !'!&|()'.includes(token))
    .flatMap((token) => (isName(token) ? token : (token.match(/[^,]+/g) ?? [])));
  const constant =
    names.length === 1 && !builder.namedStates.has(names[0]) ? constantOf(names[0]) : undefined;
  const allBut = tokens.includes('!');
  if (constant !== undefined) return { states: new Set(), allBut: constant !== allBut };

  const negated = tokens.filter(
    (token, i) => token === '!' && !'!&|()'.includes(tokens[i + 1] ?? '!'),
  ).length;
  const negations = tokens.filter((token) => token === '!').length;
  if (allBut && (negated !== names.length || negations !== negated || tokens.includes('|'))) {
    throw lineError(
      line.number,
      `expected states, or a formula such as "!q0 & !q1", found ${excerpt(line.text)}`,
    );
  }
  if (!allBut && tokens.includes('&'))
    notify(`line ${line.number}: ${excerpt(line.text)} is read as a list of states`);
  return { states: new Set(names.map((name) => builder.state(unquote(name)))), allBut };
}

function addExplicit(
  builder: AutomatonBuilder,
  section: Section,
  legend: Legend | undefined,
): Classes | undefined {
  const spelled = legend && symbolsByLabel(legend);
  const symbolOf = (label: string): string => spelled?.get(label) ?? label;
  const epsilons = new Set(valuesOf(section, '%epsilon'));
  const declared = valuesOf(section, '%alphabet-enum', '%alphabet').filter((label) => !epsilons.has(label));
  if (!declared.includes(EMPTY_WORD)) epsilons.add(EMPTY_WORD);
  for (const symbol of [...(legend?.alphabet ?? []), ...declared.map(symbolOf)]) builder.addSymbol(symbol);

  for (const line of section.transitions) {
    const tokens = withoutComment(tokensOf(line), 3);
    const [source, written, target] = tokens;
    if (tokens.length !== 3 || NO_SYMBOL.test(written) || (written === '\\true' && declared.length === 0)) {
      throw lineError(line.number, `expected a state, a symbol and a state, found ${excerpt(line.text)}`);
    }
    const from = builder.state(unquote(source));
    if (written === '\\false') continue;
    const to = builder.state(unquote(target));
    for (const label of written === '\\true' ? declared : [unquote(written)]) {
      builder.addTransition(from, written === '()' || epsilons.has(label) ? null : symbolOf(label), to);
    }
  }
  return legend?.classes;
}

function addBits(builder: AutomatonBuilder, section: Section, notify: Notify): Classes | undefined {
  const epsilon = section.keys.get('%epsilon')?.[0];
  if (epsilon) throw lineError(epsilon.number, '%Epsilon is read only in @NFA-explicit');
  const guards: Line[] = [];
  const numbers = new Map<string, number>();
  const moves = section.transitions.flatMap((line) => {
    const { source, guard, target } = splitGuard(line);
    const from = builder.state(source);
    // "q \false \true" only declares a state that has no transitions.
    if (constantOf(guard) === false) return [];
    if (constantOf(target) !== undefined)
      throw lineError(line.number, `expected a state, found ${excerpt(target)}`);
    const number = numbers.get(guard) ?? guards.push({ ...line, text: guard }) - 1;
    numbers.set(guard, number);
    return [[from, number, builder.state(target)]];
  });

  const { alphabet, classes, symbolsOf } = bitAlphabet(guards, valuesOf(section, '%alphabet-enum'), notify);
  for (const symbol of alphabet) builder.addSymbol(symbol);
  for (const [from, guard, to] of moves)
    for (const symbol of symbolsOf[guard]) builder.addTransition(from, symbol, to);
  return classes;
}

function splitGuard(line: Line): Record<'source' | 'guard' | 'target', string> {
  const tokens = withoutComment(tokensOf(line, '()'), 3);
  const [source, target] = [tokens[0], tokens[tokens.length - 1]];
  if (tokens.length < 3 || '()'.includes(target) || '()'.includes(source)) {
    throw lineError(line.number, `expected a state, a formula and a state, found ${excerpt(line.text)}`);
  }
  return { source: unquote(source), guard: tokens.slice(1, -1).join(' '), target: unquote(target) };
}
