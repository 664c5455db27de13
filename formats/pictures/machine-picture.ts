import type { Machine } from '../../automata/machines/machine.js';
import { sizeOf } from '../../automata/words/char-set.js';
import { characterSets } from '../text/classes.js';
import { arrowLabeller, inLines, visible } from './arrow-labels.js';
import type { Picture, PictureEdge } from './picture.js';

/** The steps from one state that lead to one state with one output. */
interface Bundle {
  readonly from: number;
  readonly to: number;
  readonly output: string;
  readonly letters: number[];
}

/** Fewer arrows than this are no clutter. */
const LEAST_TO_FOLD = 3;
const OTHER = 'other';
const LINE_LENGTH = 36;

/**
 * A machine with its errors folded. These look alike in any system: the step changes nothing and gives an output
 * that many such steps give, or it leads to a dead end that many states lead to. They are written inside their
 * state, where the most common one is `other`. Nothing is left out. With `fold` off, every step is an arrow.
 */
export function machinePicture(machine: Machine, fold = true): Picture {
  const { kind, size, alphabet } = machine;
  const bundles = Array.from({ length: size }, (_, state) => bundlesOf(machine, state));
  const isRoutine = fold ? routineTest(machine, bundles) : () => false;
  const labelsOf = arrowLabeller(machine);
  const weights = characterSets(machine).map((set) => Math.max(1, sizeOf(set)));
  const weightOf = ({ letters }: Bundle): number => letters.reduce((sum, letter) => sum + weights[letter], 0);
  const otherName = alphabet.includes(OTHER) ? `(${OTHER})` : OTHER;

  const linesOf = (bundle: Bundle, inputs: readonly string[], target = ''): string[] => {
    const result = `${kind === 'mealy' ? ` / ${shownOutput(bundle.output)}` : ''}${target}`;
    const lines = inLines(inputs, LINE_LENGTH).map((line, i, all) =>
      i < all.length - 1 ? `${line},` : line,
    );
    const last = lines.pop() ?? '';
    const fits = last.length + result.length <= LINE_LENGTH || last.length < 8;
    return [...lines, ...(fits ? [last + result] : [last, `  ${result}`])];
  };
  const edges = new Map<number, PictureEdge>();
  let usesOther = false as boolean;
  const states = bundles.map((own, state) => {
    for (const bundle of own.filter((each) => !isRoutine(each))) {
      const key = state * size + bundle.to;
      const lines = [...(edges.get(key)?.lines ?? []), ...linesOf(bundle, labelsOf(bundle.letters))];
      edges.set(key, { from: state, to: bundle.to, lines });
    }
    const routine = own.filter(isRoutine).sort((a, b) => weightOf(a) - weightOf(b));
    const folded = routine.flatMap((bundle) => {
      const isRest = bundle === routine.at(-1) && weightOf(bundle) > 1;
      usesOther ||= isRest;
      const target = bundle.to === state && kind === 'mealy' ? '' : ` → ${bundle.to}`;
      return linesOf(bundle, isRest ? [otherName] : labelsOf(bundle.letters), target);
    });
    return {
      accepting: false,
      output: kind === 'moore' ? shownOutput(machine.outputs[state]) : undefined,
      folded,
    };
  });

  const caption = [
    ...(states.some(({ folded }) => folded.length > 0)
      ? ['a step written inside a state stays there, or goes to the state after →']
      : []),
    ...(usesOther ? [`${otherName}: each input that the state shows nowhere else`] : []),
    // An input may be `other` in every state.
    ...(usesOther && kind === 'mealy'
      ? inLines(
          labelsOf([...alphabet.keys()]).map((input, i) => (i === 0 ? `inputs: ${input}` : input)),
          100,
        )
      : []),
  ];
  return { states, initial: [0], edges: [...edges.values()], caption };
}

function shownOutput(output: string): string {
  return /^\s|\s$|^$/.test(output) ? `'${visible(output)}'` : visible(output);
}

function bundlesOf(machine: Machine, from: number): Bundle[] {
  const bundles = new Map<string, Bundle>();
  for (const letter of machine.alphabet.keys()) {
    const [to, output] = [machine.next(from, letter), machine.stepOutput(from, letter)];
    const bundle = bundles.get(`${to} ${output}`) ?? { from, to, output, letters: [] };
    bundles.set(`${to} ${output}`, bundle);
    bundle.letters.push(letter);
  }
  return [...bundles.values()];
}

function routineTest(
  { kind }: Machine,
  bundles: readonly (readonly Bundle[])[],
): (bundle: Bundle) => boolean {
  const isDeadEnd = bundles.map((own, state) => own.every(({ to }) => to === state));
  const sources = bundles.map(() => new Set<number>());
  const idleSteps = new Map<string, number>();
  for (const { from, to, output, letters } of bundles.flat()) {
    if (from !== to) sources[to].add(from);
    else idleSteps.set(output, (idleSteps.get(output) ?? 0) + letters.length);
  }
  return ({ from, to, output }) =>
    (isDeadEnd[to] && sources[to].size >= LEAST_TO_FOLD) ||
    // In a Moore machine a loop is a run of characters, and no error.
    (kind === 'mealy' && from === to && (idleSteps.get(output) ?? 0) >= LEAST_TO_FOLD);
}
