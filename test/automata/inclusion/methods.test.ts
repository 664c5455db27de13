import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkInclusion } from '../../../library/decide-inclusion.js';
import { METHOD_NAMES } from '../../../automata/inclusion/methods.js';
import { readAutomaton } from '../../../formats/read.js';
import { toModel } from '../../../automata/nfa/model.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { ORDER_NAMES } from '../../../automata/quasiorders/orders.js';
import { arbitraryNfa, modelAccepts, nfaOf, readTarget } from '../../support/automata.js';
import { sketch, tail } from '../../support/families.js';
import { findCorpus } from '../../support/needs.js';
import { firstWord } from '../../support/reference.js';
import { THESIS } from '../../support/thesis.js';

const ways = METHOD_NAMES.flatMap((method) =>
  [undefined, ...ORDER_NAMES].map((order) => ({ method, order })),
);

function expectAnswer(left: Nfa, right: Nfa, length: number | undefined, way = {}) {
  const { included, witness } = checkInclusion(left, right, way);
  expect([included, witness?.length]).toEqual([length === undefined, length]);
  if (witness) expect([left, right].map((nfa) => modelAccepts(toModel(nfa), witness))).toEqual([true, false]);
}

describe.each(ways)('$method with the order $order', (way) => {
  test('agrees with brute force, and gives a true, shortest witness', () => {
    fc.assert(
      fc.property(arbitraryNfa(5), arbitraryNfa(7), (left, right) =>
        expectAnswer(left, right, firstWord([left], [right])?.length, way),
      ),
      { numRuns: 300 },
    );
  });

  test("answers the thesis's example", () => {
    expectAnswer(THESIS.n1, THESIS.n2, 1, way);
    expectAnswer(sketch('abc', [0], [2], ['0 a 0', '0 a 1', '1 abc 2']), THESIS.n2, undefined, way);
  });
});

test('gfp takes whichever direction has few principals', () => {
  const dfa = nfaOf(readTarget('scale/dfa-1000'));
  expectAnswer(dfa, dfa, undefined, { method: 'gfp' });
  expectAnswer(tail(2), dfa, firstWord([tail(2)], [dfa])?.length, { method: 'gfp' });
  expectAnswer(tail(20), tail(21), 21, { method: 'gfp' });
});

test('a symbol that the right automaton lacks makes a witness', () => {
  const [left, right] = [sketch('az', [0], [0], ['0 az 0']), sketch('ab', [0], [0], ['0 ab 0'])];
  expect(checkInclusion(left, right).witness).toEqual(['z']);
});

const corpus = findCorpus();

test.runIf(corpus)('the default method answers each pair of the corpus', async () => {
  const read = (name: string) => readFileSync(join(corpus, 'inclusion', name), 'utf8');
  const rows = read('expected.tsv').trim().split('\n').slice(1);
  expect(rows).not.toHaveLength(0);
  for (const [left, right, , , included, length] of rows.map((row) => row.split('\t'))) {
    const [a, b] = await Promise.all([left, right].map((name) => readAutomaton(read(name))));
    expectAnswer(a.nfa, b.nfa, included === 'yes' ? undefined : Number(length));
  }
});
