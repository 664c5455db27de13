import { messageOf } from '../../automata/errors.js';
import { type AnyReport, describeReport, describeWitness } from './report.js';

/** A check that could not tell is an `<error>`, which CI systems keep apart from a `<failure>`. */
export type CheckOutcome = { readonly report: AnyReport } | { readonly error: unknown };

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A JUnit XML report with one test case, named after the model. */
export function writeJunit(name: string, outcome: CheckOutcome, seconds: number): string {
  const failures = 'report' in outcome && !outcome.report.same ? 1 : 0;
  const errors = 'error' in outcome ? 1 : 0;
  const time = `time="${seconds.toFixed(3)}"`;
  const counts = `tests="1" failures="${failures}" errors="${errors}" ${time}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="residua" ${counts}>`,
    `  <testsuite name="residua check" ${counts}>`,
    `    <testcase classname="residua.check" name="${escape(name)}" ${time}>`,
    `      ${detailOf(outcome)}`,
    '    </testcase>',
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

function detailOf(outcome: CheckOutcome): string {
  if ('error' in outcome) {
    const message = escape(messageOf(outcome.error));
    return `<error type="could-not-tell" message="${message}">${message}</error>`;
  }
  const { same, witnesses, alphabet, notices = [] } = outcome.report;
  const text = escape([describeReport(outcome.report), ...notices].join('\n'));
  if (same) return `<system-out>${text}</system-out>`;
  const message = witnesses.length > 0 ? describeWitness(witnesses[0], alphabet) : notices.join('; ');
  return `<failure type="drift" message="${escape(message)}">${text}</failure>`;
}

/** XML cannot hold most control characters even as references, so those are written as in JSON. */
function escape(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(
      /(?![\t\n])[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}
