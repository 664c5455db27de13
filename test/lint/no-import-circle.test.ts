import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { noImportCircle } from '../../lint/no-import-circle.js';
import { scratchFolder } from '../support/scratch.js';

function lintWith(lastFile: string) {
  const cwd = scratchFolder();
  const files = { 'a.ts': "import './b.js';", 'b.ts': "export * from './c.js';", 'c.tsx': lastFile };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { own: { rules: { circle: noImportCircle } } },
    rules: { 'own/circle': 'error' as const },
  };
  return new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts')).map(({ message }) => message);
}

test.each(["import type { A } from './a.js';", "const load = () => import('./a.js');"])(
  'names the circle that is closed by %s',
  (closing) => expect(lintWith(closing)).toEqual(['This import closes a circle: b.ts → c.tsx → a.ts.']),
);

test('passes a chain that does not close', () => expect(lintWith("import 'node:fs';")).toEqual([]));
