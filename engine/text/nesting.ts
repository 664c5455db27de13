import { LimitError } from '../../automata/errors.js';
import { type Letters, quoteWord, TEXT, toWord } from '../../automata/words/word.js';
import type { Ask } from '../oracles/testing/shorten.js';

/** A piece that stands at least this often in a row may be one that the system counts. */
const LEAST_LAPS = 3;
const LONGEST_PIECE = 8;
const MOST_RUNS = 4;
/** The proof takes a long word for every state that it rules out. */
const MOST_STATES = 1000;

interface Run {
  readonly at: number;
  readonly piece: Letters;
}

/**
 * Stops the run if an accepted word shows that the system counts or nests. This is the pumping lemma: with two
 * pieces each said n more times the word is accepted, and an automaton of n states would then have a loop within
 * the second run. So it would accept up to n further laps of that piece alone.
 */
export async function checkNesting(word: Letters, maxStates: number, ask: Ask): Promise<void> {
  const runs = maxStates <= MOST_STATES ? runsIn(word).slice(-MOST_RUNS) : [];
  for (const [index, left] of runs.entries()) {
    for (const right of runs.slice(index + 1)) {
      const pumped = (more: number): Letters =>
        lapped(lapped(word, right, maxStates + more), left, maxStates);
      if ((await ask([pumped(0)]))[0] !== true || (await ask([pumped(1)]))[0] === true) continue;
      const answers = await ask(Array.from({ length: maxStates }, (_, more) => pumped(more + 1)));
      if (answers.includes(true)) continue;
      const [first, second] = [left, right].map(({ piece }) => quoteWord(toWord(piece, TEXT), TEXT));
      throw new LimitError(
        `the system matches each ${first} with a later ${second}, even ${maxStates} deep. No automaton of ` +
          `${maxStates} states (--max-states) does that, and the language is probably not regular`,
      );
    }
  }
}

function lapped(word: Letters, { at, piece }: Run, laps: number): Letters {
  return word.slice(0, at).concat(...Array<Letters>(laps).fill(piece), word.slice(at));
}

function runsIn(word: Letters): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < word.length; at++) {
    for (let size = 1; size <= LONGEST_PIECE; size++) {
      let end = at + size;
      while (end < word.length && word[end] === word[end - size]) end++;
      if (end - at < LEAST_LAPS * size) continue;
      runs.push({ at, piece: word.slice(at, at + size) });
      at = end - 1;
      break;
    }
  }
  return runs;
}
