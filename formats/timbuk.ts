import { InputError } from '../automata/errors.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { AutomatonBuilder } from './common/builder.js';
import type { Notify } from './options.js';
import { excerpt, filledLines, type Line, lineError } from './common/source-text.js';

type Section = 'ops' | 'automaton' | 'states' | 'final' | 'transitions';

/** The symbols without an argument. */
type Leaves = Record<'declared' | 'used', Set<string>>;

const HEADING = /^(ops|automaton|states|final\s+states|transitions)(?:\s+(?![\s(]|->)|$)/i;
const RULE = /([^\s()]+?) ?(?:\(([^()]*)\) ?)?-> ?([^\s()]+) ?/y;

/**
 * A word automaton in Timbuk's format for tree automata: a letter is a symbol with one argument,
 * and a symbol with none marks the start states.
 */
export function readTimbuk(text: string, notify: Notify): Nfa {
  const builder = new AutomatonBuilder();
  const leaves: Leaves = { declared: new Set(), used: new Set() };
  const seen = new Set<Section>();
  let section: Section | undefined;

  for (const { text: line, number } of filledLines(text)) {
    if (/^(#|%|\/\/|\(\*.*\*\)$)/.test(line) && !line.includes('->')) continue;
    const heading = HEADING.exec(line);
    if (heading) {
      section = heading[1].toLowerCase().split(/\s/)[0] as Section;
      if (seen.has(section)) throw lineError(number, 'a second automaton begins here; keep one in a file');
      seen.add(section);
    }
    const rest = { text: line.slice(heading?.[0].length).replace(/\s{2,}|\t/g, ' '), number };
    if (section === 'transitions') readRules(rest, builder, leaves);
    else if (section !== 'automaton') readDeclarations(rest, section, builder, leaves);
  }

  if (!seen.has('final')) throw new InputError('this Timbuk file has no "Final States" line');
  if (!seen.has('transitions')) throw new InputError('this Timbuk file has no "Transitions" line');
  if (leaves.used.size === 0) throw new InputError('no start state: there is no rule such as "x -> q0"');
  if (leaves.used.size > 1) {
    const [first, second] = [...leaves.used].slice(0, 2).map(excerpt);
    notify(`${first} and ${second} take no argument, so both mark start states and neither is a letter`);
  }
  return builder.build();
}

function readDeclarations(
  { text, number }: Line,
  section: Section | undefined,
  builder: AutomatonBuilder,
  leaves: Leaves,
): void {
  // A symbol may hold a comma, but a state may not.
  const items = section === 'ops' ? /\S+/g : /[^\s,]+/g;
  for (const [item] of text.replace(/ ?: ?/g, ':').matchAll(items)) {
    const name = item.replace(/:\d+$/, '');
    if (section === 'ops') {
      if (name === item || name === '')
        throw lineError(number, `expected a symbol and its arity, as in a:1, found ${excerpt(item)}`);
      if (item.endsWith(':1')) builder.addSymbol(name);
      if (item.endsWith(':0')) leaves.declared.add(name);
    } else if (item.includes('->')) {
      throw lineError(number, 'a rule comes before the "Transitions" line');
    } else if (section === 'final') builder.accepting.add(builder.state(name));
    else if (section === 'states') builder.state(name);
  }
}

function readRules({ text, number }: Line, builder: AutomatonBuilder, leaves: Leaves): void {
  for (RULE.lastIndex = 0; RULE.lastIndex < text.length;) {
    const rule = RULE.exec(text);
    if (!rule) throw lineError(number, `expected a rule such as "a(q0) -> q1", found ${excerpt(text)}`);
    const [symbol, argument] = [rule[1], rule.at(2)?.trim()];
    if (argument?.includes(',')) {
      throw lineError(
        number,
        `${excerpt(symbol)} takes several arguments, so this is a tree automaton, not one for words`,
      );
    }
    const to = builder.state(rule[3]);
    if (argument) builder.addTransition(builder.state(argument), symbol, to);
    else if (argument === undefined && builder.namedStates.has(symbol) && !leaves.declared.has(symbol)) {
      builder.addTransition(builder.state(symbol), null, to);
    } else {
      leaves.used.add(symbol);
      builder.initial.add(to);
    }
  }
}
