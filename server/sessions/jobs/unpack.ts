import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../../automata/errors.js';
import { isObject, parseJson } from '../../../formats/common/json-text.js';
import { fromModel } from '../../../formats/model-json.js';
import { type Alphabet, letterReader } from '../../../automata/words/word.js';
import { replayRounds } from '../../../learner/rounds.js';
import { RuleBook } from '../../../teachers/human/rules.js';
import type { Result } from '../../../engine/result.js';
import { checker } from '../../../formats/common/schema-checker.js';
import type { JobContext } from '../../jobs/job.js';
import { type Export, EXPORT_FORMAT, ExportSchema } from '../../schemas/export.js';
import type { TeacherPolicy } from '../../teachers/policy.js';
import { vet } from '../../teachers/jobs.js';
import type { Plan } from '../files.js';
import type { JournalEntry } from '../job-output.js';
import type { Beginning } from '../files.js';
import { findingsTo } from './recorder.js';

/** Reads an export, trusting nothing in it: its teacher passes the same checks as a new session's. */
export async function unpack(
  { path, policy }: { path: string; policy: TeacherPolicy },
  { emit }: JobContext<JournalEntry>,
): Promise<{ plan: Plan; result: Result | undefined; beginning: Beginning }> {
  const file = readExport(await readFile(path));
  const { name, teacher, alphabet, settings, redacted, rules, approved, disagreements, result, answers } =
    file;
  const opened = await vet({ teacher, alphabet, settings, policy });
  checkAgainst(opened.alphabet, file);

  const findings = findingsTo(emit);
  for (const fact of answers) findings.add({ fact });
  for (const round of file.rounds) findings.add({ round });
  await findings.flush();
  const status = statusOf(file);
  const error = status === 'failed' ? file.error : undefined;
  const progress = { ...file.progress, rate: undefined };
  return {
    plan: { teacher, alphabet, settings, opened, ...(redacted && { redacted }) },
    result,
    beginning: { name, teacherType: teacher.type, status, error, progress, rules, approved, disagreements },
  };
}

function readExport(bytes: Buffer): Export {
  // A shell may have saved the download as UTF-16.
  const value = parseJson(bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8'));
  if (isObject(value) && value.format === EXPORT_FORMAT) return checker(ExportSchema)(value);
  throw new InputError(`this is not an exported session: its format must be ${EXPORT_FORMAT}`, {
    field: '/format',
  });
}

/** A session that was going on goes on here, unless it has to wait for its secrets. */
function statusOf({ status, redacted }: Export): Export['status'] {
  if (status !== 'running' && status !== 'waiting') return status;
  return redacted ? 'paused' : 'running';
}

function checkAgainst(
  alphabet: Alphabet,
  { status, answers, rules, approved, result, rounds }: Export,
): void {
  const toLetters = letterReader(alphabet);
  answers.forEach(({ word }, index) => atField(`/answers/${index}/word`, () => toLetters(word)));
  atField('/rules', () => new RuleBook(alphabet, rules));
  if (status === 'done' && !result)
    throw new InputError('a session that is done needs its result', { field: '/result' });
  for (const [field, model] of Object.entries({ '/approved': approved, '/result/model': result?.model })) {
    if (!model || isDeepStrictEqual(atField(field, () => fromModel(model)).alphabet, alphabet)) continue;
    throw new InputError("the model's alphabet is not the teacher's", { field });
  }
  try {
    if (rounds.length > 0)
      replayRounds(
        rounds.map(({ delta }) => delta),
        alphabet,
      );
  } catch {
    throw new InputError('the rounds are damaged: one does not follow from another', { field: '/rounds' });
  }
}
