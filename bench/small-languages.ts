import { readdirSync, readFileSync } from 'node:fs';
import { fromModel } from '../formats/model-json.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { compileRegex } from '../formats/regex/compile.js';
import { charactersOf, toAlphabet, toWord, type Word } from '../automata/words/word.js';
import { acceptedWords } from '../automata/words/enumerate.js';

/** A sparse language of the kind that users point Residua at, and the one accepted word that it is told. */
export interface Validator {
  readonly name: string;
  readonly language: Nfa;
  readonly example: Word;
}

const DIGITS = '0123456789';
const OCTET = String.raw`(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])`;
const COMMON_DAY = String.raw`(02-(0[1-9]|1\d|2[0-8])|(0[469]|11)-(0[1-9]|[12]\d|30)|(0[13578]|1[02])-(0[1-9]|[12]\d|3[01]))`;
const LEAP_YEAR = String.raw`(\d\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)`;

const ROWS: [name: string, chars: string, example: string, pattern: string][] = [
  ['ipv4', `${DIGITS}.`, '1.2.3.4', String.raw`${OCTET}(\.${OCTET}){3}`],
  ['cidr', `${DIGITS}./`, '10.0.0.0/8', String.raw`${OCTET}(\.${OCTET}){3}/([12]?\d|3[0-2])`],
  ['leap date', `${DIGITS}-`, '2024-01-31', String.raw`\d{4}-${COMMON_DAY}|${LEAP_YEAR}-02-29`],
  ['port', DIGITS, '80', String.raw`[1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5]`],
  [
    'uuid',
    '01489abfg-',
    '00000000-0000-4000-8000-000000000000',
    String.raw`[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}`,
  ],
  ['mac address', '09afg:-', '00:0a:9f:00:00:00', String.raw`[\da-f]{2}((:[\da-f]{2}){5}|(-[\da-f]{2}){5})`],
  ['colour', '#09afg', '#0af', String.raw`#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})`],
  ['zip code', `${DIGITS}-`, '12345', String.raw`\d{5}(-\d{4})?`],
  ['postcode', 'ABZ019 ', 'A1 1AB', String.raw`[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}`],
  ['phone', '0129-() ', '212-220-0199', String.raw`(1 )?(\([2-9]\d\d\) |[2-9]\d\d-)[2-9]\d\d-\d{4}`],
  ['duration', 'PTYMDHS01', 'P1D', String.raw`P(?!$)(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?`],
  ['12-hour time', `${DIGITS}: apm`, '9:30 am', String.raw`(1[0-2]|0?[1-9]):[0-5]\d(:[0-5]\d)? ?[ap]m`],
  ['latitude', `${DIGITS}.-`, '45.5', String.raw`-?([1-8]?\d(\.\d{1,6})?|90(\.0{1,6})?)`],
  ['user name', 'aZ0_-.', 'aa0', String.raw`[a-z](?!.*[_-]{2})[a-z\d_-]{1,14}[a-z\d]`],
  ['password', 'aA0! ', 'aaaaaaA0', String.raw`(?=.*[a-z])(?=.*[A-Z])(?=.*\d)\S{8,20}`],
  ['base64', 'Aa0+/=-', 'Aa0+', String.raw`([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?`],
  ['social security', `${DIGITS}-`, '123-45-6789', String.raw`(?!000|666|9)\d{3}-(?!00)\d\d-(?!0000)\d{4}`],
  ['US phone', `${DIGITS}()-. `, '(415) 555-2671', String.raw`(\(\d{3}\)|\d{3})[-. ]?\d{3}[-. ]?\d{4}`],
  [
    'e-mail',
    `abcdefghijklmnopqrstuvwxyz${DIGITS}.@-_+`,
    'joe@example.com',
    String.raw`[a-z\d_+-]+(\.[a-z\d_+-]+)*@([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z]{2,6}`,
  ],
  [
    'semver',
    '019a.-+',
    '1.0.0',
    String.raw`(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-(0|[1-9]\d*|\d*[a-][\da-]*)(\.(0|[1-9]\d*|\d*[a-][\da-]*))*)?(\+[\da-]+(\.[\da-]+)*)?`,
  ],
  [
    'url',
    'htps:/.a0?',
    'http://a.aa',
    String.raw`https?://[a-z\d]+(\.[a-z\d]+)*\.[a-z]{2,}(:\d{1,5})?(/[a-z\d.]*)*(\?[a-z\d]+)?`,
  ],
];

export function ownValidators(): Validator[] {
  return ROWS.map(([name, chars, example, pattern]) => ({
    name,
    language: compileRegex({ pattern, alphabet: toAlphabet(chars) }),
    example: charactersOf(example),
  }));
}

/** The validators among the benchmark's targets, each with its shortest word as the example. */
export function validatorTargets(): Validator[] {
  const folder = new URL('targets/', import.meta.url);
  const files = readdirSync(folder).filter((file) => file.startsWith('validator-'));
  return files.map((file) => {
    const language = fromModel(JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
    const [shortest] = acceptedWords(language);
    return { name: file.replace('.json', ''), language, example: toWord(shortest, language.alphabet) };
  });
}
