import { join } from 'node:path';
import type { Model } from '../../automata/nfa/model.js';
import { Batcher } from '../../server/storage/batcher.js';
import { Collection } from '../../server/storage/collection.js';
import { type DocumentKind, StoredDocument } from '../../server/storage/document.js';
import { factLog } from '../../server/storage/fact-log.js';
import { lockFolder } from '../../server/storage/lock.js';
import type { Fact } from '../../engine/answers/fact.js';
import type { Aside } from '../../teachers/human/asides.js';
import type { Rule } from '../../teachers/human/rules.js';
import { counted } from '../../automata/figures.js';
import { notice } from '../output.js';
import { fingerprintOf, fitsFirstFormat, type Subject } from './run-identity.js';

export type { Subject };

/** What a person has said besides answers. */
export interface Remarks {
  readonly rules?: readonly Rule[];
  readonly approved?: Model;
  readonly asides?: readonly Aside[];
}

/** The first format has no fingerprint, and describes the whole teacher in `subject`. */
interface Label {
  readonly subject: unknown;
  readonly fingerprint?: string;
}

type RunDocument = StoredDocument<Remarks & Label>;

const RUN: DocumentKind<Remarks & Label> = {
  format: 'residua-run/1',
  next: { format: 'residua-run/2', isNeededBy: ({ fingerprint }) => fingerprint !== undefined },
  check(value) {
    if ('subject' in (value as object)) return value as Label;
    throw new Error('it names no teacher');
  },
};

/** The memory of `learn --data DIR`: a folder in DIR/runs for each subject. */
export class Journal {
  private constructor(
    readonly facts: readonly Fact[],
    private readonly writer: Batcher<Fact>,
    private readonly document: RunDocument,
    /** Marks a run of the first format as this subject's. Call it once the teacher has borne its answers out. */
    readonly claim: () => Promise<void>,
    private readonly unlock: () => Promise<void>,
  ) {}

  static async open(data: string, subject: Subject): Promise<Journal> {
    const unlock = await lockFolder(data);
    const label = {
      subject: { ...subject, teacher: { type: subject.teacher.type } },
      fingerprint: await fingerprintOf(subject),
    };
    const { folder, document } = await findRun(await Collection.open(join(data, 'runs')), subject, label);
    const log = factLog(folder);
    const facts = await log.read();
    if (facts.length > 0) notice(`Resuming with ${counted(facts.length, 'answer')} from ${folder}.`);
    const claim = async (): Promise<void> => {
      if (document.data.fingerprint === undefined) await document.update(label);
    };
    const writer = new Batcher<Fact>(async (batch) => {
      if (batch.some(({ origin }) => origin !== 'disputed')) await claim();
      await log.append(batch);
    });
    return new Journal(facts, writer, document, claim, unlock);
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

async function findRun(
  runs: Collection,
  subject: Subject,
  label: Label,
): Promise<{ folder: string; document: RunDocument }> {
  const stored = [];
  for (const folder of (await runs.ids()).map((id) => runs.folderOf(id))) {
    const document = await StoredDocument.open(documentIn(folder), RUN).catch((error: unknown) => {
      notice(`note: ${(error as Error).message}`);
    });
    if (document) stored.push({ folder, document, ...document.data });
  }
  const found =
    stored.find(({ fingerprint }) => fingerprint === label.fingerprint) ??
    stored.find((run) => run.fingerprint === undefined && fitsFirstFormat(run.subject, subject));
  if (found) return found;
  if (stored.length > 0) {
    notice(
      'note: the stored answers are for another teacher, program, alphabet, --join or --repeat. They are kept, but not used',
    );
  }
  const id = await runs.add(async (draft) => {
    await StoredDocument.create(documentIn(draft), RUN, label);
  });
  const folder = runs.folderOf(id);
  return { folder, document: await StoredDocument.open(documentIn(folder), RUN) };
}
