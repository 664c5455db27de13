import { InputError } from '../../automata/errors.js';
import { Machine } from '../../automata/machines/machine.js';
import { intersect } from '../../automata/words/char-set.js';
import { type Alphabet, isCharacter, showAlphabet, TEXT } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { overAlphabet } from '../../formats/text/align.js';
import { overInputs } from '../../formats/text/over-inputs.js';
import { askingAtOnce } from '../../teachers/exact.js';
import {
  openTeacher,
  openWithFallback,
  type TeacherContext,
  type TeacherSource,
} from '../../teachers/open.js';
import { TeacherError } from '../../teachers/teacher-error.js';
import { knownBehaviour, type Teacher } from '../../teachers/teacher.js';
import { kindName } from '../kinds.js';
import { narrowed } from '../regression/alphabets.js';
import { answerer } from '../regression/trial.js';

export type Pair<Item> = readonly [left: Item, right: Item];

/** Opens two teachers so that they take the same words, for `work`, and closes them afterwards. */
export async function withPair<T>(
  sources: Pair<TeacherSource>,
  context: TeacherContext,
  work: (teachers: Pair<Teacher>) => Promise<T>,
): Promise<T> {
  const opened: Teacher[] = [];
  const open = async (side: number, opening: (source: TeacherSource) => Promise<Teacher>): Promise<void> => {
    await opened[side]?.close?.();
    opened[side] = await opening(sources[side]).catch((error: unknown) => {
      throw blame(side, error);
    });
  };
  try {
    for (const side of [0, 1]) await open(side, (source) => openTeacher(source, context));
    // What only one side says, its symbols or that outputs count, holds for both.
    const outputs = opened.some((teacher) => teacher.outputs);
    const symbols = opened.find((teacher) => !takesText(teacher))?.alphabet ?? TEXT;
    for (const side of [0, 1]) {
      const lacksSymbols = opened[side].alphabet === TEXT && symbols !== TEXT;
      if (!lacksSymbols && outputs === (opened[side].outputs !== undefined)) continue;
      await open(side, (source) => openWithFallback(source, { ...context, outputs }, () => symbols));
    }
    return await work(onCommonGround([opened[0], opened[1]], context));
  } finally {
    for (const teacher of opened) await teacher.close?.();
  }
}

/** A known language of characters does, and a known machine if it has classes. */
function takesText({ alphabet, language, machine }: Teacher): boolean {
  return alphabet === TEXT || ((language ?? machine?.classes) !== undefined && alphabet.every(isCharacter));
}

/** Makes an error say which system it is about. */
export function blame(side: number, error: unknown): unknown {
  const name = side === 0 ? 'left' : 'right';
  if (error instanceof TeacherError) error.message = `the ${name} system: ${error.message}`;
  if (!(error instanceof InputError)) return error;
  const field = error.field?.replace(/^\/teacher/, `/${name}`);
  return new InputError(`the ${name} system: ${error.message}`, { field, cause: error });
}

function onCommonGround(pair: Pair<Teacher>, { notify, within }: TeacherContext): Pair<Teacher> {
  const [left, right] = pair;
  if (left.outputs !== right.outputs) {
    throw new InputError(
      `the left system answers with ${kindName(left.outputs)}, and the right with ${kindName(right.outputs)}`,
    );
  }
  const boxes = pair.filter((teacher) => !knownBehaviour(teacher));
  if (boxes.length === 0) {
    if (within !== undefined)
      notify?.('--within limits what is sent to a black box, so these were compared in full');
    return pair;
  }
  const alphabet = sharedAlphabet(boxes, notify);
  const carries =
    alphabet === TEXT
      ? boxes.map((box) => box.carries ?? []).reduce((all, set) => intersect(all, set))
      : undefined;
  const adapt = (teacher: Teacher): Teacher => {
    const known = knownBehaviour(teacher);
    if (known) return { ...knownTeacher(known, alphabet), carries };
    return alphabet === TEXT ? { ...teacher, carries } : narrowed(teacher, alphabet);
  };
  return [adapt(left), adapt(right)];
}

/** A teacher whose behaviour is known, made to take the other's words. */
function knownTeacher(known: Behaviour, alphabet: Alphabet): Teacher {
  const isText = alphabet === TEXT;
  const parts =
    known instanceof Machine
      ? { outputs: known.kind, machine: isText ? known : overInputs(known, alphabet) }
      : { language: isText ? known : overAlphabet(known, alphabet) };
  return { ...parts, alphabet, ask: askingAtOnce(answerer(parts.machine ?? parts.language, alphabet)) };
}

function sharedAlphabet(boxes: readonly Teacher[], notify: TeacherContext['notify']): Alphabet {
  if (boxes[0].alphabet === TEXT) return TEXT;
  const all = [...new Set(boxes.flatMap(({ alphabet }) => alphabet))];
  const isShared = (symbol: string): boolean => boxes.every(({ alphabet }) => alphabet.includes(symbol));
  const [shared, lone] = [all.filter(isShared), all.filter((symbol) => !isShared(symbol))];
  if (shared.length === 0)
    throw new InputError('the two systems have no symbol in common', { field: '/alphabet' });
  if (lone.length > 0)
    notify?.(`only one system has ${showAlphabet(lone)}, so no word that holds these was tried`);
  return shared;
}
