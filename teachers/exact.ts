import { overAlphabet } from '../formats/text/align.js';
import { wordReader } from '../formats/text/classes.js';
import { atField, InputError } from '../automata/errors.js';
import { Machine } from '../automata/machines/machine.js';
import { type Behaviour, fromAnyModel } from '../formats/behaviour.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, type Letters, showAlphabet, TEXT, toAlphabet } from '../automata/words/word.js';
import { overInputs } from '../formats/text/over-inputs.js';
import type { TeacherContext } from './context.js';
import type { Described } from './description.js';
import type { Answer, Teacher } from './teacher.js';

export function askingAtOnce(answerTo: (word: Letters) => Answer): Teacher['ask'] {
  return (words, receive) => {
    words.forEach((word, index) => receive(index, answerTo(word)));
    return Promise.resolve();
  };
}

/** A teacher whose language is known, which is what makes an exact verdict possible. */
export function automatonTeacher(language: Nfa): Teacher {
  return {
    alphabet: language.alphabet,
    classes: language.classes,
    language,
    ask: askingAtOnce((word) => language.accepts(word)),
  };
}

/** The same for a machine. A Mealy machine counts what a real system would have had to do. */
export function machineTeacher(machine: Machine): Teacher {
  const { alphabet, classes, kind } = machine;
  const usage = { resets: 0, steps: 0 };
  let last: Letters | undefined;
  function trace(word: Letters): string[] {
    const done =
      last && last.length < word.length && last.every((letter, step) => letter === word[step])
        ? last
        : undefined;
    usage.resets += done ? 0 : 1;
    usage.steps += word.length - (done?.length ?? 0);
    last = [...word];
    return machine.trace(word);
  }
  return {
    alphabet,
    classes,
    machine,
    outputs: kind,
    usage: kind === 'mealy' ? usage : undefined,
    ask: askingAtOnce((word) => (kind === 'mealy' ? trace(word) : machine.answerTo(word))),
  };
}

/** The machine on some of its inputs, or on members of its classes. */
function machineOver(machine: Machine, alphabet: Alphabet): Machine {
  if (wordReader(machine)(alphabet)) return overInputs(machine, alphabet);
  throw new InputError(`this machine has only the inputs ${showAlphabet(machine.alphabet)}`, {
    field: '/alphabet',
  });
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
  const known = await readKnown(description, context);
  const alphabet = symbolsOf(context);
  if (known instanceof Machine) return machineTeacher(alphabet ? machineOver(known, alphabet) : known);
  return automatonTeacher(alphabet ? overAlphabet(known, alphabet) : known);
}

function symbolsOf({ alphabet = TEXT }: TeacherContext): Alphabet | undefined {
  return alphabet === TEXT ? undefined : toAlphabet(alphabet);
}

async function readKnown(
  { automaton, text, ...options }: Described<'automaton'>,
  context: TeacherContext,
): Promise<Behaviour> {
  if (text === undefined) return atField('/teacher/automaton', () => fromAnyModel(automaton));
  const { readBehaviour } = await import('../formats/read.js');
  try {
    const { behaviour, notices } = await readBehaviour(text, { ...options, outputs: context.outputs });
    for (const notice of notices) context.notify?.(notice);
    return behaviour;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { field: '/teacher/text', cause: error });
  }
}
