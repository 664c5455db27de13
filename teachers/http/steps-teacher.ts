import { atField, InputError } from '../../automata/errors.js';
import { showAlphabet, TEXT, type Word } from '../../automata/words/word.js';
import type { Attempt, BlackBox } from '../black-box/asker.js';
import { blackBoxTeacher } from '../black-box/black-box.js';
import { answerOrDoubt, type Heard } from '../black-box/doubt.js';
import { mealyTeacher, type Session } from '../black-box/mealy.js';
import { alphabetOf, requireAlphabet, type TeacherContext } from '../context.js';
import type { Described, OutputPart, StepDescription } from '../description.js';
import { hasSecrets } from '../redact.js';
import { outputParts, Outputs } from '../replies/outputs.js';
import type { Answer, Teacher } from '../teacher.js';
import { HTTP_CONCURRENCY, HttpClient } from './client.js';
import { acceptanceJudge, type Judge, outputJudge } from './judge.js';
import { readSecrets } from './placeholders.js';
import { planSteps, type Step } from './step-plan.js';
import { fromLine } from './template.js';
import { Visit } from './visit.js';

const UNAUTHORIZED = 401;

/** A service that is ready to be asked. */
interface Service<T> {
  readonly limits: Pick<BlackBox, 'concurrency' | 'exclusive' | 'replicas'>;
  readonly context: TeacherContext;
  /** Resets it, and gives the way to take steps from there. */
  readonly visit: (attempt: Attempt) => Promise<(symbol: string, attempt: Attempt) => Promise<Heard<T>>>;
  readonly close: () => Promise<void>;
}

/** The `steps` teacher: a reset, and then one request for each symbol. After a fault the word starts again. */
export function openSteps(description: Described<'steps'>, context: TeacherContext): Promise<Teacher> {
  const parts = outputParts(description, context);
  return parts ? openMachine(description, parts, context) : openAcceptor(description, context);
}

/** A word ends at its first rejected step. */
async function openAcceptor(description: Described<'steps'>, given: TeacherContext): Promise<Teacher> {
  const { accept, reject } = description;
  const shared = atField('/teacher', () => acceptanceJudge(description));
  const { limits, context, visit, close } = await openService(description, given, (step) => {
    if (step.output)
      throw new InputError('a step has an output only if the teacher has', { field: '/output' });
    return (step.accept ?? step.reject) ? acceptanceJudge({ accept, reject, ...step }) : shared;
  });

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<Answer[]> {
    const take = await visit(attempt);
    for (const symbol of word) {
      await attempt.pace();
      const reading = await take(symbol, attempt);
      if (!reading.value) return [answerOrDoubt(reading)];
    }
    return [true];
  }
  return { ...blackBoxTeacher({ ...limits, hasSteps: true, answer }, context), prefixClosed: true, close };
}

async function openMachine(
  description: Described<'steps'>,
  parts: readonly OutputPart[],
  given: TeacherContext,
): Promise<Teacher> {
  const knowledge = new Outputs();
  const shared = atField('/teacher', () => knowledge.reader(parts));
  const { limits, context, visit, close } = await openService(description, given, (step) =>
    outputJudge(step.output ? knowledge.reader(step.output) : shared, sendsCredential(description, step)),
  );
  const reset = async (attempt: Attempt): Promise<Session> => ({ step: await visit(attempt) });
  return { ...mealyTeacher({ ...limits, knowledge, reset }, context), close };
}

async function openService<T>(
  description: Described<'steps'>,
  context: TeacherContext,
  judgeOf: (step: StepDescription) => Judge<T>,
): Promise<Service<T>> {
  const { reset, steps, placeholders, replicas } = planSteps(description, judgeOf);
  const symbols = [...steps.keys()];
  const stepFor = (symbol: string): Step<T> => {
    const step = steps.get(symbol);
    if (step) return step;
    throw new InputError(`there is no step ${JSON.stringify(symbol)}, only ${showAlphabet(symbols)}`, {
      field: '/alphabet',
    });
  };
  const alphabet = alphabetOf(context) === TEXT ? symbols : requireAlphabet(context);
  const templates = [reset, ...alphabet.map(stepFor)].map(
    ({ field, template }) => [field, template] as const,
  );
  const secrets = readSecrets(description, placeholders, context);
  const initial = new Map([...secrets, ...placeholders.map((name) => [name, { text: '' }] as const)]);
  const client = await HttpClient.open(description, templates, initial, context);
  const credentialed = symbols.filter((symbol) =>
    sendsCredential(description, fromLine(description.steps[symbol])),
  );

  return {
    limits: {
      ...(description.isolated ? { concurrency: HTTP_CONCURRENCY } : { concurrency: 1, exclusive: true }),
      replicas,
    },
    context: { ...context, alphabet },
    close: () => client.close(),
    async visit(first) {
      const visit = new Visit(client, initial);
      await visit.reset(reset, first);
      return async (symbol, attempt) => {
        const { value, suspicion, status } = await visit.take(stepFor(symbol), attempt);
        // Other steps may be open to all, and would go on working after the credential has expired.
        const needsItsOwn = status === UNAUTHORIZED && credentialed.includes(symbol);
        return { value, suspicion: suspicion && { ...suspicion, step: needsItsOwn ? symbol : undefined } };
      };
    },
  };
}

/** Whether a step carries a credential that is fixed in the description, and not one that a visit earns. */
function sendsCredential({ url, headers }: Described<'steps'>, step: StepDescription): boolean {
  return hasSecrets({
    type: 'http',
    url: [url ?? [], step.url].flat(),
    headers: { ...headers, ...step.headers },
  });
}
