import { atField, InputError } from '../../automata/errors.js';
import type { Capture, Described, StepDescription } from '../description.js';
import { pointerTo } from '../../formats/common/schema-checker.js';
import { type Address, parseAddress } from './address.js';
import { type Judge, replyJudge } from './judge.js';
import { fromLine, RequestTemplate } from './template.js';

export interface Step {
  /** Where it stands in the description. */
  readonly field: string;
  readonly template: RequestTemplate;
  readonly captures: readonly (readonly [placeholder: string, capture: Capture])[];
  readonly judge: Judge;
}

interface StepPlan {
  readonly reset: Step;
  readonly steps: ReadonlyMap<string, Step>;
  readonly replicas: number;
}

/** Compiles and checks the requests of a `steps` teacher. */
export function planSteps(description: Described<'steps'>): StepPlan {
  const { url, headers, accept, reject } = description;
  const commonJudge = atField('/teacher', () => replyJudge(description));
  const plan = (
    field: string,
    source: string | StepDescription,
    bases: Address[] | undefined,
    judge: Judge,
  ): Step =>
    atField(field, () => {
      const step: StepDescription = fromLine(source);
      return {
        field,
        template: new RequestTemplate(step, { headers, bases }),
        captures: capturesOf(step),
        judge: (step.accept ?? step.reject) ? replyJudge({ accept, reject, ...step }) : judge,
      };
    });

  const given =
    url === undefined
      ? undefined
      : atField('/teacher/url', () => [url].flat().map((base) => parseAddress(base)));
  const reset = plan('/teacher/reset', description.reset, given, ({ status }) => status < 400);
  const bases = given ?? reset.template.addresses.map((address) => ({ ...address, path: '/' }));
  const steps = new Map(
    Object.entries(description.steps).map(([symbol, step]) => [
      symbol,
      plan(`/teacher/steps${pointerTo(symbol)}`, step, bases, commonJudge),
    ]),
  );
  return { reset, steps, replicas: countReplicas(reset, [...steps.values()]) };
}

function capturesOf({ capture = {} }: StepDescription): Step['captures'] {
  return Object.entries(capture).map(([name, source]) => {
    if (/^\w+$/.test(name)) return [`{${name}}`, source];
    throw new InputError(
      `a captured value's name is made of letters, digits and _, unlike ${JSON.stringify(name)}`,
      {
        field: '/capture',
      },
    );
  });
}

/** Replicas that shared a step's URL would share its state too, so each needs its own. */
function countReplicas({ template }: Step, steps: readonly Step[]): number {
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
