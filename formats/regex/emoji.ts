import type { AST } from '@eslint-community/regexpp';
import emojiRegex from 'emoji-regex';
import { codePointsOf } from '../../automata/words/char-set.js';
import { parseRegex } from './parse.js';
import { propertySet } from './unicode.js';

let candidates: readonly string[] | undefined;

/**
 * The strings with a property such as `RGI_Emoji`. The engine can test a string but not list them, so the
 * candidates come from a regex for all emoji. Throws a `SyntaxError` on an unknown property.
 */
export function propertyStrings(name: string): string[] {
  const property = new RegExp(`^\\p{${name}}$`, 'v');
  candidates ??= [
    ...new Set([
      ...Array.from(codePointsOf(propertySet('Emoji')), (point) => String.fromCodePoint(point)),
      ...stringsOf(parseRegex(emojiRegex().source).tree),
    ]),
  ];
  return candidates.filter((text) => property.test(text));
}

/** All matches of a pattern that is made only of characters, ranges, groups and `?`. */
function stringsOf(node: AST.Node): string[] {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
      return node.alternatives.flatMap(stringsOf);
    case 'Alternative':
      return node.elements
        .map(stringsOf)
        .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)), ['']);
    case 'Quantifier':
      return ['', ...stringsOf(node.element)];
    case 'CharacterClass':
      return node.elements.flatMap(stringsOf);
    case 'CharacterClassRange':
      return Array.from(codePointsOf([node.min.value, node.max.value + 1]), (unit) =>
        String.fromCharCode(unit),
      );
    case 'Character':
      return [String.fromCharCode(node.value)];
    default:
      throw new Error(`emoji-regex now uses a ${node.type}`);
  }
}
