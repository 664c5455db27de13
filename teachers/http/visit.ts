import { InputError } from '../../automata/errors.js';
import type { Attempt } from '../black-box/asker.js';
import type { Heard } from '../black-box/doubt.js';
import { Fault } from '../black-box/fault.js';
import type { HttpClient, Reply } from './client.js';
import { Cookies } from './cookies.js';
import type { Value, Values } from './placeholders.js';
import type { Step } from './step-plan.js';
import type { HttpRequest } from './template.js';

/** The requests to one replica from one reset to the next, with their cookies and captured values. */
export class Visit {
  readonly #cookies = new Cookies();
  readonly #values: Map<string, Value>;

  constructor(
    private readonly client: HttpClient,
    initial: Values,
  ) {
    this.#values = new Map(initial);
  }

  async reset(step: Step<boolean>, attempt: Attempt): Promise<void> {
    const reply = await this.#send(step, attempt);
    if (!step.judge(reply, this.client).value) throw this.client.fault(reply, 'so the reset failed');
    this.#capture(step, reply, true);
  }

  /** A step that is accepted must bring what it captures. One that gives an output may succeed without. */
  async take<T>(step: Step<T>, attempt: Attempt): Promise<Heard<T> & { status: number }> {
    const reply = await this.#send(step, attempt);
    const reading = step.judge(reply, this.client, this.#cookies);
    const { value } = reading;
    if (typeof value === 'boolean' ? value : reply.status < 400) this.#capture(step, reply, value === true);
    return { ...reading, status: reply.status };
  }

  async #send(step: Step<unknown>, attempt: Attempt): Promise<Reply> {
    const reply = await this.client.send(this.#cookies.addTo(this.#fill(step, attempt)), attempt);
    this.#cookies.store(reply);
    return reply;
  }

  #fill({ template }: Step<unknown>, { replica }: Attempt): HttpRequest {
    try {
      return template.fill(this.#values, replica);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new Fault(`a captured value cannot be sent: ${error.message}`);
    }
  }

  #capture({ captures }: Step<unknown>, reply: Reply, isRequired: boolean): void {
    const base = reply.request.origin + reply.request.path;
    for (const [placeholder, capture] of captures) {
      const value = capture(reply, (name) => this.#cookies.valueOf(name));
      if (value) this.#values.set(placeholder, { ...value, base });
      else if (isRequired) throw this.client.fault(reply, `with nothing to capture for ${placeholder}`);
    }
  }
}
