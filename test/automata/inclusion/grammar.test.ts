import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkInclusion } from '../../../library/decide-inclusion.js';
import { readGrammar } from '../../../formats/grammar.js';
import type { Grammar } from '../../../automata/inclusion/grammar.js';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { toModel } from '../../../automata/nfa/model.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { ORDER_NAMES } from '../../../automata/quasiorders/orders.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { arbitraryNfa, modelAccepts } from '../../support/automata.js';
import { sketch } from '../../support/families.js';
import { THESIS } from '../../support/thesis.js';

const part = fc.oneof(fc.nat(2), fc.constantFrom('a', 'b'));
const grammars = fc
  .array(fc.record({ head: fc.nat(2), body: fc.array(part, { maxLength: 4 }) }), {
    minLength: 3,
    maxLength: 9,
  })
  .map((rules) => ({ variables: 3, rules }));

/** The length of a shortest generated word that takes a DFA from state 0 to one of `ends`, by plain relaxation. */
function shortestInto(
  { variables, rules }: Grammar,
  size: number,
  move: (state: number, symbol: string) => number,
  ends: number[],
) {
  const states = [...Array(size).keys()];
  const best = Array.from({ length: variables }, () => states.map(() => states.map(() => Infinity)));
  const cost = (part: number | string, p: number, q: number) =>
    typeof part === 'number' ? best[part][p][q] : move(p, part) === q ? 1 : Infinity;
  for (let before = ''; before !== String(best);) {
    before = String(best);
    for (const { head, body } of rules) {
      for (const from of states) {
        let costs = states.map((state) => (state === from ? 0 : Infinity));
        for (const part of body)
          costs = states.map((q) => Math.min(...states.map((p) => costs[p] + cost(part, p, q))));
        best[head][from] = costs.map((length, to) => Math.min(length, best[head][from][to]));
      }
    }
  }
  return Math.min(...ends.map((end) => best[0][0][end]));
}

function shortestRejected(grammar: Grammar, nfa: Nfa) {
  const dfa = minimalDfa(nfa);
  const rejecting = [...Array(dfa.size).keys()].filter((state) => !toModel(dfa).accepting.includes(state));
  return shortestInto(
    grammar,
    dfa.size,
    (state, symbol) => dfa.successors(state, 'ab'.indexOf(symbol))[0],
    rejecting,
  );
}

const generates = (grammar: Grammar, word: readonly string[]) =>
  shortestInto(grammar, word.length + 1, (at, symbol) => (word[at] === symbol ? at + 1 : -1), [word.length]) <
  Infinity;

const witnessOf = (grammar: string, pattern: string) =>
  checkInclusion(readGrammar(grammar), compileRegex({ pattern })).witness?.join('') ?? null;

const ways = (['antichain', 'words'] as const).flatMap((method) =>
  ORDER_NAMES.map((order) => ({ method, order })),
);

describe.each(ways)('$method with the order $order', (way) => {
  test('agrees with brute force on grammars with ε-rules, unit rules and left recursion', () => {
    fc.assert(
      fc.property(grammars, arbitraryNfa(4), (grammar, nfa) => {
        const { witness } = checkInclusion(grammar, nfa, way);
        expect(witness?.length ?? Infinity).toBe(shortestRejected(grammar, nfa));
        if (witness)
          expect([generates(grammar, witness), modelAccepts(toModel(nfa), witness)]).toEqual([true, false]);
      }),
      { numRuns: 300 },
    );
  });

  test("finds the thesis's witness", () => {
    expect(checkInclusion(readGrammar(THESIS.grammar), THESIS.grammarTarget, way).witness).toEqual([
      'a',
      'b',
    ]);
  });
});

test('a terminal is several characters to a regex, and one symbol to a model of words', () => {
  expect(witnessOf(`S -> 'true' | 'no' S`, '(no)*t[a-z]+')).toBeNull();
  expect(witnessOf(`S -> 'true' | 'no' S`, '(no)?t[a-z]+')).toBe('nonotrue');
  const session = Object.assign(sketch('ab', [0], [0], ['0 a 1', '1 b 0']), { alphabet: ['close', 'open'] });
  expect(checkInclusion(readGrammar(`S -> 'close' S 'open' | ε`), session).witness?.join(' ')).toBe(
    'close close open open',
  );
});

test('words of astronomical length are checked, but not written out', () => {
  const doubling = [...Array(60).keys()].map((i) => `A${i} -> A${i + 1} A${i + 1}\n`).join('') + `A60 -> 'a'`;
  expect(witnessOf(doubling, '(aa)*')).toBeNull();
  expect(() => witnessOf(doubling, 'a(aa)*')).toThrow('more than 1,000,000 symbols in one word');
});

describe('reading', () => {
  const plain = readGrammar(`S -> 'a' S 'b' | T\nT -> ε`);

  test('numbers variables from the start symbol', () => {
    const rules = [
      { head: 0, body: ['a', 0, 'b'] },
      { head: 0, body: [1] },
      { head: 1, body: [] },
    ];
    expect(plain).toEqual({ variables: 2, rules });
  });

  test.each([
    `\uFEFF# pairs\r\n\r\nS->'a'S'b'|T // or none\r\nT ->\r\n`,
    `<the start> ::= "a" <the start> "b"\n  | <T>\n<T> ::= ""`,
    `S → ‘a’ S “b” |\n\tT\nT → λ`,
    `S -> '\\u0061' S 'b'\nS -> T-2\nT-2 -> epsilon`,
    `S -> 'a' S 'b' | S'\nS' -> ε`,
    `S' -> 'a' S' 'b' | S''\nS''-> ε`,
  ])('reads %j like the plain text', (text) => {
    expect(readGrammar(text)).toEqual(plain);
  });

  test('takes marks inside quotes as text', () => {
    expect(readGrammar(String.raw`__proto__ -> '|' '#' '->' '\'' 'ε' '\n' ' '`).rules[0].body).toEqual([
      '|',
      '#',
      '->',
      "'",
      'ε',
      '\n',
      ' ',
    ]);
  });

  test.each([
    ['# nothing', 'the grammar has no rules'],
    [`S -> 'a'\nT -> a T`, 'line 2: there is no rule for "a"; if it is a terminal, put it in quotes'],
    [`S -> 'a`, 'line 1: the quote is not closed'],
    [`S -> 'a'\n\nT 'b'`, 'line 3: expected a rule'],
    [`S -> 'a'*`, 'repetition and groups are written as rules'],
    [String.raw`S -> '\d'`, 'unknown escape \\d'],
  ])('explains %j', (text, message) => {
    expect(() => readGrammar(text)).toThrow(message);
  });
});
