import { InputError } from '../../automata/errors.js';
import { replacementFor } from '../../teachers/redact.js';
import { Refusal } from '../problem.js';
import type { BaselinePatch, GivenModel, NewBaseline } from '../schemas/baselines.js';
import { modelIn, type ModelOrMachine } from '../schemas/common.js';
import type { Services } from '../services.js';
import type { BaselineRecord } from './files.js';
import { vetSchedule } from './schedule.js';

export type Request = Services & { readonly signal: AbortSignal };

/** What the user decides of a baseline. */
export type Choices = Omit<BaselineRecord, 'versions' | 'createdAt' | 'updatedAt'>;

/** Fills in a new baseline from its session, and refuses one that could not be checked. */
export async function pin(
  body: NewBaseline,
  request: Request,
): Promise<{ choices: Choices; model: ModelOrMachine }> {
  const inherited = body.sessionId === undefined ? {} : await fromSession(body.sessionId, request);
  const { machine, ...given } = body;
  const { sessionId, name, model, teacher, alphabet, schedule, timezone, webhook, ...settings } = {
    ...inherited,
    ...given,
    ...(machine && { model: machine }),
  };
  if (!model)
    throw new InputError('give the sessionId of a finished session, or a model', { field: '/sessionId' });
  if (!teacher) {
    const hint =
      sessionId === undefined ? '' : ": this session's teacher is a person, or lost its secrets in an export";
    throw new InputError(`give a teacher to check the model against${hint}`, { field: '/teacher' });
  }
  const choices = {
    sessionId,
    name: name ?? `${teacher.type} baseline`,
    teacher,
    alphabet,
    settings,
    schedule,
    timezone,
    webhook,
  };
  await vetAlerts(choices, request);
  return { choices, model: await vetPairing(choices, model, request) };
}

/** The rest of its URL may be a secret. */
export const shownWebhook = ({ webhook }: Choices): string | undefined => webhook && new URL(webhook).origin;

/** A teacher or webhook that comes back as it was shown, without its secrets, is left as it is. */
export async function revise(
  old: Choices,
  patch: BaselinePatch,
  model: ModelOrMachine,
  request: Request,
): Promise<Choices> {
  const { name = old.name, teacher: givenTeacher, webhook: givenWebhook, ...rest } = patch;
  const { schedule = old.schedule, timezone = old.timezone, ...settings } = rest;
  const teacher = replacementFor(old.teacher, givenTeacher);
  const webhook = givenWebhook === shownWebhook(old) ? undefined : givenWebhook;
  const revised = {
    ...old,
    name,
    teacher: teacher ?? old.teacher,
    settings: { ...old.settings, ...settings },
    schedule: schedule ?? undefined,
    timezone: timezone ?? undefined,
    webhook: webhook === null ? undefined : (webhook ?? old.webhook),
  };
  await vetAlerts({ ...revised, webhook: webhook ?? undefined }, request);
  if (teacher ?? Object.keys(settings).length > 0) await vetPairing(revised, model, request);
  return revised;
}

async function fromSession(id: string, { sessions }: Services): Promise<NewBaseline> {
  const { summary, files } = sessions.get(id);
  if (summary.status !== 'done') {
    throw new Refusal(409, `only a finished session can be pinned, and this one is ${summary.status}`);
  }
  const { teacher, alphabet, settings, redacted } = await files.plan.readExisting();
  const result = await files.result.readExisting();
  const inherited = { ...settings };
  delete inherited.examples;
  return {
    ...inherited,
    name: summary.name,
    model: modelIn(result),
    teacher: teacher.type === 'human' || redacted ? undefined : teacher,
    alphabet,
  };
}

async function vetAlerts(choices: Choices, { policy }: Services): Promise<void> {
  vetSchedule(choices);
  if (choices.webhook === undefined) return;
  const { vetWebhook } = await import('./webhook.js');
  await vetWebhook(choices.webhook, policy);
}

function vetPairing(
  { teacher, alphabet, settings }: Choices,
  model: GivenModel,
  request: Request,
): Promise<ModelOrMachine> {
  const { jobs, policy, signal } = request;
  return jobs.run('vetBaseline', { model, teacher, alphabet, settings, policy }, { lane: 'heavy', signal });
}
