import { parentPort } from 'node:worker_threads';
import { blocksOf } from '../../formats/logs/blocks.js';

parentPort?.on('message', (text: Uint8Array) => {
  const blocks = blocksOf(text);
  parentPort?.postMessage(
    blocks,
    blocks.map(({ bytes }) => bytes.buffer as ArrayBuffer),
  );
});
parentPort?.postMessage('ready');
