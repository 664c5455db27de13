import type { Static, TSchema } from '@sinclair/typebox';
import { Ajv, type ErrorObject, type SchemaObject } from 'ajv';
import { InputError } from '../../automata/errors.js';
import { pointerTo } from './json-text.js';

const ajv = new Ajv({
  verbose: true,
  strict: false,
  strictNumbers: true,
  addUsedSchema: false,
  // The schemas are our own and check little data, so it is compiling them that must be quick.
  meta: false,
  validateSchema: false,
  code: { optimize: false },
});

interface Problem {
  /** A JSON Pointer. */
  readonly field: string;
  readonly complaint: string;
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  object: 'an object',
  string: 'a string',
};

/** A function that returns its argument if it fits the schema, and else throws an `InputError` saying why. */
export function checker<Schema extends TSchema>(schema: Schema): (value: unknown) => Static<Schema> {
  return (value) => {
    const problem = problemOf(schema, value, '');
    if (problem === undefined) return value;
    throw new InputError(`${nameOf(problem.field)} ${problem.complaint}`, { field: problem.field });
  };
}

function nameOf(field: string): string {
  if (field === '') return 'the document';
  const keys = field.slice(1).split('/');
  return keys
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~').slice(0, 60))
    .map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`))
    .join('')
    .replace(/^\./, '');
}

function problemOf(schema: SchemaObject, value: unknown, base: string): Problem | undefined {
  // Ajv keeps what it has compiled, so a schema costs nothing until its first use and little after it.
  const validate = ajv.compile(schema);
  const error = validate(value) ? undefined : validate.errors?.at(-1);
  return error && explain(error, base + error.instancePath);
}

function explain(error: ErrorObject, field: string): Problem | undefined {
  const schema = (error.parentSchema ?? {}) as SchemaObject;
  const params: Partial<Record<string, string>> = error.params;
  switch (error.keyword) {
    case 'anyOf':
      return explainUnion(error.schema as SchemaObject[], error.data, field);
    case 'required':
      return { field: field + pointerTo(params.missingProperty ?? ''), complaint: 'is missing' };
    case 'additionalProperties':
      return {
        field: field + pointerTo(params.additionalProperty ?? ''),
        complaint: `is not a known field; the fields here are ${Object.keys(propertiesOf(schema)).join(', ')}`,
      };
    case 'type':
    case 'const':
    case 'enum':
      return { field, complaint: `must be ${oneOf([schema])}` };
    default: {
      const needsOne = error.keyword.startsWith('min') && error.keyword !== 'minimum' && error.schema === 1;
      const complaint = needsOne ? 'must not be empty' : (error.message ?? 'is not valid');
      return { field, complaint: complaint.replace('NOT', 'not') };
    }
  }
}

/** Ajv complains of every branch of a union. Only the branch that the user meant is worth hearing about. */
function explainUnion(branches: SchemaObject[], value: unknown, field: string): Problem | undefined {
  const alike = branches.filter((branch) => !('const' in branch) && hasType(value, branch.type));
  if (alike.length === 0) return { field, complaint: `must be ${oneOf(branches)}` };

  const tags = alike.map((branch) => propertiesOf(branch).type).filter((tag) => tag !== undefined);
  if (tags.length === alike.length) {
    const meant = tags.findIndex((tag) => tag.const === (value as { type?: unknown }).type);
    if (meant < 0) return { field: `${field}/type`, complaint: `must be ${oneOf(tags)}` };
    return problemOf(alike[meant], value, field);
  }
  const closest = alike.reduce((best, branch) =>
    sharedKeys(branch, value) > sharedKeys(best, value) ? branch : best,
  );
  return problemOf(closest, value, field);
}

function propertiesOf(schema: SchemaObject): Partial<Record<string, SchemaObject>> {
  return (schema.properties ?? {}) as Record<string, SchemaObject>;
}

function sharedKeys(schema: SchemaObject, value: unknown): number {
  return Object.keys(propertiesOf(schema)).filter((key) => key in Object(value)).length;
}

function hasType(value: unknown, type: unknown): boolean {
  if (type === undefined) return true;
  if (value === null) return type === 'null';
  return Array.isArray(value) ? type === 'array' : typeof value === (type === 'integer' ? 'number' : type);
}

function oneOf(schemas: SchemaObject[]): string {
  const choices = schemas.flatMap((schema) => {
    const values = ('const' in schema ? [schema.const] : schema.enum) as unknown[] | undefined;
    const type = String(schema.type);
    return values?.map((value) => JSON.stringify(value)) ?? [TYPE_NAMES[type] ?? type];
  });
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(new Set(choices));
}
