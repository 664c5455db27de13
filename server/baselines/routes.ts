import { OUTPUT_FORMATS } from '../../formats/write.js';
import { pageOf } from '../http/paging.js';
import { Content, type Route, route } from '../http/route.js';
import {
  AcceptBodySchema,
  BaselinePageSchema,
  BaselinePatchSchema,
  BaselineSchema,
  CheckPageSchema,
  CheckSchema,
  CheckSummarySchema,
  NewBaselineSchema,
  VersionQuerySchema,
} from '../schemas/baselines.js';
import { ModelOrMachineSchema, PagingSchema } from '../schemas/common.js';
import type { Router, Services } from '../services.js';
import type { Shelf } from '../storage/shelf.js';
import { type Baseline, summaryOf } from './baseline.js';
import { addBaseline } from './registry.js';

export function baselineRouter(services: Services, baselines: Shelf<Baseline>): Router {
  return { routes: [...baselineRoutes(baselines, services), ...checkRoutes(baselines)] };
}

function baselineRoutes(baselines: Shelf<Baseline>, services: Services): Route[] {
  return [
    route({
      method: 'post',
      path: '/api/baselines',
      summary: 'Pin a finished session, or a model and its teacher, as a baseline',
      body: NewBaselineSchema,
      reply: BaselineSchema,
      status: 201,
      handle: async ({ body, signal }) =>
        (await addBaseline(baselines, body, { ...services, signal })).view(),
    }),
    route({
      method: 'get',
      path: '/api/baselines',
      summary: 'List the baselines, newest first',
      query: PagingSchema,
      reply: BaselinePageSchema,
      handle({ query }) {
        const [found, page] = pageOf(baselines.all, query);
        return { baselines: found.map(({ summary }) => summary), damaged: baselines.damaged, ...page };
      },
    }),
    route({
      method: 'get',
      path: '/api/baselines/:id',
      summary: 'Read a baseline',
      reply: BaselineSchema,
      handle: ({ params }) => baselines.get(params.id).view(),
    }),
    route({
      method: 'patch',
      path: '/api/baselines/:id',
      summary: "Change a baseline's name, teacher, settings, schedule or webhook",
      body: BaselinePatchSchema,
      reply: BaselineSchema,
      async handle({ params, body, signal }) {
        await baselines.get(params.id).patch(body, signal);
        return baselines.get(params.id).view();
      },
    }),
    route({
      method: 'delete',
      path: '/api/baselines/:id',
      summary: 'Delete a baseline with its versions and checks',
      handle: ({ params }) => baselines.delete(params.id),
    }),
    route({
      method: 'get',
      path: '/api/baselines/:id/model',
      summary: 'Read the model, in its latest version or an earlier one',
      query: VersionQuerySchema,
      reply: ModelOrMachineSchema,
      produces: Object.values(OUTPUT_FORMATS).map(({ mediaType }) => mediaType),
      async handle({ params, query: { version, format = 'json', ...options }, signal }) {
        const model = await baselines.get(params.id).model(version);
        const text = await services.jobs.run(
          'exportModel',
          { model, format, ...options },
          { lane: 'heavy', signal },
        );
        return new Content(OUTPUT_FORMATS[format].mediaType, text);
      },
    }),
  ];
}

function checkRoutes(baselines: Shelf<Baseline>): Route[] {
  return [
    route({
      method: 'post',
      path: '/api/baselines/:id/checks',
      summary: 'Start a check, then read it until it is no longer `running`. 409 while another runs',
      reply: CheckSummarySchema,
      status: 202,
      handle: ({ params }) => baselines.get(params.id).check('manual'),
    }),
    route({
      method: 'get',
      path: '/api/baselines/:id/checks',
      summary: 'List the checks, newest first',
      query: PagingSchema,
      reply: CheckPageSchema,
      async handle({ params, query }) {
        const { history } = baselines.get(params.id);
        const [ids, page] = pageOf(history.ids, query);
        return { checks: (await history.readAll(ids)).map(summaryOf), ...page };
      },
    }),
    route({
      method: 'get',
      path: '/api/baselines/:id/checks/:n',
      summary: 'Read a check, with the model that was checked and, after drift, the model of the system',
      reply: CheckSchema,
      handle: ({ params }) => baselines.get(params.id).viewCheck(Number(params.n)),
    }),
    route({
      method: 'post',
      path: '/api/baselines/:id/accept',
      summary: 'Accept the change that a check found, as a new version',
      body: AcceptBodySchema,
      reply: BaselineSchema,
      async handle({ params, body }) {
        await baselines.get(params.id).accept(body.check);
        return baselines.get(params.id).view();
      },
    }),
  ];
}
