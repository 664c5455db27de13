import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { blocksOf } from '../../formats/logs/blocks.js';
import type { Block } from '../../formats/logs/packed.js';

/** Each takes up to 400 MB. */
const MAX_THREADS = 2;
/** Less than this is packed before a thread could start. */
const LEAST_FOR_A_THREAD = 1 << 20;
/** Imported from code, since a thread that is given a file cannot start under `node --input-type`. */
const PROGRAM = `import(${JSON.stringify(new URL('./pack-thread.js', import.meta.url).href)})`;

/** The blocks of each portion in turn, made in threads. A portion must own its memory, which the thread takes over. */
export async function* packPortions(portions: AsyncIterable<Uint8Array<ArrayBuffer>>): AsyncGenerator<Block> {
  const threadCount = Math.min(MAX_THREADS, availableParallelism());
  const threads: Worker[] = [];
  const running: Promise<Block[]>[] = [];
  let turn = 0;
  try {
    for await (const portion of portions) {
      if (running.length === threadCount) yield* (await running.shift()) ?? [];
      const blocks =
        portion.length < LEAST_FOR_A_THREAD
          ? Promise.resolve(blocksOf(portion))
          : packIn((threads[turn++ % threadCount] ??= new Worker(PROGRAM, { eval: true })), portion);
      // A failure waits for its turn to be thrown.
      blocks.catch(() => undefined);
      running.push(blocks);
    }
    for (const blocks of running) yield* await blocks;
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

async function packIn(thread: Worker, portion: Uint8Array<ArrayBuffer>): Promise<Block[]> {
  thread.postMessage(portion, [portion.buffer]);
  // An idle thread must not keep alive a program that has stopped reading.
  thread.ref();
  const [blocks] = (await once(thread, 'message')) as [Block[]];
  thread.unref();
  return blocks;
}
