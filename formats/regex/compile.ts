import { overAlphabet } from '../text/align.js';
import { Budget } from '../../automata/budget.js';
import {
  ALL_CHARACTERS,
  ALL_CODE_POINTS,
  charRange,
  type CharSet,
  charSetOf,
  union,
} from '../../automata/words/char-set.js';
import { wellFormed } from '../text/classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { toAlphabet } from '../../automata/words/word.js';
import { buildGraph } from './build-graph.js';
import { removeCaptures } from './back-references.js';
import { explore } from './explore.js';
import { joinSurrogates, nameLetters } from './letters.js';
import { MAX_STEPS } from './limits.js';
import { noticesOn } from './notices.js';
import { parseRegex } from './parse.js';

export interface RegexSource {
  /** In JavaScript's syntax, bare or as a `/…/flags` literal. */
  readonly pattern: string;
  readonly flags?: string | undefined;
  /** Accept a word if the pattern matches anywhere in it, rather than all of it. */
  readonly partial?: boolean | undefined;
  /** By default, the classes of characters that the pattern tells apart. */
  readonly alphabet?: readonly string[] | undefined;
  /** What the pattern sees between the symbols of `alphabet`. By default, what a person would type. */
  readonly join?: string | undefined;
}

/**
 * The automaton of a regex. Throws an `InputError` at `/pattern` or `/flags`, or a `LimitError`.
 * `notify` hears of what is valid but probably not meant.
 */
export function compileRegex(source: RegexSource, notify?: (message: string) => void): Nfa {
  const { pattern, flags, partial = false, join } = source;
  const alphabet = source.alphabet && toAlphabet(source.alphabet);
  const regex = parseRegex(pattern, flags);
  const unicode = /[uv]/.test(regex.flags);
  const characters = alphabet && [...alphabet, join ?? ' '].map(wellFormed).join('');
  const universe = universeOf(characters, unicode);

  const budget = new Budget('the regex', MAX_STEPS);
  const explored = explore(
    removeCaptures(buildGraph(regex, partial, budget), universe, budget),
    universe,
    budget,
  );
  const nfa = nameLetters(unicode ? explored : joinSurrogates(explored, budget), budget);
  if (notify) for (const notice of noticesOn(regex, universe)) notify(notice);
  return alphabet ? overAlphabet(nfa, alphabet, join) : nfa;
}

/** What the pattern can meet: characters or, without the `u` flag, the code units that they are made of. */
function universeOf(characters: string | undefined, unicode: boolean): CharSet {
  if (characters === undefined) return unicode ? ALL_CHARACTERS : ALL_CODE_POINTS;
  return unicode
    ? charSetOf(characters)
    : union(characters.split('').map((unit) => charRange(unit.charCodeAt(0))));
}
