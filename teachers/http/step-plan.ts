import { atField, InputError } from '../../automata/errors.js';
import { pointerTo } from '../../formats/common/json-text.js';
import type { Described, StepDescription } from '../description.js';
import { type Capturer, compileCapture } from '../replies/capture.js';
import { type Address, parseAddress } from './address.js';
import { acceptanceJudge, type Judge } from './judge.js';
import { fromLine, RequestTemplate } from './template.js';

export interface Step<T> {
  /** Where it stands in the description. */
  readonly field: string;
  readonly template: RequestTemplate;
  readonly captures: readonly (readonly [placeholder: string, capture: Capturer])[];
  readonly judge: Judge<T>;
}

export interface StepPlan<T> {
  readonly reset: Step<boolean>;
  readonly steps: ReadonlyMap<string, Step<T>>;
  /** Those of all the captures. */
  readonly placeholders: readonly string[];
  readonly replicas: number;
}

/** Compiles and checks the requests of a `steps` teacher. */
export function planSteps<T>(
  description: Described<'steps'>,
  judgeOf: (step: StepDescription) => Judge<T>,
): StepPlan<T> {
  const { url, headers } = description;
  const plan = <U>(
    field: string,
    source: string | StepDescription,
    bases: Address[] | undefined,
    judge: (step: StepDescription) => Judge<U>,
  ): Step<U> =>
    atField(field, () => {
      const step: StepDescription = fromLine(source);
      const template = new RequestTemplate(step, { headers, bases });
      return { field, template, captures: capturesOf(step), judge: judge(step) };
    });

  const given =
    url === undefined
      ? undefined
      : atField('/teacher/url', () => [url].flat().map((base) => parseAddress(base)));
  const reset = plan('/teacher/reset', description.reset, given, (step) => resetJudge(step, description));
  const bases = given ?? reset.template.addresses.map((address) => ({ ...address, path: '/' }));
  const steps = new Map(
    Object.entries(description.steps).map(([symbol, step]) => [
      symbol,
      plan(`/teacher/steps${pointerTo(symbol)}`, step, bases, judgeOf),
    ]),
  );
  const all = [reset, ...steps.values()];
  const placeholders = all.flatMap(({ captures }) => captures.map(([name]) => name));
  for (const { field, template } of all) {
    const reference = template.addresses.find(
      ({ reference }) => reference && !placeholders.includes(reference),
    )?.reference;
    if (reference)
      throw new InputError(`nothing captures ${reference}, with which this URL begins`, {
        field: `${field}/url`,
      });
  }
  return { reset, steps, placeholders, replicas: countReplicas(reset, [...steps.values()]) };
}

function resetJudge(step: StepDescription, shared: Described<'steps'>): Judge<boolean> {
  if (!(step.accept ?? step.reject)) return ({ status }) => ({ value: status < 400 });
  // A machine's description has no tests to fall back on, and a reply that fits neither fails the reset as well.
  const { accept = { status: [200, 201, 202, 204] }, reject = { status: 599 } } = shared;
  return acceptanceJudge({ accept, reject, ...step });
}

function capturesOf({ capture = {} }: StepDescription): Step<unknown>['captures'] {
  return Object.entries(capture).map(([name, source]) => {
    if (/^\w+$/.test(name)) return [`{${name}}`, atField(`/capture/${name}`, () => compileCapture(source))];
    throw new InputError(
      `a captured value's name is made of letters, digits and _, unlike ${JSON.stringify(name)}`,
      {
        field: '/capture',
      },
    );
  });
}

/** Replicas that shared a step's URL would share its state too, so each needs its own. */
function countReplicas({ template }: Step<unknown>, steps: readonly Step<unknown>[]): number {
  const countOf = ({ addresses }: RequestTemplate): number =>
    new Set(addresses.map(({ origin, path }) => origin + path)).size;
  const replicas = template.addresses.length;
  const odd = steps.find((step) => countOf(step.template) !== replicas);
  if (countOf(template) === replicas && !odd) return replicas;
  throw new InputError(
    'every request needs a URL of its own for each replica: list the replicas under "url", and give the reset and the steps paths such as /login',
    { field: `${odd?.field ?? '/teacher/reset'}/url` },
  );
}
