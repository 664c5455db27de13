import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = join(ROOT, '.transpiled');

/** The JavaScript of a source file. Processes that tests start run this, as a TypeScript loader takes them seconds. */
export const transpiled = (source: string) => join(FOLDER, relative(ROOT, source)).replace(/\.ts$/, '.js');

export const MAIN = transpiled(join(ROOT, 'cli/main.ts'));

/** Vitest calls this once, before any test. */
export async function setup() {
  const { include } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8'));
  const sources = include.filter((name: string) => name !== 'bench');
  await build({
    absWorkingDir: ROOT,
    entryPoints: sources.map((name: string) => (name.endsWith('.ts') ? name : `${name}/**/*.ts`)),
    outbase: ROOT,
    outdir: FOLDER,
    format: 'esm',
    target: 'node20',
  });
}
