import { createInterface } from 'node:readline';
import { InputError, LimitError } from '../../automata/errors.js';
import { fromModel } from '../../formats/model-json.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { quoteWord, showAlphabet, TEXT, type Word } from '../../automata/words/word.js';
import { TeacherError } from '../../teachers/teacher-error.js';
import { consult, type Consultation, factsFromExamples } from '../../engine/oracles/person/consult.js';
import { textAcceptor } from '../../formats/text/acceptor.js';
import type { Guess, Inquiry } from '../../engine/oracles/person/testimony.js';
import type { Outcome } from '../../engine/run.js';
import { counted } from '../../automata/figures.js';
import { notice } from '../output.js';
import type { Journal } from './journal.js';
import { Notebook } from './notebook.js';
import { HELP, runCommand } from './terminal-commands.js';

/** Asks the person at the terminal until they approve a hypothesis. Questions go to standard error. */
export async function teachInTerminal(
  consultation: Pick<Consultation, 'alphabet' | 'classes' | 'settings' | 'oracle' | 'signal'>,
  journal: Journal | undefined,
): Promise<Outcome> {
  const { alphabet, settings = {}, signal } = consultation;
  const notebook = new Notebook(alphabet, journal, settings.within);
  await notebook.adopt(factsFromExamples(settings, alphabet));
  if (alphabet === TEXT && notebook.answers.length === 0)
    throw new InputError('a person needs an alphabet (--alphabet or --chars), or examples (--example)');
  const opening =
    alphabet === TEXT
      ? 'Think of the format of your examples'
      : `Think of a language over ${showAlphabet(alphabet)}`;
  notice(`${opening}. ε is the empty word.\n${HELP}\n`);

  const dialogue = new Dialogue(notebook, signal);
  try {
    for (;;) {
      const outcome = await consult({
        ...consultation,
        ...notebook.testimony,
        hurry: dialogue.isHurried,
        onRound: ({ hypothesis }) => (dialogue.hypothesis = hypothesis),
      });
      if (outcome.status !== 'waiting') return outcome;
      if (await dialogue.put(outcome.question)) continue;
      const error: unknown =
        signal?.reason ?? new TeacherError('the input ended before a hypothesis was approved');
      return { status: 'stopped', error };
    }
  } finally {
    dialogue.close();
  }
}

class Dialogue {
  hypothesis: Nfa | undefined;
  isHurried = false;
  readonly #terminal;
  readonly #lines: AsyncIterator<string, undefined>;

  constructor(
    private readonly notebook: Notebook,
    signal: AbortSignal | undefined,
  ) {
    this.#terminal = createInterface({ input: process.stdin, output: process.stderr, signal });
    // Line editing takes Ctrl-C for itself.
    this.#terminal.on('SIGINT', () => process.emit('SIGINT'));
    this.#lines = this.#terminal[Symbol.asyncIterator]();
  }

  close(): void {
    this.#terminal.close();
  }

  /** Takes one line from the person, and acts on it. `false` when they have left. */
  async put(question: Inquiry | Guess): Promise<boolean> {
    const guess = question.kind === 'equivalence' ? question : undefined;
    const line = await this.#read(
      question.kind === 'membership' ? this.#ask(question) : this.#present(question),
    );
    if (line === undefined || line === ':quit') return false;
    const versionBefore = this.notebook.version;
    const wasHurried = this.isHurried;
    this.isHurried = false;
    const hurry = (): void => void (this.isHurried = true);
    const scene = { notebook: this.notebook, hypothesis: this.hypothesis, parts: guess?.parts, hurry };
    try {
      if (/^(u|undo)$/i.test(line.trim())) await runCommand(':undo', scene);
      else if (/^:[a-z]/.test(line)) await runCommand(line, scene);
      else if (question.kind === 'equivalence') await this.#takeVerdict(question, line);
      else if (/^g(uess)?$/i.test(line.trim())) hurry();
      else await this.#takeAnswer(question.words[0], line);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof LimitError)) throw error;
      notice(`Sorry: ${error.message}.`);
    }
    // A guess that was asked for stays until something new is said.
    if (wasHurried && this.notebook.version === versionBefore) hurry();
    return true;
  }

  #ask({ words: [word], guessWithin }: Inquiry): string {
    const outlook = guessWithin === undefined ? '' : `(at most ${guessWithin} to a guess) `;
    return `${outlook}Is ${this.#quote(word)} accepted? [y/n] `;
  }

  /** Shows the hypothesis, and gives the prompt. */
  #present({ hypothesis, regex, description, parts, samples }: Guess): string {
    this.hypothesis = fromModel(hypothesis);
    const list = (words: readonly Word[]): string => words.map((word) => this.#quote(word)).join('  ');
    notice(
      `\nMy guess has ${counted(hypothesis.states, 'state')}${regex === undefined ? '.' : `: /${regex}/`}`,
    );
    if (description !== undefined) notice(`  In words    ${description}`);
    if (samples.accepted.length > 0) notice(`  It accepts  ${list(samples.accepted)}`);
    if (samples.rejected.length > 0) notice(`  It rejects  ${list(samples.rejected)}`);
    if (parts)
      notice(`  To widen or narrow one of its ${counted(parts.length, 'part')}, type :change 1 and so on.`);
    return 'Is it right? Type y, or a word that it gets wrong: ';
  }

  async #takeAnswer(word: Word, line: string): Promise<void> {
    const accepted = yesOrNo(line);
    if (/^(\?|skip)$/i.test(line.trim()))
      await this.notebook.addAside({ kind: 'skip', word, time: Date.now() });
    else if (accepted === undefined) notice(HELP);
    else await this.notebook.answer(word, accepted, 'membership');
  }

  async #takeVerdict(guess: Guess, line: string): Promise<void> {
    if (yesOrNo(line) === true) return this.notebook.approve(guess);
    if (yesOrNo(line) === false || line === '') {
      notice('Type a word that it gets wrong: ε for the empty word, and in quotes if it looks like a reply.');
      return;
    }
    const word = this.notebook.read(/^"(.*)"$/.exec(line)?.[1] ?? line);
    const accepted = !textAcceptor(fromModel(guess.hypothesis))(word);
    const earlier = this.notebook.earlierAnswer(word);
    if (earlier?.accepted !== !accepted) return this.notebook.answer(word, accepted, 'counterexample');
    const reply = await this.#read(
      `${earlier.reminder} Is it ${accepted ? 'accepted' : 'rejected'} after all? [y/n] `,
    );
    if (yesOrNo(reply ?? '')) await this.notebook.answer(word, accepted, 'correction');
  }

  async #read(prompt: string): Promise<string | undefined> {
    this.#terminal.setPrompt(prompt);
    if (process.stdin.isTTY) this.#terminal.prompt();
    else process.stderr.write(prompt);
    const { value } = await this.#lines.next();
    // Nobody's Enter key ends the line when the input is a pipe, or has closed.
    if (!process.stdin.isTTY || value === undefined) process.stderr.write('\n');
    return value;
  }

  #quote(word: Word): string {
    return quoteWord(word, this.notebook.alphabet);
  }
}

function yesOrNo(line: string): boolean | undefined {
  if (/^y(es)?$/i.test(line.trim())) return true;
  return /^no?$/i.test(line.trim()) ? false : undefined;
}
