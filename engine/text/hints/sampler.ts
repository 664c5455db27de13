import type { AST } from '@eslint-community/regexpp';
import { InputError, LimitError } from '../../../automata/errors.js';
import { Random } from '../../../automata/random.js';
import {
  ALL_CHARACTERS,
  type CharSet,
  intersect,
  PRINTABLE_ASCII,
  rangesOf,
} from '../../../automata/words/char-set.js';
import { type ClassNode, ClassReader } from '../../../formats/regex/class-reader.js';
import { parseRegex } from '../../../formats/regex/parse.js';

export interface Samples {
  /** Words that take the pattern's alternatives in turn. Assertions are ignored, so some may not match. */
  readonly words: readonly string[];
  /** The runs of plain characters in the pattern, such as its keywords. */
  readonly pieces: readonly string[];
}

const WORDS = { least: 4, perChoice: 3, most: 120 };
const LONGEST_WORD = 300;
/** A repetition is taken to its upper bound only where that is at most this far from the lower. */
const WIDEST_REPEAT = 8;

/** Nothing, if the text is no regex. */
export function samplesOf(pattern: string, flags: string): Samples {
  try {
    const regex = parseRegex(pattern, flags + (/\\p\{/.test(pattern) && !/[uv]/.test(flags) ? 'u' : ''));
    const sampler = new Sampler(new ClassReader(regex.flags.replace('i', ''), regex.place));
    const words = new Set<string>();
    const enough = (): number => Math.min(WORDS.most, WORDS.least + WORDS.perChoice * sampler.choices);
    for (let drawn = 0; drawn < enough(); drawn++) words.add(sampler.word(regex.tree));
    return { words: [...words], pieces: [...piecesOf(regex.tree)].filter((piece) => piece.length > 1) };
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return { words: [], pieces: [] };
    throw error;
  }
}

class Sampler {
  readonly #random = new Random(1);
  /** For each choice in the pattern, the options that have not had their turn. */
  readonly #waiting = new Map<AST.Node, number[]>();
  readonly #captured = new Map<AST.Node, string>();
  #room = 0;
  /** How many options have been met, beyond the first of each choice. */
  choices = 0;

  constructor(private readonly reader: ClassReader) {}

  word(pattern: AST.Pattern): string {
    this.#room = 4 * LONGEST_WORD;
    return this.#text(pattern).slice(0, LONGEST_WORD);
  }

  #text(node: AST.Pattern | AST.Element): string {
    if (this.#room-- < 0) return '';
    switch (node.type) {
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup': {
        const { elements } = node.alternatives[this.#choose(node, node.alternatives.length)];
        const text = elements.map((element) => this.#text(element)).join('');
        this.#captured.set(node, text);
        return text;
      }
      case 'Quantifier': {
        const { min, max } = node;
        const counts = [
          ...new Set([min, Math.min(max, min + 1), max - min <= WIDEST_REPEAT ? max : min + 2]),
        ];
        const length = Math.min(LONGEST_WORD, counts[this.#choose(node, counts.length)]);
        return Array.from({ length }, () => this.#text(node.element)).join('');
      }
      case 'Backreference': {
        const text = this.#captured.get([node.resolved].flat()[0]) ?? '';
        this.#room -= text.length;
        return text;
      }
      case 'Assertion':
        return '';
      default:
        return this.#member(node);
    }
  }

  /** Every option comes up once before any comes again. */
  #choose(node: AST.Node, options: number): number {
    if (!this.#waiting.has(node)) this.choices += options - 1;
    let waiting = this.#waiting.get(node) ?? [];
    if (waiting.length === 0) this.#waiting.set(node, (waiting = [...Array(options).keys()]));
    return waiting.splice(this.#random.below(waiting.length), 1)[0];
  }

  /** Printable ASCII if it can be: the tests try the other members of a class anyway. */
  #member(node: ClassNode): string {
    const { characters } = this.reader.read(node);
    const tiers: CharSet[] = [PRINTABLE_ASCII, ALL_CHARACTERS].map((tier) => intersect(characters, tier));
    const members = tiers.find((tier) => tier.length > 0);
    if (!members) return '';
    const [first, last] = this.#random.pick(rangesOf(members));
    return String.fromCodePoint(first + this.#random.below(last - first + 1));
  }
}

function* piecesOf(node: AST.Node): Generator<string> {
  if (node.type === 'Quantifier') yield* piecesOf(node.element);
  if (node.type === 'ClassStringDisjunction' || !('alternatives' in node)) return;
  for (const { elements } of node.alternatives) {
    let run = '';
    for (const element of elements) {
      if (element.type === 'Character') run += String.fromCodePoint(element.value);
      else {
        yield* [run, ...piecesOf(element)];
        run = '';
      }
    }
    yield run;
  }
}
