import { codePointOf } from '../../automata/words/char-set.js';
import type { Letters } from '../../automata/words/word.js';
import type { Teacher } from '../../teachers/teacher.js';
import { probeCharacters } from '../text/characters.js';

/** The words one edit away from these, which take no model to find. */
export function* neighboursOf(words: readonly Letters[], { alphabet, carries }: Teacher): Generator<Letters> {
  const letters = carries ? probeCharacters(carries, []).map(codePointOf) : [...alphabet.keys()];
  for (const word of words) for (const at of word.keys()) yield word.toSpliced(at, 1);
  for (const letter of letters) {
    for (const word of words) {
      for (let at = 0; at <= word.length; at++) {
        yield word.toSpliced(at, 0, letter);
        if (at < word.length) yield word.with(at, letter);
      }
    }
  }
}
