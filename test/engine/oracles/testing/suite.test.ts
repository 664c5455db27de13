import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimalDfa } from '../../../../automata/constructions/dfa.js';
import { Random } from '../../../../automata/random.js';
import { wpSuite } from '../../../../engine/oracles/testing/suite.js';
import { addedStates, differ, machineOf, singleFaults, survivors } from '../../../../bench/mutants.js';
import { allWords, arbitraryNfa, nfaOf, readTarget } from '../../../support/automata.js';

const suiteOf = (dfa, extraStates: number) =>
  Array.from({ length: extraStates + 1 }, (_, level) => [...wpSuite(dfa).level(level)]).flat();

/** Every complete DFA of three states over two letters, which covers the smaller ones too. */
const THREE_STATES = allWords([0, 1, 2], 6)
  .filter((cells) => cells.length === 6)
  .flatMap((cells) =>
    allWords([false, true], 3)
      .filter((accepting) => accepting.length === 3)
      .map((accepting) => ({ start: 0, accepting, next: [0, 2, 4].map((at) => cells.slice(at, at + 2)) })),
  );

test('no other language within the promised number of states passes the suite', () => {
  const small = arbitraryNfa(3)
    .map((nfa) => minimalDfa(nfa))
    .filter((dfa) => dfa.size <= 3);
  fc.assert(
    fc.property(small, (dfa) => {
      const machine = machineOf(dfa);
      const passing = survivors(THREE_STATES, machine, suiteOf(dfa, 3 - dfa.size));
      expect(passing.filter((other) => differ(machine, other))).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test('the suite alone kills every single fault, and at level 1 every added state', () => {
  fc.assert(
    fc.property(arbitraryNfa(4), (nfa) => {
      const dfa = minimalDfa(nfa);
      const machine = machineOf(dfa);
      expect(survivors(singleFaults(machine), machine, suiteOf(dfa, 0))).toEqual([]);
      expect(survivors(addedStates(machine, 50, new Random(1)), machine, suiteOf(dfa, 1))).toEqual([]);
    }),
  );
});

test('level 0 misses some added states, so the mutants do test the levels', () => {
  const dfa = minimalDfa(nfaOf(readTarget('validator-roman')));
  const mutants = addedStates(machineOf(dfa), 200, new Random(1));
  expect(survivors(mutants, machineOf(dfa), suiteOf(dfa, 0))).not.toEqual([]);
});

test('a level too large to store is streamed', () => {
  const [first] = wpSuite(minimalDfa(nfaOf(readTarget('validator-ipv4')))).level(30);
  expect(first.length).toBeGreaterThan(30);
});

test('the size of a level bounds the words that it adds', () => {
  fc.assert(
    fc.property(arbitraryNfa(4), (nfa) => {
      const dfa = minimalDfa(nfa);
      const [below, all] = [1, 2].map((level) => new Set(suiteOf(dfa, level).map(String)).size);
      expect(all - below).toBeLessThanOrEqual(wpSuite(dfa).size(2));
      expect(wpSuite(dfa).size(2)).toBeLessThanOrEqual([...wpSuite(dfa).level(2)].length);
    }),
    { numRuns: 30 },
  );
});
