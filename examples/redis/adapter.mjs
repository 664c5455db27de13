// The transactions of a real Redis, one input a line and one output a line.
//
//   redis-server --port 4103 --bind 127.0.0.1 --save ''
//   residua learn --teacher examples/redis/teacher.json

import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';

const port = Number(process.argv[2] ?? 4103);
const key = `residua-example:${randomUUID()}`;

/** A connection that sends inline commands, and reads each reply as the lines that it is made of. */
function client() {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  const lines = createInterface({ input: socket, crlfDelay: Infinity });
  lines.on('error', ({ message }) => {
    console.error(message);
    process.exit(2);
  });
  const replies = lines[Symbol.asyncIterator]();
  const next = async () => (await replies.next()).value;
  return async (command) => {
    socket.write(`${command}\r\n`);
    const first = await next();
    if (first === '*-1') return 'aborted';
    if (!first.startsWith('*')) return first.slice(1);
    // A result for each queued command would count them, which no finite machine can.
    for (let left = Number(first.slice(1)); left > 0; left--) await next();
    return 'committed';
  };
}

const [ours, theirs] = [client(), client()];
const write = `SET ${key} 1 EX 3600`;
const INPUTS = {
  reset: () => ours('RESET'),
  MULTI: () => ours('MULTI'),
  EXEC: () => ours('EXEC'),
  DISCARD: () => ours('DISCARD'),
  WATCH: () => ours(`WATCH ${key}`),
  SET: () => ours(write),
  OTHER_SET: () => theirs(write),
};

for await (const input of createInterface({ input: process.stdin })) console.log(await INPUTS[input]());
await theirs(`DEL ${key}`);
process.exit();
