import { Nfa } from '../../automata/nfa/nfa.js';
import { ALL_CHARACTERS } from '../../automata/words/char-set.js';
import type { Alphabet, Letters } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import type { Output } from '../../learner/protocol.js';
import { ABSENT, EMPTY, type WordId, WordTrie } from '../../learner/word-trie.js';
import type { Teacher } from '../../teachers/teacher.js';
import type { KnownAnswers } from '../answers/known-answers.js';
import { straddles } from '../oracles/testing/pumps.js';
import { type Reading, readingWith, type Stepper, textStepper } from '../oracles/testing/reading.js';
import { type Ask, loopsIn } from '../oracles/testing/shorten.js';
import { Specimen } from '../oracles/testing/specimen.js';
import type { View } from '../view.js';
import { LEAST_SPAN, Ruler } from './ruler.js';
import { checkNesting } from './nesting.js';
import { Partition } from './partition.js';
import { plainModel } from './plain-model.js';
import { firstClasses } from './splitting.js';

/** How many of the known words that one hypothesis gets wrong are kept, to be tried first on the next. */
const MOST_SUSPECTS = 64;
/** How many of those are fitted into the classes along with a word that splits one. Each saves a rerun. */
const FITTED_AT_ONCE = 16;
/** A refused word of more characters than this may have met a limit on one of its parts. */
const LONG_WORD = 48;
/** A system that nests is first learned up to this many states, so that its last hypothesis says something. */
const ROUGH_MODEL = 16;
const LARGEST_DFA = 1024;

type Known = readonly [word: Letters, answer: Output];

interface TextRun {
  readonly answers: KnownAnswers<Output>;
  readonly teacher: Teacher;
  readonly maxStates: number;
  /** Asks words as tests. */
  readonly ask: Ask;
}

/** What outlives a run of the learner. */
interface Study extends TextRun {
  /** The counterexamples so far. Given again in the same order, they lead a rerun past much the same questions. */
  readonly lessons: Map<Letters, Output>;
  suspects: Known[];
  /** The latest hypothesis that was put to the oracle. */
  guide?: Reading;
}

/** One hypothesis in the forms that are wanted again and again during its round. */
interface HypothesisForms {
  readonly hypothesis: Behaviour;
  readonly labelled: Behaviour;
  readonly stepper: Stepper;
  readonly reading: Reading;
  plain?: Behaviour;
}

export function textView(run: TextRun, examples: readonly Letters[]): View {
  const classes = firstClasses(examples, run.teacher.carries ?? ALL_CHARACTERS);
  return new TextView({ ...run, lessons: new Map(), suspects: [] }, new Partition(classes), undefined);
}

/** Text as a learner sees it: a letter for each class of characters, and no limit on length. */
class TextView implements View {
  readonly alphabet: Alphabet;
  readonly words: WordTrie;
  #latest: HypothesisForms | undefined;

  constructor(
    private readonly study: Study,
    private readonly partition: Partition,
    private readonly maxLength: number | undefined,
  ) {
    this.alphabet = partition.alphabet;
    this.words = new WordTrie(this.alphabet.length);
  }

  observed(word: WordId): Output | undefined {
    const { answers } = this.study;
    const id = answers.words.find(EMPTY, this.#pointsOf(word));
    return id === ABSENT ? undefined : answers.answerTo(id);
  }

  async ask(words: readonly WordId[]): Promise<Output[]> {
    const { answers } = this.study;
    const batch = words.map((word) => answers.idOf(this.#withinLimit(this.#pointsOf(word))));
    await answers.ask([...new Set(batch)], 'membership');
    return batch.map((word) => answers.answerTo(word) ?? false);
  }

  labelled(hypothesis: Behaviour): Behaviour {
    return this.#facing(hypothesis).labelled;
  }

  judged(hypothesis: Behaviour): Behaviour {
    const latest = this.#facing(hypothesis);
    this.study.guide = latest.reading;
    return (latest.plain ??= this.#limited(plainModel(hypothesis, this.partition)));
  }

  published(hypothesis: Behaviour): Behaviour {
    return this.judged(hypothesis);
  }

  answerOf(hypothesis: Behaviour, word: Letters): Output {
    return this.#facing(hypothesis).reading.answerTo(word);
  }

  refute(hypothesis: Behaviour): Letters | undefined {
    const { study } = this;
    const { reading } = this.#facing(hypothesis);
    const isWrong = ([word, answer]: Known): boolean =>
      reading.answerTo(word) !== answer && !straddles(word, this.maxLength);
    for (const lesson of study.lessons) if (isWrong(lesson)) return lesson[0];
    study.suspects = study.suspects.filter(isWrong);
    if (study.suspects.length === 0) study.suspects = this.#wrongWords(hypothesis);
    return study.suspects.at(0)?.[0];
  }

  refuteFromStore(hypothesis: Behaviour): Letters | undefined {
    const { answers } = this.study;
    const guess = (id: WordId): Output | undefined => {
      const word = answers.words.letters(id);
      return straddles(word, this.maxLength) ? undefined : this.answerOf(hypothesis, word);
    };
    const id = answers.refuteFromStore(guess);
    return id === undefined ? undefined : answers.words.letters(id);
  }

  async explain(
    word: Letters,
    hypothesis: Behaviour,
    refine: (word: Letters) => Promise<Letters>,
  ): Promise<Letters | View> {
    const { study, partition } = this;
    if (study.lessons.has(word)) return word;
    const [answer] = await this.study.ask([word]);
    if (answer === this.answerOf(hypothesis, word)) return word;
    await study.answers.confirm([study.answers.idOf(word)]);

    const maxLength = await this.#limitAfter(word, hypothesis);
    if (maxLength !== this.maxLength) return new TextView(study, partition, maxLength);

    if (answer === true && maxLength === undefined && hypothesis.size >= ROUGH_MODEL) {
      await checkNesting(word, study.maxStates, this.study.ask);
    }

    let finer = await partition.fitting(word, answer, this.study.ask);
    if (finer === partition) {
      const lesson = await refine(partition.usual(word));
      study.lessons.set(lesson, (await this.study.ask([lesson]))[0]);
      return lesson;
    }
    for (const [other, its] of this.#wrongWords(hypothesis).slice(0, FITTED_AT_ONCE)) {
      finer = await finer.fitting(other, its, this.study.ask);
    }
    return new TextView(study, finer, maxLength);
  }

  idOf(word: Letters): WordId {
    return this.words.append(EMPTY, this.partition.lettersOf(word));
  }

  #pointsOf(word: WordId): Letters {
    return this.partition.pointsOf(this.words.letters(word));
  }

  #limited(model: Behaviour): Behaviour {
    return model instanceof Nfa ? model.withMaxLength(this.maxLength) : model;
  }

  #facing(hypothesis: Behaviour): HypothesisForms {
    if (this.#latest?.hypothesis === hypothesis) return this.#latest;
    const labelled = this.#limited(hypothesis.withClasses(this.partition.classes));
    const stepper = textStepper(labelled, this.partition.letterOf);
    return (this.#latest = { hypothesis, labelled, stepper, reading: readingWith(labelled, stepper) });
  }

  /** The learner is not to meet the limit, so a longer word is asked without some of the loops that it runs. */
  #withinLimit(word: Letters): Letters {
    const { maxLength, study } = this;
    while (maxLength !== undefined && study.guide && word.length > maxLength) {
      const loops = loopsIn(word, study.guide);
      if (loops.length === 0) break;
      const [from, to] = loops[loops.length >> 1];
      word = word.toSpliced(from, to - from);
    }
    return word;
  }

  /** The shortest of the known words that the hypothesis gets wrong. Each prefix is read once. */
  #wrongWords(hypothesis: Behaviour): Known[] {
    const { answers } = this.study;
    const { words } = answers;
    const stepper = this.#facing(hypothesis).stepper;
    const states = new Int32Array(words.size).fill(stepper.start, 0, 1);
    for (let word = 1; word < words.size; word++) {
      states[word] = stepper.next(states[words.parent(word)], words.lastLetter(word));
    }
    const wrong = answers.answered.filter(
      (word) =>
        stepper.answerAt(states[word], words.length(word)) !== answers.answerTo(word) &&
        (this.maxLength === undefined || !straddles(words.letters(word), this.maxLength)),
    );
    wrong.sort((left, right) => words.length(left) - words.length(right));
    return wrong
      .slice(0, MOST_SUSPECTS)
      .map((word) => [words.letters(word), answers.answerTo(word) ?? false]);
  }

  /** The limit on length, once this word has been found wrong. */
  async #limitAfter(word: Letters, hypothesis: Behaviour): Promise<number | undefined> {
    const { answers, teacher, maxStates } = this.study;
    if (word.length > (this.maxLength ?? Infinity)) return undefined;
    if (this.answerOf(hypothesis, word) !== true || word.length <= LEAST_SPAN) return this.maxLength;
    const longestAccepted = (): number =>
      answers.answered.reduce(
        (most, id) => (answers.answerTo(id) ? Math.max(most, answers.words.length(id)) : most),
        0,
      );
    if (word.length <= Math.min(LONG_WORD, longestAccepted())) return this.maxLength;
    const ruler = new Ruler(new Specimen(this.judged(hypothesis), teacher, LARGEST_DFA), this.study.ask);
    const bound = await ruler.bound();
    if (bound !== undefined && bound >= longestAccepted() && bound !== this.maxLength) return bound;
    if (word.length > LONG_WORD) await ruler.checkCounts(this.maxLength, maxStates);
    return this.maxLength;
  }
}
