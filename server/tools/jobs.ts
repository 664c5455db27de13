import { checkInclusion, type Language } from '../../automata/checks/check.js';
import { compare, type Comparison } from '../../automata/diff.js';
import { atField, InputError, LimitError } from '../../automata/errors.js';
import { readAutomaton } from '../../automata/formats/read.js';
import { writeAutomaton } from '../../automata/formats/write.js';
import { Nfa } from '../../automata/nfa.js';
import { compileRegex } from '../../automata/regex/compile.js';
import { applyTransform } from '../../automata/transforms.js';
import { toLanguage } from '../../library/subset.js';
import type { DiffBody, Operand, SubsetBody, SubsetReply, TransformBody } from '../schemas/tools.js';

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
  const { included, witness } = checkInclusion(
    await readOperand('/left', left),
    await readOperand('/right', right),
    options,
  );
  return { included, witness };
}

export async function diff({ left, right, more }: DiffBody): Promise<Comparison> {
  return compare(await readNfa('/left', left), await readNfa('/right', right), more);
}

async function readNfa(field: string, operand: Operand): Promise<Nfa> {
  const language = await readOperand(field, operand);
  if (language instanceof Nfa) return language;
  throw new InputError('expected an automaton: only /api/subset takes a grammar or a one-counter net', {
    field,
  });
}

async function readOperand(field: string, operand: Operand): Promise<Language> {
  const { pattern, flags, partial, text } = operand;
  const kinds = ['pattern', 'text', 'grammar', 'transitions'].filter((key) => key in operand);
  if (kinds.length > 1) throw new InputError(`give only one of ${kinds.join(' and ')}`, { field });
  if (pattern !== undefined) return atField(field, () => compileRegex({ pattern, flags, partial }));
  if (text === undefined) return atField(field, () => toLanguage(operand));
  try {
    return (await readAutomaton(text)).nfa;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { field: `${field}/text` }) : error;
  }
}
