import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { accessLog } from '../../bench/access-log.js';
import { scratchFile } from '../support/scratch.js';

const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const residua = (...args: string[]) =>
  execFileSync(process.execPath, [main, ...args], { encoding: 'utf8', stdio: 'pipe' });

// Only the built package packs in threads, and has the search as a bundle.
it('the built command packs a log, searches it, and gives it back', () => {
  const text = [...accessLog(2_000_000)].join('');
  const log = scratchFile('log', text);
  residua('pack', log, '-o', `${log}.slp`);
  residua('unpack', `${log}.slp`, '-o', `${log}.back`);
  expect(readFileSync(`${log}.back`, 'utf8') === text).toBe(true);
  const count = residua('search', 'regex:POST', `${log}.slp`, '--partial', '--count');
  expect(Number(count)).toBe(text.match(/POST/g)!.length);
  expect(() => residua('search', `${log}.none`, log)).toThrow(expect.objectContaining({ status: 2 }));
});
