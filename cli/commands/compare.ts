import type { Command } from 'commander';
import { InputError } from '../../automata/errors.js';
import { counted } from '../../automata/figures.js';
import { COMPARISON_BUDGET, compareSystems } from '../../engine/comparison/compare-systems.js';
import { describeComparison } from '../../engine/comparison/describe.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { EXIT } from '../exit.js';
import { patternIn } from '../input.js';
import { interruption } from '../interruption.js';
import { addLearningOptions, type LearningFlags, settingsFromFlags } from '../learn/flags.js';
import { notice, printJson, printLine } from '../output.js';
import { progressLine } from '../progress.js';
import { describeTeacher, type TeacherFlags } from '../teacher-flags.js';
import { addAskingOptions, contextFromOptions, type TeacherOptions } from '../teacher-options.js';

interface Flags extends TeacherOptions, LearningFlags {
  readonly json?: true;
}

const SYSTEM = "a teacher's .json, a module's .js or .mjs, or regex:PATTERN";

const EXAMPLES = `
The exit status is 0 if no difference was found, 1 if one was, and 3 if that could not be told.
Unless --max-queries says otherwise, the search ends after ${counted(COMPARISON_BUDGET, 'word')}.

Examples:
  residua compare old.mjs new.mjs --example 415-555-2671
  residua compare 'regex:\\d{5}(-\\d{4})?' back-end.json --example 12345
  residua compare shop-v1.json shop-v2.json --outputs`;

export function define(command: Command): void {
  command
    .description('find the shortest words on which two systems disagree')
    .argument('<left>', SYSTEM)
    .argument('<right>', 'another')
    .addHelpText('after', EXAMPLES);
  addLearningOptions(addAskingOptions(command))
    .option('--json', 'print {"same": false, "witnesses": [{"word": [], "left": true, "right": false}], …}')
    .action(async (leftName: string, rightName: string, flags: Flags) => {
      const describe = (name: string): Promise<TeacherDescription> =>
        describeTeacher({ ...flags, ...choiceOf(name) });
      const report = await compareSystems([await describe(leftName), await describe(rightName)], {
        context: contextFromOptions(flags),
        settings: (teacher) => settingsFromFlags(flags, teacher),
        signal: interruption(),
        onProgress: progressLine(),
      });
      if (flags.json) printJson(report);
      else printLine(describeComparison(report, [leftName, rightName]));
      for (const text of report.notices ?? []) notice(`note: ${text}`);
      process.exitCode = report.same ? EXIT.yes : EXIT.no;
    });
}

function choiceOf(name: string): TeacherFlags {
  const regex = patternIn(name);
  if (regex !== undefined) return { regex };
  if (/\.[cm]?[jt]s$/i.test(name)) return { module: name };
  if (/\.json$/i.test(name)) return { teacher: name };
  throw new InputError(`${name}: a system is ${SYSTEM}. To compare two models, use diff`);
}
