import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Something that a test cannot do without: its absence fails in CI, and skips loudly elsewhere. */
function needed(what: string, found: string | undefined) {
  if (found !== undefined) return found;
  if (process.env.CI) throw new Error(`${what} is missing`);
  process.stderr.write(`\nSKIPPING tests: ${what} is missing.\n`);
  return undefined;
}

function onPath(...programs: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
}

export const findChromium = () =>
  needed('Chromium', process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome'));

export const findRedis = () => needed('redis-server', onPath('redis-server'));

export const findCurl = () => needed('curl', onPath('curl'));

export const findOpenssl = () => needed('openssl', onPath('openssl'));

/** The corpus is other people's work and lies outside the repository, so it is optional even in CI. */
export function findCorpus() {
  const folder = process.env.RESIDUA_CORPUS;
  if (folder === undefined) process.stderr.write('\nSKIPPING corpus tests: RESIDUA_CORPUS is not set.\n');
  return folder;
}
