import type { Command } from 'commander';
import { overAlphabet } from '../../formats/text/align.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { requireAlphabet } from '../../teachers/context.js';
import { exactOracle } from '../../engine/oracles/exact-oracle.js';
import { learnFrom } from '../../engine/learn-from.js';
import type { Outcome } from '../../engine/run.js';
import { addReadOptions, loadAutomaton } from '../input.js';
import { interruption } from '../interruption.js';
import { addLearningOptions, type LearningFlags, settingsFromFlags } from '../learn/flags.js';
import type { Journal, Subject } from '../learn/journal.js';
import { report, type ReportFlags } from '../learn/report.js';
import { checkWritable } from '../output.js';
import { progressLine } from '../progress.js';
import { addTeacherOptions, teacherFromOptions, type TeacherOptions } from '../teacher-options.js';

interface Flags extends TeacherOptions, LearningFlags, ReportFlags {
  readonly oracle?: string;
}

const EXAMPLES = `
The model goes to standard output, or to -o; everything else goes to standard error.

Examples:
  residua learn --regex '(a|b)*a(a|b)' -o model.json
  residua learn --human --chars ab --data answers
  residua learn --command 'git check-ref-format refs/{word}' --chars a/.
  residua learn --http http://localhost:8080/words --chars 01. --example 1.0 --data answers`;

export function define(command: Command): void {
  command.description('learn a language from a teacher').addHelpText('after', EXAMPLES);
  addLearningOptions(addTeacherOptions(command))
    .option('--oracle <automaton>', 'answer equivalence exactly from this, whoever answers membership')
    .option('--data <folder>', 'keep every answer here, and resume from those that are there')
    .option('-o, --output <file>', 'write the model to this file, in the format that its ending names')
    .option('--json', 'print the model, the verdict and the counts as one JSON document');
  addReadOptions(command).action(async (flags: Flags) => {
    if (flags.output !== undefined) await checkWritable(flags.output);
    const language = flags.oracle === undefined ? undefined : await loadAutomaton(flags.oracle, flags);
    await report(await learn(flags, language), flags);
  });
}

async function learn(flags: Flags, language: Nfa | undefined): Promise<Outcome> {
  const { description, context } = await teacherFromOptions(flags);
  const signal = interruption();
  let journal = undefined as Journal | undefined;
  const subject = { teacher: description, join: context.join, repeat: context.repeat };
  try {
    if (description.type === 'human') {
      const { teachInTerminal } = await import('../learn/terminal.js');
      const alphabet = requireAlphabet({ alphabet: context.alphabet ?? language?.alphabet });
      const settings = await settingsFromFlags(flags, { alphabet });
      const oracle = language && exactOracle(overAlphabet(language, alphabet));
      journal = await openJournal(flags, { ...subject, alphabet });
      const classes = context.alphabet ? undefined : language?.classes;
      return await teachInTerminal({ alphabet, classes, settings, oracle, signal }, journal);
    }
    return await learnFrom(description, {
      context,
      language,
      signal,
      onProgress: progressLine(),
      onFact: flags.data === undefined ? undefined : (fact) => journal?.record(fact),
      settle: () => journal?.settle(),
      async prepare(teacher) {
        const settings = await settingsFromFlags(flags, teacher);
        journal = await openJournal(flags, { ...subject, alphabet: teacher.alphabet });
        return { settings, facts: journal?.facts };
      },
    });
  } finally {
    await journal?.close();
  }
}

async function openJournal({ data }: Flags, subject: Subject): Promise<Journal | undefined> {
  return data === undefined ? undefined : (await import('../learn/journal.js')).Journal.open(data, subject);
}
