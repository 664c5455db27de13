import { Budget } from '../../automata/budget.js';
import {
  charRange,
  type CharSet,
  codePointsOf,
  intersect,
  rangesOf,
  subtract,
  SURROGATES,
  union,
} from '../../automata/words/char-set.js';
import { nameClasses } from '../text/classes.js';
import { mergeAlike, minimalDfa } from '../../automata/constructions/dfa.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { respell } from '../../automata/nfa/respell.js';
import { trim } from '../../automata/nfa/trim.js';
import { type Letters, toAlphabet } from '../../automata/words/word.js';
import type { SetAutomaton } from './explore.js';
import { MAX_CLASSES } from './limits.js';

const HIGH_SURROGATES = charRange(0xd800, 0xdbff);
const LOW_SURROGATES = charRange(0xdc00, 0xdfff);
const SMALL_DFA = 1_000;
const STEPS_FOR_SMALL_DFA = 10_000_000;

/** From code units to whole characters: an astral character does what its two surrogates did in turn. */
export function joinSurrogates({ nfa, sets }: SetAutomaton, budget: Budget): SetAutomaton {
  const partsIn = (range: CharSet): { letter: number; units: CharSet }[] =>
    sets
      .map((set, letter) => ({ letter, units: intersect(set, range) }))
      .filter(({ units }) => units.length > 0);
  const characters = sets.map((set) => subtract(set, SURROGATES));
  const spellings = sets.map((_, letter): Letters => [letter]);
  const lows = partsIn(LOW_SURROGATES);
  for (const high of partsIn(HIGH_SURROGATES)) {
    for (const low of lows) {
      const pairs = [...codePointsOf(high.units)].flatMap((unit) => {
        const offset = 0x10000 + (unit - 0xd800) * 0x400 - 0xdc00;
        return rangesOf(low.units).map(([first, last]) => charRange(offset + first, offset + last));
      });
      budget.spend(pairs.length + (nfa.size >>> 3));
      characters.push(union(pairs));
      spellings.push([high.letter, low.letter]);
    }
  }
  return {
    nfa: respell(
      nfa,
      characters.map(() => ''),
      spellings,
    ),
    sets: characters,
  };
}

/**
 * Drops the characters that are in no accepted word, merges those that the language treats alike, and names
 * each class that is left. So the alphabet depends on the language, and not on how the regex spells it.
 */
export function nameLetters({ nfa, sets }: SetAutomaton, budget: Budget): Nfa {
  const inhabited = sets.map((set, letter) => (set.length > 0 ? [letter] : null));
  const useful = mergeAlike(trim(respell(nfa, nfa.alphabet, inhabited)));
  const plainlyMerged = merge({ nfa: useful, sets }, useful);
  const dfa = plainlyMerged.sets.length > 1 ? smallDfa(plainlyMerged.nfa) : undefined;
  const merged = dfa ? merge(plainlyMerged, dfa) : plainlyMerged;
  if (merged.sets.length > MAX_CLASSES) budget.refuse(MAX_CLASSES, 'character classes');
  const { symbols, classes } = nameClasses(merged.sets);
  const letters = new Map(symbols.map((symbol, letter) => [symbol, [letter]]));
  const alphabet = toAlphabet(symbols);
  const spellings = alphabet.map((symbol) => letters.get(symbol) ?? null);
  const named = respell(merged.nfa, alphabet, spellings).withClasses(classes);
  return dfa ? trim(named) : named;
}

/** The minimal DFA, if it comes cheaply. */
export function smallDfa(nfa: Nfa, maxStates = SMALL_DFA): Nfa | undefined {
  if (nfa.size > SMALL_DFA) return undefined;
  const limit = Math.min(maxStates, SMALL_DFA);
  return new Budget('the DFA').attempt(STEPS_FOR_SMALL_DFA, (share) => minimalDfa(nfa, limit, share));
}

/** One letter for all that have the same transitions in `judge`, an automaton for the same language. */
function merge({ nfa, sets }: SetAutomaton, judge: Nfa): SetAutomaton {
  const columns = sets.map((): number[] => []);
  for (const [from, letter, to] of judge.transitions()) columns[letter].push(from, to);
  const alike = new Map<string, number[]>();
  columns.forEach((column, letter) => {
    if (column.length === 0) return;
    const key = column.join();
    const letters = alike.get(key) ?? [];
    letters.push(letter);
    alike.set(key, letters);
  });
  const groups = [...alike.values()];
  return {
    nfa: respell(
      nfa,
      groups.map(() => ''),
      groups.map(([first]) => [first]),
    ),
    sets: groups.map((letters) => union(letters.map((letter) => sets[letter]))),
  };
}
