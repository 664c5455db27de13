import { createRequire } from 'node:module';
import { ProblemSchema } from '../schemas/problem.js';
import { TEXT_TYPES } from './body.js';
import type { Route } from './route.js';

const TEXT = { type: 'string' };

/** The OpenAPI document of the routes, from the very schemas that check their input. */
export function openApiOf(routes: readonly Route[], url: string): object {
  const { version } = createRequire(import.meta.url)('residua/package.json') as { version: string };
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[route.method] = operationOf(route);
  }
  const schemas: Record<string, unknown> = {};
  return {
    openapi: '3.1.0',
    info: { title: 'Residua', version, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url }],
    security: [{}, { token: [] }],
    paths: withReferences(paths, schemas),
    components: { schemas, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}

function operationOf({
  path,
  summary,
  query,
  body,
  takesText,
  upload,
  reply,
  produces,
  status,
}: Route): object {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: TEXT,
  }));
  const inQuery = Object.entries(query?.properties ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: (query?.required?.includes(name) ?? false) && !('default' in schema),
    schema,
  }));
  const taken = {
    ...contentOf(['application/json'], body ?? upload),
    ...contentOf(TEXT_TYPES, takesText && TEXT),
  };
  const given = { ...contentOf(produces ?? [], TEXT), ...contentOf(['application/json'], reply) };
  return {
    summary,
    parameters: [...inPath, ...inQuery],
    ...((body ?? upload) && { requestBody: { content: taken } }),
    responses: {
      [status]: { description: 'Success', ...(status !== 204 && { content: given }) },
      default: {
        description: 'A refusal or a failure',
        content: contentOf(['application/problem+json'], ProblemSchema),
      },
    },
  };
}

function contentOf(types: readonly string[], schema: object | undefined): object {
  return Object.fromEntries(schema ? types.map((type) => [type, { schema }]) : []);
}

/** Moves each schema that has a title into `named`, and leaves a reference in its place. */
function withReferences(value: unknown, named: Record<string, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withReferences(item, named));
  const copy = Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withReferences(item, named)]),
  );
  if (typeof copy.title !== 'string') return copy;
  named[copy.title] = copy;
  return { $ref: `#/components/schemas/${copy.title}` };
}
