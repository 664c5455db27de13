// The rule of eslint-plugin-import passes over type imports, and most circles close through one.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const cache = new Map();

/** The project's files that a text imports in any way, each with the offset of its name. */
function importsIn(text, file) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = resolve(dirname(file), fileName).replace(/\.js$/, '');
    const target = [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
    return target ? [{ target, offset: pos }] : [];
  });
}

function importsOf(file) {
  const changed = statSync(file).mtimeMs;
  if (cache.get(file)?.changed !== changed) {
    cache.set(file, { changed, imports: importsIn(readFileSync(file, 'utf8'), file) });
  }
  return cache.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, files] of chains) {
    if (file === end) return files;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...files, target]);
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{files}}.' } },
  create: (context) => ({
    Program() {
      const { cwd, filename, sourceCode } = context;
      for (const { target, offset } of importsIn(sourceCode.text, filename)) {
        const files = chain(target, filename)?.map((file) => relative(cwd, file));
        if (!files) continue;
        const data = { files: files.join(' → ') };
        context.report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'circle', data });
      }
    },
  }),
};
