import { FIRST_RULE, lengthened } from '../../automata/search/slp.js';

/** Stands between stretches of a sequence that no rule may span. */
export const BARRIER = 256;

/** Each round takes pairs that are this many times rarer than the round before. */
const DESCENT = 3;
/** The last rounds go on while each takes this share off the sequence. */
const WORTHWHILE_GAIN = 0.01;
const UNKNOWN = -1;

/** The rules of a grammar that is being built, laid out as in `Slp`. */
export class RuleList {
  #rules = new Int32Array(4 * FIRST_RULE);
  #symbols = FIRST_RULE;

  get rules(): Int32Array {
    return this.#rules.subarray(0, 2 * this.#symbols);
  }

  add(left: number, right: number): number {
    if (2 * this.#symbols === this.#rules.length) this.#rules = lengthened(this.#rules, 4 * this.#symbols);
    this.#rules[2 * this.#symbols] = left;
    this.#rules[2 * this.#symbols + 1] = right;
    return this.#symbols++;
  }
}

/**
 * Re-Pair in rounds. Where Re-Pair gives the one most frequent pair of neighbours a rule and counts again, a round
 * does so for all pairs that are frequent enough, in one pass. Shortens `sequence` in place and returns what is left.
 * `leastUses` says how often a pair must occur to be worth a rule, once the sequence is down to some length.
 */
export function pairUp(
  sequence: Int32Array,
  rules: RuleList,
  leastUses: (length: number) => number,
): Int32Array {
  const pairs = new Pairs();
  const pairAt = new Int32Array(sequence.length).fill(UNKNOWN);
  let length = sequence.length;
  for (let threshold = Infinity; length > 1;) {
    const most = pairs.count(sequence, pairAt, length);
    const least = leastUses(length);
    if (most < least) break;
    const wasLast = threshold <= least;
    threshold = Math.max(least, Math.floor(Math.min(threshold, most) / DESCENT));
    const before = length;
    length = replace(sequence, pairAt, length, pairs, threshold, rules);
    if (wasLast && before - length < WORTHWHILE_GAIN * before) break;
  }
  return sequence.subarray(0, length);
}

/** A pair gives way to a more frequent one that overlaps it on the right. Returns the new length. */
function replace(
  sequence: Int32Array,
  pairAt: Int32Array,
  length: number,
  { counts, ruleOf }: Pairs,
  threshold: number,
  rules: RuleList,
): number {
  let kept = 0;
  for (let at = 0; at < length; at++, kept++) {
    const pair = pairAt[at];
    const count = counts[pair];
    if (count >= threshold && count >= counts[pairAt[at + 1]]) {
      sequence[kept] = ruleOf[pair] ||= rules.add(sequence[at], sequence[at + 1]);
      pairAt[kept] = UNKNOWN;
      if (kept > 0) pairAt[kept - 1] = UNKNOWN;
      at++;
    } else {
      sequence[kept] = sequence[at];
      pairAt[kept] = pair;
    }
  }
  return kept;
}

/** Numbers the pairs of symbols from 1, so that a round hashes only those that the one before it made. */
class Pairs {
  counts = new Int32Array(1024);
  ruleOf = new Int32Array(1024);
  #symbols = new Int32Array(2048);
  #slots = new Int32Array(2048);
  #size = 1;

  /** Fills in `pairAt`, with 0 where no pair begins, and gives the highest count. */
  count(sequence: Int32Array, pairAt: Int32Array, length: number): number {
    pairAt[length - 1] = 0;
    for (let at = 0; at < length; at++) {
      if (pairAt[at] === UNKNOWN) pairAt[at] = this.#numberOf(sequence[at], sequence[at + 1]);
    }
    const counts = this.counts.fill(0, 0, this.#size);
    for (let at = 0; at < length; at++) counts[pairAt[at]]++;
    counts[0] = 0;
    let most = 0;
    for (let pair = 1; pair < this.#size; pair++) most = Math.max(most, counts[pair]);
    return most;
  }

  #numberOf(left: number, right: number): number {
    if (left === BARRIER || right === BARRIER) return 0;
    const slot = this.#slotOf(left, right);
    if (this.#slots[slot] !== 0) return this.#slots[slot];
    const pair = (this.#slots[slot] = this.#size++);
    this.#symbols[2 * pair] = left;
    this.#symbols[2 * pair + 1] = right;
    if (this.#size === this.counts.length) this.#grow();
    return pair;
  }

  #slotOf(left: number, right: number): number {
    const slots = this.#slots;
    const symbols = this.#symbols;
    const mask = slots.length - 1;
    let slot = Math.imul(Math.imul(left, 0x2c1b3c6d) + right, 0x9e3779b1) >>> Math.clz32(mask);
    for (; ; slot = (slot + 1) & mask) {
      const pair = slots[slot];
      if (pair === 0 || (symbols[2 * pair] === left && symbols[2 * pair + 1] === right)) return slot;
    }
  }

  #grow(): void {
    const room = 2 * this.#size;
    this.counts = new Int32Array(room);
    this.ruleOf = lengthened(this.ruleOf, room);
    const symbols = (this.#symbols = lengthened(this.#symbols, 2 * room));
    const slots = (this.#slots = new Int32Array(2 * room));
    for (let pair = 1; pair < this.#size; pair++) {
      slots[this.#slotOf(symbols[2 * pair], symbols[2 * pair + 1])] = pair;
    }
  }
}
