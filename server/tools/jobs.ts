import { applyTransform } from '../../automata/constructions/transforms.js';
import { atField, LimitError } from '../../automata/errors.js';
import { figure } from '../../automata/figures.js';
import { outputLanguage, outputsOf } from '../../automata/machines/languages.js';
import type { Machine } from '../../automata/machines/machine.js';
import { minimalMachine } from '../../automata/machines/minimal-machine.js';
import { acceptedWords } from '../../automata/words/enumerate.js';
import { toWord } from '../../automata/words/word.js';
import { type Behaviour, fromAnyModel, toAcceptor, toMachine } from '../../formats/behaviour.js';
import { shortRegex } from '../../formats/regex/print.js';
import { compareBehaviours } from '../../formats/text/compare-machines.js';
import { runnerOf, selectOutput } from '../../formats/text/machine-queries.js';
import { writeAutomaton } from '../../formats/write.js';
import { checkInclusion } from '../../library/decide-inclusion.js';
import { givenWordReader } from '../../library/source.js';
import type { ModelOrMachine } from '../schemas/common.js';
import type { ModelQuery } from '../schemas/rounds.js';
import type * as Api from '../schemas/tools.js';
import { Operands } from './operands.js';

/** The reply passes through the server's own memory. */
const MAX_REPLY_TRANSITIONS = 500_000;

/** Past this, the outputs that are left are listed without a regex. */
const REGEXES_MS = 5000;

export async function transform({ automaton, select, ...options }: Api.TransformBody): Promise<string> {
  const { transform: name, maxStates, to = 'json', arrows } = options;
  const operands = new Operands();
  const given =
    select === undefined
      ? await operands.behaviour('/automaton', automaton)
      : selected(await operands.machine('/automaton', automaton), select);
  const result = name
    ? applyTransform(
        name,
        atField('/automaton', () => toAcceptor(given)),
        maxStates,
      )
    : given;
  if (result.targets.length <= MAX_REPLY_TRANSITIONS) return writeAutomaton(result, to, { arrows });
  const limit = figure(MAX_REPLY_TRANSITIONS);
  throw new LimitError(`the result has more than ${limit} transitions, which is the limit for a reply`);
}

/** A stored model or machine as a file. */
export function exportModel({
  model,
  format = 'json',
  select,
  arrows,
}: ModelQuery & { model: ModelOrMachine }): Promise<string> {
  const behaviour = fromAnyModel(model);
  return writeAutomaton(select === undefined ? behaviour : selected(behaviour, select), format, { arrows });
}

function selected(machine: Behaviour, output: string): Behaviour {
  return atField('/select', () => selectOutput(toMachine(machine), output));
}

export async function subset({ left, right, ...options }: Api.SubsetBody): Promise<Api.SubsetReply> {
  const operands = new Operands();
  const { included, witness, notice } = checkInclusion(
    await operands.language('/left', left),
    await operands.language('/right', right),
    options,
  );
  return operands.noted({ included, witness, notice });
}

export async function diff({
  left,
  right,
  more,
}: Api.DiffBody): Promise<Api.DiffReply | Api.MachineDiffReply> {
  const operands = new Operands();
  const comparison = compareBehaviours(
    await operands.behaviour('/left', left),
    await operands.behaviour('/right', right),
    more,
  );
  return operands.noted(comparison);
}

export async function runMachine({ machine: operand, words }: Api.RunBody): Promise<Api.RunReply> {
  const operands = new Operands();
  const machine = await operands.machine('/machine', operand);
  const [answer, read] = [runnerOf(machine), givenWordReader(machine.alphabet)];
  return operands.noted({
    outputs: words.map((word, at) => atField(`/words/${at}`, () => answer(read(word)))),
  });
}

export async function listOutputs({ machine: operand }: Api.OutputsBody): Promise<Api.OutputsReply> {
  const operands = new Operands();
  const machine = minimalMachine(await operands.machine('/machine', operand));
  const deadline = performance.now() + REGEXES_MS;
  const outputs = outputsOf(machine).map((output) => {
    const [shortest] = acceptedWords(outputLanguage(machine, output));
    const regex = performance.now() < deadline ? regexOf(machine, output) : undefined;
    return { output, example: toWord(shortest, machine.alphabet), regex };
  });
  return operands.noted({ outputs });
}

function regexOf(machine: Machine, output: string): string | undefined {
  try {
    return shortRegex(selectOutput(machine, output));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
