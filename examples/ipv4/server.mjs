// Node's own IPv4 check behind an ordinary GET endpoint.
//
//   node examples/ipv4/server.mjs [PORT]
//   residua learn --teacher examples/ipv4/teacher.json --example 1.2.3.4

import { createServer } from 'node:http';
import { isIPv4 } from 'node:net';

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/validate') response.statusCode = isIPv4(searchParams.get('address')) ? 200 : 422;
  else response.statusCode = 404;
  response.end();
});

server.listen(Number(process.argv[2] ?? 4101), '127.0.0.1', () => {
  console.log(`listening on http://127.0.0.1:${server.address().port}`);
});
