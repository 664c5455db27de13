import { io } from 'socket.io-client';
import supertest from 'supertest';
import { expect, onTestFinished } from 'vitest';
import type { Config } from '../../server/config.js';
import { startServer } from '../../server/server.js';
import { scratchFolder } from './scratch.js';

/** A server on a free port with a scratch data folder, both gone when the current test ends. */
export async function startTestServer({ data = scratchFolder(), ...config }: Config = {}) {
  let running = await startServer({ port: 0, data, ...config });
  onTestFinished(() => running.close());
  const { url } = running;
  const api = supertest.agent(url);
  if (config.token) api.auth(config.token, { type: 'bearer' });
  const read = async (id: string) => (await api.get(`/api/sessions/${id}`).expect(200)).body;

  return {
    url,
    data,
    /** supertest, signed in. */
    api,
    read,
    async create(body: object) {
      const reply = await api.post('/api/sessions').send(body);
      expect(reply.status, reply.text).toBe(201);
      return reply.body;
    },
    /** The session, once it is no longer running. */
    async settled(id: string) {
      await expect.poll(async () => (await read(id)).status, { timeout: 100_000 }).not.toBe('running');
      return read(id);
    },
    close: () => running.close(),
    /** Comes back on the same port and folder. `meanwhile` runs while it is down. */
    async restart(meanwhile?: () => unknown) {
      await running.close();
      await meanwhile?.();
      running = await startServer({ ...config, data, port: Number(new URL(url).port) });
    },
  };
}

/** A connected socket, with all the events that it has heard. Rejects if it is refused. */
export async function connectSocket(url: string, options: Parameters<typeof io>[1] = {}) {
  const socket = io(url, { forceNew: true, reconnection: false, transports: ['websocket'], ...options });
  onTestFinished(() => void socket.close());
  const events = [];
  socket.onAny((name, event) => events.push({ name, event }));
  await new Promise((resolve, reject) =>
    socket.on('connect', () => resolve(socket)).on('connect_error', reject),
  );
  const heard = (name: string) => events.filter((item) => item.name === name).map(({ event }) => event);
  return { socket, heard };
}
