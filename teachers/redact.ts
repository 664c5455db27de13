import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../automata/errors.js';
import { pointerTo } from '../formats/common/json-text.js';
import type { TeacherDescription } from './description.js';
import { PLACEHOLDER } from './http/placeholders.js';
import { mapValue, type Visitor } from './secrets/fields.js';
import { mapRequest, mapSent, type Treatment } from './secrets/places.js';
import {
  isCredential,
  isSignInPath,
  mayNameSecret,
  NAMES_A_VALUE,
  namesAccount,
  replaceRandom,
} from './secrets/signs.js';

export const HIDDEN = '***';
const HARMLESS_HEADER = /^(accept|content-type)$/i;
/** To hide a shorter text wherever it occurs would only garble a message. */
const SHORTEST_SECRET = 4;

interface Field {
  readonly value: string;
  readonly names: readonly string[];
}

const isLiteral = (value: string): boolean => value !== '' && !NAMES_A_VALUE.test(value);
const hideRandom = (text: string): string => replaceRandom(text, () => HIDDEN);
const hideWhere =
  (isSecret: (value: string, names: readonly string[]) => boolean): Visitor =>
  (value, names) =>
    isLiteral(value) && isSecret(value, names) ? HIDDEN : value;

/** The values that a walk comes to, less the placeholders. */
function fieldsMetBy(walk: (treatment: Treatment) => unknown): Field[] {
  const fields: Field[] = [];
  const field: Visitor = (value, names) => {
    if (isLiteral(value)) fields.push({ value, names });
    return value;
  };
  walk({ field });
  return fields;
}

const sentFields = (description: TeacherDescription): Field[] =>
  fieldsMetBy((treatment) => mapSent(description, () => treatment));

/**
 * A description that is fit to show. Hidden are: the values of headers; the credentials in URLs; all under a name
 * that may be a secret's; all but the account in a request that signs in; and whatever looks generated.
 */
export function redact(description: TeacherDescription): TeacherDescription {
  const named = new Set(
    sentFields(description)
      .filter(({ value, names }) => value.length >= SHORTEST_SECRET && isCredential(value, names))
      .map(({ value }) => value),
  );
  return mapSent(description, (request) => {
    const hidesAll = signsIn(request);
    return {
      field: hideWhere(
        (value, names) =>
          names.some(mayNameSecret) ||
          named.has(value) ||
          (hidesAll && !namesAccount(names.at(-1) ?? '') && !value.includes('{word}')),
      ),
      header: hideWhere((_, [name]) => !HARMLESS_HEADER.test(name)),
      text: hideRandom,
    };
  });
}

/** By its path, by an account that it names, or by a pair such as `{"name": "password", "value": …}`. */
function signsIn(request: unknown): boolean {
  const url = typeof request === 'string' ? request : (request as { url?: unknown } | undefined)?.url;
  const isSignIn = (address: unknown): boolean =>
    typeof address === 'string' && isSignInPath(address.replace(/\/\/[^/]*|\?.*/gs, ''));
  return (
    [url].flat().some(isSignIn) ||
    fieldsMetBy((treatment) => mapRequest(request, { ...treatment, header: (value) => value })).some(
      ({ value, names }) =>
        namesAccount(names.at(-1) ?? '') || (names.at(-1) === 'name' && mayNameSecret(value)),
    )
  );
}

/** A URL or a path for a message. It keeps the names of its parameters, and none of their values. */
export function redactText(text: string): string {
  return mapRequest(text, {
    field: hideWhere((value) => !value.includes('{word}')),
    text: hideRandom,
  }) as string;
}

/** The names of the environment's variables that a description reads. */
export function variablesIn(description: TeacherDescription): string[] {
  return [...JSON.stringify(description).matchAll(PLACEHOLDER)].map(([, name]) => name).filter(Boolean);
}

/** Whether a description holds a secret, or names one in the environment. */
export function hasSecrets(description: TeacherDescription): boolean {
  const text = JSON.stringify(description);
  return text.includes('${') || text !== JSON.stringify(redact(description));
}

/** A description less what only lets it in, so that a renewed token leaves it the same. */
export function withoutCredentials(description: TeacherDescription): TeacherDescription {
  return mapSent(description, () => ({ field: hideWhere(isCredential) }));
}

/** Hides, in what a system said, the secrets that it was sent, as they are and in the usual encodings. */
export function secretHider(description: TeacherDescription): (text: string) => string {
  const shown = new Set(sentFields(redact(description)).map(({ value }) => value));
  const secrets = sentFields(description)
    .filter(({ value }) => !shown.has(value))
    .flatMap(({ value }) => [value, value.replace(/^\w+ /, ''), ...value.split(/[:;] ?/).map(valueOfPair)]);
  mapSent(description, () => ({
    field: (value) => value,
    text: (text) => replaceRandom(text, (run) => (secrets.push(run), run)),
  }));
  for (const variable of variablesIn(description)) secrets.push(process.env[variable]?.trim() ?? '');
  const spellings = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap(spellingsOf)
    .sort((left, right) => right.length - left.length);
  return (text) => spellings.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}

/** A text that a system sent, less the credentials in it, such as the token of a session that it has opened. */
export function redactReply(text: string, names: readonly string[] = []): string {
  return mapValue(text, names, hideWhere(isCredential));
}

const valueOfPair = (pair: string): string => pair.replace(/^[\w.-]+=(?!=|$)/, '');

function spellingsOf(secret: string): string[] {
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  const inJson = JSON.stringify(secret).slice(1, -1);
  const inMarkup = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const base64 = Buffer.from(secret).toString('base64');
  const inUrl = encodeURIComponent(Buffer.from(secret).toString());
  return [secret, inForm, inUrl, inJson, inJson.replaceAll('/', '\\/'), inMarkup, base64];
}

/**
 * `given`, with the stored secret wherever it keeps a value just as it was shown; or undefined if nothing has
 * changed. A secret is never sent on to another host, and no `***` ever replaces one.
 */
export function replacementFor(
  stored: TeacherDescription,
  given: TeacherDescription | undefined,
): TeacherDescription | undefined {
  const shown = redact(stored);
  if (!given || isDeepStrictEqual(given, shown)) return undefined;
  if (isDeepStrictEqual(shown, stored)) return given;
  const known = originsOf(stored);
  const staysHome = originsOf(given).every((origin) => known.includes(origin));

  const restore = (now: unknown, was: unknown, secret: unknown, field: string): unknown => {
    if (typeof now === 'object' && now !== null) {
      const at = (holder: unknown, key: string): unknown => (Object(holder) as Record<string, unknown>)[key];
      const members = Object.entries(now).map(([key, member]): [string, unknown] => [
        key,
        restore(member, at(was, key), at(secret, key), field + pointerTo(key)),
      ]);
      return Array.isArray(now) ? members.map(([, member]) => member) : Object.fromEntries(members);
    }
    if (typeof now !== 'string' || !now.includes(HIDDEN) || now === secret) return now;
    if (now === was && staysHome) return secret;
    throw new InputError(
      `${HIDDEN} only stands for a secret: ${staysHome ? 'a changed value' : 'a teacher on another host'} needs its secrets in full`,
      { field: staysHome ? field : '/teacher' },
    );
  };
  return restore(given, shown, stored, '/teacher') as TeacherDescription;
}

function originsOf(description: TeacherDescription): string[] {
  const urls = JSON.stringify(description).matchAll(/(\w{1,8}:\/\/)(?:[^/?#"\\]*@)?([^/?#"\\]*)/g);
  return Array.from(urls, ([, scheme, host]) => scheme + host);
}
