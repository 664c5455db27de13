import { expect, test } from 'vitest';
import {
  InputError,
  isResidual,
  LimitError,
  residualizesToCanonical,
  subset,
  transform,
} from '../../index.js';
import { readTarget } from '../support/automata.js';

const net = {
  format: 'residua-ocn/1',
  alphabet: ['a'],
  states: 1,
  initial: 0,
  counter: 2,
  transitions: [[0, 'a', -1, 0]],
} as const;

test('transform takes and gives plain models', () => {
  const model = readTarget('tail-3');
  const rfa = transform('canonical', model);
  expect([rfa.states, transform('dfa', rfa).states]).toEqual([5, 16]);
  expect([isResidual(model), isResidual(rfa), residualizesToCanonical(model)]).toEqual([false, true, true]);
  expect(() => transform('dfa', model, { maxStates: 10 })).toThrow(LimitError);
});

test('subset takes regexes, grammars and nets', () => {
  expect(subset(/\d+/, /[0-8]*/, { method: 'gfp' })).toEqual({ included: false, witness: ['9'] });
  expect(subset({ grammar: `S -> 'a' S 'b' | ε` }, /a*b*/)).toEqual({ included: true, witness: null });
  expect(subset(/a*/, net).witness).toEqual(['a', 'a', 'a']);
});

test.each([
  ['there is no transform "constructor"', () => transform('constructor', /a/)],
  ['maxStates must be', () => transform('dfa', /a/, { maxStates: NaN })],
  ['there is no method "fast"', () => subset(/a/, /a/, { method: 'fast' })],
  ['there is no order "best"', () => subset(/a/, /a/, { order: 'best' })],
  ['"gfp" does not apply to a grammar', () => subset({ grammar: 'S -> ε' }, /a/, { method: 'gfp' })],
  ['"nerode" does not apply to a one-counter net', () => subset(/a/, net, { order: 'nerode' })],
  ['a grammar can stand only on the left', () => subset(/a/, { grammar: 'S -> ε' })],
  ['a one-counter net can stand only on the right', () => subset(net, /a/)],
  ['not against a one-counter net', () => subset({ grammar: 'S -> ε' }, net)],
])('misuse is explained: %s', (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
