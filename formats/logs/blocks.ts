import { compress } from './compress.js';
import type { Block } from './packed.js';
import { writePostfix } from './postfix.js';

/** The blocks that hold a text, none of them larger than its share of it. */
export function blocksOf(text: Uint8Array): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < text.length;) {
    const { bytes, slp } = compress(text.subarray(at));
    const grammar = slp && writePostfix(slp);
    if (grammar && grammar.bytes.length < bytes) blocks.push(grammar);
    else blocks.push({ ruleCount: 0, axiomLength: 0, bytes: new Uint8Array(text.subarray(at, at + bytes)) });
    at += bytes;
  }
  return blocks;
}
