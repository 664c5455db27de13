import { isEpsilonName, type LabelLines } from '../drawing/labels.js';
import { splitOutsideBrackets } from '../drawing/lists.js';
import { excerpt, lineError } from '../common/source-text.js';

/** Longer labels are judged by their two ends, which keeps the patterns below quick. */
const ends = (label: string): string =>
  label.length > 200 ? label.slice(0, 100) + label.slice(-100) : label;

/** `a / push(X)`, and the returns of AALpy's single-entry automata, such as `) / ('q0', '(')`. */
const STACK_ACTION = /[/,;:]\s*(push|pop)\s*[( ]| \/ \('[^']*', '/i;
/** `a, X → Y`, and the same with a slash, bar or semicolon. */
const STACK_RULE = /^([^,]+),\s*([^,\s]+)\s*(→|->|[;/|])\s*([^,]*)$/;
const TAPE_RULE = /^\S{1,3}\s*(→|->|;|\/|,)\s*(\S{1,3}\s*,\s*)?[LRSN]$/;
const PROBABILITY =
  /(?:^|[:/,|(;[=]\s*|\s)(0?\.\d+|[01](?:\.0*)?|\d(?:\.\d+)?e-\d+)\s*[)\]]?$|^(0?\.\d+|1\.0*|1)\s*:/;

/** Refuses a drawing whose labels show a machine that has no regular language of its own. */
export function refuseOtherMachines(labels: LabelLines, hasAccepting: boolean): void {
  const rules = [...labels].flatMap(([label, line]) =>
    label.split('\n').flatMap((text) => (/\S/.test(text) ? [{ text: ends(text.trim()), line }] : [])),
  );
  const texts = rules.map(({ text }) => text);
  const checks = {
    'a Turing machine': () => tapeRule(texts),
    'a pushdown automaton': () => stackRule(texts, hasAccepting),
    'a probabilistic model (a Markov chain, MDP or stochastic machine)': () => probability(texts),
  };
  for (const [what, check] of Object.entries(checks)) {
    const found = check();
    if (found === -1) continue;
    throw lineError(
      rules[found].line,
      `the label ${excerpt(texts[found])} shows ${what}, not a finite automaton; ` +
        'if the labels are only symbols, use --machine acceptor or --machine mealy',
    );
  }
}

function tapeRule(texts: readonly string[]): number {
  if (!texts.every((text) => TAPE_RULE.test(text))) return -1;
  return texts.findIndex((text) => /(→|->|;|\/|,).*,\s*[LR]$/.test(text));
}

function stackRule(texts: readonly string[], hasAccepting: boolean): number {
  // In a Mealy machine every label has an output, and push(1) may well be one.
  const mealyLike = !hasAccepting && texts.every((text) => text.includes('/'));
  const action = mealyLike ? -1 : texts.findIndex((text) => STACK_ACTION.test(text));
  if (action !== -1) return action;
  const rules = texts.map((text) =>
    splitOutsideBrackets(text, ',').length === 2 ? STACK_RULE.exec(text) : null,
  );
  const arrow = rules.findIndex((rule) => rule !== null && /→|->/.test(rule[3]) && !/→|->/.test(rule[1]));
  if (arrow !== -1) return arrow;
  // `a/0,b/1` may be two moves, and `a,b/0` two inputs. A stack is popped, or grows on its old top.
  if (!rules.every((rule) => rule !== null && !rule[1].includes(rule[3]))) return -1;
  return rules.findIndex((rule) => {
    const [top = '', pushed = ''] = [rule?.[2], rule?.[4]];
    return (
      hasAccepting || isEpsilonName(top) || isEpsilonName(pushed) || (pushed !== top && pushed.endsWith(top))
    );
  });
}

function probability(texts: readonly string[]): number {
  const values = texts.map((text) => PROBABILITY.exec(text)).map((found) => found?.[1] ?? found?.[2]);
  const fraction = values.findIndex((value) => /[.e]/.test(value ?? ''));
  if (values.every((value) => value !== undefined)) {
    const allCertain = texts.length > 0 && texts.every((text) => /^\D.*:\s*1$/.test(text));
    return allCertain ? 0 : fraction;
  }
  // PRISM and Storm draw an action, and then its outcomes as edges labelled with bare probabilities.
  const bare = texts.filter((text) => /^0\.\d+(:|$)/.test(text));
  return bare.length > 0 && !texts.some((text) => /^[1-9]\d*\.\d*[1-9]/.test(text))
    ? texts.indexOf(bare[0])
    : -1;
}
