import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../automata/errors.js';
import { TEXT } from '../../automata/words/word.js';
import { formatOfFile, writeAutomaton } from '../../formats/write.js';
import { alphabetToCheck } from '../../engine/regression/alphabets.js';
import { checkSubject } from '../../engine/regression/check.js';
import { withSubject } from '../../engine/regression/subject.js';
import { type CheckOutcome, writeJunit } from '../../engine/regression/junit.js';
import { type AnyReport, describeReport, describeUpdate } from '../../engine/regression/report.js';
import { updateModel } from '../../engine/regression/update.js';
import { EXIT } from '../exit.js';
import { addReadOptions, loadBehaviour, patternIn } from '../input.js';
import { interruption } from '../interruption.js';
import { addLearningOptions, type LearningFlags, settingsFromFlags } from '../learn/flags.js';
import { checkWritable, emit, notice, printJson, printLine } from '../output.js';
import { progressLine } from '../progress.js';
import { addTeacherOptions, teacherFromOptions, type TeacherOptions } from '../teacher-options.js';

interface Flags extends TeacherOptions, LearningFlags {
  readonly junit?: string;
  readonly update?: true;
  readonly json?: true;
}

const EXAMPLES = `
The exit status is 0 if the system is the same, 1 if it has drifted, and 3 if that could not be
told. With --update it is 0 once the file is up to date. The alphabet defaults to the model's.

Examples:
  residua check model.json --regex '(a|b)*a(a|b)'
  residua check model.json --http http://localhost:8080/words --junit report.xml
  residua check model.json --module validator.js --extra-states 1
  residua check model.json --module validator.js --update`;

export function define(command: Command): void {
  command
    .description('check that a system still behaves as its model says')
    .argument('<model>', 'an automaton or a machine: a file, - for standard input, or regex:PATTERN')
    .addHelpText('after', EXAMPLES);
  addLearningOptions(addTeacherOptions(command, ['--human']))
    .option('--junit <file>', 'write a JUnit XML report, whatever the outcome')
    .option('--update', 'relearn the system, rewrite the model file and show the difference')
    .option(
      '--json',
      'print {"same": false, "witnesses": [{"word": [], "model": true, "system": false}], …}',
    );
  addReadOptions(command).action(async (file: string, flags: Flags) => {
    const report = await withJunit(file, flags, () => check(file, flags));
    if (flags.json) printJson(report);
    else printLine(flags.update ? describeUpdate(report) : describeReport(report));
    for (const text of report.notices ?? []) notice(`note: ${text}`);
    if (flags.update) notice(report.same ? `${file} is up to date.` : `Updated ${file}.`);
    process.exitCode = report.same || flags.update ? EXIT.yes : EXIT.no;
  });
}

async function check(file: string, flags: Flags): Promise<AnyReport> {
  if (flags.update && (file === '-' || patternIn(file) !== undefined)) {
    throw new InputError('--update rewrites the model, so the model must be a file');
  }
  const model = await loadBehaviour(file, flags);
  const { description, context } = await teacherFromOptions(flags);
  const settings = await settingsFromFlags(flags, {
    alphabet:
      context.alphabet ?? (context.within === undefined ? alphabetToCheck(model, context.join) : TEXT),
  });
  const request = {
    source: description,
    context,
    settings,
    signal: interruption(),
    onProgress: progressLine(),
  };
  if (!flags.update) return withSubject(model, request, checkSubject);

  await checkWritable(file);
  const update = await updateModel(model, request);
  if (update.model !== model) await emit(await writeAutomaton(update.model, formatOfFile(file)), file);
  return update.report;
}

/** The report is written on failure too, so that CI never shows an earlier run's. */
async function withJunit(name: string, { junit }: Flags, run: () => Promise<AnyReport>): Promise<AnyReport> {
  if (junit === undefined) return run();
  // A fresh checkout has no folder for reports. If none can be made, the next line says so.
  await mkdir(dirname(junit), { recursive: true }).catch(() => undefined);
  await checkWritable(junit);
  const started = performance.now();
  const outcome: CheckOutcome = await run().then(
    (report) => ({ report }),
    (error: unknown) => ({ error }),
  );
  await emit(writeJunit(name, outcome, (performance.now() - started) / 1000), junit);
  if ('error' in outcome) throw outcome.error;
  return outcome.report;
}
