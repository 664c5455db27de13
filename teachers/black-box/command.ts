import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { atField, InputError } from '../../automata/errors.js';
import { TEXT, type Word } from '../../automata/words/word.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { secretHider } from '../redact.js';
import { MAX_REPLY_BYTES, TOO_LONG } from '../replies/body.js';
import { outputParts, Outputs, readsOnlyStatus, requireNoHeaders } from '../replies/outputs.js';
import type { Answer, Teacher } from '../teacher.js';
import type { Attempt, BlackBox } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { Doubt } from './doubt.js';
import { Fault } from './fault.js';
import { checkArgv, type Ending, Program, WATCH_EVERY_MS } from './program.js';
import { ScratchFile } from './scratch-file.js';
import { requireWellFormed, WORD_PLACEHOLDER, wordSpeller } from './spelling.js';
import { within } from './time.js';

/** These see no line at all in empty input, so without a line break they would misjudge the empty word. */
const LINE_READERS = /^([ef]?grep|rg|[gm]?awk|sed)$/;

/** The `command` teacher: one run of a program for each word. */
export function openCommand(description: Described<'command'>, context: TeacherContext): Teacher {
  const { argv, newline } = description;
  checkArgv(argv);
  const inArguments = argv.some((template) => template.includes(WORD_PLACEHOLDER));
  const ending = !inArguments && (newline ?? LINE_READERS.test(basename(argv[0]))) ? '\n' : '';
  const { spell, carries } = wordSpeller(context, (text) => {
    if (inArguments && text.includes('\0')) throw new InputError('an argument cannot hold a NUL character');
    if (ending && alphabetOf(context) === TEXT && /[\n\0]/.test(text))
      throw new InputError('it would end the line');
    requireWellFormed(text);
  });
  const parts = outputParts(description, context);
  requireNoHeaders(parts ?? []);
  const knowledge = parts && new Outputs();
  const outputOf = parts && atField('/teacher', () => knowledge?.reader(parts));
  const hide = secretHider(description);

  async function run(text: string, attempt: Attempt): Promise<Ending & { body: string }> {
    const stdin = inArguments ? undefined : new ScratchFile(text + ending);
    const stdout = parts && !readsOnlyStatus(parts) ? new ScratchFile() : undefined;
    const watch = stdout && setInterval(() => stdout.cutTo(MAX_REPLY_BYTES + 1), WATCH_EVERY_MS);
    try {
      const filled = argv.map((template) => template.split(WORD_PLACEHOLDER).join(text));
      const program = new Program(
        filled,
        stdin?.descriptor ?? 'ignore',
        stdout?.descriptor ?? 'ignore',
        hide,
      );
      const ended = await within({ ...attempt, who: `the command ${argv[0]}` }, program.ended, () =>
        program.kill(),
      );
      if (stdout && stdout.size > MAX_REPLY_BYTES)
        throw new Fault(`the command ${argv[0]} printed ${TOO_LONG}`);
      return { ...ended, body: stdout?.read(MAX_REPLY_BYTES) ?? '' };
    } finally {
      clearInterval(watch);
      stdin?.close();
      stdout?.close();
    }
  }

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<Answer[]> {
    const { status, account, body } = await run(spell(word), attempt);
    if (!outputOf) {
      if (status === 0 || status === 1) return [status === 0];
      throw new Fault(account);
    }
    const output = outputOf({ body }, { status, isSuccess: status === 0 });
    if (typeof status === 'string') throw new Doubt(output, { kind: 'crashed', message: account });
    return [output];
  }

  const concurrency = Math.min(8, availableParallelism());
  const box: BlackBox = { concurrency, carries, outputs: parts && 'moore', knowledge, answer };
  return blackBoxTeacher(box, context);
}
