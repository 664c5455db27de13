import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { secondLastIsA } from './person.js';

/** A batch endpoint on loopback. Once it has answered `stallAfter` words it holds every request open. */
export async function startBlackBox(truth = secondLastIsA) {
  const box = { asked: [] as string[], headers: {}, stallAfter: Infinity, stalled: 0, status: 200, url: '' };
  const server = createServer(async (request, response) => {
    const { words } = await json(request).catch(() => ({ words: [] }));
    box.headers = request.headers;
    if (box.status !== 200) return response.writeHead(box.status).end();
    if (box.asked.length >= box.stallAfter) return box.stalled++;
    box.asked.push(...words.map((word) => word.join('')));
    return response.end(JSON.stringify({ answers: words.map(truth) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  box.url = `http://127.0.0.1:${server.address().port}/`;
  const session = { teacher: { type: 'http', url: box.url }, alphabet: ['a', 'b'], tests: 200 };
  return Object.assign(box, { session });
}
