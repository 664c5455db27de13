import type { Slp } from '../../automata/search/slp.js';
import { BARRIER, pairUp, RuleList } from './pairing.js';
import { tokenise, type Tokens } from './tokens.js';

/** A rule costs a search several times what a symbol does. So text that has shrunk this far gets no rare rules. */
const WELL_PACKED = { bytesPerSymbol: 16, leastUses: 24, fromBytes: 1_000_000 };
const NOISE = { bitsPerByte: 5.8, fromBytes: 100_000 };

/**
 * A grammar for as much of a text as one block can hold, or none if that is noise. First the distinct tokens are
 * paired up from their bytes, and then the text from its tokens, which is far less work than from its bytes.
 */
export function compress(text: Uint8Array): { bytes: number; slp: Slp | undefined } {
  const tokens = tokenise(text);
  const { bytes, sequence, spellings } = tokens;
  if (isNoise(text, tokens)) return { bytes, slp: undefined };
  const rules = new RuleList();
  const symbols = joinEach(
    pairUp(spellings, rules, () => 3),
    rules,
  );
  for (let at = 0; at < sequence.length; at++) sequence[at] = symbols[sequence[at]];
  const axiom = pairUp(sequence, rules, (length) =>
    bytes >= WELL_PACKED.fromBytes && bytes >= length * WELL_PACKED.bytesPerSymbol
      ? WELL_PACKED.leastUses
      : 2,
  );
  return { bytes, slp: { rules: rules.rules, axiom } };
}

/** One symbol for each stretch that a barrier ends. */
function joinEach(stretches: Int32Array, rules: RuleList): number[] {
  const symbols: number[] = [];
  for (let at = 0; at < stretches.length; at++) {
    let symbol = stretches[at++];
    while (stretches[at] !== BARRIER) symbol = rules.add(symbol, stretches[at++]);
    symbols.push(symbol);
  }
  return symbols;
}

/** Whether tokens hardly recur and a byte says little of the next, as in compressed data or its base64. */
function isNoise(text: Uint8Array, { bytes, spellings }: Tokens): boolean {
  if (bytes < NOISE.fromBytes || spellings.length < 0.95 * bytes) return false;
  const [singles, pairs] = [new Int32Array(256), new Int32Array(256 * 256)];
  for (let at = 1; at < bytes; at++) {
    singles[text[at - 1]]++;
    pairs[256 * text[at - 1] + text[at]]++;
  }
  const bits = pairs.reduce(
    (sum, count, pair) => sum + (count && count * Math.log2(singles[pair >> 8] / count)),
    0,
  );
  return bits > NOISE.bitsPerByte * bytes;
}
