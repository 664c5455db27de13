import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { type Word, wordKey } from '../../automata/words/word.js';
import { isMember } from './person.js';

const LATENCY_MS = 10;

/** A batch endpoint that notices when it is asked a word whose answer is known to be stored. */
export class WatchedSystem {
  /** For each path, the keys of the words that must not be asked on it. */
  readonly stored = new Map<string, ReadonlySet<string>>();
  readonly askedAgain: string[] = [];
  readonly #server = createServer((request, response) => {
    this.#answer(request).then(
      (answers) => response.end(JSON.stringify({ answers })),
      () => response.destroy(),
    );
  });

  async listen(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
  }

  teacherAt(path: string): object {
    const { port } = this.#server.address() as AddressInfo;
    return { type: 'http', url: `http://127.0.0.1:${port}${path}`, batch: 4 };
  }

  /** Resolves once nobody is connected, which after a kill shows that the workers died too. */
  async deserted(): Promise<void> {
    const connections = promisify(this.#server.getConnections.bind(this.#server));
    do await sleep(100);
    while ((await connections()) > 0);
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #answer(request: IncomingMessage): Promise<boolean[]> {
    const { words } = (await json(request)) as { words: Word[] };
    this.askedAgain.push(...words.map(wordKey).filter((key) => this.stored.get(request.url ?? '')?.has(key)));
    await sleep(LATENCY_MS);
    return words.map(isMember);
  }
}
