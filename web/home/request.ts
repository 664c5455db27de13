import { InputError, messageOf } from '../../automata/errors.js';
import type { Legend } from '../../formats/pictures/legend.js';
import { separatorOf, type Word } from '../../automata/words/word.js';
import type { NewSession } from '../../server/schemas/sessions.js';
import type { CompareBody } from '../../server/schemas/teachers.js';
import type { Described, TeacherDescription } from '../../teachers/description.js';
import { linesOf } from '../system/notation.js';
import { outputsSetting, systemTeacher } from '../system/system-teacher.js';
import type { Asking } from '../system/system-trial.js';
import { parseSymbols } from '../words/symbols.js';
import { readWordListFile, type WordList } from '../words/word-list-file.js';
import type { Draft, Places } from './draft.js';
import { SETTING_NAMES, type SettingName, toSettings } from './settings.js';

/** Stands in for an alphabet that only the server knows, which then checks the words itself. */
const ANY_TEXT: Legend = { alphabet: ['a'], classes: { a: '[\\s\\S]' } };

/** Throws an `InputError` that points at a field, as the server would. */
export async function toRequest(draft: Draft): Promise<NewSession> {
  const [teacher, questions] = [teacherOf(draft), await questionsOf(draft)];
  const { alphabet, examples } = questions;
  if (draft.source === 'human' && !alphabet && examples.every(({ accepted }) => accepted === false)) {
    throw new InputError('give two or three examples, or name the symbols below', { field: '/teacher' });
  }
  const prefixClosed =
    draft.source === 'system'
      ? draft.prefixClosed && !draft.system.outputs
      : hasSteps(draft) && draft.runs === 'unfinished';
  return {
    name: draft.name.trim() || undefined,
    teacher,
    algorithm: draft.algorithm,
    ...questions,
    ...(prefixClosed && { prefixClosed }),
  };
}

type Questions = Omit<CompareBody, 'left' | 'right' | 'examples'> & {
  examples: { word: string | Word; accepted?: boolean }[];
};

/** Which words are asked, and how. */
export async function questionsOf(draft: Draft): Promise<Questions> {
  const listed = (await listedExamples(draft)).words;
  const hints = [draft.hints, ...draft.hintFiles.map(({ text }) => text)].filter(
    (text) => text.trim() !== '',
  );
  return {
    ...askingOf(draft),
    examples: [...typedExamples(draft), ...listed],
    ...(isText(draft) && hints.length > 0 && { hints }),
    ...toSettings(draft.settings, settingNamesOf(draft)),
    outputs: outputsSetting(draft.system) ?? outputsSetting(draft.rightSystem),
  };
}

export function askingOf(draft: Draft): Pick<Asking, 'alphabet' | 'join' | 'within'> {
  return {
    alphabet: alphabetOf(draft),
    join: draft.unspaced && isSpaced(draft) ? '' : undefined,
    within: (isText(draft) && draft.within.trim()) || undefined,
  };
}

/** Whether a system is asked about any text, for want of symbols. */
export function isText(draft: Draft): boolean {
  return draft.source === 'system' && draft.system.style !== 'steps' && !alphabetOf(draft);
}

export function alphabetOf({ source, symbols, system }: Draft): string[] | undefined {
  return source === 'automaton' || system.style === 'steps' || symbols.trim() === ''
    ? undefined
    : parseSymbols(symbols);
}

/** Whether a person's symbols are names, as the steps of a workflow are. */
export function hasSteps(draft: Draft): boolean {
  return draft.source === 'human' && (alphabetOf(draft) ?? []).some((symbol) => /\p{L}{2}/u.test(symbol));
}

/** Whether `{word}` would have spaces between its symbols, unless told otherwise. */
export function isSpaced(draft: Draft): boolean {
  return (
    draft.source === 'system' && draft.system.style !== 'http' && separatorOf(alphabetOf(draft) ?? []) !== ''
  );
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
    system: { '/teacher': 'system', '/within': 'within', '/hints': 'hints' },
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
  if (source === 'system') return systemTeacher(draft.system);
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
  const read = (text: string, accepted?: boolean) => linesOf(text).map((word) => ({ word, accepted }));
  return source === 'human' ? [...read(examples, true), ...read(nonExamples, false)] : read(examples);
}

export async function listedExamples(draft: Draft, signal?: AbortSignal): Promise<WordList> {
  if (!draft.wordList) return { words: [], notices: [] };
  const { style, steps } = draft.system;
  const alphabet = style === 'steps' ? steps.flatMap(({ name }) => name.trim() || []) : alphabetOf(draft);
  const legend = alphabet ? { alphabet } : ANY_TEXT;
  const symbols = draft.source === 'automaton' ? { text: draft.text, options: readOptions(draft) } : legend;
  return readWordListFile(draft.wordList, symbols, signal).catch((cause: unknown) => {
    throw new InputError(messageOf(cause), { field: '/examples', cause });
  });
}
