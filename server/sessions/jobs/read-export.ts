import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../../automata/errors.js';
import { isObject, parseJson } from '../../../formats/common/json-text.js';
import { fromAnyModel } from '../../../formats/behaviour.js';
import { letterReader } from '../../../automata/words/word.js';
import { RuleBook } from '../../../teachers/human/rules.js';
import type { Fact } from '../../../engine/answers/fact.js';
import { checker } from '../../../formats/common/schema-checker.js';
import type { JobContext } from '../../jobs/job.js';
import type { ModelOrMachine, SessionResult } from '../../schemas/common.js';
import { type Export, EXPORT_FORMATS, ExportSchema } from '../../schemas/export.js';
import type { Opened } from '../../schemas/sessions.js';
import type { TeacherPolicy } from '../../teachers/policy.js';
import { vet } from '../../teachers/jobs.js';
import { alphabetOf, type Beginning, type Plan } from '../files.js';
import type { JournalEntry } from '../job-output.js';
import { replay } from './read-rounds.js';
import { findingsTo } from './recorder.js';

/** Reads an export, trusting nothing in it: its teacher passes the same checks as a new session's. */
export async function readExport(
  { path, policy }: { path: string; policy: TeacherPolicy },
  { emit }: JobContext<JournalEntry>,
): Promise<{ plan: Plan; result: SessionResult | undefined; beginning: Beginning }> {
  const file = parseExport(await readFile(path));
  const { name, teacher, alphabet, settings, redacted, rules, approved, asides, disagreements, result } =
    file;
  const opened = await vet({ teacher, alphabet, settings, policy });
  checkAgainst(opened, file);

  const findings = findingsTo(emit);
  for (const fact of file.answers) findings.add({ fact });
  for (const round of file.rounds) findings.add({ round });
  await findings.flush();
  const status = statusOf(file);
  const error = status === 'failed' ? file.error : undefined;
  const progress = { ...file.progress, rate: undefined };
  return {
    plan: { teacher, alphabet, settings, opened, ...(redacted && { redacted }) },
    result,
    beginning: {
      name,
      teacherType: teacher.type,
      status,
      error,
      progress,
      rules,
      approved,
      asides,
      disagreements,
    },
  };
}

function parseExport(bytes: Buffer): Export {
  // A shell may have saved the download as UTF-16.
  const value = parseJson(bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8'));
  if (isObject(value) && EXPORT_FORMATS.some((format) => format === value.format))
    return checker(ExportSchema)(value);
  throw new InputError(`this is not an exported session: its format must be ${EXPORT_FORMATS.join(' or ')}`, {
    field: '/format',
  });
}

/** A session that was going on goes on here, unless it has to wait for its secrets. */
function statusOf({ status, redacted }: Export): Export['status'] {
  if (status !== 'running' && status !== 'waiting') return status;
  return redacted ? 'paused' : 'running';
}

function checkAgainst(opened: Opened, { status, answers, rules, approved, result, rounds }: Export): void {
  const alphabet = alphabetOf(opened);
  const toLetters = letterReader(alphabet);
  answers.forEach((fact, index) => {
    atField(`/answers/${index}/word`, () => toLetters(fact.word));
    if (fact.origin === 'disputed' || fits(fact, opened.outputs)) return;
    throw new InputError('this is not the kind of answer that the teacher gives', {
      field: `/answers/${index}`,
    });
  });
  atField('/rules', () => new RuleBook(alphabet, rules));
  if (status === 'done' && !result)
    throw new InputError('a session that is done needs its result', { field: '/result' });
  const models = {
    '/approved': approved,
    '/result/model': result?.model,
    '/result/machine': result?.machine,
  };
  for (const [field, model] of Object.entries(models))
    if (model) atField(field, () => checkModel(model, opened));
  try {
    if (rounds.length > 0) replay({ opened, rounds }, rounds.length);
  } catch {
    throw new InputError('the rounds are damaged: one does not follow from another', { field: '/rounds' });
  }
}

function fits({ word, output }: Fact, kind: Opened['outputs']): boolean {
  if (kind === 'mealy') return typeof output === 'object' && output.length === word.length;
  return typeof output === (kind === 'moore' ? 'string' : 'undefined');
}

function checkModel(model: ModelOrMachine, { alphabet, text, outputs }: Opened): void {
  const read = fromAnyModel(model);
  if (('kind' in model ? model.kind : undefined) !== outputs)
    throw new InputError('this is not the kind of model that the teacher gives');
  if (!text && !isDeepStrictEqual(read.alphabet, alphabet))
    throw new InputError("the model's alphabet is not the teacher's");
}
