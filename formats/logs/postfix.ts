import type { InputError } from '../../automata/errors.js';
import { FIRST_RULE, type Slp, symbolCount } from '../../automata/search/slp.js';
import { cutShort, damaged } from './damage.js';

// A grammar in postfix notation, as bits in little-endian 32-bit words, the highest bit first. A 1 pushes the symbol
// that follows it, which is as wide as the highest symbol so far. A 0 joins the top two into the next rule.

export interface PostfixSizes {
  readonly ruleCount: number;
  readonly axiomLength: number;
}

/** With `marksEnds`, as in Re-Pair's files, a further 0 follows each symbol of the axiom. */
export function readPostfix(bytes: Uint8Array, sizes: PostfixSizes, marksEnds: boolean): Slp {
  const { ruleCount, axiomLength } = sizes;
  const bits = 32 * Math.floor(bytes.length / 4);
  // Each rule and each symbol of the axiom takes a symbol of 9 bits or more, so false sizes cannot take memory.
  if (10 * (ruleCount + axiomLength) > bits) throw cutShort();
  const rules = new Int32Array(2 * (FIRST_RULE + ruleCount));
  const stack = new Int32Array(axiomLength + ruleCount);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const used = runPostfix(view, rules, stack, 2 * ruleCount + axiomLength * (marksEnds ? 2 : 1), marksEnds);
  if (used > bits) throw cutShort();
  if (8 * bytes.length - used > 32) throw damaged('there is more after the end of its grammar');
  return { rules, axiom: stack.subarray(0, axiomLength) };
}

/** Gives the number of bits that were read. */
function runPostfix(
  view: DataView,
  rules: Int32Array,
  stack: Int32Array,
  steps: number,
  marksEnds: boolean,
): number {
  const words = view.byteLength >>> 2;
  let word = 0;
  let offset = 0;
  let current = words > 0 ? view.getInt32(0, true) : 0;
  let following = words > 1 ? view.getInt32(4, true) : 0;
  let next = FIRST_RULE;
  let width = 9;
  let height = 0;
  let floor = 0;
  for (let step = 0; step < steps; step++) {
    const window = (current << offset) | ((following >>> 1) >>> (31 - offset));
    if (window < 0) {
      const symbol = (window << 1) >>> (32 - width);
      if (symbol >= next || symbol === 256 || height === stack.length) throw badStep(word, words);
      stack[height++] = symbol;
      offset += width;
    } else if (height - floor > 1 && 2 * next < rules.length) {
      rules[2 * next + 1] = stack[--height];
      rules[2 * next] = stack[height - 1];
      width = 32 - Math.clz32(next);
      stack[height - 1] = next++;
    } else if (marksEnds && height - floor === 1) floor++;
    else throw badStep(word, words);
    if (++offset >= 32) {
      offset -= 32;
      current = following;
      following = ++word + 1 < words ? view.getInt32(4 * word + 4, true) : 0;
    }
  }
  if (2 * next < rules.length || (marksEnds && floor < height)) throw badStep(word, words);
  return 32 * word + offset;
}

function badStep(word: number, words: number): InputError {
  return word + 1 >= words ? cutShort() : damaged('its rules do not fit together');
}

/** Leaves out the rules that are never used, and opens those that only one place in the axiom uses. */
export function writePostfix(slp: Slp): PostfixSizes & { bytes: Uint8Array } {
  const { rules, axiom } = slp;
  const uses = usesOf(slp);
  const writer = new BitWriter(axiom.length + rules.length);
  /** The symbols as they are numbered in the file, or 0 for a rule that is not written yet. */
  const written = new Int32Array(symbolCount(slp));
  let next = FIRST_RULE;
  let axiomLength = 0;

  const write = (X: number): void => {
    if (X < FIRST_RULE || written[X] !== 0) {
      const width = 32 - Math.clz32(next - 1);
      writer.write((1 << width) | (X < FIRST_RULE ? X : written[X]), width + 1);
      return;
    }
    write(rules[2 * X]);
    write(rules[2 * X + 1]);
    writer.write(0, 1);
    written[X] = next++;
  };
  const writeInAxiom = (X: number): void => {
    if (X >= FIRST_RULE && uses[X] === 1) {
      writeInAxiom(rules[2 * X]);
      writeInAxiom(rules[2 * X + 1]);
    } else {
      write(X);
      axiomLength++;
    }
  };
  for (let at = 0; at < axiom.length; at++) writeInAxiom(axiom[at]);
  return { ruleCount: next - FIRST_RULE, axiomLength, bytes: writer.end() };
}

function usesOf(slp: Slp): Int32Array {
  const { rules, axiom } = slp;
  const uses = new Int32Array(symbolCount(slp));
  for (let at = 0; at < axiom.length; at++) uses[axiom[at]]++;
  for (let X = uses.length - 1; X >= FIRST_RULE; X--) {
    if (uses[X] === 0) continue;
    uses[rules[2 * X]]++;
    uses[rules[2 * X + 1]]++;
  }
  return uses;
}

class BitWriter {
  readonly #view: DataView;
  #size = 0;
  #word = 0;
  #free = 32;

  constructor(maxWords: number) {
    this.#view = new DataView(new ArrayBuffer(4 * maxWords));
  }

  write(value: number, width: number): void {
    this.#free -= width;
    if (this.#free > 0) {
      this.#word |= value << this.#free;
      return;
    }
    this.#view.setInt32(this.#size, this.#word | (value >>> -this.#free), true);
    this.#size += 4;
    this.#free += 32;
    this.#word = this.#free === 32 ? 0 : value << this.#free;
  }

  end(): Uint8Array {
    if (this.#free < 32) this.write(0, this.#free);
    return new Uint8Array(this.#view.buffer.slice(0, this.#size));
  }
}
