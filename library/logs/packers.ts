import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { blocksOf } from '../../formats/logs/blocks.js';
import type { Block } from '../../formats/logs/packed.js';

/** Memory sets this bound: each takes a few hundred megabytes. */
const MAX_THREADS = 2;
/** Less than this is packed before a thread could start. */
const LEAST_FOR_A_THREAD = 1 << 20;
/** Imported from code, since a thread that is given a file cannot start under `node --input-type`. */
const PROGRAM = `import(${JSON.stringify(new URL('./pack-thread.js', import.meta.url).href)})`;

/** The blocks of each portion in turn, made in threads. A portion must own its memory, which its thread takes over. */
export async function* packPortions(portions: AsyncIterable<Uint8Array<ArrayBuffer>>): AsyncGenerator<Block> {
  const threadCount = Math.min(MAX_THREADS, availableParallelism());
  const threads: Promise<Worker | undefined>[] = [];
  const running: Promise<Block[]>[] = [];
  let turn = 0;
  try {
    for await (const portion of portions) {
      if (running.length === threadCount) yield* (await running.shift()) ?? [];
      const isLarge = portion.length >= LEAST_FOR_A_THREAD;
      const blocks = packIn(
        isLarge ? await (threads[turn++ % threadCount] ??= startThread()) : undefined,
        portion,
      );
      // A failure waits for its turn to be thrown.
      blocks.catch(() => undefined);
      running.push(blocks);
    }
    for (const blocks of running) yield* await blocks;
  } finally {
    for (const thread of await Promise.all(threads)) await thread?.terminate();
  }
}

/** Gives none where the thread's file cannot be loaded, as in a bundle, or from the TypeScript source. */
async function startThread(): Promise<Worker | undefined> {
  try {
    const thread = new Worker(PROGRAM, { eval: true });
    await once(thread, 'message');
    return thread;
  } catch {
    return undefined;
  }
}

async function packIn(thread: Worker | undefined, portion: Uint8Array<ArrayBuffer>): Promise<Block[]> {
  if (!thread) return blocksOf(portion);
  thread.postMessage(portion, [portion.buffer]);
  thread.ref();
  const [blocks] = (await once(thread, 'message')) as [Block[]];
  // An idle thread must not keep alive a program that has stopped reading.
  thread.unref();
  return blocks;
}
