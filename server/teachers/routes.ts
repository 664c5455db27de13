import type { TeacherDescription } from '../../teachers/description.js';
import { replacementFor } from '../../teachers/redact.js';
import type { Baseline } from '../baselines/baseline.js';
import { route } from '../http/route.js';
import {
  CompareBodySchema,
  ComparisonSchema,
  NamedTeachersSchema,
  type TrialBody,
  TrialBodySchema,
  TrialSchema,
} from '../schemas/teachers.js';
import type { Router, Services } from '../services.js';
import type { Shelf } from '../storage/shelf.js';

export function teacherRouter({ jobs, policy, sessions }: Services, baselines: Shelf<Baseline>): Router {
  async function storedTeacher({
    sessionId,
    baselineId,
  }: TrialBody): Promise<TeacherDescription | undefined> {
    if (sessionId !== undefined) return (await sessions.get(sessionId).files.plan.readExisting()).teacher;
    return baselineId === undefined ? undefined : baselines.get(baselineId).teacher;
  }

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
      async handle({ body, signal }) {
        const stored = await storedTeacher(body);
        const teacher = stored ? (replacementFor(stored, body.teacher) ?? stored) : body.teacher;
        return jobs.run('tryWord', { ...body, teacher, policy }, { lane: 'heavy', signal });
      },
    }),
    route({
      method: 'post',
      path: '/api/compare',
      summary:
        'Put the same words to two systems, and find where they differ. It runs until the caller leaves',
      body: CompareBodySchema,
      reply: ComparisonSchema,
      handle: ({ body, signal }) => jobs.run('compare', { ...body, policy }, { lane: 'long', signal }),
    }),
  ];
  return { routes };
}
