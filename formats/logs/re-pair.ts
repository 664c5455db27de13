import { FIRST_RULE, type Slp, symbolCount, textLengths } from '../../automata/search/slp.js';
import { cutShort, damaged } from './damage.js';
import { readPostfix } from './postfix.js';

// Re-Pair's files, as zearch reads them: the text's length, the number of symbols, the axiom's length, the grammar.

const HEADER_BYTES = 12;
/** Text has no zero bytes, so its first words read as more than this. */
const MAX_COUNT = 2 ** 27;
/** Other bytes are most unlikely to begin with this many good symbols. */
const TELLING_SYMBOLS = 24;

function wordAt(bytes: Uint8Array, index: number): number {
  return bytes.subarray(4 * index, 4 * index + 4).reduce((word, byte, i) => word + byte * 256 ** i, 0);
}

/** The format has no signature. Either a likely header or a good start of the grammar will do: one may be damaged. */
export function isRePair(head: Uint8Array): boolean {
  const [length, symbols, axiomLength] = [0, 1, 2].map((index) => wordAt(head, index));
  if (head.length < 8) return false;
  const good = goodSymbols(head);
  if (good >= TELLING_SYMBOLS) return head.subarray(0, HEADER_BYTES).includes(0);
  const isSmall = symbols < 2 ** 16 && axiomLength < 2 ** 16;
  if (symbols < FIRST_RULE || symbols >= MAX_COUNT || axiomLength >= MAX_COUNT) return false;
  return (good > 0 && (isSmall || axiomLength <= length)) || (isSmall && symbols - FIRST_RULE <= length);
}

/** How many symbols can be read from the start of the grammar, up to the number that is telling. */
function goodSymbols(head: Uint8Array): number {
  const words = Array.from({ length: Math.min(head.length >>> 2, 32) }, (_, index) => wordAt(head, index));
  const bits = words.slice(3).reduce((text, word) => text + word.toString(2).padStart(32, '0'), '');
  let [at, height, next, good] = [0, 0, FIRST_RULE, 0];
  while (at + 10 <= bits.length && good < TELLING_SYMBOLS) {
    if (bits[at++] === '1') {
      const symbol = parseInt(bits.slice(at, (at += 9)), 2);
      if (symbol >= next || symbol === 256) break;
      height++;
      good++;
    } else if (height === 0) break;
    else if (--height > 0) next++;
  }
  return good;
}

export function readRePair(bytes: Uint8Array): Slp {
  if (bytes.length < HEADER_BYTES) throw cutShort();
  const [length, symbols, axiomLength] = [0, 1, 2].map((index) => wordAt(bytes, index));
  if (symbols < FIRST_RULE) throw damaged('its header counts fewer symbols than there are bytes');
  const slp = readPostfix(
    bytes.subarray(HEADER_BYTES),
    { ruleCount: symbols - FIRST_RULE, axiomLength },
    true,
  );
  if (!hasLength(slp, length)) throw damaged('its text is not as long as its header says');
  return slp;
}

/** A length that 32 bits cannot hold may have wrapped around, or stopped at the most that they can. */
function hasLength(slp: Slp, stated: number): boolean {
  const lengths = textLengths(slp);
  let length = 0;
  for (let at = 0; at < slp.axiom.length; at++) length += lengths[slp.axiom[at]];
  if (length < 2 ** 32) return length === stated;
  const wrapped = new Uint32Array(symbolCount(slp)).fill(1);
  for (let X = FIRST_RULE; X < wrapped.length; X++) {
    wrapped[X] = wrapped[slp.rules[2 * X]] + wrapped[slp.rules[2 * X + 1]];
  }
  length = 0;
  for (const X of slp.axiom) length = (length + wrapped[X]) >>> 0;
  return stated === length || stated === 2 ** 32 - 1;
}
