import { hasBit } from '../../../automata/bitset.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';
import type { Walks } from './walks.js';

/** A word stays this short, so that a limit on length does not hide what it was made to show. */
const LONGEST_DETOUR = 12;
/** In how many ways each symbol is tried in each kind of place. */
const TURNS = 3;

/** Accepted words that between them take every transition. One such word confirms every symbol in it. */
export function* covers({ walks }: Ground): Generator<Letters> {
  const untaken = new Map(
    walks.live.map((state) => [
      state,
      walks
        .edges(state)
        .flatMap(({ letters, target }) => letters.map((letter) => ({ letter, target })))
        .reverse(),
    ]),
  );
  for (const [start, moves] of untaken) {
    while (moves.length > 0) {
      const word = [...walks.shortestPrefix(start)];
      let state = start;
      for (let room = LONGEST_DETOUR + walks.shortestSuffix(start).length; room > 0; room--) {
        const move = untaken.get(state)?.pop();
        if (!move) break;
        word.push(move.letter);
        state = move.target;
      }
      yield [...word, ...walks.shortestSuffix(state)];
    }
  }
}

/**
 * Every symbol that does not fit, in each kind of place. A rejection shows only one thing, so states that take
 * the same symbols share the work, and each turn goes on from another of them or in another way.
 */
export function* strangers({ walks }: Ground): Generator<Letters> {
  const places = placesOf(walks).map((states) => ({
    fitting: new Set(walks.lettersFrom(states[0])),
    gaps: states.flatMap((state) => gapsAt(state, walks)),
  }));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { fitting, gaps } of places.filter(({ gaps }) => turn < gaps.length)) {
      for (const letter of walks.nfa.alphabet.keys()) {
        if (fitting.has(letter)) continue;
        // The first turns are the same from one hypothesis to the next, so their answers are known.
        const [before, after] = gaps[turn < TURNS - 1 ? turn : turn + (letter % (gaps.length - turn))];
        yield [...before, letter, ...after];
      }
    }
  }
}

/** The live states, grouped by what may come next. The start is a place of its own. */
function placesOf(walks: Walks): number[][] {
  const places = new Map<string, number[]>();
  const { initial, accepting } = walks.nfa;
  for (const state of walks.live) {
    const fitting = walks.lettersFrom(state).toSorted((left, right) => left - right);
    const key = [hasBit(initial, state), hasBit(accepting, state), fitting].join();
    places.set(key, [...(places.get(key) ?? []), state]);
  }
  return [...places.values()];
}

/** What stands before and after a symbol that takes the place of the next one, or is put in. */
function gapsAt(state: number, walks: Walks): [Letters, Letters][] {
  const targets = walks.edges(state).map(({ target }) => target);
  const onward = [...targets.slice(0, 1), state, ...targets.slice(1)];
  const endings = new Map(onward.map((next) => walks.shortestSuffix(next)).map((end) => [end.join(), end]));
  return Array.from(endings.values(), (ending) => [walks.shortestPrefix(state), ending]);
}
