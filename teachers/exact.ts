import { overAlphabet } from '../formats/text/align.js';
import { atField, InputError } from '../automata/errors.js';
import { fromModel } from '../formats/model-json.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, TEXT, toAlphabet } from '../automata/words/word.js';
import type { TeacherContext } from './context.js';
import type { Described } from './description.js';
import type { Teacher } from './teacher.js';

/** A teacher whose language is known, which is what makes an exact verdict possible. */
export function automatonTeacher(language: Nfa): Teacher {
  return {
    alphabet: language.alphabet,
    classes: language.classes,
    language,
    ask(words, receive) {
      words.forEach((word, index) => receive(index, language.accepts(word)));
      return Promise.resolve();
    },
  };
}

export async function openRegex(description: Described<'regex'>, context: TeacherContext): Promise<Teacher> {
  const { compileRegex } = await import('../formats/regex/compile.js');
  const alphabet = symbolsOf(context);
  const source = { ...description, alphabet, join: context.join };
  return automatonTeacher(atField('/teacher', () => compileRegex(source, context.notify)));
}

export async function openAutomaton(
  description: Described<'automaton'>,
  context: TeacherContext,
): Promise<Teacher> {
  const language = await readLanguage(description, context);
  const alphabet = symbolsOf(context);
  return automatonTeacher(alphabet ? overAlphabet(language, alphabet) : language);
}

function symbolsOf({ alphabet = TEXT }: TeacherContext): Alphabet | undefined {
  return alphabet === TEXT ? undefined : toAlphabet(alphabet);
}

async function readLanguage(
  { automaton, text, ...options }: Described<'automaton'>,
  context: TeacherContext,
): Promise<Nfa> {
  if (text === undefined) return atField('/teacher/automaton', () => fromModel(automaton));
  const { readAutomaton } = await import('../formats/read.js');
  try {
    const { nfa, notices } = await readAutomaton(text, options);
    for (const notice of notices) context.notify?.(notice);
    return nfa;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { field: '/teacher/text', cause: error });
  }
}
