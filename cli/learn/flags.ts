import { type Command, Option } from 'commander';
import { InputError } from '../../automata/errors.js';
import { WORD_LIST_FORMATS, type WordListFormat } from '../../formats/options.js';
import { ALGORITHMS } from '../../learner/learners.js';
import {
  BLACK_BOX_LIMITS,
  DEFAULT_ALGORITHM,
  EXACT_LIMITS,
  type Example,
  type Limits,
  type Settings,
} from '../../engine/settings.js';
import type { Teacher } from '../../teachers/teacher.js';
import { collect, probability, settingRange } from '../arguments.js';
import { parseFile, type ReadFlags } from '../input.js';

type SameAsSettings =
  'algorithm' | 'tests' | 'extraStates' | 'prefixClosed' | 'maxQueries' | 'maxStates' | 'seed';

export interface LearningFlags extends Pick<Settings, SameAsSettings>, ReadFlags {
  readonly example?: readonly string[];
  readonly examples?: string;
  readonly examplesFormat?: WordListFormat;
  readonly hints?: readonly string[];
  readonly epsilon?: number;
  readonly delta?: number;
}

const DEFAULT_DELTA = 0.05;

export function addLearningOptions(command: Command): Command {
  const defaults = (name: keyof Limits): string =>
    `(default: ${BLACK_BOX_LIMITS[name]}; with an exact oracle, ${EXACT_LIMITS[name]})`;
  return command
    .optionsGroup('Learning:')
    .addOption(new Option('--algorithm <name>', 'the learner').choices(ALGORITHMS).default(DEFAULT_ALGORITHM))
    .option('--example <word>', 'a word worth trying, which the teacher labels; may be repeated', collect)
    .option('--examples <file>', 'such words, with or without labels: lines, CSV, JSON or Abbadingo')
    .addOption(
      new Option('--examples-format <format>', '  its format (default: by content)').choices(
        WORD_LIST_FORMATS,
      ),
    )
    .option(
      '--hints <path>',
      'source code, a schema or docs that suggest words: a file or a folder; may be repeated',
      collect,
    )
    .option('--prefix-closed', 'every prefix of an accepted word is accepted: infer answers from that')
    .option(
      '--max-queries <n>',
      `stop after n distinct words ${defaults('maxQueries')}`,
      settingRange('maxQueries'),
    )
    .option('--max-states <n>', `stop past n states ${defaults('maxStates')}`, settingRange('maxStates'))
    .optionsGroup('Testing a black box:')
    .option('--tests <n>', 'the most words on which one hypothesis is tested', settingRange('tests'))
    .option('--extra-states <k>', 'expose any system with at most k states more', settingRange('extraStates'))
    .option('--epsilon <rate>', 'PAC: sample until the error rate is below this', probability)
    .option('--delta <risk>', `  but for this risk (default: ${DEFAULT_DELTA})`, probability)
    .option('--seed <n>', 'makes the random tests repeatable', settingRange('seed'))
    .optionsGroup('Options:');
}

/** Reads `--hints`, and `--examples`, which takes the teacher's alphabet. */
export async function settingsFromFlags(
  flags: LearningFlags,
  teacher: Pick<Teacher, 'alphabet' | 'classes'>,
): Promise<Settings> {
  const { algorithm, tests, extraStates, prefixClosed, maxQueries, maxStates, seed, epsilon, delta } = flags;
  if (delta !== undefined && epsilon === undefined) throw new InputError('--delta needs --epsilon');
  const pac = epsilon === undefined ? undefined : { epsilon, delta: delta ?? DEFAULT_DELTA };
  const examples = [...(flags.example ?? []), ...(await listedExamples(flags, teacher))];
  const hints = flags.hints && (await (await import('./hint-files.js')).readHintFiles(flags.hints));
  return { algorithm, tests, extraStates, prefixClosed, maxQueries, maxStates, seed, pac, examples, hints };
}

async function listedExamples(
  flags: LearningFlags,
  { alphabet, classes }: Pick<Teacher, 'alphabet' | 'classes'>,
): Promise<Example[]> {
  if (flags.examples === undefined) return [];
  const { readWordList } = await import('../../formats/word-lists/read.js');
  return parseFile(flags.examples, flags, (text, notify) =>
    readWordList(text, alphabet, { format: flags.examplesFormat, classes, notify }),
  );
}
