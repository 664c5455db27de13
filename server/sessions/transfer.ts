import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../automata/errors.js';
import { redact } from '../../teachers/redact.js';
import { MEGABYTE } from '../limits.js';
import { Refusal } from '../problem.js';
import { type Export, EXPORT_FORMATS } from '../schemas/export.js';
import type { Services } from '../services.js';
import { FILE_MODE, remove, writing } from '../storage/files.js';
import type { Log } from '../storage/log.js';
import { isBeyondFirstFormat } from './files.js';
import { store } from './job-output.js';
import type { Session } from './session.js';

/** The text of an export, in pieces. The logs pass through unparsed, so their size costs no memory. */
export async function* exportSession(session: Session): AsyncGenerator<string> {
  const { name, status, error, progress, rules, approved, asides, disagreements } = session.state;
  const [plan, result] = await Promise.all([session.files.plan.readExisting(), session.result()]);
  const teacher = redact(plan.teacher);
  const format = EXPORT_FORMATS[isBeyondFirstFormat(plan) || asides?.length ? 1 : 0];
  const head: Omit<Export, 'rounds' | 'answers' | 'settings'> & Pick<typeof plan, 'settings'> = {
    ...{ format, name, status, error, progress, teacher },
    redacted: plan.redacted ?? !isDeepStrictEqual(teacher, plan.teacher),
    ...{ alphabet: plan.alphabet, settings: plan.settings, rules, approved, asides, disagreements, result },
  };
  yield JSON.stringify(head).slice(0, -1);
  yield* fieldOf('rounds', session.files.rounds);
  yield* fieldOf('answers', session.files.facts);
  yield '}\n';
}

async function* fieldOf<T>(name: string, log: Log<T>): AsyncGenerator<string> {
  yield `,\n"${name}":[`;
  let separator = '\n';
  for await (const lines of log.recordLines()) {
    yield separator + lines.join(',\n');
    separator = ',\n';
  }
  yield ']';
}

export function importSession(
  upload: AsyncIterable<Uint8Array>,
  { sessions, jobs, policy, limits }: Services,
  signal: AbortSignal,
): Promise<Session> {
  return sessions.add(async (files) => {
    const path = join(files.folder, 'upload.json');
    await save(upload, path, limits.importMb);
    const { plan, result, beginning } = await jobs.run(
      'readExport',
      { path, policy },
      { lane: 'heavy', signal, onEvent: (entry) => store(files, entry) },
    );
    await Promise.all([remove(path), files.plan.write(plan), result && files.result.write(result)]);
    return { ...beginning, answeredBytes: await files.facts.size() };
  });
}

async function save(upload: AsyncIterable<Uint8Array>, path: string, limitMb: number): Promise<void> {
  let bytes = 0;
  for await (const chunk of upload) {
    if ((bytes += chunk.length) > limitMb * MEGABYTE) {
      throw new Refusal(413, `the file is larger than the limit of ${limitMb} MB (limits.importMb)`);
    }
    await writing(path, () => appendFile(path, chunk, { mode: FILE_MODE }));
  }
  if (bytes === 0) throw new InputError('the body must be the file of an exported session');
}
