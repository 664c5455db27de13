import { atField, InputError, messageOf } from '../../../automata/errors.js';
import { factsFromExamples } from '../../../engine/oracles/person/consult.js';
import { Refusal } from '../../problem.js';
import type { Rule, RuleBody } from '../../schemas/answers.js';
import { toLines } from '../../storage/log.js';
import { vet, type Vetting } from '../../teachers/jobs.js';
import { alphabetOf, type Plan } from '../files.js';
import { Amendments } from './amendments.js';
import { AnswerBook } from './answer-book.js';

interface Prepared {
  readonly opened: Plan['opened'];
  readonly rules: Rule[];
  /** The first lines of the log of answers. */
  readonly facts: string;
}

/** Makes every refusal of a new session, and gives what it starts with. */
export async function prepare({
  rules = [],
  ...request
}: Vetting & { rules?: RuleBody[] }): Promise<Prepared> {
  const opened = await vet(request);
  if (request.teacher.type !== 'human') {
    if (rules.length > 0) throw new InputError('only a human teacher takes rules', { field: '/rules' });
    return { opened, rules: [], facts: '' };
  }
  const alphabet = alphabetOf(opened);
  const isWorkflow = request.teacher.workflow === true;
  if (opened.text && (isWorkflow || !request.settings?.examples?.length)) {
    const need = isWorkflow
      ? 'a workflow needs its steps as the alphabet'
      : 'a person needs an alphabet, or examples';
    throw new InputError(need, { field: '/alphabet' });
  }
  const amendments = new Amendments(alphabet, new AnswerBook([]), { rules: [], disagreements: [] });
  asInputAt('/examples', () =>
    amendments.answer(factsFromExamples(request.settings ?? {}, alphabet), 'example'),
  );
  rules.forEach((rule, index) =>
    atField(`/rules/${index}`, () => asInputAt('', () => amendments.addRule(rule))),
  );
  return { opened, rules: amendments.opinions.rules, facts: toLines(amendments.facts) };
}

/** A request that contradicts itself is bad input, and no conflict with anything stored. */
function asInputAt(field: string, amend: () => unknown): void {
  try {
    amend();
  } catch (error) {
    throw error instanceof Refusal ? new InputError(messageOf(error), { field }) : error;
  }
}
