import type { Slp } from '../../automata/search/slp.js';
import { compress } from './compress.js';
import { writeHalfwords } from './halfwords.js';
import { type Block, CODING } from './packed.js';
import { readPostfix, writePostfix } from './postfix.js';

/** Halfwords are searched sooner, so they may be this much larger. */
const HALFWORD_ALLOWANCE = 1.1;

/** The blocks that hold a text, none of them larger than its share of it. Each owns its memory. */
export function blocksOf(text: Uint8Array): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < text.length;) {
    const { bytes, slp } = compress(text.subarray(at));
    const share = text.subarray(at, (at += bytes));
    const grammar = slp && grammarBlock(slp);
    if (grammar && grammar.bytes.length < bytes) blocks.push(grammar);
    else blocks.push({ coding: CODING.plain, ruleCount: 0, axiomLength: 0, bytes: new Uint8Array(share) });
  }
  return blocks;
}

function grammarBlock(slp: Slp): Block {
  const postfix = { coding: CODING.postfix, ...writePostfix(slp) };
  // Writing has dropped the needless rules, and numbered the rest in the order of their first use.
  const bytes = writeHalfwords(readPostfix(postfix.bytes, postfix, false));
  return bytes && bytes.length <= HALFWORD_ALLOWANCE * postfix.bytes.length
    ? { ...postfix, coding: CODING.halfwords, bytes }
    : postfix;
}
