import type { VNode } from 'preact';
import type { TeacherDescription } from '../../teachers/description.js';
import { isGuest } from '../api/access.js';

const KINDS: Partial<Record<string, string>> = {
  human: 'a person',
  regex: 'a regex',
  automaton: 'an automaton',
  named: 'a configured system',
};

export function teacherKind(type: string): string {
  return KINDS[type] ?? 'an HTTP system';
}

/** Whether it runs elsewhere, and can only be asked. */
export function isSystem(type: string): boolean {
  return !['human', 'regex', 'automaton'].includes(type);
}

export function TeacherLine({ teacher }: { teacher: TeacherDescription }): VNode {
  // A guest is told nothing but the type.
  const detail = isGuest ? undefined : detailOf(teacher);
  return (
    <>
      {teacherKind(teacher.type)} {detail && <code>{detail}</code>}
    </>
  );
}

function detailOf(teacher: TeacherDescription): string | undefined {
  if (teacher.type === 'regex') return `/${teacher.pattern}/${teacher.flags ?? ''}`;
  if (teacher.type === 'named') return teacher.name;
  const target = teacher.type === 'request' ? teacher.request : teacher;
  if (typeof target === 'string') return target;
  return 'url' in target ? [target.url].flat().join(', ') : undefined;
}
