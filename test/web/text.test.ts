import { expect, test } from 'vitest';
import { sentence } from '../../web/ui/text.js';
import { parseSymbols, spokenWord, symbolName, wordSoFar } from '../../web/words/symbols.js';

test.each([
  ['ab', ['a', 'b']],
  [' a  b a ', ['a', 'b']],
  ['a,b', ['a', 'b']],
  ['login, pay', ['login', 'pay']],
  ['0 1 ,', ['0', '1', ',']],
  ['["a b", ","]', ['a b', ',']],
  ['😀é', ['😀', 'é']],
  ['', []],
])('%j names the symbols %j', (text, symbols) => {
  expect(parseSymbols(text)).toEqual(symbols);
});

test('every symbol can be seen and heard', () => {
  expect([' ', '\n', '\u202e', 'log in ', 'constructor'].map((symbol) => symbolName(symbol))).toEqual([
    '␣',
    '\\n',
    '\\u{202e}',
    'log in␣',
    'constructor',
  ]);
  expect([[], ['a', 'b']].map(spokenWord)).toEqual(['the empty word', 'a b']);
});

test.each([
  ['pay log', ['pay'], 'log'],
  ['pay log ', ['pay', 'log'], ''],
  ['pay login', ['pay', 'login'], ''],
  ['pay x', ['pay', 'x'], ''],
  ['', [], ''],
])('typing %j gives the word %j and the begun symbol %j', (text, word, begun) => {
  expect(wordSoFar(text, ['login', 'logout', 'pay'])).toEqual({ word, begun });
});

test.each([
  ['if it is, raise --max-states', 'If it is, raise “Most states”.'],
  ['use --labels whole or --labels list', 'Use “Labels: whole” or “Labels: list”.'],
  ['name one with --initial, such as --initial "q"', 'Name one with “Initial states”, such as "q".'],
  ['the word "git --tests" is rejected', 'The word "git --tests" is rejected.'],
  ['ask the operator for --allow-host', 'Ask the operator for --allow-host.'],
  ['maxStates must be at least 1', 'maxStates must be at least 1.'],
])('the message %j is shown as %j', (message, shown) => {
  expect(sentence(message)).toBe(shown);
});

const DIGITS = [...'0123456789'];

test.each([
  ['0-9', DIGITS],
  ['[0-9]', DIGITS],
  ['0123456789 .', [...DIGITS, '.']],
  ['0-9 .,-', [...DIGITS, '.', ',', '-']],
  ['a-c0-1_', [...'abc01_']],
  ['a-c, 0-1', [...'abc01']],
  ['+-', ['+', '-']],
  ['9-0', ['9', '-', '0']],
  ['👍🏽👎', ['👍🏽', '👎']],
  ['👍🏽', ['👍🏽']],
  ['log-in e-mail first', ['log-in', 'e-mail', 'first']],
  ['200 404 10', ['200', '404', '10']],
  ['if <= ab', ['if', '<=', 'ab']],
])('%j names the symbols %j, with ranges and runs spelled out', (text, symbols) => {
  expect(parseSymbols(text)).toEqual(symbols);
});
