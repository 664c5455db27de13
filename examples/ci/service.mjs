// The system under guard: it validates order numbers such as A-17, a batch at a time.

import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const isOrderNumber = (text) => /^[AB]-[1-9]\d{0,2}$/.test(text);

createServer(async (request, response) => {
  try {
    const { words } = await json(request);
    response.end(JSON.stringify({ answers: words.map((word) => isOrderNumber(word.join(''))) }));
  } catch {
    response.writeHead(400).end();
  }
}).listen(Number(process.env.PORT), '127.0.0.1');
