import supertest from 'supertest';
import { expect, test } from 'vitest';
import { connectSocket, startTestServer } from '../support/server.js';

test('under a public path the server answers whether or not the proxy strips it', async () => {
  const publicUrl = 'https://tools.example.com/team/residua/';
  const { url, api, create } = await startTestServer({ token: 'sesame', publicUrl });
  const { id } = await create({ teacher: { type: 'human' }, alphabet: ['a'] });
  const share = (await api.post(`/team/residua/api/sessions/${id}/shares`).expect(201)).body;
  expect(share.url).toBe(`${publicUrl}#/sessions/${id}?share=${share.token}`);
  expect((await api.get('/api/openapi.json')).body.servers).toEqual([{ url: publicUrl.slice(0, -1) }]);
  await api.get('/team/residua').expect(308).expect('location', '/team/residua/');
  await supertest(url).get('/team/residua/api/sessions').expect(401);
  for (const transport of ['websocket', 'polling']) {
    const options = { path: '/team/residua/socket.io', transports: [transport], auth: share };
    const { socket } = await connectSocket(url, options);
    expect(await socket.emitWithAck('watch', { sessionId: id })).toEqual({ ok: true });
  }
});

test("a public path cannot be one of the server's own", async () => {
  await expect(startTestServer({ token: 't', publicUrl: 'https://example.com/api' })).rejects.toThrow('/api');
});
