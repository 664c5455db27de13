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
/** Fewer inputs than this are listed on an arrow. */
const LEAST_FOR_OTHER = 4;
const LINE_LENGTH = 36;
const CAPTION_LENGTH = 100;

/**
 * A machine with its errors folded: they are written inside their state, and a state's most common step is
 * called `other`. Nothing is left out. With `fold` off, every step is an arrow that names its inputs.
 */
export function machinePicture(machine: Machine, fold = true): Picture {
  const { kind, size, alphabet } = machine;
  const bundles = Array.from({ length: size }, (_, state) => bundlesOf(machine, state));
  const folded = new Set(fold ? errorsAmong(machine, bundles) : []);
  const weights = characterSets(machine).map((set) => Math.max(1, sizeOf(set)));
  const weightOf = ({ letters }: Bundle): number => letters.reduce((sum, letter) => sum + weights[letter], 0);
  const mayBeOther = (bundle: Bundle): boolean =>
    folded.has(bundle)
      ? weightOf(bundle) > 1
      : fold && kind === 'mealy' && bundle.letters.length >= LEAST_FOR_OTHER;
  const others = new Set(
    bundles.flatMap((own) =>
      own
        .filter(mayBeOther)
        .sort((a, b) => weightOf(b) - weightOf(a))
        .slice(0, 1),
    ),
  );

  const labelsOf = arrowLabeller(machine);
  const other = alphabet.includes('other') ? '(other)' : 'other';
  const linesOf = (bundle: Bundle): string[] => {
    const { from, to, output, letters } = bundle;
    const namesTarget = folded.has(bundle) && (to !== from || kind === 'moore');
    const result = (kind === 'mealy' ? ` / ${shownOutput(output)}` : '') + (namesTarget ? ` → ${to}` : '');
    return stepLines(others.has(bundle) ? [other] : labelsOf(letters), result);
  };
  const otherLast = bundles.map((own) =>
    own.toSorted((a, b) => Number(others.has(a)) - Number(others.has(b))),
  );

  const edges = new Map<number, PictureEdge>();
  for (const bundle of otherLast.flat().filter((each) => !folded.has(each))) {
    const { from, to } = bundle;
    edges.set(from * size + to, {
      from,
      to,
      lines: [...(edges.get(from * size + to)?.lines ?? []), ...linesOf(bundle)],
    });
  }
  const states = otherLast.map((own, state) => ({
    accepting: false,
    output: kind === 'moore' ? shownOutput(machine.outputs[state]) : undefined,
    folded: own.filter((bundle) => folded.has(bundle)).flatMap(linesOf),
  }));
  // An input may be `other` in every state, so all are listed.
  const inputs = labelsOf([...alphabet.keys()]).map((input, i) => (i === 0 ? `inputs: ${input}` : input));
  const caption = [
    ...(folded.size > 0 ? ['a step written inside a state stays there, or goes to the state after →'] : []),
    ...(others.size > 0
      ? [`${other}: each input that the state shows nowhere else`, ...inLines(inputs, CAPTION_LENGTH)]
      : []),
  ];
  return { states, initial: [0], edges: [...edges.values()], caption };
}

function stepLines(inputs: readonly string[], result: string): string[] {
  const lines = inLines(inputs, LINE_LENGTH);
  const last = lines.pop() ?? '';
  const fits = result === '' || last.length < 8 || last.length + result.length <= LINE_LENGTH;
  return [...lines.map((line) => `${line},`), ...(fits ? [last + result] : [last, `  ${result}`])];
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

/**
 * Errors look alike in any system. They lead to a dead end that many states lead to; or, in a Mealy machine, many
 * steps with one output change nothing, or many states fall back to one earlier state with one output.
 */
function errorsAmong({ kind }: Machine, bundles: readonly (readonly Bundle[])[]): Bundle[] {
  const isDeadEnd = bundles.map((own, state) => own.every(({ to }) => to === state));
  const sources = bundles.map(() => new Set<number>());
  const counts = new Map<string, number>();
  const keyOf = ({ from, to, output }: Bundle): string => `${from === to ? 'stay' : to} ${output}`;
  const all = bundles.flat();
  for (const bundle of all) {
    const { from, to, letters } = bundle;
    if (from !== to) sources[to].add(from);
    if (to <= from)
      counts.set(keyOf(bundle), (counts.get(keyOf(bundle)) ?? 0) + (to === from ? letters.length : 1));
  }
  return all.filter(
    (bundle) =>
      (isDeadEnd[bundle.to] && sources[bundle.to].size >= LEAST_TO_FOLD) ||
      (kind === 'mealy' && bundle.to <= bundle.from && (counts.get(keyOf(bundle)) ?? 0) >= LEAST_TO_FOLD),
  );
}
