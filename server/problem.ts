import { STATUS_CODES } from 'node:http';
import { InputError, LimitError, messageOf } from '../automata/errors.js';
import { TeacherError } from '../teachers/teacher-error.js';
import type { Problem } from './schemas/problem.js';
import { StorageError } from './storage/files.js';

type Details = Pick<Problem, 'field' | 'code' | 'conflicts' | 'replies'>;

/** A refusal that has its own HTTP status. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}

export function shuttingDown(): Refusal {
  return new Refusal(503, 'the server is shutting down');
}

const STATUSES = [
  [InputError, 400],
  [LimitError, 422],
  [TeacherError, 502],
  [StorageError, 507],
] as const;

/** The problem that reports an error. Status 500 means a damaged file or a bug. */
export function problemOf(error: unknown): Problem {
  const refusal = error instanceof Refusal ? error : undefined;
  const status = refusal?.status ?? STATUSES.find(([kind]) => error instanceof kind)?.[1] ?? 500;
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail: messageOf(error),
    ...(error instanceof InputError && { field: error.field }),
    ...refusal?.details,
  };
}

/** The inverse of `problemOf`, for errors that cross from one process to another. */
export function errorOf({ status, detail, field, code, conflicts, replies }: Problem): Error {
  if (status === 400) return new InputError(detail, { field });
  if (status === 500) return new Error(detail);
  const kind = STATUSES.find(([, other]) => other === status)?.[0];
  return kind && !replies
    ? new kind(detail)
    : new Refusal(status, detail, { field, code, conflicts, replies });
}
