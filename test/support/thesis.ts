import { sketch } from './families.js';

/** The running examples of the chapter on inclusion, with states numbered from 0. */
export const THESIS = {
  /** a*(a + b + c) */
  n1: sketch('abc', [0], [1], ['0 a 0', '0 abc 1']),
  /** a*(a(a + b)*a + a⁺c + ab + bb) */
  n2: sketch(
    'abc',
    [0],
    [4],
    ['0 a 0', '0 a 1', '0 a 2', '0 ab 3', '1 a 1', '1 c 4', '2 ab 2', '2 a 4', '3 b 4'],
  ),
  /** a*ba* */
  grammar: `X0 -> X0 X1 | X1 X0 | 'b'\nX1 -> 'a'`,
  /** (b + ab*a)(a + b)* */
  grammarTarget: sketch('ab', [0], [2], ['0 a 1', '0 b 2', '1 a 2', '1 b 1', '2 ab 2']),
};
