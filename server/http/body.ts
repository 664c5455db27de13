import express, { type RequestHandler } from 'express';
import { InputError, messageOf } from '../../automata/errors.js';
import { decodeText } from '../../formats/common/decode.js';
import { parseKeepingDigits } from '../../formats/common/exact-json.js';
import { isTooDeep } from '../../formats/common/json-text.js';
import { MEGABYTE } from '../limits.js';
import { Refusal } from '../problem.js';
import type { Route } from './route.js';

export const TEXT_TYPES = ['text/csv', 'text/tab-separated-values', 'text/plain'];

/** Where a description may stand, whose long numbers must keep their digits. */
const TEACHER_FIELDS = ['teacher', 'left', 'right'];

/** The middleware that leaves a route's body, unchecked, in `request.body`. */
export function bodyReaders({ body, takesText }: Route, limitMb: number): RequestHandler[] {
  if (!body) return [];
  const limit = limitMb * MEGABYTE;
  const sent = new WeakMap<object, Buffer>();
  const parsers: RequestHandler[] = [
    express.json({ limit, strict: false, verify: (request, _response, bytes) => sent.set(request, bytes) }),
    ...(takesText ? [express.raw({ limit, type: TEXT_TYPES })] : []),
  ];
  return [
    ...parsers.map<RequestHandler>((parse) => (request, response, next) => {
      parse(request, response, (error?: unknown) => next(error && explain(error, limitMb)));
    }),
    (request, _response, next) => {
      const { 'content-length': length = '0', 'transfer-encoding': chunked } = request.headers;
      if (request.body === undefined && (length !== '0' || chunked)) {
        throw new Refusal(415, 'the body must be JSON, sent with "Content-Type: application/json"');
      }
      if (Buffer.isBuffer(request.body)) request.body = { text: decodeText(request.body) };
      const bytes = sent.get(request);
      if (bytes && TEACHER_FIELDS.some((field) => field in Object(request.body)) && !isTooDeep(request.body))
        request.body = parseKeepingDigits(decodeText(bytes));
      next();
    },
  ];
}

function explain(error: unknown, limitMb: number): Error {
  const { type, status = 400 } = error as { type?: string; status?: number };
  if (type === 'entity.parse.failed')
    return new InputError(`the body is not valid JSON: ${messageOf(error)}`);
  if (status === 413)
    return new Refusal(413, `the body is larger than the limit of ${limitMb} MB (limits.bodyMb)`);
  return new Refusal(status, `the body cannot be read: ${messageOf(error)}`);
}
