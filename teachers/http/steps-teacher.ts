import { InputError, messageOf } from '../../automata/errors.js';
import { showAlphabet, TEXT, type Word } from '../../automata/words/word.js';
import type { Attempt, BlackBox } from '../black-box/asker.js';
import { blackBoxTeacher } from '../black-box/black-box.js';
import { Fault } from '../black-box/fault.js';
import { alphabetOf, requireAlphabet, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import type { Teacher } from '../teacher.js';
import { captureFrom } from './capture.js';
import { HTTP_CONCURRENCY, HttpClient, type Reply } from './client.js';
import { CookieJar } from './cookies.js';
import { readSecrets, type Values } from './placeholders.js';
import { planSteps, type Step } from './step-plan.js';
import type { HttpRequest } from './template.js';

/** The `steps` teacher: a reset, and then one request for each symbol until one is rejected. */
export async function openSteps(description: Described<'steps'>, context: TeacherContext): Promise<Teacher> {
  const { reset, steps, replicas } = planSteps(description);
  const symbols = [...steps.keys()];
  const stepFor = (symbol: string): Step => {
    const step = steps.get(symbol);
    if (step) return step;
    throw new InputError(`there is no step ${JSON.stringify(symbol)}, only ${showAlphabet(symbols)}`, {
      field: '/alphabet',
    });
  };
  const alphabet = alphabetOf(context) === TEXT ? symbols : requireAlphabet(context);
  const used = [reset, ...alphabet.map(stepFor)];

  const placeholders = [reset, ...steps.values()].flatMap((step) => step.captures.map(([name]) => name));
  const secrets = readSecrets(description, placeholders, context);
  const initial = new Map([...secrets, ...placeholders.map((name) => [name, ''] as const)]);
  const templates = used.map(({ field, template }) => [field, template] as const);
  const client = await HttpClient.open(description, templates, initial, context);

  // A step that failed may have had its effect, so after a fault the whole word is run again.
  async function answer([word]: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    const run = new Run(client, initial, attempt);
    await run.reset(reset);
    for (const symbol of word) if (!(await run.step(stepFor(symbol)))) return [false];
    return [true];
  }

  const box: BlackBox = {
    ...(description.isolated ? { concurrency: HTTP_CONCURRENCY } : { concurrency: 1, exclusive: true }),
    replicas,
    requestsFor: (word) => word.length + 1,
    answer,
  };
  return {
    ...blackBoxTeacher(box, { ...context, alphabet }),
    prefixClosed: true,
    close: () => client.close(),
  };
}

/** One word's conversation with one replica. */
class Run {
  readonly #jar = new CookieJar();
  readonly #values: Map<string, string>;

  constructor(
    private readonly client: HttpClient,
    initial: Values,
    private readonly attempt: Attempt,
  ) {
    this.#values = new Map(initial);
  }

  async reset(step: Step): Promise<void> {
    const reply = await this.#send(step);
    if (!step.judge(reply, this.client)) throw this.client.fault(reply, 'so the reset failed');
    this.#capture(step, reply);
  }

  async step(step: Step): Promise<boolean> {
    await this.attempt.pace();
    const reply = await this.#send(step);
    const accepted = step.judge(reply, this.client);
    if (accepted) this.#capture(step, reply);
    return accepted;
  }

  async #send(step: Step): Promise<Reply> {
    const reply = await this.client.send(this.#jar.addTo(this.#fill(step)), this.attempt);
    this.#jar.store(reply);
    return reply;
  }

  #fill({ template }: Step): HttpRequest {
    try {
      return template.fill(this.#values, this.attempt.replica);
    } catch (error) {
      throw new Fault(`a captured value cannot be sent: ${messageOf(error)}`);
    }
  }

  #capture({ captures }: Step, reply: Reply): void {
    for (const [placeholder, capture] of captures) {
      const value = captureFrom(reply, this.#jar, capture);
      if (value === undefined) throw this.client.fault(reply, `with nothing to capture for ${placeholder}`);
      this.#values.set(placeholder, value);
    }
  }
}
