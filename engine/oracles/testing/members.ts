import { hasBit } from '../../../automata/bitset.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';
import type { Walks } from './walks.js';

/** A word stays this short, so that a limit on length does not hide what it was made to show. */
const LONGEST_DETOUR = 12;
/** In how many ways every symbol is tried in each kind of place. */
const TURNS = 2;
/** The signs that formats use most, which are tried at every state. */
const COMMON_SIGNS = '-. _:/+=,@#%';
/** A range has a hole if it lacks at most this share of its members. */
const HOLE = 1 / 4;
const RANGES = [/^\d$/, /^[a-z]$/, /^[A-Z]$/];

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
 * Every symbol that does not fit, in each kind of place. A rejection shows only one thing, so one state speaks
 * for all that take the same symbols. The words stay the same from one hypothesis to the next, and are asked once.
 */
export function* strangers({ walks }: Ground): Generator<Letters> {
  const places = placesOf(walks).map(([state]) => ({
    fitting: new Set(walks.lettersFrom(state)),
    gaps: gapsAt(state, walks),
  }));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { fitting, gaps } of places.filter(({ gaps }) => turn < gaps.length)) {
      const [before, after] = gaps[turn];
      for (const letter of walks.nfa.alphabet.keys()) {
        if (!fitting.has(letter)) yield [...before, letter, ...after];
      }
    }
  }
}

/** At every state, the common signs that the model has no use for, or that it takes as it takes anything else. */
export function* signs({ walks, symbols, specimen }: Ground): Generator<Letters> {
  const common = Array.from(COMMON_SIGNS).flatMap((sign) => specimen.read(sign) ?? []);
  const commonest = symbols.kinds.reduce((most, kind) => (kind.length > most.length ? kind : most), []);
  const tried = common.filter((letter) => symbols.unused.includes(letter) || commonest.includes(letter));
  // Most optional parts stand where words begin or end.
  const ends = walks.live.filter(
    (state) => walks.starts.includes(state) || hasBit(walks.nfa.accepting, state),
  );
  for (const state of new Set([...ends, ...walks.live])) {
    for (const [before, after] of gapsAt(state, walks)) {
      yield* tried.map((sign) => [...before, sign, ...after]).filter((word) => !walks.nfa.accepts(word));
    }
  }
}

/** Where a range lacks a few members, each of them before every member: W may lead nowhere but to WF and WS. */
export function* holes({ walks }: Ground): Generator<Letters> {
  const { alphabet } = walks.nfa;
  const ranges = RANGES.map((range) => [...alphabet.keys()].filter((letter) => range.test(alphabet[letter])));
  for (const state of walks.live) {
    for (const range of ranges) {
      const missing = range.filter((letter) => !walks.lettersFrom(state).includes(letter));
      const sibling = walks.edges(state).find(({ letters }) => letters.some((each) => range.includes(each)));
      if (!sibling || missing.length > HOLE * range.length) continue;
      const [before, after] = [walks.shortestPrefix(state), walks.shortestSuffix(sibling.target).slice(1)];
      for (const first of missing) for (const second of range) yield [...before, first, second, ...after];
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
  const edges = walks.edges(state);
  const replacing = edges.map(({ target }) => walks.shortestSuffix(target));
  const inserting = edges.map(({ letters }, index) => [letters[0], ...replacing[index]]);
  const all = [...replacing.slice(0, 1), walks.shortestSuffix(state), ...replacing.slice(1), ...inserting];
  const endings = new Map(all.map((ending) => [ending.join(), ending]));
  return Array.from(endings.values(), (ending) => [walks.shortestPrefix(state), ending]);
}
