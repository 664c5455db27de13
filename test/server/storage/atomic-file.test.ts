import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { writeFileAtomically } from '../../../server/storage/atomic-file.js';
import { scratchFile } from '../../support/scratch.js';

it('replaces the file behind a link, keeps its permissions and leaves nothing else', async () => {
  const file = scratchFile('model.json', 'old');
  const link = join(dirname(file), 'link.json');
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  await writeFileAtomically(link, 'new');
  expect(readFileSync(file, 'utf8')).toBe('new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(dirname(file))).toEqual(['link.json', 'model.json']);
});
