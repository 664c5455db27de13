import { checkInclusion, type Language } from '../../library/decide-inclusion.js';
import { compare } from '../../formats/text/compare.js';
import { atField, InputError, LimitError } from '../../automata/errors.js';
import type { ReadOptions } from '../../formats/options.js';
import { readAutomaton } from '../../formats/read.js';
import { writeAutomaton } from '../../formats/write.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { applyTransform } from '../../automata/constructions/transforms.js';
import { toLanguage } from '../../library/subset.js';
import type {
  DiffBody,
  DiffReply,
  Operand,
  SubsetBody,
  SubsetReply,
  TransformBody,
} from '../schemas/tools.js';

/** The reply passes through the server's own memory. */
const MAX_REPLY_TRANSITIONS = 500_000;

export async function transform({
  transform: name,
  automaton,
  to = 'json',
  maxStates,
}: TransformBody): Promise<string> {
  const result = applyTransform(name, await readNfa('/automaton', automaton), maxStates);
  if (result.transitionCount <= MAX_REPLY_TRANSITIONS) return writeAutomaton(result, to);
  const limit = MAX_REPLY_TRANSITIONS.toLocaleString('en');
  throw new LimitError(`the result has more than ${limit} transitions, which is the limit for a reply`);
}

export async function subset({ left, right, ...options }: SubsetBody): Promise<SubsetReply> {
  const notices: string[] = [];
  const { included, witness } = checkInclusion(
    await readOperand('/left', left, notices),
    await readOperand('/right', right, notices),
    options,
  );
  return { included, witness, ...(notices.length > 0 && { notices }) };
}

export async function diff({ left, right, more }: DiffBody): Promise<DiffReply> {
  const notices: string[] = [];
  const comparison = compare(
    await readNfa('/left', left, notices),
    await readNfa('/right', right, notices),
    more,
  );
  return { ...comparison, ...(notices.length > 0 && { notices }) };
}

async function readNfa(field: string, operand: Operand, notices: string[] = []): Promise<Nfa> {
  const language = await readOperand(field, operand, notices);
  if (language instanceof Nfa) return language;
  throw new InputError('expected an automaton: only /api/subset takes a grammar or a one-counter net', {
    field,
  });
}

/** Adds to `notices` the choices that the reader made. */
async function readOperand(field: string, operand: Operand, notices: string[]): Promise<Language> {
  const { pattern, flags, partial, text, ...options } = operand;
  const notify = (notice: string): void => void notices.push(`${field.slice(1)}: ${notice}`);
  const kinds = ['pattern', 'grammar', 'transitions'].filter((key) => key in operand);
  if (kinds.length > 1) throw new InputError(`give only one of ${kinds.join(' and ')}`, { field });
  if (pattern !== undefined) return atField(field, () => compileRegex({ pattern, flags, partial }, notify));
  if (text === undefined) return atField(field, () => toLanguage(operand));
  try {
    const read = await readAutomaton(text, options as ReadOptions);
    read.notices.forEach(notify);
    return read.nfa;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { field: `${field}/text` }) : error;
  }
}
