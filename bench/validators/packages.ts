import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export type Accepts = (text: string) => boolean;

/** A published validator. */
export interface Subject {
  readonly name: string;
  /** The file that a user would give as a hint, where there is one. */
  readonly source?: string;
  readonly accepts: Accepts;
  /** What a user would type. The first is for the run from one example. */
  readonly examples: readonly string[];
  /** Valid strings of the other forms, which only the judge sees. */
  readonly forms: readonly string[];
}

type AjvFormat = RegExp | Accepts | { validate: RegExp | Accepts };
type ZodString = Record<string, () => { safeParse(text: string): { success: boolean } }>;

const INSTALLED = new URL('node_modules/', import.meta.url);
const load = createRequire(import.meta.url);

if (!existsSync(INSTALLED)) throw new Error('first run: npm install --prefix bench/validators');

export function readSource(path: string): string {
  return readFileSync(new URL(path, INSTALLED), 'utf8');
}

/** A function of a package, or with no name the package itself, applied to the text and these arguments. */
export function call(alias: string, name?: string, ...rest: unknown[]): (...first: string[]) => unknown {
  const exported = load(alias) as Record<string, unknown>;
  const run = (name === undefined ? exported : exported[name]) as (...all: unknown[]) => unknown;
  return (...first) => run(...first, ...rest);
}

export function truthy(run: (text: string) => unknown): Accepts {
  return (text) => Boolean(run(text));
}

export function survives(run: (text: string) => unknown): Accepts {
  return (text) => {
    try {
      run(text);
      return true;
    } catch {
      return false;
    }
  };
}

export function zodString(alias: string, check: string): Accepts {
  const schema = (load(alias) as { z: { string(): ZodString } }).z.string()[check]();
  return (text) => schema.safeParse(text).success;
}

export function ajvFormat(alias: string, name: string): Accepts {
  const format = (load(`${alias}/dist/formats.js`) as { fullFormats: Record<string, AjvFormat> }).fullFormats[
    name
  ];
  const test = 'validate' in format ? format.validate : format;
  return test instanceof RegExp ? (text) => test.test(text) : test;
}

export function packageName(alias: string): Accepts {
  const validate = call(alias);
  return (text) => (validate(text) as { validForNewPackages: boolean }).validForNewPackages;
}

type Checker = Pick<Subject, 'source' | 'accepts'>;

export function fromValidator(name: string, ...options: unknown[]): Checker {
  return { source: `validator/lib/${name}.js`, accepts: truthy(call('validator', name, ...options)) };
}

export function fromZod(check: string): Checker {
  return { source: 'zod/v3/types.js', accepts: zodString('zod', check) };
}

export function fromAjv(format: string): Checker {
  return { source: 'ajv-formats/dist/formats.js', accepts: ajvFormat('ajv-formats', format) };
}

export function subject(name: string, checker: Checker, examples: string[], forms: string[]): Subject {
  return { name, ...checker, examples, forms };
}
