import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasBit, membersOf } from '../../../automata/bitset.js';
import { rangesOf } from '../../../automata/words/char-set.js';
import { characterSets } from '../../../formats/text/classes.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { Random } from '../../../automata/random.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { findCorpus } from '../../support/needs.js';
import { nativeAcceptor, textAcceptor } from '../../support/regex.js';

const corpus = findCorpus();
const regexes = corpus ? JSON.parse(readFileSync(join(corpus, 'regex/regexes.json'), 'utf8')) : [];

/** Random walks through the automaton, each with three mutants. */
function* sampleTexts(nfa: Nfa, pattern: string, walks: number, maxLength: number) {
  const random = new Random(7);
  const ranges = characterSets(nfa).map(rangesOf);
  const strangers = [...pattern, ...'aZ09 \n\r\t\u2028.-_@éſK😀'];
  const memberOf = (letter: number) => {
    const [first, last] = random.pick(ranges[letter]);
    return String.fromCodePoint(random.pick([first, last, first + random.below(last - first + 1)]));
  };
  for (let walk = 0; walk < walks; walk++) {
    const text: string[] = [];
    const patience = random.pick([0.5, 0.9, 0.995]);
    for (let state = random.pick(membersOf(nfa.initial)); text.length < maxLength;) {
      const letters = [...nfa.alphabet.keys()].filter((letter) => nfa.successors(state, letter).length > 0);
      if (letters.length === 0 || (hasBit(nfa.accepting, state) && random.fraction() > patience)) break;
      const letter = random.pick(letters);
      text.push(memberOf(letter));
      state = random.pick(nfa.successors(state, letter));
    }
    yield text.join('');
    for (let edit = 0; edit < 3; edit++) {
      const added = random.pick([[], [random.pick(strangers)], [memberOf(random.below(ranges.length))]]);
      yield text.toSpliced(random.below(text.length + 1), random.below(2), ...added).join('');
    }
  }
}

describe.skipIf(!corpus)('real regexes', () => {
  it.each(regexes)('$name agrees with the engine, or is not regular', ({ name, pattern, flags }) => {
    if (name.endsWith('nonregular')) {
      expect(() => compileRegex({ pattern, flags })).toThrow(/at position \d+ .* infinitely many strings/);
      return;
    }
    const nfa = compileRegex({ pattern, flags });
    const compiled = textAcceptor(nfa);
    const native = nativeAcceptor({ pattern: pattern.replaceAll('(?P<', '(?<'), flags });
    // The engine backtracks for ever on some long near-misses of a URL.
    const texts = [...sampleTexts(nfa, pattern, 500, name === 'url' ? 28 : 300)];
    expect(texts.filter((text) => compiled(text) !== native(text))).toEqual([]);
    expect(new Set(texts.map(native))).toEqual(new Set([true, false]));
  });
});
