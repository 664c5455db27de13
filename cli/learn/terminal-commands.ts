import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { quoteWord } from '../../automata/words/word.js';
import type { Answer } from '../../engine/answers/fact.js';
import { describeRule } from '../../teachers/human/rules.js';
import { findSuspects } from '../../engine/oracles/person/suspects.js';
import { type GuessPart, Statements } from '../../engine/oracles/person/testimony.js';
import { impliedByChange } from '../../engine/oracles/person/text-lesson.js';
import { counted } from '../../automata/figures.js';
import { notice } from '../output.js';
import type { Notebook } from './notebook.js';

export const HELP = `  y, n             answer the question
  ?                I don't know
  g                show your guess now
  u                undo the latest answer
  :change N        list the ways to widen or narrow part N of a guess; :change N M takes way M
  :yes WORD        WORD is accepted, whatever you said before (:no WORD likewise)
  :accept REGEX    a rule: whatever matches is accepted (:reject REGEX likewise)
  :withdraw N      withdraw rule N
  :list            show your answers and rules
  :suspects        show the answers that look like slips
  :quit            stop`;

interface Scene {
  readonly notebook: Notebook;
  readonly hypothesis: Nfa | undefined;
  /** Those of the guess on show. */
  readonly parts: readonly GuessPart[] | undefined;
  /** Makes the next question a guess. */
  readonly hurry: () => void;
}

type Action = (argument: string, scene: Scene) => Promise<void> | void;

const answerWith =
  (accepted: boolean): Action =>
  (text, { notebook }) =>
    notebook.answer(notebook.read(text), accepted, 'correction');

const ruleWith =
  (accepted: boolean): Action =>
  (pattern, { notebook }) =>
    notebook.setRules([...notebook.rules, { kind: 'regex', pattern, accepted }]);

function showAnswer({ word, accepted }: Answer, { alphabet }: Notebook): string {
  return `${quoteWord(word, alphabet)} is ${accepted ? 'accepted' : 'rejected'}`;
}

const ACTIONS = new Map<string, Action>(
  Object.entries({
    yes: answerWith(true),
    no: answerWith(false),
    accept: ruleWith(true),
    reject: ruleWith(false),
    async undo(_, { notebook }) {
      const undone = await notebook.undo();
      if (!undone) notice('There is nothing to undo.');
      else if ('accepted' in undone) notice(`Withdrawn: ${showAnswer(undone, notebook)}.`);
      else notice(`Withdrawn: your ${undone.kind}.`);
    },
    guess: (_, { hurry }) => hurry(),
    async change(numbers, { notebook, parts, hurry }) {
      if (!parts) throw new InputError('only a guess in plain words has parts to change');
      hurry();
      const [part, way] = numbers.trim().split(/\s+/).map(Number) as [number, number?];
      const changes = parts.find((_, at) => at + 1 === part)?.changes;
      if (!changes) throw new InputError(`name a part from 1 to ${parts.length}, as in :change 1`);
      const chosen = changes.find((_, at) => at + 1 === way);
      const implied = chosen && impliedByChange(new Statements(notebook.testimony), chosen.pattern);
      if (implied) return notebook.addAside({ kind: 'change', implied, time: Date.now() });
      if (changes.length === 0) notice('Your answers leave no choice there.');
      changes.forEach(({ text, effect }, at) => notice(`  :change ${part} ${at + 1}   ${effect}: ${text}`));
    },
    withdraw(number, { notebook }) {
      const rules = notebook.rules.filter((_, index) => index + 1 !== Number(number));
      if (rules.length === notebook.rules.length)
        throw new InputError('there is no such rule; :list shows them');
      return notebook.setRules(rules);
    },
    list(_, { notebook }) {
      for (const answer of notebook.answers) notice(`  ${showAnswer(answer, notebook)}`);
      for (const word of new Statements(notebook.testimony).skipped)
        notice(`  ${quoteWord(word, notebook.alphabet)} you did not know`);
      notebook.rules.forEach((rule, index) =>
        notice(`  rule ${index + 1}: ${describeRule(rule, notebook.alphabet)}`),
      );
    },
    async suspects(_, { notebook, hypothesis }) {
      const suspects = hypothesis ? await findSuspects(hypothesis, notebook.testimony) : [];
      if (suspects.length === 0) notice('No answer stands out.');
      for (const suspect of suspects) {
        notice(
          `  ${showAnswer(suspect, notebook)}? Otherwise ${suspect.description ?? counted(suspect.states, 'state')} would do.`,
        );
      }
    },
  } satisfies Record<string, Action>),
);

/** Carries out a line such as `:yes abb`. */
export async function runCommand(line: string, scene: Scene): Promise<void> {
  const [, name = '', argument = ''] = /^:(\S*) ?(.*)$/s.exec(line) ?? [];
  const action = ACTIONS.get(name);
  if (action) await action(argument, scene);
  else notice(HELP);
}
