// A shop with state: log in, add to the cart, pay, log out. A cookie tells one visitor from another.
//
//   node examples/shop/server.mjs [PORT]
//   residua learn --teacher examples/shop/teacher.json
//   residua learn --teacher examples/shop/machine.json

import { randomUUID } from 'node:crypto';
import express from 'express';

const CART_SIZE = 3;
const MOST_VISITORS = 10_000;
const visitors = new Map();

const shop = express();
const refuse = (response, status, code) => response.status(status).json({ error: { code } });

shop.post('/visit', (request, response) => {
  if (visitors.size >= MOST_VISITORS) visitors.delete(visitors.keys().next().value);
  const id = randomUUID();
  const visitor = { loggedIn: false, items: 0, formToken: randomUUID() };
  visitors.set(id, visitor);
  response.cookie('visitor', id).status(201).json({ formToken: visitor.formToken });
});

shop.use((request, response, next) => {
  request.visitor = visitors.get(/\bvisitor=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1]);
  if (request.visitor && request.visitor.formToken === request.get('x-form-token')) next();
  else response.status(400).send('begin with POST /visit');
});

shop.post('/login', ({ visitor }, response) => {
  if (visitor.loggedIn) return refuse(response, 409, 'already_in');
  visitor.loggedIn = true;
  response.sendStatus(200);
});

shop.use(({ visitor }, response, next) =>
  visitor.loggedIn ? next() : refuse(response, 401, 'log_in_first'),
);

shop.post('/cart', ({ visitor }, response) => {
  if (visitor.items === CART_SIZE) return refuse(response, 409, 'cart_full');
  visitor.items++;
  response.sendStatus(200);
});

shop.post('/pay', ({ visitor }, response) => {
  if (visitor.items === 0) return refuse(response, 409, 'cart_empty');
  visitor.items = 0;
  response.sendStatus(200);
});

// The cart outlives the log-out, which the learned model shows.
shop.post('/logout', ({ visitor }, response) => {
  visitor.loggedIn = false;
  response.sendStatus(200);
});

const server = shop.listen(Number(process.argv[2] ?? 4102), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`listening on http://127.0.0.1:${server.address().port}`);
});
