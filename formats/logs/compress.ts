import type { Slp } from '../../automata/search/slp.js';
import { BARRIER, pairUp, RuleList } from './pairing.js';
import { tokenise, type Tokens } from './tokens.js';

/** A rule costs a search several times what a symbol does. So text that has shrunk this far gets no rare rules. */
const WELL_PACKED = { bytesPerSymbol: 16, leastUses: 8, fromBytes: 1_000_000 };
const NOISE_BITS_PER_BYTE = 7.9;

/**
 * A grammar for as much of a text as one block can hold, or none if that is noise. First the distinct tokens are
 * paired up from their bytes, and then the text from its tokens, which is far less work than from its bytes.
 */
export function compress(text: Uint8Array): { bytes: number; slp: Slp | undefined } {
  const tokens = tokenise(text);
  const { bytes, sequence, spellings } = tokens;
  if (isNoise(tokens)) return { bytes, slp: undefined };
  const rules = new RuleList();
  const symbols = joinEach(
    pairUp(spellings, rules, () => 3),
    rules,
  );
  for (let at = 0; at < sequence.length; at++) sequence[at] = symbols[sequence[at]];
  const axiom = pairUp(sequence, rules, (length) =>
    bytes >= WELL_PACKED.fromBytes && bytes >= length * WELL_PACKED.bytesPerSymbol ? WELL_PACKED.leastUses : 2,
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

/** Whether tokens hardly recur and all bytes are about as frequent, as in what is compressed already. */
function isNoise({ bytes, spellings }: Tokens): boolean {
  if (spellings.length < 0.95 * bytes) return false;
  const counts = new Int32Array(BARRIER + 1);
  for (let at = 0; at < spellings.length; at++) counts[spellings[at]]++;
  const total = spellings.length - counts[BARRIER];
  const shares = Array.from(counts.subarray(0, BARRIER), (count) => count / total);
  return shares.reduce((bits, share) => bits - share * Math.log2(share || 1), 0) > NOISE_BITS_PER_BYTE;
}
