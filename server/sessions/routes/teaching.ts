import { route } from '../../http/route.js';
import {
  AnswersBodySchema,
  ChangeBodySchema,
  type Receipt,
  ReceiptSchema,
  RuleBodySchema,
  SituationBodySchema,
  SignatureBodySchema,
  VerdictBodySchema,
  WordsBodySchema,
  WordListBodySchema,
} from '../../schemas/answers.js';
import type { Router, Services } from '../../services.js';
import type { Act } from '../jobs/teach.js';

const ACT = { guests: true, reply: ReceiptSchema } as const;

/** All that a person does in a session. */
export function teachingRouter({ sessions }: Services): Router {
  const perform = (id: string, act: Act): Promise<Receipt> => sessions.conductors.get(id).act(act);
  const routes = [
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers',
      summary: 'Add answers. It is safe to repeat, and a contradiction gives 409',
      event: 'answer',
      body: AnswersBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'answer', ...body }),
    }),
    route({
      ...ACT,
      method: 'put',
      path: '/api/sessions/:id/answers',
      summary: 'Correct answers, even after approval. It also settles a disagreement, and overrules a rule',
      event: 'correct',
      body: AnswersBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'correct', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers/withdraw',
      summary: 'Withdraw answers, so that their words may be asked again',
      event: 'withdraw',
      body: WordsBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'withdraw', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers/skip',
      summary: 'Say "I don\'t know". The words are not asked again, and the verdict lists them',
      event: 'skip',
      body: WordsBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'skip', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers/situation',
      summary: 'In a workflow, say all that can happen after some steps',
      event: 'situation',
      body: SituationBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'situation', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/guess',
      summary: 'Show the best guess now',
      event: 'guess',
      body: SignatureBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'guess', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/guess/change',
      summary: 'Widen or narrow one part of the open guess',
      event: 'change',
      body: ChangeBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'change', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers/undo',
      summary:
        'Take back the approval, or else the latest answer, skip or change: with `by`, the latest of that person',
      event: 'undo',
      body: SignatureBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'undo', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/answers/import',
      summary: 'Add the answers of a labelled word list',
      body: WordListBodySchema,
      takesText: true,
      handle: ({ params, body }) => perform(params.id, { kind: 'import', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/verdict',
      summary: 'Approve the hypothesis, or name a word that it gets wrong',
      event: 'verdict',
      body: VerdictBodySchema,
      handle: ({ params, body }) => perform(params.id, { kind: 'verdict', ...body }),
    }),
    route({
      ...ACT,
      method: 'post',
      path: '/api/sessions/:id/rules',
      summary: 'Add a rule that answers for the person',
      event: 'addRule',
      body: RuleBodySchema,
      status: 201,
      handle: ({ params, body }) => perform(params.id, { kind: 'addRule', rule: body }),
    }),
    route({
      ...ACT,
      method: 'delete',
      path: '/api/sessions/:id/rules/:ruleId',
      summary: 'Withdraw a rule',
      event: 'withdrawRule',
      handle: ({ params }) => perform(params.id, { kind: 'withdrawRule', ruleId: params.ruleId }),
    }),
  ];
  return { routes };
}
