import { overAlphabet } from '../text/align.js';
import { Budget } from '../../automata/budget.js';
import {
  ALL_CHARACTERS,
  ALL_CODE_POINTS,
  ASTRAL,
  charRange,
  type CharSet,
  charSetOf,
  intersect,
  union,
} from '../../automata/words/char-set.js';
import { characterSets, wellFormed } from '../text/classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { isEmpty } from '../../automata/words/enumerate.js';
import { toAlphabet } from '../../automata/words/word.js';
import { buildGraph } from './build-graph.js';
import { removeCaptures } from './back-references.js';
import { explore } from './explore.js';
import { joinSurrogates, nameLetters } from './letters.js';
import { MAX_STEPS } from './limits.js';
import { noticesOn } from './notices.js';
import { takeLengthLimit } from './length-look-ahead.js';
import { checkLimit } from '../common/limits.js';
import { type ParsedRegex, parseRegex } from './parse.js';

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
  return compileParsed(parseRegex(source.pattern, source.flags), source, notify);
}

/** A regex that stands for a model. A leading `(?=.{0,254}$)`, as `toRegex` writes, becomes its `maxLength`. */
export function regexAsModel(pattern: string, notify?: (message: string) => void): Nfa {
  const regex = parseRegex(pattern);
  const maxLength = takeLengthLimit(regex);
  if (maxLength !== undefined) checkLimit('characters as its maxLength', maxLength);
  const nfa = compileParsed(regex, { pattern }, notify).withMaxLength(maxLength);
  if (maxLength === undefined || /[uv]/.test(regex.flags)) return nfa;
  const countsHalves = characterSets(nfa).some((set) => intersect(set, ASTRAL).length > 0);
  return countsHalves ? compileRegex({ pattern }) : nfa;
}

function compileParsed(regex: ParsedRegex, source: RegexSource, notify?: (message: string) => void): Nfa {
  const { partial = false, join } = source;
  const alphabet = source.alphabet && toAlphabet(source.alphabet);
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
  const language = alphabet ? overAlphabet(nfa, alphabet, join) : nfa;
  if (notify && isEmpty(language))
    notify(`the regex matches no word${alphabet ? ' over this alphabet' : ''}: its language is empty`);
  return language;
}

/** What the pattern can meet: characters or, without the `u` flag, the code units that they are made of. */
function universeOf(characters: string | undefined, unicode: boolean): CharSet {
  if (characters === undefined) return unicode ? ALL_CHARACTERS : ALL_CODE_POINTS;
  return unicode
    ? charSetOf(characters)
    : union(characters.split('').map((unit) => charRange(unit.charCodeAt(0))));
}
