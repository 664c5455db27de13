import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Model } from '../../automata/nfa/model.js';
import type { Alphabet, Word } from '../../automata/words/word.js';
import { Batcher } from '../../server/storage/batcher.js';
import { Collection } from '../../server/storage/collection.js';
import { type DocumentKind, StoredDocument } from '../../server/storage/document.js';
import { factLog } from '../../server/storage/fact-log.js';
import { lockFolder } from '../../server/storage/lock.js';
import type { TeacherDescription } from '../../teachers/description.js';
import type { Fact } from '../../engine/answers/fact.js';
import type { Rule } from '../../teachers/human/rules.js';
import { redact } from '../../teachers/redact.js';
import { counted, notice } from '../output.js';

/** All that decides what an answer means. Answers are reused only by a run that has the same subject. */
export interface Subject {
  readonly teacher: TeacherDescription;
  readonly alphabet: Alphabet;
  readonly join?: string | undefined;
  readonly repeat?: number | undefined;
}

/** What a person has said besides answers. */
export interface Remarks {
  readonly rules?: readonly Rule[];
  readonly approved?: Model;
  readonly skipped?: readonly Word[];
}

type RunDocument = Remarks & { readonly subject: unknown };

const RUN: DocumentKind<RunDocument> = {
  format: 'residua-run/1',
  check(value) {
    if ('subject' in (value as object)) return value as RunDocument;
    throw new Error('it names no teacher');
  },
};

/** The memory of `learn --data DIR`: a folder in DIR/runs for each subject. */
export class Journal {
  private constructor(
    readonly facts: readonly Fact[],
    private readonly writer: Batcher<Fact>,
    private readonly document: StoredDocument<RunDocument>,
    private readonly unlock: () => Promise<void>,
  ) {}

  static async open(data: string, subject: Subject): Promise<Journal> {
    const unlock = await lockFolder(data);
    const folder = await findRun(await Collection.open(join(data, 'runs')), storable(subject));
    const log = factLog(folder);
    const facts = await log.read();
    if (facts.length > 0) notice(`Resuming with ${counted(facts.length, 'answer')} from ${folder}.`);
    const writer = new Batcher<Fact>((batch) => log.append(batch));
    return new Journal(facts, writer, await StoredDocument.open(documentIn(folder), RUN), unlock);
  }

  get remarks(): Remarks {
    return this.document.data;
  }

  remark(remarks: Remarks): Promise<void> {
    return this.document.update(remarks);
  }

  record(fact: Fact): void {
    this.writer.add(fact);
  }

  /** Throws if a write has failed, and holds learning back if the disk has fallen behind. */
  settle(): Promise<void> | undefined {
    return this.writer.settle();
  }

  flush(): Promise<void> {
    return this.writer.flush();
  }

  close(): Promise<void> {
    return this.flush().finally(this.unlock);
  }
}

const documentIn = (folder: string): string => join(folder, 'run.json');

/** A header such as X-Version may choose the system, so its value must count, though it is not stored. */
const digest = (value: string): string => createHash('sha256').update(value).digest('hex').slice(0, 8);

/** Without secrets, and without the settings that change how a teacher is asked but not what it answers. */
function storable(subject: Subject): unknown {
  const pace = { concurrency: undefined, retries: undefined, timeoutMs: undefined, rate: undefined };
  return JSON.parse(JSON.stringify({ ...subject, teacher: { ...redact(subject.teacher, digest), ...pace } }));
}

async function findRun(runs: Collection, subject: unknown): Promise<string> {
  const folders = (await runs.ids()).map((id) => runs.folderOf(id));
  for (const folder of folders) {
    const run = await StoredDocument.open(documentIn(folder), RUN).catch((error: unknown) => {
      notice(`note: ${(error as Error).message}`);
    });
    if (isDeepStrictEqual(run?.data.subject, subject)) return folder;
  }
  if (folders.length > 0) {
    notice(
      'note: the stored answers are for another teacher, alphabet, --join or --repeat. They are kept, but not used',
    );
  }
  const id = await runs.add(async (draft) => {
    await StoredDocument.create(documentIn(draft), RUN, { subject });
  });
  return runs.folderOf(id);
}
