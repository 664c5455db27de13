import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import { charRange, type CharSet, contains, intersect, SURROGATES } from '../../automata/words/char-set.js';
import { ClassReader } from './class-reader.js';
import type { ParsedRegex } from './parse.js';

const PATH_NOTICE = 'the regex has the flags i and d: for a path that ends in /id, write \\/id';

/** A line break, or spaces and then a comment. */
const VERBOSE_LAYOUT = /(?<![[\\^])\r?\n|[ \t]{2}#|[ \t]#[ \t]+\p{L}/u;
/** `{,3}` and `{1, 3}`. */
const FOREIGN_COUNT = /^\{ *(\d+ *(, *\d*)?|, *\d+) *\}/;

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

  const layout = flags.includes('x') ? null : VERBOSE_LAYOUT.exec(tree.raw);
  if (layout) {
    notices.set(
      'verbose',
      `the white space at ${place(layout.index)} of the regex must be matched: to leave out spaces and # comments, use the flag x, or begin with (?x)`,
    );
  }
  let closedAtOnce: AST.Node | undefined;

  visitRegExpAST(tree, {
    onCharacterEnter(node) {
      const { raw, value, parent } = node;
      const outsideClass = parent.type === 'Alternative' || parent.type === 'Quantifier';
      const count =
        raw === '{' && outsideClass ? FOREIGN_COUNT.exec(tree.raw.slice(node.start, node.start + 30)) : null;
      if (count) {
        const meant = count[0].replace(/\s/g, '').replace('{,', '{0,');
        note('count', node, count[0], `is just text in JavaScript: for a repeat, write ${meant}`);
      } else if (raw === ']' && outsideClass && closedAtOnce) {
        note(
          'bracket',
          closedAtOnce,
          closedAtOnce.raw,
          'is a whole class in JavaScript: for a bracket in a class, write \\]',
        );
      } else if (/^\\[pPu]$/.test(raw)) {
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
      else if (!flags.includes('v') && hasClassOperation(node, tree.raw)) {
        note(
          'operation',
          node,
          node.raw,
          'only lists characters: nested classes, && and -- need the v flag, as in [[a-z]&&[^aeiou]]',
        );
      }
      if (node.elements.length === 0) closedAtOnce = node;
    },
  });
  return [...notices.values()];
}

/** Java's `[a-z&&[^aeiou]]` and `[a-z[0-9]]`, and .NET's `[a-z-[aeiou]]`, which JavaScript ends at the first `]`. */
function hasClassOperation({ raw, end }: AST.CharacterClass, pattern: string): boolean {
  const inside = raw.slice(1).replace(/\\./gs, '_');
  return /.&&[^\]]/s.test(inside) || (inside.includes('[') && pattern[end] === ']');
}
