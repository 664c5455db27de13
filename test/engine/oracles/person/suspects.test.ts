import { expect, it } from 'vitest';
import { findSuspects } from '../../../../engine/oracles/person/suspects.js';
import { teach } from '../../../support/person.js';

const LANGUAGES = [/a.$/, /^(ab)*$/, /^b*(ab*ab*)*$/];

it.each(LANGUAGES)('suspects nothing when every answer about %s is right', async (language) => {
  const { nfa, testimony } = await teach((text) => language.test(text));
  expect(await findSuspects(nfa, testimony)).toEqual([]);
});

it.each(LANGUAGES)('puts the one slip about %s first', async (language) => {
  const right = await teach((text) => language.test(text));
  const { nfa, testimony } = await teach((text) => language.test(text) !== (text === 'bab'));
  const [first] = await findSuspects(nfa, testimony);
  expect(first).toEqual({ word: [...'bab'], accepted: !language.test('bab'), states: right.model.states });
});
