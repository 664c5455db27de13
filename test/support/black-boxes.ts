import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { letterReader } from '../../automata/words/word.js';
import { openTeacher } from '../../teachers/open.js';
import type { Teacher } from '../../teachers/teacher.js';

type Heard = Pick<IncomingMessage, 'method' | 'headers'> & { url: string; body: string; at: number };
type Response = { status?: number; headers?: Record<string, string | string[]>; body?: unknown };
type Handler = (
  request: Heard,
  response: ServerResponse,
) => number | Response | void | Promise<number | Response | void>;

/** An HTTP system on loopback until the test ends. The handler gives a status or a reply, or sees to it itself. */
export async function serveSystem(handle: Handler) {
  const heard: Heard[] = [];
  const load = { now: 0, most: 0 };
  const server = createServer(async (incoming, response) => {
    const { method, url = '', headers } = incoming;
    const request = {
      method,
      url,
      headers,
      at: performance.now(),
      body: await text(incoming).catch(() => ''),
    };
    heard.push(request);
    load.most = Math.max(load.most, ++load.now);
    const reply = await handle(request, response);
    load.now--;
    if (reply === undefined) return;
    const { status = 200, headers: sent, body = '' } = typeof reply === 'number' ? { status: reply } : reply;
    response.writeHead(status, sent).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port, heard, load, stop };
}

/** Opens a teacher, over a and b unless told otherwise, and closes it when the test ends. */
export async function open(source, context = {}) {
  const teacher = await openTeacher(source, { alphabet: ['a', 'b'], ...context });
  onTestFinished(() => teacher.close?.());
  return teacher;
}

/** Asks words, given as characters or as lists of symbols, and insists on one answer to each. */
export async function ask(teacher: Teacher, words: readonly (string | string[])[], signal?: AbortSignal) {
  const answers: boolean[] = [];
  const letters = words.map((word) => letterReader(teacher.alphabet)([...word]));
  const receive = (index: number, accepted: boolean) => {
    if (index in answers) throw new Error(`word ${index} was answered twice`);
    answers[index] = accepted;
  };
  await teacher.ask(letters, receive, signal);
  return answers;
}

/** A `request` teacher for which 200 accepts and 422 rejects. */
export const byStatus = (request, more = {}) => ({
  type: 'request' as const,
  request,
  accept: { status: [200] },
  reject: { status: [422] },
  ...more,
});

export const wordIn = ({ url }: Heard) => new URLSearchParams(url.split('?')[1]).get('w') ?? '';

export const secondLastIsA = (word: string | readonly string[]) => word.at(-2) === 'a';
