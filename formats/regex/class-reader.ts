import type { AST } from '@eslint-community/regexpp';
import { Budget } from '../../automata/budget.js';
import {
  ALL_CODE_POINTS,
  charRange,
  type CharSet,
  codePointOf,
  intersect,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import { InputError, messageOf } from '../../automata/errors.js';
import { propertyStrings } from './emoji.js';
import { MAX_STEPS } from './limits.js';
import { parseRegex, refusal } from './parse.js';
import { DIGITS, ignoringCase, LINE_BREAKS, propertySet, SPACES, WORD_CHARACTERS } from './unicode.js';

export type ClassNode =
  | AST.CharacterClassElement
  | AST.CharacterClass
  | AST.CharacterSet
  | AST.ClassIntersection
  | AST.ClassSubtraction;

/** What a class matches: single characters and, under the `v` flag, strings, as a set for each position. */
interface ClassContent {
  readonly characters: CharSet;
  readonly strings: readonly (readonly CharSet[])[];
}

const CODE_UNITS = charRange(0, 0xffff);
const STEPS_TO_FOLD = 20;
const STEPS_PER_STRING = 10;

/** Works out what classes match under some flags. Without `u` or `v`, the sets hold UTF-16 code units. */
export class ClassReader {
  readonly unicode: boolean;
  readonly everything: CharSet;
  readonly #folded = new Map<string, CharSet>();
  readonly #contents = new Map<string | number, ClassContent>();

  constructor(
    readonly flags: string,
    readonly place: (offset: number) => string,
    readonly budget = new Budget('the regex', MAX_STEPS),
  ) {
    this.unicode = /[uv]/.test(flags);
    this.everything = this.unicode ? ALL_CODE_POINTS : CODE_UNITS;
  }

  /** The set with its other cases, if the flags ignore case. */
  fold(set: CharSet): CharSet {
    if (!this.flags.includes('i')) return set;
    const key = set.join();
    let folded = this.#folded.get(key);
    if (folded === undefined) {
      this.budget.spend(STEPS_TO_FOLD + set.length);
      this.#folded.set(key, (folded = ignoringCase(set, this.unicode)));
    }
    return folded;
  }

  read(node: ClassNode): ClassContent {
    const key = node.type === 'Character' ? node.value : node.raw;
    const content = this.#contents.get(key) ?? this.#readAnew(node);
    this.#contents.set(key, content);
    return content;
  }

  /** For a part of a class, whose members are about to be copied. */
  #readPart(node: ClassNode): ClassContent {
    const content = this.read(node);
    this.budget.spend(content.characters.length + STEPS_PER_STRING * content.strings.length);
    return content;
  }

  #readAnew(node: ClassNode): ClassContent {
    switch (node.type) {
      case 'Character':
        return only(this.fold(charRange(node.value)));
      case 'CharacterClassRange':
        return only(this.fold(charRange(node.min.value, node.max.value)));
      case 'CharacterSet':
        return this.#readEscape(node);
      case 'CharacterClass':
        return this.#negated(node, unite(node.elements.map((element) => this.#readPart(element))));
      case 'ExpressionCharacterClass':
        return this.#negated(node, this.read(node.expression));
      case 'ClassIntersection':
      case 'ClassSubtraction':
        return this.#readOperation(node);
      case 'ClassStringDisjunction':
        return unite(node.alternatives.map(({ elements }) => this.#string(elements.map((c) => c.value))));
    }
  }

  #string(points: readonly number[]): ClassContent {
    const sets = points.map((point) => this.fold(charRange(point)));
    return sets.length === 1 ? only(sets[0]) : { characters: [], strings: [sets] };
  }

  #negated({ negate }: { negate: boolean }, content: ClassContent): ClassContent {
    return negate ? only(subtract(this.everything, content.characters)) : content;
  }

  #readEscape(node: AST.CharacterSet): ClassContent {
    if (node.kind === 'any')
      return only(subtract(this.everything, this.flags.includes('s') ? [] : LINE_BREAKS));
    if (node.kind === 'word') return this.#negated(node, only(this.fold(WORD_CHARACTERS)));
    if (node.kind !== 'property') return this.#negated(node, only(node.kind === 'digit' ? DIGITS : SPACES));
    try {
      return this.#readProperty(node);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw refusal(`${node.raw} at ${this.place(node.start)} is unknown to this version of Node.js`);
    }
  }

  #readProperty(node: AST.UnicodePropertyCharacterSet): ClassContent {
    if (node.strings)
      return unite(propertyStrings(node.key).map((text) => this.#string(Array.from(text, codePointOf))));
    const set = propertySet(node.value === null ? node.key : `${node.key}=${node.value}`);
    // Under `u`, \P is negated before case is ignored, and under `v` after.
    if (this.flags.includes('v')) return this.#negated(node, only(this.fold(set)));
    return only(this.fold(this.#negated(node, only(set)).characters));
  }

  #readOperation(node: AST.ClassIntersection | AST.ClassSubtraction): ClassContent {
    const [left, right] = [this.#readPart(node.left), this.#readPart(node.right)];
    const keepsCommon = node.type === 'ClassIntersection';
    const strings = new Set(right.strings.map((string) => string.join(' ')));
    return {
      characters: (keepsCommon ? intersect : subtract)(left.characters, right.characters),
      strings: left.strings.filter((string) => strings.has(string.join(' ')) === keepsCommon),
    };
  }
}

function only(characters: CharSet): ClassContent {
  return { characters, strings: [] };
}

function unite(contents: readonly ClassContent[]): ClassContent {
  return {
    characters: union(contents.map(({ characters }) => characters)),
    strings: contents.flatMap(({ strings }) => strings),
  };
}

/** The characters of one class of a model, such as `[1-9]` or `\d`, read as under the `u` flag. */
export function parseClass(source: string): CharSet {
  const fail = (cause: string): InputError =>
    new InputError(`${JSON.stringify(source.slice(0, 40))} is not a character class such as [a-z]${cause}`);
  try {
    const { tree, flags, place } = parseRegex(source, 'u');
    const [node, ...others] = tree.alternatives[0].elements as (AST.Element | undefined)[];
    const isClass =
      node?.type === 'CharacterClass' || node?.type === 'CharacterSet' || node?.type === 'Character';
    if (isClass && others.length === 0 && tree.alternatives.length === 1) {
      return new ClassReader(flags, place).read(node).characters;
    }
  } catch (error) {
    throw fail(`: ${messageOf(error)}`);
  }
  throw fail('');
}
