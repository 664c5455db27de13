import { InputError } from '../../automata/errors.js';
import { numberKey, stringifyExactly } from '../../formats/common/exact-json.js';
import { requireWellFormed, WORD_PLACEHOLDER } from '../black-box/spelling.js';
import { type Escape, fill, PLACEHOLDER, type Values } from './placeholders.js';

export const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';
const TEXT_TYPE = 'text/plain; charset=utf-8';

export interface BodyTemplate {
  readonly contentType: string;
  fill(values: Values): string;
}

export function percentEncode(text: string): string {
  return encodeURIComponent(requireWellFormed(text));
}

/** A header has no escapes, so what it cannot carry unchanged is refused. The message never quotes the value. */
export function fillHeader(name: string, template: string, values: Values): string {
  const value = fill(template, values);
  if (/[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
    throw new InputError(
      `the header ${name} cannot hold a line break, a control character or one beyond Latin-1`,
    );
  }
  const word = values.get(WORD_PLACEHOLDER)?.text ?? '';
  const losesSpace =
    (template.startsWith(WORD_PLACEHOLDER) && /^[ \t]/.test(word)) ||
    (template.endsWith(WORD_PLACEHOLDER) && /[ \t]$/.test(word));
  if (losesSpace) throw new InputError(`the header ${name} would lose the white space at its ends`);
  return value;
}

export function formTemplate(fields: object, contentType = FORM_TYPE): BodyTemplate {
  const entries = Object.entries(fields).map((entry) =>
    entry.map((part: unknown) => (numberKey(part) ? stringifyExactly(part) : String(part))),
  );
  return {
    contentType,
    fill: (values) =>
      entries.map((pair) => pair.map((part) => percentEncode(fill(part, values))).join('=')).join('&'),
  };
}

/** Escapes by the declared content type, or else by what the body looks like. */
export function bodyTemplate(body: unknown, declaredType: string | undefined): BodyTemplate {
  if (typeof body !== 'string') {
    if (declaredType?.toLowerCase().includes(FORM_TYPE))
      return formTemplate(Object(body) as object, declaredType);
    return textTemplate(stringifyExactly(body), declaredType ?? JSON_TYPE, jsonEscaper);
  }
  const contentType = declaredType ?? guessType(body);
  // Scripts and curl often send JSON under their default types.
  const isJson =
    /^\s*[[{]/.test(body) && /text\/plain|urlencoded/i.test(contentType) && guessType(body) === JSON_TYPE;
  // A body that is nothing but the word is the document under test, not a part of one.
  return textTemplate(
    body,
    contentType,
    body === WORD_PLACEHOLDER ? () => requireWellFormed : escaperFor(isJson ? JSON_TYPE : contentType),
  );
}

type Escaper = (template: string) => Escape;

function textTemplate(template: string, contentType: string, escaper: Escaper): BodyTemplate {
  const escape = escaper(template);
  return { contentType, fill: (values) => fill(template, values, escape) };
}

function escaperFor(contentType: string): Escaper {
  if (/json/i.test(contentType)) return jsonEscaper;
  if (contentType.toLowerCase().includes(FORM_TYPE)) return () => percentEncode;
  return () => (/xml/i.test(contentType) ? xmlEscape : requireWellFormed);
}

function guessType(body: string): string {
  if (/^[\w.%[\]-]+=\S*$/.test(body)) return FORM_TYPE;
  try {
    JSON.parse(body.replace(PLACEHOLDER, '0'));
    return /^\s*\$?\{\w+\}\s*$/.test(body) ? TEXT_TYPE : JSON_TYPE;
  } catch {
    return TEXT_TYPE;
  }
}

/** Within a JSON string the text is escaped; outside of one it becomes a string, unless it was captured as other JSON. */
function jsonEscaper(template: string): Escape {
  const isInString = new Uint8Array(template.length);
  for (let at = 0, inside = false, escaped = false; at < template.length; at++) {
    if (template[at] === '"' && !escaped) inside = !inside;
    escaped = template[at] === '\\' && !escaped;
    isInString[at] = Number(inside);
  }
  return (text, offset, { isJson }) => {
    if (isInString[offset]) return JSON.stringify(text).slice(1, -1);
    return isJson ? text : JSON.stringify(text);
  };
}

function xmlEscape(text: string): string {
  return requireWellFormed(text).replace(/[<>&"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
