import { Type } from '@sinclair/typebox';
import { OUTPUT_FORMATS } from '../../formats/write.js';
import { Content, route } from '../http/route.js';
import { ModelOrMachineSchema } from '../schemas/common.js';
import {
  DiffBodySchema,
  DiffSchema,
  MachineDiffSchema,
  OutputsBodySchema,
  OutputsSchema,
  RunBodySchema,
  RunSchema,
  SubsetBodySchema,
  SubsetSchema,
  TransformBodySchema,
} from '../schemas/tools.js';
import type { Router, Services } from '../services.js';

/** Work on automata that come with the request. Nothing is stored. */
export function toolRouter({ jobs }: Services): Router {
  const routes = [
    route({
      method: 'post',
      path: '/api/transform',
      summary: 'Build another automaton for the same language, such as the canonical RFA',
      body: TransformBodySchema,
      reply: ModelOrMachineSchema,
      produces: Object.values(OUTPUT_FORMATS).map(({ mediaType }) => mediaType),
      handle: async ({ body, signal }) =>
        new Content(
          OUTPUT_FORMATS[body.to ?? 'json'].mediaType,
          await jobs.run('transform', body, { lane: 'heavy', signal }),
        ),
    }),
    route({
      method: 'post',
      path: '/api/subset',
      summary: 'Tell whether `right` has every word of `left`',
      body: SubsetBodySchema,
      reply: SubsetSchema,
      handle: ({ body, signal }) => jobs.run('subset', body, { lane: 'heavy', signal }),
    }),
    route({
      method: 'post',
      path: '/api/diff',
      summary: 'Find the shortest words on which two automata or two machines differ',
      body: DiffBodySchema,
      reply: Type.Union([DiffSchema, MachineDiffSchema]),
      handle: ({ body, signal }) => jobs.run('diff', body, { lane: 'heavy', signal }),
    }),
    route({
      method: 'post',
      path: '/api/run',
      summary: "Give a machine's output for the last step of each word",
      body: RunBodySchema,
      reply: RunSchema,
      handle: ({ body, signal }) => jobs.run('runMachine', body, { lane: 'heavy', signal }),
    }),
    route({
      method: 'post',
      path: '/api/outputs',
      summary: "List a machine's outputs, each with its shortest word and its regex",
      body: OutputsBodySchema,
      reply: OutputsSchema,
      handle: ({ body, signal }) => jobs.run('listOutputs', body, { lane: 'heavy', signal }),
    }),
  ];
  return { routes };
}
