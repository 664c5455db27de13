import { AssertionError } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { InputError, messageOf } from '../automata/errors.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type CheckRequest, checkSubject, withSubject } from '../engine/regression/check.js';
import { type CheckReport, describeReport, withNotices } from '../engine/regression/report.js';
import { updateModel } from '../engine/regression/update.js';
import { readModel } from './formats.js';
import { checkOptions, type LearnOptions } from './learn.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface CheckOptions extends Omit<LearnOptions, 'oracle' | 'onRound'> {
  /** A model, a `RegExp`, or the path of an automaton file. Its alphabet serves a teacher that has none. */
  readonly model: AutomatonSource | string | URL;
}

export interface Relearned extends CheckReport {
  /** The system's language as it is now. `verdict` says how far it can be trusted. */
  model: Model;
}

/** Tells whether a system still behaves as its model says. Rejects with a `TeacherError` if it cannot tell. */
export async function check(options: CheckOptions): Promise<CheckReport> {
  const { model, request, notices } = await prepare(options);
  return withNotices(await withSubject(model, request, checkSubject), notices);
}

/** For a test file: rejects with an `AssertionError` that lists the witnesses if the system has drifted. */
export async function assertConforms(options: CheckOptions): Promise<CheckReport> {
  const report = await check(options);
  if (report.same) return report;
  throw new AssertionError({ message: [describeReport(report), ...(report.notices ?? [])].join('\n') });
}

/** Learns the system anew, helped by its old model, and tells how the two differ. It writes no file. */
export async function relearn(options: CheckOptions): Promise<Relearned> {
  const { model, request, notices } = await prepare(options);
  const update = await updateModel(model, request);
  return { ...withNotices(update.report, notices), model: toModel(update.model) };
}

async function prepare(
  options: CheckOptions,
): Promise<{ model: Nfa; request: CheckRequest; notices: string[] }> {
  const { model, teacher, alphabet, signal, onProgress, ...settings } = options;
  await checkOptions(teacher, { alphabet, ...settings });
  const notices: string[] = [];
  const context = { alphabet, notify: (text: string) => notices.push(text) };
  const isPath = typeof model === 'string' || model instanceof URL;
  return {
    model: toNfa(isPath ? await readModelFile(model, notices) : model),
    request: { source: teacher, context, settings, signal, onProgress },
    notices,
  };
}

async function readModelFile(path: string | URL, notices: string[]): Promise<Model> {
  try {
    const read = await readModel(await readFile(path));
    notices.push(...read.notices);
    return read.model;
  } catch (error) {
    throw new InputError(`${String(path)}: ${messageOf(error)}`, { field: '/model', cause: error });
  }
}
