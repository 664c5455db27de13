import { InputError, messageOf } from '../../automata/errors.js';
import { ALL_CHARACTERS, charSetOf } from '../../automata/words/char-set.js';
import { isCharacter, type Letters, letterReader, TEXT, type Word } from '../../automata/words/word.js';
import { wordReader } from '../../formats/text/classes.js';
import type { TeacherContext } from '../context.js';
import type { TeacherDescription } from '../description.js';
import { openTeacher, openWithFallback } from '../open.js';
import type { Answer, Teacher } from '../teacher.js';
import type { Manner, Question, Reply, Traits } from './messages.js';

/** A worker's teacher. The alphabet and the separator come with each job, unless the worker has its own. */
export class Answerer {
  #opened: { readonly key: string; readonly teacher: Teacher } | undefined;

  constructor(
    private readonly description: TeacherDescription,
    private readonly context: TeacherContext,
  ) {}

  /** Refuses a teacher that no job could make work. */
  async vet(): Promise<void> {
    const { within } = this.context;
    const open = (context: TeacherContext): Promise<Teacher> =>
      openWithFallback(this.description, context, () => (within ? TEXT : ['a']));
    const teacher = await open(this.context).catch(() => open({ ...this.context, outputs: true }));
    await teacher.close?.();
  }

  /** Never fails: the reply holds the answers so far, and the error if there was one. */
  async answer(question: Question, signal: AbortSignal): Promise<Reply> {
    const { id, words } = question;
    const answers = words.map((): Answer | null => null);
    try {
      const teacher = await this.#teacherFor(question);
      if (words.length === 0) return { id, answers, traits: traitsOf(teacher) };
      const before = teacher.usage && { ...teacher.usage };
      await teacher.ask(words.map(readerOf(teacher)), (index, answer) => (answers[index] = answer), signal);
      const after = teacher.usage;
      const usage = before &&
        after && { resets: after.resets - before.resets, steps: after.steps - before.steps };
      return { id, answers, usage };
    } catch (error) {
      return { id, answers, error: signal.aborted ? undefined : messageOf(error) };
    }
  }

  async close(): Promise<void> {
    await this.#opened?.teacher.close?.();
    this.#opened = undefined;
  }

  async #teacherFor(manner: Manner): Promise<Teacher> {
    const { alphabet = manner.alphabet, join = manner.join, outputs = manner.outputs } = this.context;
    const key = JSON.stringify([alphabet, join, outputs]);
    if (this.#opened?.key !== key) {
      await this.close();
      const teacher = await openTeacher(this.description, { ...this.context, alphabet, join, outputs });
      this.#opened = { key, teacher };
    }
    const { teacher } = this.#opened;
    if (Boolean(teacher.outputs) === Boolean(manner.outputs)) return teacher;
    throw new InputError(
      teacher.outputs
        ? 'its teacher gives outputs, so the learner needs --outputs'
        : 'its teacher says only yes or no, but the learner asks for outputs',
    );
  }
}

function traitsOf({ alphabet, classes, carries, outputs }: Teacher): Traits {
  if (alphabet === TEXT) return { outputs, carries };
  return { outputs, carries: classes ? ALL_CHARACTERS : charSetOf(alphabet.filter(isCharacter).join('')) };
}

/** A regex or an automaton stands for whole classes of characters. */
function readerOf(teacher: Teacher): (word: Word) => Letters {
  const exactly = letterReader(teacher.alphabet);
  if (!teacher.classes) return exactly;
  const byClass = wordReader(teacher);
  return (word) => byClass(word) ?? exactly(word);
}
