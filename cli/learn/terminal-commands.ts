import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { quoteWord } from '../../automata/words/word.js';
import type { Answer } from '../../engine/answers/fact.js';
import { describeRule } from '../../teachers/human/rules.js';
import { findSuspects } from '../../engine/oracles/person/suspects.js';
import { counted, notice } from '../output.js';
import type { Notebook } from './notebook.js';

export const HELP = `  y, n             answer the question
  u                undo the latest answer
  :yes WORD        WORD is accepted, whatever you said before (:no WORD likewise)
  :accept REGEX    a rule: whatever matches is accepted (:reject REGEX likewise)
  :withdraw N      withdraw rule N
  :list            show your answers and rules
  :suspects        show the answers that look like slips
  :quit            stop`;

interface Scene {
  readonly notebook: Notebook;
  readonly hypothesis: Nfa | undefined;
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
      notice(undone ? `Withdrawn: ${showAnswer(undone, notebook)}.` : 'There is nothing to undo.');
    },
    withdraw(number, { notebook }) {
      const rules = notebook.rules.filter((_, index) => index + 1 !== Number(number));
      if (rules.length === notebook.rules.length)
        throw new InputError('there is no such rule; :list shows them');
      return notebook.setRules(rules);
    },
    list(_, { notebook }) {
      for (const answer of notebook.answers) notice(`  ${showAnswer(answer, notebook)}`);
      notebook.rules.forEach((rule, index) =>
        notice(`  rule ${index + 1}: ${describeRule(rule, notebook.alphabet)}`),
      );
    },
    async suspects(_, { notebook, hypothesis }) {
      const suspects = hypothesis ? await findSuspects(hypothesis, notebook.testimony) : [];
      if (suspects.length === 0) notice('No answer stands out.');
      for (const suspect of suspects) {
        notice(`  ${showAnswer(suspect, notebook)}? Otherwise ${counted(suspect.states, 'state')} would do.`);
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
