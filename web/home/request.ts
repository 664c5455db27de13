import { InputError, messageOf } from '../../automata/errors.js';
import type { Legend } from '../../formats/pictures/legend.js';
import { separatorOf } from '../../automata/words/word.js';
import type { NewSession } from '../../server/schemas/sessions.js';
import type { Described, TeacherDescription } from '../../teachers/description.js';
import { parseSymbols } from '../words/symbols.js';
import { readWordListFile, type WordList } from '../words/word-list-file.js';
import type { Draft, Places } from './draft.js';
import { SETTING_NAMES, type SettingName, toSettings } from './settings.js';
import { systemPlaces, systemTeacher } from './system-teacher.js';

/** Stands in for an alphabet that only the server knows, which then checks the words itself. */
const ANY_TEXT: Legend = { alphabet: ['a'], classes: { a: '[\\s\\S]' } };

/** Throws an `InputError` that points at a field, as the server would. */
export async function toRequest(draft: Draft): Promise<NewSession> {
  const [teacher, alphabet] = [teacherOf(draft), alphabetOf(draft)];
  const examples = [...typedExamples(draft), ...(await listedExamples(draft)).words];
  if (draft.source === 'human' && !alphabet && examples.every(({ accepted }) => accepted === false)) {
    throw new InputError('give two or three examples, or name the symbols below', { field: '/teacher' });
  }
  const prefixClosed =
    draft.source === 'system' ? draft.prefixClosed : hasSteps(draft) && draft.runs === 'unfinished';
  return {
    name: draft.name.trim() || undefined,
    teacher,
    alphabet,
    algorithm: draft.algorithm,
    examples,
    ...toSettings(draft.settings, settingNamesOf(draft)),
    ...(prefixClosed && { prefixClosed }),
    join: joinOf(draft),
  };
}

export function alphabetOf({ source, symbols }: Draft): string[] | undefined {
  return source === 'automaton' || symbols.trim() === '' ? undefined : parseSymbols(symbols);
}

/** Whether a person's symbols are names, as the steps of a workflow are. */
export function hasSteps(draft: Draft): boolean {
  return draft.source === 'human' && (alphabetOf(draft) ?? []).some((symbol) => /\p{L}{2}/u.test(symbol));
}

/** Whether `{word}` would have spaces between its symbols, unless told otherwise. */
export function isSpaced(draft: Draft): boolean {
  return draft.source === 'system' && draft.style !== 'http' && separatorOf(alphabetOf(draft) ?? []) !== '';
}

export function joinOf(draft: Draft): string | undefined {
  return draft.unspaced && isSpaced(draft) ? '' : undefined;
}

export function settingNamesOf({ source }: Draft): SettingName[] {
  if (source === 'human') return [];
  return source === 'system' ? SETTING_NAMES : ['maxStates', 'maxQueries'];
}

export function placesOf(draft: Draft): Places {
  const examples = typedExamples(draft).map(
    ({ accepted }, i) => [`/examples/${i}`, accepted === false ? 'nonExamples' : 'examples'] as const,
  );
  const bySource: Record<Draft['source'], Places> = {
    human: { '/teacher': 'examples' },
    regex: { '/teacher': 'pattern', '/teacher/flags': 'flags' },
    automaton: { '/teacher': 'text', '/alphabet': 'text' },
    system: systemPlaces(draft),
  };
  return {
    '/name': 'name',
    '/alphabet': 'symbols',
    '/examples': 'wordList',
    ...Object.fromEntries(examples),
    ...Object.fromEntries(settingNamesOf(draft).map((name) => [`/${name}`, name])),
    ...bySource[draft.source],
  };
}

function teacherOf(draft: Draft): TeacherDescription {
  const { source, pattern, flags, partial, text } = draft;
  if (source === 'human')
    return { type: 'human', ...(hasSteps(draft) && draft.runs !== 'no workflow' && { workflow: true }) };
  if (source === 'system') return systemTeacher(draft);
  if ((source === 'regex' ? pattern : text.trim()) === '') {
    throw new InputError(source === 'regex' ? 'type a pattern' : 'paste an automaton, or upload a file', {
      field: '/teacher',
    });
  }
  if (source === 'regex') return { type: 'regex', pattern, flags: flags.trim() || undefined, partial };
  return { type: 'automaton', text, ...readOptions(draft) };
}

function readOptions({
  format,
  labels,
  machine,
  initial,
  accepting,
}: Draft): Partial<Omit<Described<'automaton'>, 'type'>> {
  const names = (text: string): string[] | undefined => text.match(/[^\s,]+/g) ?? undefined;
  return {
    format: format || undefined,
    labels: labels || undefined,
    machine: machine || undefined,
    initial: names(initial),
    accepting: names(accepting),
  };
}

/** Only a person's examples have labels: any other teacher labels them itself. */
function typedExamples({ source, examples, nonExamples }: Draft): { word: string; accepted?: boolean }[] {
  const read = (text: string, accepted?: boolean) =>
    text.split('\n').flatMap((line) => (line.trim() === '' ? [] : { word: line.trim(), accepted }));
  return source === 'human' ? [...read(examples, true), ...read(nonExamples, false)] : read(examples);
}

export async function listedExamples(draft: Draft, signal?: AbortSignal): Promise<WordList> {
  if (!draft.wordList) return { words: [], notices: [] };
  const alphabet = alphabetOf(draft);
  const legend = alphabet ? { alphabet } : ANY_TEXT;
  const symbols = draft.source === 'automaton' ? { text: draft.text, options: readOptions(draft) } : legend;
  return readWordListFile(draft.wordList, symbols, signal).catch((cause: unknown) => {
    throw new InputError(messageOf(cause), { field: '/examples', cause });
  });
}
