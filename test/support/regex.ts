import fc from 'fast-check';
import { wordReader } from '../../formats/text/classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { compileRegex, type RegexSource } from '../../formats/regex/compile.js';
import { allWords } from './automata.js';

/** Runs real text on an automaton, through its classes. */
export function textAcceptor(nfa: Nfa) {
  const read = wordReader(nfa);
  return (text: string) => {
    const letters = read([...text]);
    return letters !== null && nfa.accepts(letters);
  };
}

/** The engine's own answer to the question that `compileRegex` compiles. */
export function nativeAcceptor({ pattern, flags = '', partial = false }: RegexSource) {
  const regex = partial
    ? new RegExp(pattern, flags)
    : new RegExp(`(?:${pattern})(?![\\s\\S])`, `${flags.replace('y', '')}y`);
  return (text: string) => {
    regex.lastIndex = 0;
    return regex.test(text);
  };
}

/** The texts on which the compiled regex and the engine differ. */
export function disagreements(source: RegexSource, texts: Iterable<string>) {
  const [compiled, native] = [textAcceptor(compileRegex(source)), nativeAcceptor(source)];
  return [...texts].filter((text) => compiled(text) !== native(text));
}

export const allTexts = (characters: string, maxLength: number) =>
  allWords([...characters], maxLength).map((word) => word.join(''));

const FINITE_REPEATS = ['?', '??', '{2}', '{0,2}', '{1,2}?'];

/** Random patterns made of `atoms`, which may be repeated, and of `bare` parts, which may not. */
export function arbitraryPattern({
  atoms,
  bare = [''],
  groups = ['(?:'],
  looks = ['(?:'],
  repeats = [...FINITE_REPEATS, '*', '+', '*?', '{2,}'],
  depth = 3,
}: {
  atoms: string[];
  bare?: string[];
  groups?: string[];
  looks?: string[];
  repeats?: string[];
  depth?: number;
}): fc.Arbitrary<string> {
  const one = (choices: string[]) => fc.constantFrom(...choices);
  const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
  const repeat = fc.oneof(one(['']), one(repeats));
  const elements = [joined(one(atoms), repeat), joined(one(atoms), repeat), one(bare)];
  if (depth > 1) {
    const inner = arbitraryPattern({ atoms, bare, groups, looks, repeats, depth: depth - 1 });
    elements.push(joined(one(groups), inner, one([')']), repeat), joined(one(looks), inner, one([')'])));
  }
  const sequence = fc
    .array(fc.oneof(...elements), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((options) => options.join('|'));
}
