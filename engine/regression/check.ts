import { Machine } from '../../automata/machines/machine.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { showAlphabet, type Word } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { wordReader } from '../../formats/text/classes.js';
import { compareMachines } from '../../formats/text/compare-machines.js';
import { compare } from '../../formats/text/compare.js';
import { knownBehaviour } from '../../teachers/teacher.js';
import type { OutputOf } from '../answer-of.js';
import { testConformance } from './conformance.js';
import { type AnyReport, CHANGES, type CheckReport, type Witness, WITNESSES, withNotices } from './report.js';
import type { Subject } from './subject.js';

const NEW_SYMBOLS =
  'each witness holds a symbol that the model does not know. If it was learned with --alphabet or --chars, give the same here';

/** Compares exactly where the teacher's behaviour is known, and tests otherwise. */
export async function checkSubject<B extends Behaviour>(
  subject: Subject<B>,
): Promise<CheckReport<OutputOf<B>>> {
  const { model, teacher, notices } = subject;
  const known = knownBehaviour(teacher);
  const report = known ? compareExactly(model, known) : await testConformance(subject);
  return withNotices(report, notices) as CheckReport<OutputOf<B>>;
}

/** Both are acceptors, or both are machines. */
export function compareExactly(model: Behaviour, system: Behaviour): AnyReport {
  return model instanceof Machine
    ? compareOutputs(model, system as Machine)
    : compareLanguages(model, system as Nfa);
}

function compareLanguages(model: Nfa, system: Nfa): CheckReport {
  const { equal, onlyLeft, onlyRight, more, alphabet, notice } = compare(model, system, WITNESSES - 1);
  const all = (first: Word | null, rest: Word[], accepted: boolean): Witness[] =>
    (first ? [first, ...rest] : []).map((word) => ({ word, model: !accepted, system: accepted }));
  const witnesses = [...all(onlyRight, more.onlyRight, true), ...all(onlyLeft, more.onlyLeft, false)];
  witnesses.sort((left, right) => left.word.length - right.word.length);
  const read = wordReader(model);
  const unforeseen = !equal && !model.classes && system.classes && witnesses.every(({ word }) => !read(word));
  return withNotices<CheckReport>({ same: equal, witnesses, verdict: { kind: 'exact' }, alphabet }, [
    ...(notice === undefined ? [] : [notice]),
    ...(unforeseen ? [NEW_SYMBOLS] : []),
  ]);
}

function compareOutputs(model: Machine, system: Machine): CheckReport<string> {
  const { equal, witnesses, inputs, alphabet } = compareMachines(model, system, CHANGES - 1);
  const only = (who: string, symbols: string[]): string[] =>
    symbols.length === 0 ? [] : [`only the ${who} has the inputs ${showAlphabet(symbols)}`];
  return withNotices<CheckReport<string>>(
    {
      same: equal,
      witnesses: witnesses.map(({ word, left, right }) => ({ word, model: left, system: right })),
      verdict: { kind: 'exact' },
      alphabet,
      kind: model.kind,
    },
    [...only('old machine', inputs.onlyLeft), ...only('system', inputs.onlyRight)],
  );
}
