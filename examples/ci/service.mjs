// The system under guard: it looks at an order number such as A-17, and its status says what it found.

import { createServer } from 'node:http';

function statusOf(number) {
  if (!/^[A-C]-[1-9]\d{0,2}$/.test(number)) return 422;
  // Series C is no longer sold.
  return number.startsWith('C') ? 410 : 200;
}

createServer((request, response) => {
  const number = new URL(request.url, 'http://localhost').searchParams.get('number');
  response.writeHead(statusOf(number)).end();
}).listen(Number(process.env.PORT), '127.0.0.1');
