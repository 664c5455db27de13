import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import { charRange, type CharSet, contains, intersect, SURROGATES } from '../../automata/words/char-set.js';
import { ClassReader } from './class-reader.js';
import type { ParsedRegex } from './parse.js';

const PATH_NOTICE = 'the regex has the flags i and d: for a path that ends in /id, write \\/id';

/** What JavaScript accepts in this regex, but reads otherwise than its author probably did. One of each kind. */
export function noticesOn({ tree, flags, place }: ParsedRegex, universe: CharSet): string[] {
  const notices = new Map<string, string>(flags === 'id' ? [['path', PATH_NOTICE]] : []);
  const note = (kind: string, node: AST.Node, what: string, why: string): void => {
    if (!notices.has(kind)) notices.set(kind, `${what} at ${place(node.start)} of the regex ${why}`);
  };
  const classes = new ClassReader(flags, place);
  const isForeign = (point: number): boolean =>
    !contains(universe, point) &&
    !contains(SURROGATES, point) &&
    intersect(classes.fold(charRange(point)), universe).length === 0;

  visitRegExpAST(tree, {
    onCharacterEnter(node) {
      const { raw, value, parent } = node;
      const outsideClass = parent.type === 'Alternative' || parent.type === 'Quantifier';
      if (/^\\[pPu]$/.test(raw)) {
        note('unicode', node, raw, `is just the letter ${raw[1]}: ${raw}{…} needs the u flag`);
      } else if (/^\\[A-Za-z]$/.test(raw) && value === raw.charCodeAt(1)) {
        note('escape', node, raw, `is just the letter ${raw[1]} in JavaScript`);
      } else if (/^\p{Surrogate}$/u.test(raw) && parent.type !== 'Alternative') {
        note('astral', node, 'the character', 'is taken as two halves: it needs the u flag');
      } else if (outsideClass && !notices.has('alphabet') && isForeign(value)) {
        note('alphabet', node, JSON.stringify(String.fromCodePoint(value)), 'is not in the alphabet');
      }
    },
    onCharacterClassEnter(node) {
      const posix = /\[:[a-z]+:\]$/.exec(node.raw)?.[0];
      if (posix) note('posix', node, posix, 'only lists characters: JavaScript has no POSIX classes');
    },
  });
  return [...notices.values()];
}
