import express, { type RequestHandler } from 'express';
import { InputError, messageOf } from '../../automata/errors.js';
import { decodeText } from '../../formats/common/decode.js';
import { MEGABYTE } from '../limits.js';
import { Refusal } from '../problem.js';
import type { Route } from './route.js';

export const TEXT_TYPES = ['text/csv', 'text/tab-separated-values', 'text/plain'];

/** The middleware that leaves a route's body, unchecked, in `request.body`. */
export function bodyReaders({ body, takesText }: Route, limitMb: number): RequestHandler[] {
  if (!body) return [];
  const limit = limitMb * MEGABYTE;
  const parsers: RequestHandler[] = [
    express.json({ limit, strict: false }),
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
