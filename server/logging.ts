import type { Writable } from 'node:stream';
import { type Logger, pino } from 'pino';
import { MEGABYTE } from './limits.js';

const MAX_BACKLOG = 4 * MEGABYTE;

/** Drops lines rather than stop the server, when the disk is full or the reader has fallen far behind. */
export function logTo(stream: Writable, level: string): Logger {
  stream.on('error', () => undefined);
  const write = (line: string): void => {
    if (stream.writableLength < MAX_BACKLOG) stream.write(line);
  };
  return pino({ level }, { write });
}
