import { Content, route } from '../../http/route.js';
import {
  AnswerPageSchema,
  AnswersQuerySchema,
  DisagreementsSchema,
  QuestionSchema,
  RulesSchema,
  SuspectsSchema,
} from '../../schemas/answers.js';
import type { Router, Services } from '../../services.js';

/** Reading what has been asked and said. */
export function answerRouter({ sessions, jobs }: Services): Router {
  const routes = [
    route({
      method: 'get',
      path: '/api/sessions/:id/questions',
      summary: 'Read the question that waits for a person',
      guests: true,
      event: 'questions',
      reply: QuestionSchema,
      handle: ({ params }) => sessions.conductors.get(params.id).question(),
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/answers',
      summary: 'List or search the answers that hold',
      guests: true,
      query: AnswersQuerySchema,
      reply: AnswerPageSchema,
      handle({ params, query, signal }) {
        const { files, lane } = sessions.get(params.id);
        return jobs.run('readAnswers', { folder: files.folder, query }, { lane, signal });
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/answers/export',
      summary: 'Download the answers as CSV',
      guests: true,
      produces: ['text/csv'],
      async handle({ params, signal }) {
        const { files, lane } = sessions.get(params.id);
        const csv = await jobs.run('exportAnswers', { folder: files.folder }, { lane, signal });
        return new Content('text/csv', csv, `answers-${params.id}.csv`);
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/suspects',
      summary: "List a person's answers whose reversal would make the automaton markedly smaller",
      guests: true,
      reply: SuspectsSchema,
      handle({ params, signal }) {
        const { files, ended, state } = sessions.get(params.id);
        if (state.teacherType !== 'human') return { suspects: [] };
        return jobs.run(
          'readSuspects',
          { folder: files.folder, ended, rules: state.rules, asides: state.asides },
          { lane: 'heavy', signal },
        );
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/rules',
      summary: 'List the rules that answer for a person',
      guests: true,
      reply: RulesSchema,
      handle: ({ params }) => ({ rules: sessions.get(params.id).state.rules }),
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/disagreements',
      summary: 'List the words on which people disagree',
      guests: true,
      reply: DisagreementsSchema,
      handle: ({ params }) => ({ disagreements: sessions.get(params.id).state.disagreements }),
    }),
  ];
  return { routes };
}
