import type { NewSession } from '../schemas/sessions.js';
import type { Services } from '../services.js';
import { defaultName } from './default-name.js';
import type { Session } from './session.js';

export async function createSession(
  { name, teacher, alphabet, rules: givenRules, ...settings }: NewSession,
  { sessions, jobs, policy }: Services,
  signal: AbortSignal,
): Promise<Session> {
  const { opened, rules, facts } = await jobs.run(
    'prepare',
    { teacher, alphabet, settings, rules: givenRules, policy },
    { lane: teacher.type === 'human' ? 'person' : 'light', signal },
  );
  return sessions.add(async (files) => {
    await Promise.all([
      files.plan.write({ teacher, alphabet, settings, opened }),
      files.facts.appendLines(facts),
    ]);
    return {
      name:
        name ?? defaultName(teacher, { ...opened, alphabet: alphabet ?? opened.alphabet }, settings.examples),
      teacherType: teacher.type,
      rules,
    };
  });
}
