import { atField, InputError } from '../../automata/errors.js';
import { parseJson } from '../../formats/common/json-text.js';
import type { ReplyTest, TeacherDescription } from '../../teachers/description.js';
import type { Draft, Places } from './draft.js';

export function systemTeacher(draft: Draft): TeacherDescription {
  const { style, method, body } = draft;
  if (style === 'named') return { type: 'named', name: draft.named };
  // The server checks the description, and says what is wrong with it.
  if (style === 'json') return atField('/teacher', () => parseJson(draft.description)) as TeacherDescription;
  const url = draft.url.trim();
  if (url === '') throw new InputError('give the address of the system', { field: '/teacher/url' });
  const headers = readHeaders(draft.headers);
  if (style === 'http') return { type: 'http', url, headers };
  return {
    type: 'request',
    request: { method, url, headers, ...(method !== 'GET' && body !== '' && { body }) },
    accept: atField('/teacher/accept', () => replyTest(draft.acceptStatus, draft.acceptText)),
    reject: atField('/teacher/reject', () => replyTest(draft.rejectStatus, draft.rejectText)),
  };
}

export function systemPlaces({ style }: Draft): Places {
  if (style === 'named') return { '/teacher': 'named' };
  if (style === 'json') return { '/teacher': 'description' };
  return {
    '/teacher': 'url',
    '/teacher/headers': 'headers',
    '/teacher/request/headers': 'headers',
    '/teacher/request/body': 'body',
    '/teacher/accept': 'acceptStatus',
    '/teacher/reject': 'rejectStatus',
  };
}

function readHeaders(text: string): Record<string, string> {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const entries = lines.map((line) => {
    const colon = line.indexOf(':');
    if (colon < 1) throw new InputError('write each header as “Name: value”', { field: '/teacher/headers' });
    return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()] as const;
  });
  return Object.fromEntries(entries);
}

function replyTest(statuses: string, contains: string): ReplyTest {
  const codes = statuses.split(/[\s,]+/).filter(Boolean);
  if (codes.some((code) => !/^[2-5]\d\d$/.test(code)))
    throw new InputError('give status codes, such as 200, 204');
  if (codes.length === 0 && contains === '') throw new InputError('give a status, a text, or both');
  return { ...(codes.length > 0 && { status: codes.map(Number) }), ...(contains !== '' && { contains }) };
}
