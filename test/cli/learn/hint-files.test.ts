import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readHintFiles } from '../../../cli/learn/hint-files.js';
import { scratchFolder } from '../../support/scratch.js';

test('reads the text below a folder once, and notes what is binary or huge', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  const folder = scratchFolder();
  const files = {
    'a.js': 'first',
    'deep/b.txt': Buffer.from('\ufeffsecond', 'utf16le'),
    'logo.png': Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 3]),
    'huge.js': 'x'.repeat(2 ** 20 + 1),
    '.env': 'TOKEN=secret',
    'node_modules/c.js': 'foreign',
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  symlinkSync(folder, join(folder, 'deep/circle'));
  expect(await readHintFiles([folder, join(folder, 'a.js')])).toEqual(['first', 'second']);
  expect(stderr.mock.calls.flat()).toEqual([
    expect.stringMatching(/huge\.js, which is too large/),
    expect.stringMatching(/logo\.png, which is binary/),
  ]);
  await expect(readHintFiles([join(folder, 'absent')])).rejects.toThrow(/absent: cannot read: no such file/);
});
