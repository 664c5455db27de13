import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { charactersOf, type Word, wordKey } from '../../automata/words/word.js';
import type { Subject } from './crash-subjects.js';

const LATENCY_MS = 2;

/** One copy of a subject's system. */
export class Endpoint {
  /** The keys of the words whose answers were on the disk when the server last started. */
  stored: ReadonlySet<string> = new Set();
  /** How many of those have been asked since. */
  askedAgain = 0;
  /** How many other words have been asked, ever. */
  askedAnew = 0;
  /** The steps since the last reset. */
  steps: string[] = [];

  constructor(
    readonly url: string,
    readonly subject: Subject,
  ) {}

  hear(word: Word): boolean | number {
    if (this.stored.has(wordKey(word))) this.askedAgain++;
    // A first reset is heard as the empty word, which a Mealy machine never stores.
    else if (word.length > 0) this.askedAnew++;
    return this.subject.answerTo(word);
  }
}

/** Serves systems that notice when they are asked a word whose answer is known to be stored. */
export class WatchedSystem {
  readonly #endpoints: Endpoint[] = [];
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch(() => response.destroy());
  });

  async listen(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
  }

  add(subject: Subject): Endpoint {
    const { port } = this.#server.address() as AddressInfo;
    const endpoint = new Endpoint(`http://127.0.0.1:${port}/${this.#endpoints.length}`, subject);
    this.#endpoints.push(endpoint);
    return endpoint;
  }

  /** Resolves once nobody is connected, which after a kill shows that the workers died too. */
  async deserted(): Promise<void> {
    const connections = promisify(this.#server.getConnections.bind(this.#server));
    do await sleep(20);
    while ((await connections()) > 0);
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, number, route, query = ''] = (request.url ?? '').split(/[/?]/);
    const endpoint = this.#endpoints[Number(number)];
    let body = '';
    if (route === 'batch') {
      const { words } = (await json(request)) as { words: Word[] };
      body = JSON.stringify({ answers: words.map((word) => endpoint.hear(word)) });
    } else if (route === 'word') response.statusCode = Number(endpoint.hear(charactersOf(query)));
    else if (route === 'reset') endpoint.hear(endpoint.steps.splice(0));
    else
      response.statusCode = Number(endpoint.subject.answerTo((endpoint.steps = [...endpoint.steps, route])));
    await sleep(LATENCY_MS);
    response.end(body);
  }
}
