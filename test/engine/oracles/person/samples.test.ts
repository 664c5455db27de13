import { expect, it } from 'vitest';
import { fromModel } from '../../../../formats/model-json.js';
import { exhibit } from '../../../../engine/oracles/person/samples.js';
import { Statements } from '../../../../engine/oracles/person/testimony.js';
import { allWords, nfaOf, readTarget } from '../../../support/automata.js';
import { teach } from '../../../support/person.js';

it('offers only open words, each on its true side, and a regex of the same language', async () => {
  const accepts = (text) => /^a.*b$/.test(text);
  const { nfa, testimony } = await teach(accepts, {
    rules: [{ kind: 'prefix', word: ['b'], accepted: false }],
  });
  const { samples, regex } = exhibit(nfa, new Statements(testimony));
  const [accepted, rejected] = [samples.accepted, samples.rejected].map((words) =>
    words.map((word) => word.join('')),
  );

  expect(accepted.map(accepts)).toEqual(Array(6).fill(true));
  expect(rejected.map(accepts)).toEqual(Array(6).fill(false));
  const answered = testimony.facts.map(({ word }) => word.join(''));
  expect(
    [...accepted, ...rejected].filter((text) => answered.includes(text) || text.startsWith('b')),
  ).toEqual([]);
  const texts = allWords(['a', 'b'], 6).map((word) => word.join(''));
  expect(texts.filter((text) => new RegExp(`^(?:${regex})$`).test(text))).toEqual(texts.filter(accepts));
});

it('leaves out a regex that is too long to read', () => {
  const nfa = nfaOf(readTarget('dfa-1'));
  expect(exhibit(nfa, new Statements({ alphabet: nfa.alphabet, facts: [] }))).not.toHaveProperty('regex');
});

it('shows samples without a regex when different words are typed alike', () => {
  const alphabet = ['in', 'log', 'log in'];
  const transitions = [[0, 'log in', 1]];
  const hypothesis = fromModel({ alphabet, states: 2, initial: [0], accepting: [1], transitions });
  const { regex, samples } = exhibit(hypothesis, new Statements({ alphabet, facts: [] }));
  expect([regex, samples.accepted]).toEqual([undefined, [['log in']]]);
});
