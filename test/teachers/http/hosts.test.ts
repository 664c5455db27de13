import { expect, onTestFinished, test } from 'vitest';
import { HostRules } from '../../../teachers/http/hosts.js';
import { ask, byStatus, open, serveSystem } from '../../support/black-boxes.js';

// 0.0.0.0 stands for a foreign host. It is not loopback by the rules, yet it leads to the test's own
// server, so a broken guard shows up there and sends nothing anywhere else.
const FOREIGN = '0.0.0.0';
const untrusted = { allowHosts: [] };

const resolver = (names: Record<string, string[]>) => async (name: string) => {
  if (!names[name]) throw new Error('not found');
  return names[name].map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
};

async function get(rules: HostRules, origin: string) {
  const dispatcher = rules.dispatcher();
  onTestFinished(() => dispatcher.destroy());
  return (await dispatcher.request({ origin, path: '/', method: 'GET' })).statusCode;
}

test.each([
  ['127.0.0.1', [], true],
  ['2130706433', [], true],
  ['[::ffff:127.0.0.1]', [], true],
  ['near.test', [], true],
  [FOREIGN, [], false],
  ['0', [], false],
  ['localhost', [], false],
  ['mixed.test', [], false],
  ['far.test', ['other.test'], false],
  ['far.test', ['FAR.test'], true],
  ['far.test', [FOREIGN], true],
  [FOREIGN, ['far.test'], true],
  [FOREIGN, ['0.0.0.0/30'], true],
  [FOREIGN, ['0.0.0.0:PORT'], true],
  [FOREIGN, ['0.0.0.0:1'], false],
])('%s with %j allowed: %s', async (host, allowHosts, isAllowed) => {
  const { port, heard } = await serveSystem(() => 200);
  const names = {
    'near.test': ['127.0.0.1'],
    'far.test': [FOREIGN],
    localhost: [FOREIGN],
    'mixed.test': ['127.0.0.1', FOREIGN],
  };
  const allowed = allowHosts.map((entry) => entry.replace('PORT', String(port)));
  const rules = new HostRules(allowed, resolver(names));
  const origin = `http://${host}:${port}`;
  const outcomes = await Promise.allSettled([rules.vet(origin), get(rules, origin)]);
  const expected = isAllowed
    ? { status: 'fulfilled' }
    : { reason: { message: expect.stringContaining('--allow-host') } };
  expect(outcomes).toMatchObject([expected, expected]);
  expect(heard).toHaveLength(isAllowed ? 1 : 0);
});

test('a name that changes its address after vetting is judged again', async () => {
  const { port, heard } = await serveSystem(() => 200);
  const names = { 'shifty.test': ['127.0.0.1'] };
  const rules = new HostRules([], resolver(names));
  await rules.vet(`http://shifty.test:${port}`);
  names['shifty.test'] = [FOREIGN];
  await expect(get(rules, `http://shifty.test:${port}`)).rejects.toThrow('may not reach');
  expect(heard).toEqual([]);
});

test('an unknown name and a malformed rule are named', async () => {
  await expect(new HostRules([], resolver({})).vet('http://gone.test')).rejects.toThrow(
    'gone.test was not found',
  );
  expect(() => new HostRules(['http://gone.test/'])).toThrow('is not a host');
});

test('the rules cover every URL of a teacher from the API, and none of the operator', async () => {
  const { url, port, heard } = await serveSystem(() => 200);
  const foreign = `http://${FOREIGN}:${port}/{word}`;
  const { accept, reject } = byStatus('');
  const steps = { type: 'steps', reset: url, steps: { a: url, b: foreign }, accept, reject };
  await expect(open({ type: 'http', url: [url, foreign] }, { untrusted })).rejects.toMatchObject({
    field: '/teacher/url',
  });
  await expect(open(byStatus(foreign), { untrusted })).rejects.toMatchObject({
    field: '/teacher/request/url',
  });
  await expect(open(steps, { untrusted })).rejects.toMatchObject({ field: '/teacher/steps/b/url' });
  expect(heard).toEqual([]);

  const named = await open({ type: 'named', name: 'x' }, { untrusted, named: { x: byStatus(foreign) } });
  const allowed = await open(byStatus(foreign), { untrusted: { allowHosts: [FOREIGN] } });
  expect([await ask(named, ['a']), await ask(allowed, ['a'])]).toEqual([[true], [true]]);
});
