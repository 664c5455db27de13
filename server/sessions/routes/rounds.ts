import { OUTPUT_FORMATS } from '../../../formats/write.js';
import { Content, route } from '../../http/route.js';
import { ModelOrMachineSchema } from '../../schemas/common.js';
import {
  ModelQuerySchema,
  RoundPageSchema,
  RoundSchema,
  RoundsQuerySchema,
  TableQuerySchema,
  TableSchema,
} from '../../schemas/rounds.js';
import { OutputsSchema } from '../../schemas/tools.js';
import type { Router, Services } from '../../services.js';

export function roundRouter({ sessions, jobs }: Services): Router {
  const routes = [
    route({
      method: 'get',
      path: '/api/sessions/:id/rounds',
      summary:
        'List the rounds, from the first. A page of large rounds ends early, and its `limit` says where',
      guests: true,
      query: RoundsQuerySchema,
      reply: RoundPageSchema,
      async handle({ params, query, signal }) {
        const { files, lane } = sessions.get(params.id);
        const input = { folder: files.folder, query };
        return new Content('application/json', await jobs.run('readRounds', input, { lane, signal }));
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/rounds/:n',
      summary: 'Read one round, counting from 1',
      guests: true,
      reply: RoundSchema,
      async handle({ params, signal }) {
        const { files, lane } = sessions.get(params.id);
        const input = { folder: files.folder, round: Number(params.n) };
        return new Content('application/json', await jobs.run('readRound', input, { lane, signal }));
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/rounds/:n/table',
      summary: "Read a window of a round's observation table",
      guests: true,
      query: TableQuerySchema,
      reply: TableSchema,
      handle({ params, query, signal }) {
        const { files, lane } = sessions.get(params.id);
        const input = { folder: files.folder, round: Number(params.n), query };
        return jobs.run('readTable', input, { lane, signal });
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/model',
      summary: 'Read the result, or the latest hypothesis',
      guests: true,
      query: ModelQuerySchema,
      reply: ModelOrMachineSchema,
      produces: Object.values(OUTPUT_FORMATS).map(({ mediaType }) => mediaType),
      async handle({ params, query, signal }) {
        const { format = 'json', select } = query;
        const { files, ended, lane } = sessions.get(params.id);
        const text = await jobs.run(
          'writeModel',
          { folder: files.folder, ended, query },
          { lane: format === 'json' && select === undefined ? lane : 'heavy', signal },
        );
        return new Content(OUTPUT_FORMATS[format].mediaType, text);
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/outputs',
      summary: 'List the outputs of the learned machine, each with its shortest word and its regex',
      guests: true,
      reply: OutputsSchema,
      handle({ params, signal }) {
        const { files, ended } = sessions.get(params.id);
        return jobs.run('readOutputs', { folder: files.folder, ended }, { lane: 'heavy', signal });
      },
    }),
  ];
  return { routes };
}
