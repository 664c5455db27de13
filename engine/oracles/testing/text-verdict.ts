import { figure } from '../../../automata/figures.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import {
  ALL_CHARACTERS,
  type CharSet,
  intersect,
  PRINTABLE_ASCII,
  sizeOf,
  subtract,
} from '../../../automata/words/char-set.js';
import { toWord } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import { writeClass } from '../../../formats/regex/class-writer.js';
import { shortRegex } from '../../../formats/regex/print.js';
import { characterSets } from '../../../formats/text/classes.js';
import { quoteOutput } from '../../../teachers/teacher-error.js';
import type { TestedVerdict } from '../../result.js';
import { FEW_CHARACTERS } from '../../text/characters.js';
import { Ruler } from '../../text/ruler.js';
import { legibleForms } from './forms.js';
import type { TestPlan } from './plan.js';
import type { Ask } from './shorten.js';

/** A class that takes more characters than this to write is not shown. */
const LONGEST_CLASS = 80;

/** Adds what helps a person to judge a model of text: how it reads, and what was not asked. */
export function onText(
  verdict: TestedVerdict,
  model: Behaviour,
  plan: TestPlan,
  carries = ALL_CHARACTERS,
): TestedVerdict {
  const sentences = [verdict.guarantee, ...inferred(model, carries), ...leftOut(carries)];
  if (!(model instanceof Nfa)) return { ...verdict, guarantee: sentences.join(' ') };
  if (model.maxLength !== undefined) {
    sentences.push(
      `No word of more than ${figure(model.maxLength)} characters was accepted; a system may count those beyond ASCII as several.`,
    );
  }
  const { shapes, alphabet } = plan.specimen;
  const forms = legibleForms(plan.formsOf(shapes[0]), shapes[0].walks)
    .filter((form) => form.length <= (model.maxLength ?? Infinity))
    .map((form) => toWord(form, alphabet).join(''));
  const regex = forms.length > 0 ? shortRegex(model) : undefined;
  return { ...verdict, guarantee: sentences.join(' '), ...(regex !== undefined && { regex }), forms };
}

function inferred(model: Behaviour, carries: CharSet): string[] {
  const beyond = subtract(carries, PRINTABLE_ASCII);
  if (sizeOf(beyond) <= FEW_CHARACTERS) return [];
  const start = 'Beyond printable ASCII only a few characters of each kind were tried';
  if (!(model instanceof Nfa)) return [`${start}, and the rest was inferred.`];
  const used = new Set(Array.from(model.transitions(), ([, letter]) => letter));
  const anyAccepted = characterSets(model).some(
    (set, letter) => used.has(letter) && intersect(set, beyond).length > 0,
  );
  return [
    anyAccepted
      ? `${start}. Some were accepted, and the rest of their kinds was inferred.`
      : `${start}, and none was accepted.`,
  ];
}

function leftOut(carries: CharSet): string[] {
  const missing = subtract(ALL_CHARACTERS, carries);
  if (missing.length === 0) return [];
  const written = writeClass(missing);
  const named =
    written.length <= LONGEST_CLASS ? `The characters ${written}` : `${figure(sizeOf(missing))} characters`;
  return [`${named} were left out: the teacher cannot carry them, or --within excludes them.`];
}

/** A machine has no `maxLength`, so a limit that is too far out to learn as states is only reported. */
export async function unshownLimit({ specimen, model }: TestPlan, ask: Ask): Promise<string[]> {
  const [shape] = specimen.shapes;
  const answer = model.answerTo(specimen.spell(shape.walks.shortestSuffix(shape.walks.starts[0])));
  const bound = await new Ruler(specimen, ask, answer).bound();
  if (bound === undefined) return [];
  return [
    `no word of more than ${figure(bound)} characters gave ${quoteOutput(answer)}. The machine does not show this limit`,
  ];
}
