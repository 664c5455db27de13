import type { Command } from 'commander';
import { InputError } from '../../automata/errors.js';
import { type Behaviour, toAcceptor } from '../../formats/behaviour.js';
import { overAlphabet } from '../../formats/text/align.js';
import { alphabetOf } from '../../teachers/context.js';
import { exactOracle } from '../../engine/oracles/exact-oracle.js';
import { learnFrom } from '../../engine/learn-from.js';
import type { Outcome } from '../../engine/run.js';
import { addReadOptions, loadBehaviour } from '../input.js';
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
  residua learn --module is-phone.mjs --example 415-555-2671 --hints src/ -o phone.json
  residua learn --curl "curl 'http://localhost:8080/check?code=AB-1234'" --example AB-1234 --data answers
  residua learn --teacher shop.json --outputs -o shop.machine.json
  residua learn --command 'git check-ref-format refs/{word}' --chars a/.
  residua learn --human --example 12:30 --example 09:05
  residua learn --regex '(a|b)*a(a|b)'`;

export function define(command: Command): void {
  command.description('learn what a system accepts, or what it answers').addHelpText('after', EXAMPLES);
  addLearningOptions(addTeacherOptions(command))
    .option('--oracle <automaton>', 'answer equivalence exactly from this, whoever answers membership')
    .option('--data <folder>', 'keep every answer here, and resume from those that are there')
    .option('-o, --output <file>', 'write the model to this file, in the format that its ending names')
    .option('--json', 'print the model, the verdict and the counts as one JSON document');
  addReadOptions(command).action(async (flags: Flags) => {
    if (flags.output !== undefined) await checkWritable(flags.output);
    const truth = flags.oracle === undefined ? undefined : await loadBehaviour(flags.oracle, flags);
    await report(await learn(flags, truth), flags);
  });
}

async function learn(flags: Flags, truth: Behaviour | undefined): Promise<Outcome<Behaviour>> {
  const { description, context } = await teacherFromOptions(flags);
  const signal = interruption();
  let journal = undefined as Journal | undefined;
  const subject = { teacher: description, join: context.join, repeat: context.repeat };
  try {
    if (description.type === 'human') {
      const { teachInTerminal } = await import('../learn/terminal.js');
      if (context.outputs)
        throw new InputError('a person teaches with yes and no, so --outputs needs another teacher');
      const language = truth && toAcceptor(truth);
      const alphabet = alphabetOf({ alphabet: context.alphabet ?? language?.alphabet });
      const settings = { ...(await settingsFromFlags(flags, { alphabet })), within: context.within };
      const oracle = language && exactOracle(overAlphabet(language, alphabet));
      journal = await openJournal(flags, { ...subject, alphabet });
      const classes = context.alphabet ? undefined : language?.classes;
      return await teachInTerminal({ alphabet, classes, settings, oracle, signal }, journal);
    }
    const outcome = await learnFrom<Behaviour>(description, {
      context,
      truth,
      signal,
      onProgress: progressLine(),
      onNotice: context.notify,
      onFact: flags.data === undefined ? undefined : (fact) => journal?.record(fact),
      settle: () => journal?.settle(),
      async prepare(teacher) {
        const settings = await settingsFromFlags(flags, teacher);
        journal = await openJournal(flags, {
          ...subject,
          alphabet: teacher.alphabet,
          outputs: teacher.outputs,
        });
        return { settings, facts: journal?.facts };
      },
    });
    if (outcome.status === 'done') await journal?.claim();
    return outcome;
  } finally {
    await journal?.close();
  }
}

async function openJournal({ data }: Flags, subject: Subject): Promise<Journal | undefined> {
  return data === undefined ? undefined : (await import('../learn/journal.js')).Journal.open(data, subject);
}
