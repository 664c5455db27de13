import { InputError } from '../../automata/errors.js';
import type { Notify } from '../options.js';
import type { CurlRequest } from './curl-request.js';

const WORD = '{word}';
const ENTITIES: Partial<Record<string, string>> = {
  '<': 'lt',
  '>': 'gt',
  '&': 'amp',
  '"': 'quot',
  "'": 'apos',
};
/** Headers that a browser fills by itself, where the example could only be by chance or as an echo. */
const OF_THE_BROWSER = /^(accept.*|content-type|host|origin|referer|user-agent|sec-.*|priority|dnt)$/;

/** How text is written in one kind of place, as regexes: a character, and what stands around a whole value. */
interface Notation {
  readonly character: (character: string) => string[];
  readonly before: string;
  readonly after: string;
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const hex = (code: number, digits: number): string =>
  code
    .toString(16)
    .padStart(digits, '0')
    .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
const percent = (character: string): string[] => [
  Array.from(new TextEncoder().encode(character), (byte) => `%${hex(byte, 2)}`).join(''),
  character === ' ' ? '[+ ]' : literal(character),
];

const NOTATIONS = {
  url: { character: percent, before: '^|[/=?]', after: '$|[/?&]' },
  json: {
    character: (character) => [
      character === '/' ? '\\\\?\\/' : literal(JSON.stringify(character).slice(1, -1)),
      character
        .split('')
        .map((unit) => `\\\\u${hex(unit.charCodeAt(0), 4)}`)
        .join(''),
    ],
    before: '^|"',
    after: '$|"(?!\\s*:)',
  },
  xml: {
    character: (character) => [
      `&(?:${ENTITIES[character] ?? '(?!)'}|#${character.codePointAt(0)});`,
      literal(character),
    ],
    before: '^|[>"]',
    after: '$|[<"]',
  },
  text: { character: (character) => [literal(character)], before: '^|[\\n=]', after: '$|[\\r\\n;]' },
} satisfies Record<string, Notation>;

interface Place {
  readonly name: string;
  readonly text: string;
  readonly notation: Notation;
  readonly put: (text: string) => CurlRequest;
}

/** The request with `{word}` where the example stands. A whole value goes before part of one, and a header comes last. */
export function placeWord(request: CurlRequest, example: string | undefined, notify: Notify): CurlRequest {
  if ([request.url, request.body, ...Object.values(request.headers)].some((text) => text?.includes(WORD)))
    return request;
  if (!example)
    throw new InputError(
      `write ${WORD} in the curl command where the word goes, or give the word that it holds as the first example`,
    );
  for (const isWhole of [true, false]) {
    for (const places of [mainPlaces(request), headerPlaces(request)]) {
      const found = places.flatMap((place) => occurrences(example, place, isWhole));
      if (found.length > 1) {
        const where = [...new Set(found.map(({ place }) => place.name))].join(' and ');
        throw new InputError(
          `the example stands ${found.length} times in ${where}: write ${WORD} where the word goes`,
        );
      }
      if (found.length === 0) continue;
      const [{ place, start, end }] = found;
      if (!isWhole)
        notify(
          `the example is not a whole text value in ${place.name}; write ${WORD} to choose another place`,
        );
      return place.put(place.text.slice(0, start) + WORD + place.text.slice(end));
    }
  }
  throw new InputError(`the first example is not in the curl command: write ${WORD} where the word goes`);
}

function occurrences(
  example: string,
  place: Place,
  isWhole: boolean,
): { place: Place; start: number; end: number }[] {
  const { character, before, after } = place.notation;
  const word = Array.from(example, (each) => `(?:${character(each).join('|')})`).join('');
  const regex = new RegExp(isWhole ? `(?<=${before})${word}(?=${after})` : word, 'g');
  return Array.from(place.text.matchAll(regex), ({ 0: text, index }) => ({
    place,
    start: index,
    end: index + text.length,
  }));
}

function mainPlaces(request: CurlRequest): Place[] {
  const { url, body = '', headers } = request;
  const origin = /^[^/]*\/\/[^/?]*/.exec(url)?.[0] ?? '';
  const type = new Map(Object.entries(headers)).get('content-type') ?? '';
  const isJson = /json/i.test(type) || /^\s*(\{\s*"|\[)/.test(body);
  const kind = isJson ? 'json' : /urlencoded/i.test(type) ? 'url' : /xml/i.test(type) ? 'xml' : 'text';
  return [
    {
      name: 'the URL',
      text: url.slice(origin.length),
      notation: NOTATIONS.url,
      put: (text) => ({ ...request, url: origin + text }),
    },
    { name: 'the body', text: body, notation: NOTATIONS[kind], put: (text) => ({ ...request, body: text }) },
  ];
}

function headerPlaces(request: CurlRequest): Place[] {
  return Object.entries(request.headers)
    .filter(([name]) => !OF_THE_BROWSER.test(name))
    .map(([name, value]) => ({
      name: `the header ${name}`,
      text: value,
      notation: NOTATIONS.text,
      put: (text) => ({ ...request, headers: { ...request.headers, [name]: text } }),
    }));
}
