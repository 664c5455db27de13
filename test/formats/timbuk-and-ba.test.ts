import { describe, expect, test } from 'vitest';
import { read, wordsOf } from './support.js';

describe('Timbuk', () => {
  const timbuk = (rules: string) =>
    `Ops x:0 a:1 b:1 f:2\nAutomaton A\nStates p:0 q:0 x\nFinal States q\nTransitions\n${rules}`;

  test.each([
    ['x -> p\na(p) -> q', ['a']],
    ['x() -> p\nb ( p )->q', ['b']],
    ['x -> p a(p) -> q b(p) -> q', ['a', 'b']],
    ['x -> p\nx -> q\na(p) -> q', ['', 'a']],
    ['x -> p\np -> q', ['']],
    ['x -> p\nstates(p) -> q', ['states']],
  ])('%j', async (rules, words) => {
    expect(await wordsOf(timbuk(rules))).toEqual(words);
  });

  test('Ops may be missing, and states may have commas between them', async () => {
    const text = 'Automaton A\nStates p, q\nFinal States p, q\nTransitions\nx -> p\na(p) -> q';
    expect(await wordsOf(text)).toEqual(['', 'a']);
  });

  test('unused letters belong to the alphabet', async () => {
    expect((await read(timbuk('x -> p'))).model.alphabet).toEqual(['a', 'b']);
  });

  test.each([
    [timbuk('x -> p\nf(p, p) -> q'), /line 7: .*tree automaton/],
    [timbuk('a(p) -> q'), /no start state/],
    [timbuk('x -> p\na(p) ->'), /line 7: expected a rule/],
    [timbuk('x -> p\nAutomaton B'), /line 7: a second automaton/],
    ['Ops a:1\nAutomaton A\nStates p', /no "Final States"/],
  ])('refusal %#', async (text, reason) => {
    await expect(read(text)).rejects.toThrow(reason);
  });
});

describe('.ba', () => {
  test.each([
    ['[1 0][0]\na,[1 0][0]->[1,2]\n[1,2]', ['a']],
    ['q\n7,p->q\n8,q->r\nr', ['8']],
    ['a,p->q\nb,q->r\nr', ['a b']],
    ['p\na,p->q', ['', 'a']],
    ['[0]\n(a,b),[0]->[1]\n[1]', ['(a,b)']],
    ['Automaton, version 2\n# drawn by hand\na,[0]->[1]\nε,[1]->[2]\n[2]', ['a']],
    ['p\nq\na , p -> r\n,,q->r\nr', [',', 'a']],
  ])('%j', async (text, words) => {
    expect(await read(text)).toMatchObject({
      format: 'ba',
      words,
      notices: expect.stringContaining('finite words'),
    });
  });

  test.each(['p\na,p->q\nq\nb,q->p', 'p\na,p->q\nb,q-', 'p\na,p->q\nb,q->'])(
    '%j is refused',
    async (text) => {
      await expect(read(text)).rejects.toThrow(/line 3: expected a transition/);
    },
  );
});
