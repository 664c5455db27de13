import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Model } from '../../automata/model.js';
import type { Alphabet } from '../../automata/word.js';
import { Collection } from '../../server/storage/collection.js';
import { type DocumentKind, StoredDocument } from '../../server/storage/document.js';
import { factLog } from '../../server/storage/fact-log.js';
import { lockFolder } from '../../server/storage/lock.js';
import type { Log } from '../../server/storage/log.js';
import type { TeacherDescription } from '../../teachers/description.js';
import type { Fact } from '../../teachers/fact.js';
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
  #unwritten: Fact[] = [];
  #writing: Promise<void> | undefined;
  #failure: Error | undefined;

  private constructor(
    readonly facts: readonly Fact[],
    private readonly log: Log<Fact>,
    private readonly document: StoredDocument<RunDocument>,
    private readonly unlock: () => Promise<void>,
  ) {}

  static async open(data: string, subject: Subject): Promise<Journal> {
    const unlock = await lockFolder(data);
    const folder = await findRun(await Collection.open(join(data, 'runs')), storable(subject));
    const log = factLog(folder);
    const facts = await log.read();
    if (facts.length > 0) notice(`Resuming with ${counted(facts.length, 'answer')} from ${folder}.`);
    return new Journal(facts, log, await StoredDocument.open(documentIn(folder), RUN), unlock);
  }

  get remarks(): Remarks {
    return this.document.data;
  }

  remark(remarks: Remarks): Promise<void> {
    return this.document.update(remarks);
  }

  /** Starts writing at once. Facts that arrive meanwhile share the next sync. */
  record(fact: Fact): void {
    this.#unwritten.push(fact);
    this.#writing ??= this.#write();
  }

  /** Throws if a write has failed. */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  async flush(): Promise<void> {
    await this.#writing;
    this.check();
  }

  close(): Promise<void> {
    return this.flush().finally(this.unlock);
  }

  async #write(): Promise<void> {
    try {
      while (this.#unwritten.length > 0) await this.log.append(this.#unwritten.splice(0));
      this.#writing = undefined;
    } catch (error) {
      this.#failure = error as Error;
    }
  }
}

const documentIn = (folder: string): string => join(folder, 'run.json');

/** Without secrets, and without the settings that change how a teacher is asked but not what it answers. */
function storable(subject: Subject): unknown {
  const pace = { concurrency: undefined, retries: undefined, timeoutMs: undefined, rate: undefined };
  return JSON.parse(JSON.stringify({ ...subject, teacher: { ...redact(subject.teacher), ...pace } }));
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
