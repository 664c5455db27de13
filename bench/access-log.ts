const PARTS = 'api v1 users orders static img css js login search items cart admin docs blog feed'.split(' ');
const SYSTEMS = ['X11; Linux x86_64', 'Windows NT 10.0; Win64; x64', 'Macintosh'];
const BROWSERS = ['Firefox', 'Chrome', 'Safari'];

/** A synthetic access log of at least `bytes`, in chunks. The same seed gives the same log. */
export function* accessLog(bytes: number, seed = 1): Generator<string> {
  const random = (): number => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) / 2 ** 24;
  const below = (bound: number): number => Math.floor(random() * bound);
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)];
  /** Draws from `count` things, of which a few are far more popular than the rest. */
  const popular = <T>(count: number, make: () => T): (() => T) => {
    const things = Array.from({ length: count }, make);
    return () => things[Math.floor(count ** random()) - 1];
  };

  const host = popular(5000, () => Array.from({ length: 4 }, () => 1 + below(254)).join('.'));
  const page = popular(2000, () => {
    const folders = Array.from({ length: 1 + below(4) }, () => pick(PARTS));
    return { path: `/${folders.join('/')}${pick(['', '.html', '.png', '.js'])}`, length: 200 + below(90000) };
  });
  const agent = popular(40, () => `Mozilla/5.0 (${pick(SYSTEMS)}) ${pick(BROWSERS)}/${90 + below(40)}.0`);

  let time = 1.7e12;
  const line = (): string => {
    const { path, length } = page();
    const method = random() < 0.85 ? 'GET' : 'POST';
    const status = random() < 0.85 ? 200 : pick([304, 304, 404, 500]);
    const query = random() < 0.2 ? `?id=${below(1e6)}` : '';
    const stamp = new Date((time += below(400))).toISOString().slice(0, 19);
    return `${host()} - - [${stamp}Z] "${method} ${path}${query} HTTP/1.1" ${status} ${length} "${agent()}"\n`;
  };
  for (let size = 0; size < bytes;) {
    let chunk = '';
    while (chunk.length < 20000) chunk += line();
    size += chunk.length;
    yield chunk;
  }
}
