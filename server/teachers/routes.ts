import { route } from '../http/route.js';
import { NamedTeachersSchema, TrialBodySchema, TrialSchema } from '../schemas/teachers.js';
import type { Router, Services } from '../services.js';

export function teacherRouter({ jobs, policy }: Services): Router {
  const routes = [
    route({
      method: 'get',
      path: '/api/teachers',
      summary: 'List the teachers that the operator offers by name',
      reply: NamedTeachersSchema,
      handle: () => ({ teachers: Object.entries(policy.named).map(([name, { type }]) => ({ name, type })) }),
    }),
    route({
      method: 'post',
      path: '/api/teachers/try',
      summary: 'Put one word to a teacher, without retries, and store nothing',
      body: TrialBodySchema,
      reply: TrialSchema,
      handle: ({ body, signal }) => jobs.run('tryWord', { ...body, policy }, { lane: 'heavy', signal }),
    }),
  ];
  return { routes };
}
