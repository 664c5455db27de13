import { expect, it } from 'vitest';
import { consult, factsFromExamples } from '../../../../engine/oracles/person/consult.js';
import { allWords, modelAccepts } from '../../../support/automata.js';
import { fact, teach } from '../../../support/person.js';

const secondLastIsA = (text) => text.at(-2) === 'a';
const acceptedBy = (model) => allWords(['a', 'b'], 6).filter((word) => modelAccepts(model, word));
const acceptedWhere = (accepts) => allWords(['a', 'b'], 6).filter((word) => accepts(word.join('')));

it('learns "the second-last letter is a" from at most 15 questions, none asked twice', async () => {
  const { model, verdict, asked } = await teach(secondLastIsA);
  expect([model.states, verdict.kind]).toEqual([3, 'approved']);
  expect(acceptedBy(model)).toEqual(acceptedWhere(secondLastIsA));
  expect(asked.length).toBeLessThanOrEqual(15);
  expect(new Set(asked).size).toBe(asked.length);
});

it('goes on from the other answers when one is corrected after approval', async () => {
  const slipped = await teach((text) => secondLastIsA(text) !== (text === 'b'));
  const facts = [...slipped.testimony.facts, fact('b', false, 'correction')];
  expect((await consult({ ...slipped.testimony, facts })).status).toBe('waiting');

  const { model, asked } = await teach(secondLastIsA, { facts });
  expect(acceptedBy(model)).toEqual(acceptedWhere(secondLastIsA));
  expect(asked.filter((word) => slipped.asked.includes(word))).toEqual([]);
});

it('asks a withdrawn word again', async () => {
  const { testimony, asked } = await teach(secondLastIsA);
  const { question } = await consult({
    ...testimony,
    facts: [...testimony.facts, fact(asked[2], false, 'disputed')],
  });
  expect(question).toEqual({ kind: 'membership', words: [[...asked[2]]] });
});

it('never asks what a rule answers', async () => {
  const accepts = (text) => text.startsWith('a') && text.endsWith('b');
  const { model, asked } = await teach(accepts, {
    rules: [{ kind: 'prefix', word: ['b'], accepted: false }],
  });
  expect(acceptedBy(model)).toEqual(acceptedWhere(accepts));
  expect(asked.filter((word) => word.startsWith('b'))).toEqual([]);
});

it('shows no hypothesis that breaks a rule, except where an answer overrules it', async () => {
  const rules = [
    { kind: 'contains', word: [...'abba'], accepted: true },
    { kind: 'regex', pattern: '(?!.*abba).*', accepted: false },
  ];
  const { question } = await consult({ alphabet: ['a', 'b'], facts: [fact('abba', false)], rules });
  expect(acceptedBy(question.hypothesis)).toEqual(
    acceptedWhere((text) => text.includes('abba') && text !== 'abba'),
  );
});

it('takes labelled examples as answers, and asks about the others first', async () => {
  const alphabet = ['a', 'b'];
  const settings = { examples: [{ word: 'ab', accepted: true }, 'bbb'] };
  const facts = factsFromExamples(settings, alphabet);
  expect(facts).toMatchObject([{ word: ['a', 'b'], accepted: true }]);
  expect((await consult({ alphabet, facts, settings })).question.words).toEqual([['b', 'b', 'b']]);
});

it('assumes a word that was skipped, lists it, and never asks it again', async () => {
  const { asked } = await teach(secondLastIsA);
  const word = [...asked[3]];
  const again = await teach(secondLastIsA, { asides: [{ kind: 'skip', word, time: 0 }] });
  expect(again.asked).not.toContain(asked[3]);
  expect(acceptedBy(again.model)).toEqual(acceptedWhere(secondLastIsA));
  const isAnswered = again.testimony.facts.some((each) => each.word.join('') === asked[3]);
  expect(again.verdict.skipped).toEqual(isAnswered ? undefined : [word]);
});

it('guesses at once when hurried, fits every answer, and ends if that guess is approved', async () => {
  const facts = ['aa', 'ab', 'bab', 'a', 'ba', 'abb'].map((text) => fact(text, secondLastIsA(text)));
  const testimony = { alphabet: ['a', 'b'], facts };
  expect((await consult(testimony)).question.kind).toBe('membership');
  const { hypothesis, assumed } = (await consult({ ...testimony, hurry: true })).question;
  expect(assumed).toBe(true);
  expect(facts.filter(({ word, accepted }) => modelAccepts(hypothesis, word) !== accepted)).toEqual([]);
  const { result } = await consult({
    ...testimony,
    approved: hypothesis,
    asides: [{ kind: 'early', time: 0 }],
  });
  expect(result).toMatchObject({ model: hypothesis, stats: { membershipQueries: facts.length } });
});
