import { charactersOf } from '../../automata/words/word.js';
import type { TeacherDescription } from '../../teachers/description.js';
import type { NewSession, Opened } from '../schemas/sessions.js';
import type { Services } from '../services.js';
import type { Session } from './session.js';

const MAX_DEFAULT_NAME = 60;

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
    return { name: name ?? shorten(defaultName(teacher, opened)), teacherType: teacher.type, rules };
  });
}

function defaultName(teacher: TeacherDescription, { alphabet, text }: Opened): string {
  if (teacher.type === 'regex') return `/${teacher.pattern}/${teacher.flags ?? ''}`;
  if (teacher.type === 'named') return teacher.name;
  const subject = { human: 'A language', automaton: 'An automaton' }[teacher.type as string] ?? 'A system';
  return `${subject} over ${text ? 'text' : alphabet.join(' ')}`;
}

function shorten(name: string): string {
  const characters = charactersOf(name);
  return characters.length > MAX_DEFAULT_NAME
    ? `${characters.slice(0, MAX_DEFAULT_NAME - 1).join('')}…`
    : name;
}
