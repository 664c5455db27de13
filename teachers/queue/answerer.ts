import { messageOf } from '../../automata/errors.js';
import { letterReader } from '../../automata/words/word.js';
import type { TeacherContext } from '../context.js';
import type { TeacherDescription } from '../description.js';
import { openTeacher, openWithFallback } from '../open.js';
import type { Teacher } from '../teacher.js';
import type { Question, Reply } from './messages.js';

/** A worker's teacher. The alphabet and the separator come with each job, unless the worker has its own. */
export class Answerer {
  #opened: { readonly key: string; readonly teacher: Teacher } | undefined;

  constructor(
    private readonly description: TeacherDescription,
    private readonly context: TeacherContext,
  ) {}

  /** Refuses a teacher that no job could make work. */
  async vet(): Promise<void> {
    const teacher = await openWithFallback(this.description, this.context, () => ['a']);
    await teacher.close?.();
  }

  /** Never fails: the reply holds the answers so far, and the error if there was one. */
  async answer(question: Question, signal: AbortSignal): Promise<Reply> {
    const { id, words } = question;
    const answers = words.map((): boolean | null => null);
    try {
      const teacher = await this.#teacherFor(question);
      const read = letterReader(teacher.alphabet);
      await teacher.ask(words.map(read), (index, accepted) => (answers[index] = accepted === true), signal);
      return { id, answers };
    } catch (error) {
      return { id, answers, error: signal.aborted ? undefined : messageOf(error) };
    }
  }

  async close(): Promise<void> {
    await this.#opened?.teacher.close?.();
    this.#opened = undefined;
  }

  async #teacherFor(question: Question): Promise<Teacher> {
    const { alphabet = question.alphabet, join = question.join } = this.context;
    const key = JSON.stringify([alphabet, join]);
    if (this.#opened?.key !== key) {
      await this.close();
      this.#opened = {
        key,
        teacher: await openTeacher(this.description, { ...this.context, alphabet, join }),
      };
    }
    return this.#opened.teacher;
  }
}
