import { FIRST_RULE, type Slp, symbolCount } from '../../automata/search/slp.js';
import { damaged } from './damage.js';

// A grammar as little-endian 16-bit symbols: the two of each rule, and then the axiom. It needs no decoding.

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

const inFileOrder = (bytes: Uint8Array): Uint8Array =>
  IS_LITTLE_ENDIAN ? bytes : bytes.map((_, i) => bytes[i ^ 1]);

/** Gives nothing for a grammar with too many symbols. */
export function writeHalfwords(slp: Slp): Uint8Array | undefined {
  if (symbolCount(slp) > 2 ** 16) return undefined;
  const sides = slp.rules.subarray(2 * FIRST_RULE);
  const symbols = new Uint16Array(sides.length + slp.axiom.length);
  symbols.set(sides);
  symbols.set(slp.axiom, sides.length);
  return inFileOrder(new Uint8Array(symbols.buffer));
}

export function readHalfwords(bytes: Uint8Array, ruleCount: number, axiomLength: number): Slp {
  if (bytes.length !== 2 * (2 * ruleCount + axiomLength)) throw damaged('a block has the wrong size');
  const { buffer, byteOffset } = inFileOrder(bytes.byteOffset % 2 === 0 ? bytes : new Uint8Array(bytes));
  const symbols = new Uint16Array(buffer, byteOffset, bytes.length / 2);
  const rules = new Int32Array(2 * (FIRST_RULE + ruleCount));
  rules.set(symbols.subarray(0, 2 * ruleCount), 2 * FIRST_RULE);
  const axiom = symbols.subarray(2 * ruleCount);
  if (!refersBack(rules) || !areBelow(axiom, FIRST_RULE + ruleCount))
    throw damaged('its rules do not fit together');
  return { rules, axiom };
}

function refersBack(rules: Int32Array): boolean {
  for (let at = 2 * FIRST_RULE; at < rules.length; at++) if (rules[at] >= at >> 1) return false;
  return !rules.includes(256);
}

function areBelow(symbols: Uint16Array, bound: number): boolean {
  for (let at = 0; at < symbols.length; at++) if (symbols[at] >= bound || symbols[at] === 256) return false;
  return true;
}
