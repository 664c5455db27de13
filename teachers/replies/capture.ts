import { unescape } from 'node:querystring';
import { decodeHTMLAttribute } from 'entities/decode';
import { stringifyExactly } from '../../formats/common/exact-json.js';
import type { ShownReply } from '../context.js';
import type { Capture } from '../description.js';
import { bodySearch, jsonOf, memberOf } from './body.js';

/** What a system gave back: an HTTP reply, or a program's output. */
export type Given = Pick<ShownReply, 'body'> & Partial<Pick<ShownReply, 'headers'>>;

export type CookieReader = (name: string) => string | undefined;

export interface Captured {
  readonly text: string;
  /** Set when the text is JSON of its own, such as a number, and not a string. */
  readonly isJson?: boolean;
}

/** The value that a capture names, if the reply has it. */
export type Capturer = (given: Given, cookie?: CookieReader) => Captured | undefined;

const DECODERS = { url: unescape, html: decodeHTMLAttribute };

export function compileCapture(capture: Capture): Capturer {
  if (typeof capture === 'string') return (given) => jsonAt(given, capture);
  const find = finderOf(capture);
  const { decode } = capture;
  return decode ? (given, cookie) => captured(find(given, cookie)?.text, DECODERS[decode]) : find;
}

function finderOf(capture: Exclude<Capture, string>): Capturer {
  if ('json' in capture) return (given) => jsonAt(given, capture.json);
  if ('cookie' in capture) return (_, cookie) => captured(cookie?.(capture.cookie));
  if ('header' in capture)
    return ({ headers }) => captured([headers?.[capture.header.toLowerCase()]].flat()[0]);
  const search = bodySearch(capture.matches);
  return ({ body }) => {
    const match = search(body);
    return captured(match?.[match.length > 1 ? 1 : 0]);
  };
}

function captured(text: string | undefined, decode = (same: string) => same): Captured | undefined {
  return text === undefined ? undefined : { text: decode(text) };
}

/** The empty place is the whole body, which then need not be JSON. */
function jsonAt(given: Given, place: string): Captured | undefined {
  const keys = keysOf(place);
  const value = keys.reduce(memberOf, jsonOf(given));
  if (typeof value === 'string') return { text: value };
  if (keys.length === 0) return { text: given.body.trim(), isJson: value !== undefined };
  return value === undefined || value === null ? undefined : { text: stringifyExactly(value), isJson: true };
}

/** Reads `/carts/0/id`, `carts[0].id` and `$.carts.0.id` alike. */
function keysOf(place: string): string[] {
  if (!place.startsWith('/')) return place.replace(/^\$/, '').match(/[^.[\]]+/g) ?? [];
  const keys = place.slice(1).split('/');
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
